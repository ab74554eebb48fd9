import type { Decont, Pair } from '@rakuish/containers';
import { isListLike, kindOf } from '@rakuish/containers/internal';
import type { RakuIterator } from '@rakuish/iterator-core';
import type { Elements } from '../elements';
import { storageFrom } from '../family/list';
import { List, RakuArray, RakuHash, Seq, Slip } from '../family/members';
import { ArrayIterator, iterate, sourceOf } from '../iterators/sources';
import { flattens, joinValues, supplied } from '../iterators/stored';
import { flat as flatten } from '../operations/map';
import { Pipeline } from '../pipeline/pipeline';
import { itemised } from '../storage/slots';
import type { Flattened, Produced, Supplied } from '../typing';

/**
 * Raku's `(a, b, c)`: a List of the arguments. Only Slips are spliced in.
 * @example
 * list(1, [2, 3], slip(4, 5)); // => (1 (2 3) 4 5)
 */
export function list<A extends unknown[]>(...values: A): List<Produced<A[number]>> {
  return new List(joinValues(values));
}

/**
 * Several values that dissolve into the list around them. A single list stands for its elements.
 * @example
 * range(1, 2).map((n) => slip(n, -n)); // => (1 -1 2 -2)
 */
export function slip<A extends unknown[]>(...values: A): Slip<Supplied<A>> {
  const [only] = values;
  return new Slip(values.length === 1 && flattens(only) ? storageFrom(only) : joinValues(values));
}

/**
 * The Slip of nothing.
 * @example
 * list(1, Empty, 2); // => (1 2)
 */
export const Empty: Slip<never> = /* @__PURE__ */ new Slip();

/**
 * Raku's `[…]`: a RakuArray, filled up to the first lazy part. A single list stands for its elements.
 * @example
 * [array(1, 2), array(range(1, 3)), array(item(range(1, 3)))]; // => ([1 2] [1 2 3] [1..3])
 */
export function array<T = unknown>(): RakuArray<T>;
export function array<A extends unknown[]>(...values: A): RakuArray<Supplied<A>>;
export function array(...values: unknown[]): RakuArray {
  return (
    arrayOfAtoms(values) ??
    new RakuArray().store(values.length === 1 ? values[0] : new List(joinValues(values)))
  );
}

/** Whether it is one element wherever it stands, and needs no check to be stored. */
const isAtom = (value: unknown): boolean =>
  typeof value === 'object' && value !== null
    ? !kindOf(value) && !(Symbol.iterator in value)
    : value !== undefined;

/** An array that takes over `values`, if none of them could be flattened or has to be looked into. */
export function arrayOfAtoms(values: unknown[]): RakuArray | undefined {
  // Unlike `every`, this sees a hole.
  for (let i = 0; i < values.length; i++) if (!isAtom(values[i])) return undefined;
  const made = new RakuArray();
  for (let i = 0; i < values.length; i++) values[i] = itemised(values[i]);
  made.storage.items = values;
  return made;
}

/**
 * A RakuHash of pairs, of objects, Maps and other hashes, or of keys and values in turn. As in Raku, an array among
 * those is one key or one value; `RakuHash.from` takes `[key, value]` entries.
 * @example
 * hash(pair('a', 1), pair('b', 2)).at('b'); // => 2
 */
export function hash<K = unknown, V = unknown>(...pairs: Pair<K, V>[]): RakuHash<K, V>;
export function hash<K, V>(source: Iterable<Pair<K, V>> | ReadonlyMap<K, V>): RakuHash<K, V>;
export function hash<V>(source: Readonly<Record<string, V>>): RakuHash<string, V>;
export function hash(...values: unknown[]): RakuHash;
export function hash(...values: unknown[]): RakuHash {
  return new RakuHash().store(...values);
}

/** A native iterator goes into a pipeline, which `using` can close even while something else reads it. */
function closableSourceOf(source: unknown): Elements {
  const elements = sourceOf(source);
  const isNative = elements !== source && !isListLike(source) && !(elements instanceof ArrayIterator);
  return isNative ? Pipeline.over(elements) : elements;
}

/**
 * A Seq over any iterable or iterator. An array is not copied.
 * @example
 * seq(new Set([1, 2, 3])).map((n) => n * 2); // => (2 4 6)
 */
export function seq<T>(source: RakuIterator<T> | Iterable<T> | Iterator<T>): Seq<Decont<T>> {
  return new Seq(Array.isArray(source) ? iterate(source) : closableSourceOf(source));
}

/**
 * The arguments, with nested lists spliced in at any depth, except those in containers.
 * @example
 * flat(1, [2, [3]], item([4])); // => (1 2 3 (4))
 */
export function flat<A extends unknown[]>(...values: A): Seq<Flattened<A[number]>> {
  return new Seq(flatten(values.length === 1 ? supplied(values) : iterate(values)));
}
