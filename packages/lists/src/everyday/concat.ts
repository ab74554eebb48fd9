import { Operation, type Kind } from './operation';
import type { AsyncPart, Part, Step } from './typing';

const CONCAT: Kind<unknown[]> = {
  name: 'concat',
  gives: 'value',
  hasRest: true,
  start({ argument: others }, host) {
    const { parts = others, close } = host.reserve?.(others) ?? {};
    return { add: () => true, rest: () => parts, close };
  },
};

/**
 * The values, and then the others: each value of an iterable, and a string or anything else as one. Under `pipeAsync`
 * they may be async iterables.
 * @example
 * pipe([1], concat([2, 3], new Set([4]), 5), toArray()); // => (1 2 3 4 5)
 */
export function concat<T, Others extends unknown[]>(
  ...others: Others
): Step<T, T | Part<Others[number]>, T | AsyncPart<Others[number]>> {
  return new Operation(CONCAT, [], others);
}
