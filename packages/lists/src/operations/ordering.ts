import { cmp } from '@rakuish/containers';
import { checkSyncCallback } from '../checks';
import { itself } from './collect';

export type Compare = (a: unknown, b: unknown) => number;

/** How many arguments `fn` takes. A sub says so in its signature. */
export function countOf(fn: (...values: unknown[]) => unknown): number {
  const routine: typeof fn & { signature?: { count?: number } } = fn;
  return routine.signature?.count ?? fn.length;
}

/** As in Raku, a comparator may also answer whether `a` goes after `b`. */
export function numbering(comparator: (a: unknown, b: unknown) => unknown): Compare {
  return (a, b) => {
    const answer = comparator(a, b);
    if (typeof answer === 'number') return answer;
    return answer === false && comparator(b, a) === true ? -1 : Number(answer);
  };
}

/** For `min` and its like: a function of two parameters compares, and any other gives a key. */
export function orderingBy(
  action: string,
  by: unknown,
): [keyOf: (value: unknown) => unknown, compare: Compare] {
  if (!by) return [itself, cmp];
  const fn = checkSyncCallback(action, by);
  // The second parameter of `parseInt` is a radix.
  return countOf(fn) === 2 && by !== parseInt ? [itself, numbering(fn)] : [fn, cmp];
}
