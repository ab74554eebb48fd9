// A blocking read cannot wait for a promise on its own thread, so it must know beforehand whether a callback gives one.
import { promisify, types } from 'node:util';
import type { Promising } from '../../executor';
import {
  isClass,
  isFunction,
  isModule,
  isObject,
  memberOfModule,
  prototypesOf,
  slotOf,
  type AnyFunction,
} from '../../reflection';
import type { CopiedFunction } from '../capture/copied-function';
import { isOfNetworkClient } from '../packages/network';
import type { Usage } from '../source/usage';

const PROMISING = ['then', 'catch', 'finally', 'fetch'];

function memberOf(owner: object, key: string): unknown {
  if (isModule(owner)) return memberOfModule(owner, key)?.[0];
  return [owner, ...prototypesOf(owner)].map((each) => slotOf(each, key)).find(Boolean)?.value;
}

/** Classes and their own methods are left out. A package that only can use the network, such as a DOM, has its work in those. */
const mayRequest = (fn: AnyFunction): boolean => !isClass(fn) && isOfNetworkClient(fn);

/**
 * As far as the program's `own` functions show it. It is `perhaps` if they can call a plain function of a package that uses
 * the network: one of the `foreign` ones, or one whose result they return.
 */
export function promiseFrom(
  callbacks: unknown[],
  own: Map<object, CopiedFunction>,
  foreign: Iterable<AnyFunction>,
): Promising {
  const found = new Set(callbacks);
  const ofClasses = new Set<unknown>();
  const addReturned = (value: unknown, usage: Usage): void => {
    if (usage.isReturned) found.add(value);
    if (isClass(value)) for (const key of usage.members.keys()) ofClasses.add(memberOf(value, key));
    if (!isObject(value) || types.isProxy(value)) return;
    for (const [key, used] of usage.members) addReturned(memberOf(value, key), used);
  };
  // The loop also meets what it adds.
  for (const fn of found) {
    if (!isFunction(fn)) continue;
    if (types.isAsyncFunction(fn) || slotOf(fn, promisify.custom)?.value === fn) return 'yes';
    const { analysis, values } = own.get(fn) ?? {};
    if (!analysis || !values) continue;
    if (
      analysis.imports.size ||
      analysis.free.has('Promise') ||
      PROMISING.some((name) => analysis.calls.has(name))
    )
      return 'yes';
    for (const [name, value] of values)
      addReturned(value, analysis.free.get(name)?.usage ?? analysis.thisUsage);
  }
  const returned = [...found].filter(isFunction).filter((fn) => !own.has(fn) && !ofClasses.has(fn));
  return [...returned, ...foreign].some(mayRequest) ? 'perhaps' : 'no';
}
