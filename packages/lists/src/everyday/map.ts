import type { ConcurrencyOptions } from '../feeds/concurrency-options';
import { callingWith, type Kind } from './operation';
import type { AsyncStep, Fn, Step, Taking } from './typing';

export const MAP: Kind<undefined> = { name: 'map', gives: 'answer', mayPromise: () => true };

/**
 * Transforms each value. Under `pipeAsync`, `concurrency` keeps that many calls under way.
 * @example
 * pipe(['a', 'b'], map((letter, index) => letter + index), toArray()); // => (a0 b1)
 * await pipeAsync([1, 2], map(async (n) => n * 10, { concurrency: 2 }), toArray()); // => (10 20)
 */
export function map<Taken, T = Taken, R = unknown>(
  fn: Taking<Taken, Fn<NoInfer<T>, R>>,
): Step<T, R, Awaited<R>>;
export function map<Taken, T = Taken, R = unknown>(
  fn: Taking<Taken, Fn<NoInfer<T>, R>>,
  options: ConcurrencyOptions,
): AsyncStep<T, Awaited<R>>;
export function map(fn: unknown, options?: ConcurrencyOptions): unknown {
  return callingWith(MAP, fn, options, arguments.length);
}
