// A blocking read cannot wait for a promise on its own thread, so it must know beforehand whether a callback gives one.
import { promisify, types } from 'node:util';
import { isFunction, isModule, isObject, memberOfModule, prototypesOf, slotOf } from '../../reflection';
import type { CopiedFunction } from '../capture/copied-function';
import type { Usage } from '../source/usage';

const PROMISING = ['then', 'catch', 'finally', 'fetch'];

function memberOf(owner: object, key: string): unknown {
  if (isModule(owner)) return memberOfModule(owner, key)?.[0];
  return [owner, ...prototypesOf(owner)].map((each) => slotOf(each, key)).find(Boolean)?.value;
}

/** As far as the program's `own` functions show it. A package's plain function may give one all the same. */
export function givesPromise(callback: unknown, own: Map<object, CopiedFunction>): boolean {
  const found = new Set([callback]);
  const addReturned = (value: unknown, usage: Usage): void => {
    if (usage.isReturned) found.add(value);
    if (!isObject(value) || types.isProxy(value)) return;
    for (const [key, used] of usage.members) addReturned(memberOf(value, key), used);
  };
  // The loop also meets what it adds.
  for (const fn of found) {
    if (!isFunction(fn)) continue;
    if (types.isAsyncFunction(fn) || slotOf(fn, promisify.custom)?.value === fn) return true;
    const { analysis, values } = own.get(fn) ?? {};
    if (!analysis || !values) continue;
    if (
      analysis.imports.size ||
      analysis.free.has('Promise') ||
      PROMISING.some((name) => analysis.calls.has(name))
    )
      return true;
    for (const [name, value] of values)
      addReturned(value, analysis.free.get(name)?.usage ?? analysis.thisUsage);
  }
  return false;
}
