// What a copied function calls, and which results it drops.
import { types } from 'node:util';
import { isModule, isObject, memberOfModule, slotOf } from '../../reflection';
import type { Usage } from '../source/usage';
import type { CopiedFunction } from './copied-function';

/** A run's callbacks. `isForEach` says that the last one's results are dropped. */
export interface Callbacks {
  steps: unknown[];
  isForEach: boolean;
}

/** The functions that it calls as members, as `_.uniqueId()` does. */
export function functionsCalledBy(
  { analysis, values }: CopiedFunction,
  picks = (_: unknown): boolean => true,
): unknown[] {
  const search = (value: unknown, usage: Usage | undefined): unknown[] => {
    if (!isObject(value) || !usage || types.isProxy(value)) return [];
    const inner = [...usage.members].flatMap(([key, used]) => search(memberOfModule(value, key)?.[0], used));
    return usage.isMethod ? [value, ...inner] : inner;
  };
  return [...values].flatMap(([name, value]) =>
    picks(value) ? search(value, analysis.free.get(name)?.usage) : [],
  );
}

function dropsResult(
  role: Usage['isCalledAs'],
  { fn }: CopiedFunction,
  { steps, isForEach }: Callbacks,
): boolean {
  return role === 'statement' || (role === 'body' && isForEach && fn === steps.at(-1));
}

const usageOf = (name: string, { analysis }: CopiedFunction): Usage | undefined =>
  name === 'this' ? analysis.thisUsage : analysis.free.get(name)?.usage;

const canBeActedOn = (value: unknown): value is object => isObject(value) && !isModule(value);

/** The objects whose own methods it calls only for their effect, as in `queue.push(item)`. */
export function receiversOfDroppedCalls(copy: CopiedFunction, callbacks: Callbacks): object[] {
  const search = (value: unknown, usage: Usage | undefined): object[] => {
    if (!usage || !canBeActedOn(value)) return [];
    const members = [...usage.members];
    const inner = members.flatMap(([key, used]) => search(slotOf(value, key)?.value, used));
    const isReceiver = members.some(([, used]) => dropsResult(used.isCalledAs, copy, callbacks));
    return isReceiver ? [value, ...inner] : inner;
  };
  return [...copy.values].flatMap(([name, value]) => search(value, usageOf(name, copy)));
}

/** The objects that start a chain of calls whose result it drops, as in `$(item).addClass(name)`. */
export function startsOfDroppedChains(copy: CopiedFunction, callbacks: Callbacks): object[] {
  return [...copy.values].flatMap(([name, value]) => {
    const usage = usageOf(name, copy);
    return usage && canBeActedOn(value) && dropsResult(usage.leadsToCallAs, copy, callbacks) ? [value] : [];
  });
}
