import { saysLazy } from '../feeds/feed';
import { Operation, type Kind } from './operation';
import { cannotReadAll, checkIterable } from './sources';
import type { Step } from './typing';

type Sets = Set<unknown>[];

/** They are read at once, so that the step can be used again even if they cannot. */
function setsOf(name: string, others: unknown[]): Sets {
  if (others.some(saysLazy)) throw cannotReadAll(name);
  return others.map((other) => new Set(checkIterable(`Each list for ${name}`, other)));
}

const DIFFERENCE: Kind<Sets> = {
  name: 'difference',
  gives: 'value',
  start: ({ argument: sets }) => ({ add: (_answer, value) => !sets.some((set) => set.has(value)) }),
};

const INTERSECTION: Kind<Sets> = {
  name: 'intersection',
  gives: 'value',
  start({ argument: sets }) {
    const seen = new Set<unknown>();
    return {
      add: (_answer, value) => sets.every((set) => set.has(value)) && seen.size < seen.add(value).size,
    };
  },
};

/**
 * The values that are in none of the others. Repeated ones stay.
 * @example
 * pipe([1, 2, 1, 3], difference([2], [3]), toArray()); // => (1 1)
 */
export function difference<T>(...others: Iterable<unknown>[]): Step<T, T> {
  return new Operation(DIFFERENCE, [], setsOf('difference', others));
}

/**
 * The values that are in all of the others, each once.
 * @example
 * pipe([1, 2, 1, 3], intersection([3, 1]), toArray()); // => (1 3)
 */
export function intersection<T>(...others: Iterable<unknown>[]): Step<T, T> {
  return new Operation(INTERSECTION, [], setsOf('intersection', others));
}
