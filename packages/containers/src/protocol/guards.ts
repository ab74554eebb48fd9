// What a value is, told by its brand. The interfaces are what this package knows of the classes of `lists`.
import { HASH, ITERABLE, kindOf } from './kinds';
import type { RakuValue } from './raku-value';

export interface ListLike extends RakuValue, Iterable<unknown> {
  isLazy(): boolean;
  elems(): number;
  /** The elements, in their containers. */
  iterator(): Iterable<unknown>;
  toList(): ListLike;
  toArray(): unknown[];
  cache?(): ListLike;
}

export interface HashLike extends ListLike {
  [Symbol.iterator](): Iterator<{ key: unknown; value: unknown }>;
  at(key: unknown): unknown;
}

/** A RakuArray or RakuHash. */
export interface Storable extends ListLike {
  store(...values: unknown[]): unknown;
}

export function isRakuValue(value: unknown): value is RakuValue {
  return kindOf(value) !== 0;
}

/** One of this library's lists or hashes. */
export function isListLike(value: unknown): value is ListLike {
  return (kindOf(value) & ITERABLE) !== 0;
}

export function isHashLike(value: unknown): value is HashLike {
  return (kindOf(value) & HASH) !== 0;
}

export function isStorable(value: unknown): value is Storable {
  return isListLike(value) && 'store' in value;
}

export function isLazyList(value: unknown): boolean {
  return isListLike(value) && value.isLazy();
}

/** A native array, or one of this library's lists. */
export function isListy(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || (kindOf(value) & (ITERABLE | HASH)) === ITERABLE;
}

/** `list` in a form that can be read again and again: a Seq gives its cache. */
export function rereadable(list: Iterable<unknown>): Iterable<unknown> {
  return isListLike(list) ? (list.cache?.() ?? list) : list;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

// The language's own tests for these three narrow to types that are full of `any`.

export function isArray(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map;
}

export function isFunction(value: unknown): value is (...args: unknown[]) => unknown {
  return typeof value === 'function';
}

/** An object that can be iterated, and so no string. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

export function isTypedArray(value: unknown): value is ArrayLike<unknown> {
  return ArrayBuffer.isView(value) && 'length' in value;
}

export function isAsyncFunction(value: unknown): boolean {
  if (!isFunction(value)) return false;
  const fn: { length: number; [Symbol.toStringTag]?: string } = value;
  const kind = fn[Symbol.toStringTag];
  return kind === 'AsyncFunction' || kind === 'AsyncGeneratorFunction';
}

/** `isPlainObject`, but also for one from another realm, such as a test runner's sandbox, and for `process.env`. */
export function isPlainData(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Reflect.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null || Reflect.getPrototypeOf(prototype) === null)
    return true;
  const platform: { process?: { env?: unknown } } = globalThis;
  return value === platform.process?.env;
}
