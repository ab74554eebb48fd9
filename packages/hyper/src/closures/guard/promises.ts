// A blocking read cannot wait for a promise on its own thread, so it must know beforehand whether a callback gives one.
import { promisify, types } from 'node:util';
import type { Promising } from '../../executor';
import { isFunction, isModule, isObject, memberOfModule, prototypesOf, slotOf } from '../../reflection';
import type { CopiedFunction } from '../capture/copied-function';
import { isOfNetworkClient } from '../packages/network';
import type { Usage } from '../source/usage';

const PROMISING = ['then', 'catch', 'finally', 'fetch'];

function memberOf(owner: object, key: string): unknown {
  if (isModule(owner)) return memberOfModule(owner, key)?.[0];
  return [owner, ...prototypesOf(owner)].map((each) => slotOf(each, key)).find(Boolean)?.value;
}

/** `perhaps` is for the result of a plain function of a package that talks to the network. */
export function promiseFrom(callback: unknown, own: Map<object, CopiedFunction>): Promising {
  let answer: Promising = 'no';
  const found = new Set([callback]);
  const addReturned = (value: unknown, usage: Usage): void => {
    if (usage.isReturned) found.add(value);
    if (!isObject(value) || types.isProxy(value)) return;
    for (const [key, used] of usage.members) addReturned(memberOf(value, key), used);
  };
  // The loop also meets what it adds.
  for (const fn of found) {
    if (!isFunction(fn)) continue;
    if (types.isAsyncFunction(fn) || slotOf(fn, promisify.custom)?.value === fn) return 'yes';
    const { analysis, values } = own.get(fn) ?? {};
    if (!analysis && answer === 'no' && isOfNetworkClient(fn)) answer = 'perhaps';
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
  return answer;
}
