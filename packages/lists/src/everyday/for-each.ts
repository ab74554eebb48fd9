import type { ConcurrencyOptions } from '../feeds/concurrency-options';
import { callingWith, type Kind, type State } from './operation';
import type { AsyncEnding, Ending, Fn, Taking } from './typing';

const KEEPING_NOTHING: State = { add() {}, result() {} };

const FOR_EACH: Kind<undefined> = {
  name: 'forEach',
  gives: 'result',
  start: () => KEEPING_NOTHING,
  mayPromise: () => true,
};

/**
 * Calls `fn` with each value. `pipeAsync` awaits each call, and `concurrency` keeps that many under way.
 * @example
 * const seen: number[] = [];
 * pipe([1, 2], forEach((n) => seen.push(n)));
 * seen; // => (1 2)
 */
export function forEach<Taken, T = Taken>(fn: Taking<Taken, Fn<NoInfer<T>>>): Ending<T, void>;
export function forEach<Taken, T = Taken>(
  fn: Taking<Taken, Fn<NoInfer<T>>>,
  options: ConcurrencyOptions,
): AsyncEnding<T, void>;
export function forEach(fn: unknown, options?: ConcurrencyOptions): unknown {
  return callingWith(FOR_EACH, fn, options, arguments.length);
}
