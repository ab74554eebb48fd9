// Objects of no known kind that have state of the engine's or Node's, which a copy would lack.
import { EventEmitter } from 'node:events';
import { types } from 'node:util';
import { Refusal } from '../../errors';
import { classOwning, isFunction, prototypeOf, prototypesOf } from '../../reflection';
import { intrinsicAddress } from './intrinsics';

/** Built-in prototypes whose methods need no state of the engine's or Node's. */
const isStateless = (link: object): boolean =>
  !prototypeOf(link) ||
  Array.isArray(link) ||
  isFunction(link) ||
  link === Error.prototype ||
  link instanceof Error;

export function classText(value: object): string {
  const name = prototypesOf(value).map(classOwning).find(Boolean)?.name ?? 'object';
  return `${/^[AEIOU]|^object/.test(name) ? 'an' : 'a'} ${name}`;
}

export const isLive = (value: object): boolean =>
  types.isExternal(value) || prototypesOf(value).some((link) => intrinsicAddress(link) && !isStateless(link));

export function liveRefusal(value: object): Refusal {
  const isIterator = /Iterator|Generator/.test(Object.prototype.toString.call(value));
  return new Refusal(
    `it is ${isIterator ? 'an iterator' : classText(value)}, whose state stays in its thread`,
  );
}

/** Many a package's class extends EventEmitter, and keeps nothing live in it. One that is like a stream does. */
export function isQuietEmitter(value: object): boolean {
  const builtIn = prototypesOf(value).find((link) => intrinsicAddress(link));
  return builtIn === EventEmitter.prototype && !('write' in value && 'end' in value);
}
