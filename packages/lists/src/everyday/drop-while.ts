import { calling, type Callback, type Kind, type State } from './operation';
import type { Fn, Step, Taking } from './typing';

class Dropping implements State {
  isOver = false;

  constructor(private readonly test: Callback | undefined) {}

  ask(...given: unknown[]): unknown {
    return !this.isOver && this.test?.apply(undefined, given);
  }

  add(holds: unknown): boolean {
    this.isOver = !holds;
    return !holds;
  }
}

const DROP_WHILE: Kind<undefined> = {
  name: 'dropWhile',
  gives: 'value',
  isIndexed: true,
  start: ({ callbacks }) => new Dropping(callbacks[0]),
  write: ({ state, callback, index }) => ({ ask: `!${state}.isOver && ${callback}(value, ${index})` }),
};

/**
 * The values from the first of which `test` is falsy on. It is not called after that.
 * @example
 * pipe([1, 2, 5, 1], dropWhile((n) => n < 3), toArray()); // => (5 1)
 */
export function dropWhile<Taken, T = Taken>(test: Taking<Taken, Fn<NoInfer<T>>>): Step<T, T> {
  return calling(DROP_WHILE, test, arguments.length);
}
