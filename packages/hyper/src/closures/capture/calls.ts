// What a copied function calls, and which results it drops.
import { types } from 'node:util';
import { callbacksOf, type Work } from '../../executor';
import { isModule, isObject, memberOfModule, slotOf } from '../../reflection';
import type { Usage } from '../source/usage';
import { step, type Path } from '../transfer/path';
import type { CopiedFunction } from './copied-function';

/** A run's callbacks. `isForEach` says that the last one's results are dropped. */
export interface Callbacks {
  steps: unknown[];
  isForEach: boolean;
}

export const callbacksIn = ({ steps, ending }: Work): Callbacks => ({
  steps: [...steps.map(({ fn }) => fn), ...callbacksOf(ending)],
  isForEach: steps.at(-1)?.kind === 'each',
});

/** In a bundle that marks nothing, a callback that has no name is taken to be written where it is passed. */
export const isInline = (fn: { name: string }, { steps }: Callbacks): boolean =>
  steps.includes(fn) && fn.name === '';

/** The functions that it calls as members, as `_.uniqueId()` does. */
export function functionsCalledBy({ analysis, values }: CopiedFunction): unknown[] {
  const search = (value: unknown, usage: Usage | undefined): unknown[] => {
    if (!isObject(value) || !usage || types.isProxy(value)) return [];
    const inner = [...usage.members].flatMap(([key, used]) => search(memberOfModule(value, key)?.[0], used));
    return usage.isMethod ? [value, ...inner] : inner;
  };
  return [...values].flatMap(([name, value]) => search(value, analysis.free.get(name)?.usage));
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

const canBeActedOn = (value: unknown): value is object =>
  isObject(value) && !types.isProxy(value) && !isModule(value);

/** The objects whose methods the program calls only for their effect, as in `queue.push(item)`, and never for a result. */
export function collectorsAmong(own: Iterable<CopiedFunction>, callbacks: Callbacks): Map<object, Path> {
  const told = new Map<object, Path>();
  const asked = new Set<object>();
  /** Whether it, or any member of it, is called for a result. */
  const search = (copy: CopiedFunction, value: unknown, usage: Usage | undefined, path: Path): boolean => {
    let isAsked = false;
    for (const [key, used] of usage?.members ?? []) {
      const isDropped = dropsResult(used.isCalledAs, copy, callbacks);
      const member = canBeActedOn(value) ? slotOf(value, key)?.value : undefined;
      if (isDropped && canBeActedOn(value)) told.set(value, path);
      const isAskedBelow = search(copy, member, used, isObject(value) ? step(path, value, key) : path);
      isAsked ||= isAskedBelow || used.isAsked || (used.isMethod && !isDropped);
    }
    if (isAsked && isObject(value)) asked.add(value);
    return isAsked;
  };
  for (const copy of own)
    for (const [label, value] of copy.values)
      search(copy, value, usageOf(label, copy), { label, holder: copy.fn, isVariable: true });
  for (const value of asked) told.delete(value);
  return told;
}

/** The objects that start a chain of calls whose result it drops, as in `$(item).addClass(name)`. */
export function startsOfDroppedChains(copy: CopiedFunction, callbacks: Callbacks): object[] {
  return [...copy.values].flatMap(([name, value]) => {
    const usage = usageOf(name, copy);
    return usage && canBeActedOn(value) && dropsResult(usage.leadsToCallAs, copy, callbacks) ? [value] : [];
  });
}
