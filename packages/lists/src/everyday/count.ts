import { checkNoMore } from '../checks';
import { Operation, type Kind, type State } from './operation';
import type { Ending } from './typing';

class Counter implements State {
  private total = 0;

  add(): void {
    this.total++;
  }

  result(): number {
    return this.total;
  }
}

export const checkCounting = (given: number): void =>
  checkNoMore('count', given, 0, 'filter() first, or use countBy()');

const COUNT: Kind<undefined> = { name: 'count', gives: 'result', start: () => new Counter() };

/**
 * The number of values.
 * @example
 * pipe('hello', filter((letter) => letter === 'l'), count()); // => 2
 */
export function count(): Ending<unknown, number> {
  checkCounting(arguments.length);
  return new Operation(COUNT, [], undefined);
}
