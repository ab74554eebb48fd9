import { checkCount, checkNoMore } from '../checks';
import { Operation, type Kind } from './operation';
import type { Step } from './typing';

const FLAT: Kind<undefined> = { name: 'flat', gives: 'parts' };

/**
 * What `flat()` makes of a `T`.
 * @hidden
 */
export type Unnested<T> = T extends readonly (infer Value)[] ? Value : T;

/**
 * Splices in the values that are arrays, down to `depth` levels. As for an array's `flat`, other iterables stay whole.
 * @example
 * pipe([[1, [2]], [3]], flat(), toArray()); // => (1 (2) 3)
 */
export function flat<T>(): Step<T, Unnested<T>, Awaited<Unnested<T>>>;
export function flat<T, Depth extends number>(
  depth: Depth,
): Step<T, FlatArray<T[], Depth>, Awaited<FlatArray<T[], Depth>>>;
export function flat(depth = 1): unknown {
  checkNoMore('flat', arguments.length, 1);
  const levels = checkCount('The depth of flat', depth, 0);
  const partsOf = (value: unknown): unknown[] => {
    if (!Array.isArray(value) || levels === 0) return [value];
    return levels === 1 ? value : value.flat(levels - 1);
  };
  return new Operation(FLAT, [partsOf], undefined);
}
