import { calling, type Kind, type State } from './operation';
import type { Guard, Step, Taking, Test } from './typing';

class Holding implements State {
  isDone = false;

  add(holds: unknown): boolean {
    if (!holds) this.isDone = true;
    return !!holds;
  }
}

const TAKE_WHILE: Kind<undefined> = {
  name: 'takeWhile',
  gives: 'value',
  isIndexed: true,
  start: () => new Holding(),
  stops: () => true,
};

/**
 * The values before the first of which `test` is falsy.
 * @example
 * pipe([1, 2, 5, 1], takeWhile((n) => n < 3), toArray()); // => (1 2)
 */
export function takeWhile<T, S extends T>(guard: Guard<NoInfer<T>, S>): Step<T, S>;
export function takeWhile<Taken, T = Taken, S extends T = T>(
  test: Taking<Taken, Test<NoInfer<T>, S>>,
): Step<T, S>;
export function takeWhile(test: unknown): unknown {
  return calling(TAKE_WHILE, test, arguments.length);
}
