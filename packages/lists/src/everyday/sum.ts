import { invalidArgument } from '@rakuish/containers/internal';
import { bare, type Kind, type State } from './operation';
import type { Ending } from './typing';

class Sum implements State {
  // They are kept apart, so that the first only ever holds numbers and is never boxed.
  private total = 0;
  private bigTotal: bigint | undefined = undefined;

  add(_answer: unknown, value: unknown): void {
    if (typeof value === 'number') this.total += value;
    else if (typeof value === 'bigint') this.bigTotal = (this.bigTotal ?? 0n) + value;
    else if (value !== undefined && value !== null)
      throw invalidArgument('Each value for sum', 'a number', value);
  }

  result(): number | bigint {
    const { total, bigTotal } = this;
    if (bigTotal !== undefined && total !== 0)
      throw invalidArgument('Each value for sum', 'a bigint if any is', total);
    return bigTotal ?? total;
  }
}

const SUM: Kind<undefined> = { name: 'sum', gives: 'result', start: () => new Sum() };

/**
 * Adds numbers, or bigints, from left to right. `null` and `undefined` are passed over. The sum of nothing is 0.
 * @example
 * pipe([1, 2.5, undefined], sum()); // => 3.5
 */
export function sum<T extends number | bigint | null | undefined = number>(): Ending<
  T,
  T extends bigint ? bigint | 0 : number
> {
  return bare(SUM, arguments.length, 'map() first');
}
