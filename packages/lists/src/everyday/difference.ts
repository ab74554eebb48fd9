import { invalidArgument, isIterable } from '@rakuish/containers/internal';
import { saysLazy } from '../feeds/feed';
import { Operation, type Kind } from './operation';
import { cannotReadAll } from './sources';
import type { Step } from './typing';

type Lists = Iterable<unknown>[];

/** An iterator is read at once, so that the step can be used again. The rest are read for each run. */
function listsOf(name: string, others: unknown[]): Lists {
  if (others.some(saysLazy)) throw cannotReadAll(name);
  return others.map((other) => {
    if (!isIterable(other) && typeof other !== 'string')
      throw invalidArgument(`Each list for ${name}`, 'an iterable that is not async', other);
    return typeof other === 'object' && 'next' in other ? [...other] : other;
  });
}

const setsOf = (lists: Lists): Set<unknown>[] =>
  lists.map((list) => (list instanceof Set ? list : new Set(list)));

const DIFFERENCE: Kind<Lists> = {
  name: 'difference',
  gives: 'value',
  start({ argument }) {
    const sets = setsOf(argument);
    return { add: (_answer, value) => !sets.some((set) => set.has(value)) };
  },
};

const INTERSECTION: Kind<Lists> = {
  name: 'intersection',
  gives: 'value',
  start({ argument }) {
    const sets = setsOf(argument);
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
  return new Operation(DIFFERENCE, [], listsOf('difference', others));
}

/**
 * The values that are in all of the others, each once.
 * @example
 * pipe([1, 2, 1, 3], intersection([3, 1]), toArray()); // => (1 3)
 */
export function intersection<T>(...others: Iterable<unknown>[]): Step<T, T> {
  return new Operation(INTERSECTION, [], listsOf('intersection', others));
}
