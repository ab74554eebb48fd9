import type { ConcurrencyOptions } from '../feeds/concurrency-options';
import { callingWith, type Kind } from './operation';
import type { AsyncStep, Guard, Step, Taking, Test } from './typing';

const FILTER: Kind<undefined> = { name: 'filter', gives: 'value if true' };

/**
 * The values of which `test` is truthy. A type guard narrows them.
 * @example
 * pipe([1, 'a', 2], filter((value) => typeof value === 'number'), sum()); // => 3
 */
export function filter<T, S extends T>(guard: Guard<NoInfer<T>, S>): Step<T, S>;
export function filter<Taken, T = Taken, S extends T = T>(
  test: Taking<Taken, Test<NoInfer<T>, S>>,
): Step<T, S>;
export function filter<Taken, T = Taken, S extends T = T>(
  test: Taking<Taken, Test<NoInfer<T>, S>>,
  options: ConcurrencyOptions,
): AsyncStep<T, S>;
export function filter(test: unknown, options?: ConcurrencyOptions): unknown {
  return callingWith(FILTER, test, options, arguments.length);
}
