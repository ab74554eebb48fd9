import type { ConcurrencyOptions } from '../feeds/concurrency-options';
import { callingWith, type Kind } from './operation';
import type { AsyncPart, AsyncStep, Fn, Part, Step, Taking } from './typing';

const FLAT_MAP: Kind<undefined> = { name: 'flatMap', gives: 'parts', mayPromise: () => true };

/**
 * Splices in what `fn` gives, one level deep, if that is any iterable but a string. Under `pipeAsync` it may be an async
 * iterable, and `concurrency` reads that many of them at the same time.
 * @example
 * pipe(['a b', 'c'], flatMap((text) => text.split(' ')), toArray()); // => (a b c)
 */
export function flatMap<Taken, T = Taken, R = unknown>(
  fn: Taking<Taken, Fn<NoInfer<T>, R>>,
): Step<T, Part<R>, AsyncPart<Awaited<R>>>;
export function flatMap<Taken, T = Taken, R = unknown>(
  fn: Taking<Taken, Fn<NoInfer<T>, R>>,
  options: ConcurrencyOptions,
): AsyncStep<T, AsyncPart<Awaited<R>>>;
export function flatMap(fn: unknown, options?: ConcurrencyOptions): unknown {
  return callingWith(FLAT_MAP, fn, options, arguments.length);
}
