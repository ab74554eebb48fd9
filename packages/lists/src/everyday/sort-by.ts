import { checkCallback } from '../checks';
import { Keys } from '../sorting/column';
import { compareKeys } from '../sorting/compare-keys';
import { positionsBy } from '../sorting/positions';
import { isDescending, type DescendingKey } from './descending';
import { Operation, type Kind, type State } from './operation';
import type { Fn, Step } from './typing';

class Sorting implements State {
  private readonly values: unknown[] = [];
  private readonly columns: Keys[];

  constructor(signs: number[]) {
    this.columns = signs.map((sign) => new Keys(sign));
  }

  add(answer: unknown, value: unknown): void {
    const { columns } = this;
    this.values.push(value);
    if (columns.length === 1) columns[0]?.add(answer);
    // Several keys answer in an array.
    else for (let i = 0; i < columns.length; i++) columns[i]?.add((answer as unknown[])[i]);
  }

  rest(): unknown[][] {
    const { values } = this;
    const positions = positionsBy(this.columns, { compare: compareKeys, isByCodePoint: false });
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

/**
 * A stable sort by each key in turn; `descending(key)` turns one round. Keys compare as `<` does, and arrays part by part.
 * `null`, `undefined` and `NaN` come last, in that order.
 * @example
 * pipe(['bb', 'a', 'ab'], sortBy(descending((text) => text.length), (text) => text), toArray()); // => (ab bb a)
 */
export function sortBy<T>(...keys: [Fn<T> | DescendingKey<T>, ...(Fn<T> | DescendingKey<T>)[]]): Step<T, T> {
  const given: unknown[] = keys.length ? keys : [undefined];
  return new Operation(
    SORT_BY,
    given.map((key) => checkCallback('sortBy', isDescending(key) ? key.descending : key)),
    given.map((key) => (isDescending(key) ? -1 : 1)),
  );
}
