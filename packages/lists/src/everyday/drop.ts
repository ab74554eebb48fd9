import { Operation, type Kind, type State } from './operation';
import { countOf } from './take';
import type { Step } from './typing';

class Dropping implements State {
  constructor(private left: number) {}

  add(): boolean {
    if (this.left === 0) return true;
    this.left--;
    return false;
  }
}

const DROP: Kind<number> = { name: 'drop', gives: 'value', start: ({ argument }) => new Dropping(argument) };

/**
 * All but the first `count` values.
 * @example
 * pipe([1, 2, 3], drop(2), toArray()); // => (3)
 */
export function drop<T>(...given: [count: number]): Step<T, T> {
  return new Operation(DROP, [], countOf('drop', given));
}
