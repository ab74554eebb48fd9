import { checkCallback } from '../checks';
import { Keys } from '../sorting/column';
import { compareKeys } from '../sorting/compare-keys';
import { positionsBy } from '../sorting/positions';
import { isDescending, type DescendingKey } from './descending';
import { Operation, type Kind, type State } from './operation';
import type { Fn, Step, Taking } from './typing';

class Sorting implements State {
  private readonly values: unknown[] = [];
  private readonly answers: unknown[] = [];

  constructor(private readonly signs: number[]) {}

  add(answer: unknown, value: unknown): void {
    this.values.push(value);
    this.answers.push(answer);
  }

  rest(): unknown[][] {
    const { values, answers } = this;
    const columns = this.signs.map((sign, place) => {
      const keys = new Keys(sign, values.length);
      // Several keys answer in an array.
      for (const answer of answers) keys.add(this.signs.length > 1 ? (answer as unknown[])[place] : answer);
      return keys;
    });
    const positions = positionsBy(columns, { compare: compareKeys, isByCodePoint: false });
    return [values.map((_, i) => values[positions[i] ?? 0])];
  }
}

const SORT_BY: Kind<number[]> = {
  name: 'sortBy',
  gives: 'value',
  keepsAll: true,
  hasRest: true,
  start: ({ argument: signs }) => new Sorting(signs),
};

type Key<Taken, T> = Taking<Taken, Fn<NoInfer<T>>> | DescendingKey<NoInfer<T>>;

/**
 * A stable sort by each key in turn; `descending(key)` turns one round. Keys compare as `<` does, and arrays part by part.
 * `null`, `undefined` and `NaN` come last, in that order. A key is no comparator: its second argument is the index.
 * @example
 * pipe(['bb', 'a', 'ab'], sortBy(descending((text) => text.length), (text) => text), toArray()); // => (ab bb a)
 */
export function sortBy<Taken, T = Taken>(...keys: [Key<Taken, T>, ...Key<Taken, T>[]]): Step<T, T> {
  const given: unknown[] = keys.length ? keys : [undefined];
  return new Operation(
    SORT_BY,
    given.map((key) => checkCallback('sortBy', isDescending(key) ? key.descending : key)),
    given.map((key) => (isDescending(key) ? -1 : 1)),
  );
}
