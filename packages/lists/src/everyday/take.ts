import { checkCount, checkNoMore } from '../checks';
import { Operation, type Kind, type State } from './operation';
import type { Step } from './typing';

class Taking implements State {
  constructor(private left: number) {}

  get isDone(): boolean {
    return this.left === 0;
  }

  add(): boolean {
    this.left--;
    return true;
  }
}

export function countOf(name: string, given: readonly unknown[]): number {
  checkNoMore(name, given.length, 1);
  return checkCount(`The count of ${name}`, given[0], 0);
}

const TAKE: Kind<number> = {
  name: 'take',
  gives: 'value',
  start: ({ argument }) => new Taking(argument),
  stops: (count) => count !== Infinity,
};

/**
 * The first `count` values. The source is then closed, and read no further.
 * @example
 * pipe(range(1, Infinity), take(3), toArray()); // => (1 2 3)
 */
export function take<T>(...given: [count: number]): Step<T, T> {
  return new Operation(TAKE, [], countOf('take', given));
}
