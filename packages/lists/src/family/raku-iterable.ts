import type { Decont, Matcher, Pair, Type } from '@rakuish/containers';
import { isPlainObject, ITERABLE, matchElements, str, VALUE } from '@rakuish/containers/internal';
import type { LoopSignal } from '@rakuish/iterator-core';
import { checkCount, checkNoMore, checkOptions } from '../checks';
import type { Source } from '../elements';
import type { DescendingKey, SortKey } from '../everyday/descending';
import { iterate } from '../iterators/sources';
import { valuesOf } from '../iterators/values';
import { batch } from '../operations/batch';
import { classify, type ClassifyOptions, type KeyTable } from '../operations/classify';
import { allElements, allValues } from '../operations/collect';
import { combinations, permutations } from '../operations/combinatorics';
import { flatTo } from '../operations/concat';
import { deepmap } from '../operations/deepmap';
import { bestPairs, extreme } from '../operations/extremes';
import {
  every,
  first,
  firstValue,
  some,
  type FirstOptions,
  type FirstValueOptions,
} from '../operations/first';
import { grep, type MatchOptions } from '../operations/grep';
import { head, skip, tail } from '../operations/head-tail-skip';
import { join } from '../operations/join';
import { antipairs, invert, keys, pairs, spread } from '../operations/keys-and-pairs';
import { lazy } from '../operations/lazy';
import { flat, forEach, map, mapN } from '../operations/map';
import { minmax } from '../operations/minmax';
import { plain } from '../operations/plain';
import { draw, type RandomOptions } from '../operations/random';
import { produce, reduce } from '../operations/reduce';
import { reverse, rotate } from '../operations/reverse';
import { rotor, type RotorOptions, type RotorStep } from '../operations/rotor';
import { sink } from '../operations/sink';
import { sort, sortBy, type SortOptions } from '../operations/sort';
import { checkSum, sum } from '../operations/sum';
import { toggle, type ToggleOptions } from '../operations/toggle';
import { squish, unique, type SamenessOptions } from '../operations/unique';
import { Storage } from '../storage/storage';
import type {
  Count,
  Flattened,
  FlatTo,
  Innermost,
  Inverted,
  Leaf,
  OneAdverb,
  Produced,
  Reported,
} from '../typing';
import { EverydayList } from './everyday-list';
import { make } from './knot';
import type { List, RakuArray, RakuHash, Range, Seq, Slip } from './members';

function drawFrom(
  source: RakuIterable<unknown, unknown, unknown>,
  replace: boolean,
  count?: number | RandomOptions,
  options?: RandomOptions,
): unknown {
  if (count === undefined || typeof count === 'object')
    return make.seq(draw(source, replace, 1, count)).head();
  return make.seq(draw(source, replace, count, options));
}

/**
 * The operations that every kind of list has. `T` is the element; `K` and `V` are the key and value that `pairs`
 * gives. Unless an operation says otherwise, it consumes a Seq, and what it returns is lazy if its source is.
 * One that "needs the end" throws `X::Cannot::Lazy` on a lazy list.
 * @example
 * const total = (numbers: RakuIterable<number>) => numbers.grep((n) => n > 1).sum();
 * [total(range(1, 3)), total(array(1, 2))]; // => (5 2)
 */
export abstract class RakuIterable<out T = unknown, out K = number, out V = T>
  extends EverydayList<T, K, V>
  implements Iterable<T>
{
  /** @internal */
  static get '@rakuish/class'(): string {
    return 'RakuIterable';
  }
  /**
   * Whether it may be endless, and so is produced only on demand. Asking runs nothing.
   * @example
   * [range(1, Infinity).isLazy(), range(1, Infinity).head(3).isLazy()]; // => (True False)
   */
  abstract isLazy(): boolean;

  /**
   * The number of elements. Needs the end; caches a Seq, which `count` does not.
   * @example
   * range(1, 9).grep((n) => n > 6).elems(); // => 3
   */
  abstract elems(): number;

  /**
   * Whether there is any element; as in Raku, a Range is true even if empty. Caches a Seq.
   * @example
   * [list(0).so(), list().so()]; // => (True False)
   */
  so(): boolean {
    return this.truth();
  }

  /**
   * The last index: one less than `elems`. Needs the end; caches a Seq.
   * @example
   * list('a', 'b').end(); // => 1
   */
  end(): number {
    checkNoMore('end', arguments.length, 0);
    return this.elems() - 1;
  }

  /**
   * Whether there is an element at this index, or for a hash under this key. Caches a Seq.
   * @example
   * [range(1, 3).exists(2), range(1, 3).exists(3)]; // => (True False)
   */
  exists(key: K): boolean;
  exists(index: unknown): boolean {
    return this.cache().exists(checkCount('An index', index));
  }

  /**
   * A List of the elements, which can be read again and again. Nothing is produced yet.
   * @example
   * range(1, 3).cache(); // => (1 2 3)
   */
  cache(): List<T> {
    return this.toList();
  }

  [Symbol.iterator](): IterableIterator<T> {
    return valuesOf(this.iterator());
  }

  /**
   * Transforms each element. `fn` gets no index; `entries` has those. Return `Next`, `Last` or `Redo` to steer the loop, or a Slip for several results.
   * @example
   * range(1, 5).map((n) => (n % 2 ? n * 10 : Next)); // => (10 30 50)
   */
  map<R>(fn: (value: T) => R | LoopSignal): Seq<Produced<R>> {
    return make.seq(map(this, fn));
  }

  /**
   * Like `map`, with `count` elements to a call. A remainder is an error.
   * @example
   * range(1, 6).mapN(2, (a, b) => a * b); // => (2 12 30)
   */
  mapN<R>(count: number, fn: (...values: T[]) => R | LoopSignal): Seq<Produced<R>> {
    return make.seq(mapN(this, count, fn));
  }

  /**
   * `map`, then `flat`, so it flattens at any depth. `concatMap` splices one level, as an array's `flatMap` does.
   * @example
   * list('a b', 'c').flatMap((text) => text.split(' ')); // => (a b c)
   */
  flatMap<R>(fn: (value: T) => R | LoopSignal): Seq<Flattened<Exclude<R, LoopSignal>>>;
  flatMap(fn: (value: T) => unknown): Seq {
    return make.seq(flat(map(this, fn)));
  }

  /**
   * Transforms the leaves of nested lists and hashes, and keeps the shape. Needs the end.
   * @example
   * list(1, [2, [3]]).deepmap((n) => n * 10); // => (10 (20 (30)))
   */
  deepmap<Self>(this: Self, fn: (leaf: Leaf<Self>) => unknown): RakuIterable<unknown, unknown, unknown>;
  deepmap(fn: unknown): RakuIterable<unknown, unknown, unknown> {
    return deepmap(this, fn, make.like);
  }

  /**
   * Splices in nested lists at any depth, except those in containers, as a RakuArray's elements are. With a `depth`, it
   * is an array's `flat`, which opens those too. It turns lazy where it meets a lazy list.
   * @example
   * list(1, [2, [3]], item([4])).flat(); // => (1 2 3 (4))
   * seq([[1, [2]], [3]]).flat(1).toArray(); // => (1 (2) 3)
   */
  flat<Element>(
    this: { '~element': readonly Element[] | { '~element': Element; toJSON(): unknown[] } },
    depth: 1,
  ): Seq<Decont<Element>>;
  flat<Self extends { '~element': unknown }, Depth extends number>(
    this: Self,
    depth: Depth,
  ): Seq<FlatTo<Self['~element'], Depth>>;
  flat<Self>(this: Self & Source): Seq<Flattened<Self>>;
  flat(depth?: number): Seq {
    return make.seq(depth === undefined ? flat(this.iterator()) : flatTo(plain(this), depth));
  }

  /**
   * The elements that smartmatch. A predicate may also return `Next`, `Last` or `Redo`.
   * @example
   * list('ant', 'bee', 'cat').grep(/t$/); // => (ant cat)
   * list('ant', 'bee', 'cat').grep(/t$/, { k: true }); // => (0 2)
   */
  grep<S extends T>(guard: (value: T) => value is S): Seq<S>;
  grep<S>(type: Type<S>): Seq<T & S>;
  grep(matcher: Matcher<T>): Seq<T>;
  grep(matcher: Matcher<T>, options: { k: true }): Seq<number>;
  grep(matcher: Matcher<T>, options: { kv: true }): Seq<number | T>;
  grep(matcher: Matcher<T>, options: { p: true }): Seq<Pair<number, T>>;
  grep(matcher: Matcher<T>, options: MatchOptions): Seq<T | number | Pair<number, T>>;
  grep(matcher: unknown, options?: MatchOptions): Seq {
    return make.seq(grep(this, matcher, options));
  }

  /**
   * `grep`, under JavaScript's name but with Raku's meaning: the callback gets no index, an empty array or object is
   * false, and `NaN` is true. Give a boolean and the two agree.
   * @example
   * range(1, 6).filter((n) => n % 2 === 0); // => (2 4 6)
   */
  filter<S extends T>(guard: (value: T) => value is S): Seq<S>;
  filter<S>(type: Type<S>): Seq<T & S>;
  filter(matcher: Matcher<T>): Seq<T>;
  filter(matcher: Matcher<T>): Seq {
    return this.grep(matcher);
  }

  /**
   * The first element that smartmatches, or `Nil`. With `end` it is the last, which needs the end.
   * @example
   * range(1, Infinity).first((n) => n * n > 50); // => 8
   * list(1, 'a', 2).first(Int, { end: true }); // => 2
   */
  first<S extends T>(guard: (value: T) => value is S, options?: FirstValueOptions): S | undefined;
  first<S>(type: Type<S>, options?: FirstValueOptions): (T & S) | undefined;
  first(matcher: Matcher<T>, options: { k: true; end?: boolean }): number | undefined;
  first(matcher: Matcher<T>, options: { kv: true; end?: boolean }): List<number | T> | undefined;
  first(matcher: Matcher<T>, options: { p: true; end?: boolean }): Pair<number, T> | undefined;
  first(matcher: Matcher<T>, options: FirstValueOptions): T | undefined;
  first(
    matcher: Matcher<T>,
    options: FirstOptions,
  ): T | number | List<number | T> | Pair<number, T> | undefined;
  first(matcher?: Matcher<T>, options?: FirstValueOptions): T | undefined;
  first(...given: [unknown?, FirstOptions?]): unknown {
    return given.length ? first(this, given[0], given[1], make.listOf) : this.head();
  }

  /**
   * Whether any element smartmatches. It reads no further than the first that does.
   * @example
   * range(1, Infinity).some((n) => n > 3); // => True
   */
  some(matcher: Matcher<T>): boolean {
    return some(this, matcher);
  }

  /**
   * Whether all elements smartmatch. It reads no further than the first that does not.
   * @example
   * list(1, 2, 'three').every(Int); // => False
   */
  every(matcher: Matcher<T>): boolean {
    return every(this, matcher);
  }

  /**
   * The first element, or the first `count`; those are not lazy.
   * @example
   * [range(1, Infinity).head(), range(1, Infinity).head(3)]; // => (1 (1 2 3))
   * range(1, 5).head((elems) => elems - 2); // => (1 2 3)
   */
  head(): T | undefined;
  head(count: Count): Seq<T>;
  head(count?: Count): unknown {
    return count === undefined ? firstValue(this.iterator()) : make.seq(head(this, count));
  }

  /**
   * The last element, or the last `count`. Needs the end.
   * @example
   * [range(1, 9).tail(), range(1, 9).tail(2)]; // => (9 (8 9))
   */
  tail(): T | undefined;
  tail(count: Count): Seq<T>;
  tail(count?: Count): unknown {
    return count === undefined ? this.tail(1).head() : make.seq(tail(this, count));
  }

  /**
   * All but the first `count` elements.
   * @example
   * range(1, 5).skip(2); // => (3 4 5)
   */
  skip(count: Count = 1): Seq<T> {
    checkNoMore('skip', arguments.length, 1);
    return make.seq(skip(this, count));
  }

  /**
   * Passes elements while the first test holds, drops them until the second does, and so on. `off` starts by dropping.
   * @example
   * range(1, 9).toggle((n) => n < 3, (n) => n > 7); // => (1 2 8 9)
   */
  toggle(...tests: ((value: T) => unknown)[]): Seq<T>;
  toggle(...tests: [...((value: T) => unknown)[], ToggleOptions]): Seq<T>;
  toggle(...tests: unknown[]): Seq<T> {
    return make.seq(toggle(this, tests));
  }

  /**
   * Groups of the given sizes, in a cycle; `pair(size, gap)` skips or overlaps. `partial` keeps a remainder.
   * @example
   * range(1, 5).rotor(2, { partial: true }); // => ((1 2) (3 4) (5))
   * range(1, 4).rotor(pair(2, -1)); // => ((1 2) (2 3) (3 4))
   */
  rotor(cycle: RotorStep | Iterable<RotorStep>, options?: RotorOptions): Seq<List<T>>;
  rotor(cycle: RotorStep | Iterable<RotorStep>, options?: RotorOptions): Seq<List<T>> {
    return make.seq(rotor(this, cycle, options, make.group));
  }

  /**
   * Groups of `size` elements; the last may have fewer.
   * @example
   * range(1, 5).batch(2); // => ((1 2) (3 4) (5))
   */
  batch(size: number): Seq<List<T>> {
    return make.seq(batch(this, size, make.group));
  }

  /**
   * The first of each kind of element, by `identical`.
   * @example
   * list('a', 'B', 'A', 'b').unique({ as: (text) => text.toLowerCase() }); // => (a B)
   */
  unique<Key = T>(options?: SamenessOptions<T, Key>): Seq<T> {
    return make.seq(unique(this, true, options));
  }

  /**
   * What `unique` leaves out.
   * @example
   * list(1, 2, 1, 1, 3).repeated(); // => (1 1)
   */
  repeated<Key = T>(options?: SamenessOptions<T, Key>): Seq<T> {
    return make.seq(unique(this, false, options));
  }

  /**
   * The first of each run of equal elements.
   * @example
   * list(1, 1, 2, 2, 1).squish(); // => (1 2 1)
   */
  squish<Key = T>(options?: SamenessOptions<T, Key>): Seq<T> {
    return make.seq(squish(this, options));
  }

  /**
   * A stable sort, by `cmp` unless there is a comparator. A function of one parameter gives a key, as for `sortBy`.
   * With `k`, it gives the indices. Needs the end.
   * @example
   * list(10, 9, 1).sort(); // => (1 9 10)
   * list(10, 9, 1).sort((a, b) => b - a); // => (10 9 1)
   * list('ccc', 'a', 'bb').sort((text) => text.length, { k: true }); // => (1 2 0)
   */
  sort(comparator?: (a: T, b: T) => number | boolean): Seq<T>;
  sort(key: SortKey<T>): Seq<T>;
  sort(options: { k: true }): Seq<number>;
  sort(by: ((a: T, b: T) => unknown) | DescendingKey<T> | undefined, options: { k: true }): Seq<number>;
  sort(by: ((a: T, b: T) => unknown) | DescendingKey<T> | undefined, options: SortOptions): Seq<T | number>;
  sort(comparator?: (a: T, b: T) => number): Seq<T>;
  sort(by?: unknown, options?: SortOptions): Seq {
    const isOptions = isPlainObject(by) && !('descending' in by);
    checkOptions('sort', isOptions ? by : options, ['k']);
    return make.seq(isOptions ? sort(this, undefined, by) : sort(this, by, options));
  }

  /**
   * A stable sort by `cmp` of each key in turn; `descending(key)` turns one round. A key is computed once for each
   * element. Needs the end.
   * @example
   * seq(['bb', 'a', 'ab']).sortBy(descending((text) => text.length), (text) => text).toArray(); // => (ab bb a)
   */
  sortBy(...keys: [SortKey<T>, ...SortKey<T>[]]): Seq<T> {
    return make.seq(sortBy(this, keys));
  }

  /**
   * Last element first. Needs the end.
   * @example
   * range(1, 3).reverse(); // => (3 2 1)
   */
  reverse(): Seq<T> {
    return make.seq(reverse(this.iterator()));
  }

  /**
   * Moves `places` elements from the start to the end. Needs the end.
   * @example
   * [range(1, 4).rotate(), range(1, 4).rotate(-1)]; // => ((2 3 4 1) (4 1 2 3))
   */
  rotate(places = 1): Seq<T> {
    return make.seq(rotate(this, places));
  }

  /**
   * Combines the elements from left to right. Needs the end; without `start`, also an element. `Next` and `Last` leave
   * the total as it is.
   * @example
   * range(1, 4).reduce((product, n) => product * n); // => 24
   * list('a', 'bb').reduce((size, text) => size + text.length, 0); // => 3
   */
  reduce(fn: (acc: T, value: T) => T | LoopSignal): T;
  reduce<A>(fn: (acc: A, value: T) => A | LoopSignal, start: A): A;
  reduce(fn: (acc: never, value: T) => unknown, start?: unknown): unknown {
    return reduce(this, fn, arguments.length > 1, start);
  }

  /**
   * Every intermediate result of `reduce`, one for each element; `start` itself is not among them.
   * @example
   * range(1, 4).produce((sum, n) => sum + n); // => (1 3 6 10)
   * range(1, 3).produce((sum, n) => sum + n, 10); // => (11 13 16)
   */
  produce<A>(fn: (acc: A, value: T) => A | LoopSignal, start: A): Seq<A>;
  produce(fn: (acc: T, value: T) => T | LoopSignal): Seq<T>;
  produce(fn: (acc: never, value: T) => unknown, start?: unknown): Seq {
    return make.seq(produce(this, fn, arguments.length > 1, start));
  }

  /**
   * Adds the elements as numbers, from left to right. Needs the end.
   * @example
   * list(1, 2.5, 3).sum(); // => 6.5
   */
  sum(this: { '~element': number }): number;
  sum(): number | bigint;
  sum(): number | bigint {
    checkSum(arguments.length);
    return sum(this.iterator());
  }

  /**
   * The least defined element, by `cmp` of it or of its key, or by a comparator of two parameters; `Infinity` if there is
   * none, where `minBy` gives `undefined`.
   * With `k`, `v`, `kv` or `p`, a List of the keys, values, both or Pairs of all that are least; of a hash, its values are
   * then compared. Needs the end.
   * @example
   * list('ccc', 'a', 'bb').min((text) => text.length); // => a
   * list(3, 1, 1).min({ k: true }); // => (1 2)
   */
  min<const O extends OneAdverb>(options: O): List<Reported<O, K, V>>;
  min<const O extends OneAdverb>(by: (value: V) => unknown, options: O): List<Reported<O, K, V>>;
  min(comparator: (a: T, b: T) => unknown): T | number;
  min(by?: (value: T) => unknown): T | number;
  min(...given: unknown[]): unknown {
    return extreme(this, -1, given, make.listOf);
  }

  /**
   * Like `min`, for the greatest; `-Infinity` if there is none.
   * @example
   * list(3, 10, 2).max(); // => 10
   * hash({ a: 1, b: 5 }).max({ k: true }); // => (b)
   */
  max<const O extends OneAdverb>(options: O): List<Reported<O, K, V>>;
  max<const O extends OneAdverb>(by: (value: V) => unknown, options: O): List<Reported<O, K, V>>;
  max(comparator: (a: T, b: T) => unknown): T | number;
  max(by?: (value: T) => unknown): T | number;
  max(...given: unknown[]): unknown {
    return extreme(this, 1, given, make.listOf);
  }

  /**
   * A Pair of key and value for each of the least values. Needs the end.
   * @example
   * list(3, 1, 1).minpairs(); // => (1 => 1 2 => 1)
   */
  minpairs(): Seq<Pair<K, V>> {
    checkNoMore('minpairs', arguments.length, 0, 'min(by, { p: true }) takes a key');
    return make.seq(iterate(bestPairs(this, -1)));
  }

  /**
   * The same, for the greatest.
   * @example
   * hash({ a: 1, b: 5 }).maxpairs(); // => (b => 5)
   */
  maxpairs(): Seq<Pair<K, V>> {
    checkNoMore('maxpairs', arguments.length, 0, 'max(by, { p: true }) takes a key');
    return make.seq(iterate(bestPairs(this, 1)));
  }

  /**
   * The Range from the least element to the greatest. Lists among them count by their elements, and Ranges by their
   * ends; with `by`, a native array is one element. Needs the end.
   * @example
   * list(3, 10, 2).minmax(); // => 2..10
   * list(list(4, 9), range(1, 5)).minmax(); // => 1..9
   */
  minmax<Self extends { '~element': unknown }>(this: Self & Source): Range<Innermost<Self['~element']>>;
  minmax(comparator: (a: T, b: T) => unknown): Range<T>;
  minmax(by?: (value: T) => unknown): Range<T>;
  minmax(by?: unknown): Range<unknown> {
    const [least, greatest] = minmax(this, by);
    return make.range(least.value, greatest.value, {
      excludesMin: least.isExcluded,
      excludesMax: greatest.isExcluded,
    });
  }

  /**
   * The elements as text, with `separator` between. Needs the end.
   * @example
   * range(1, 3).join('-'); // => 1-2-3
   */
  join(separator = ''): string {
    return join(this, separator);
  }

  /**
   * The indices, or a hash's keys.
   * @example
   * list('a', 'b').keys(); // => (0 1)
   */
  keys(): Seq<K> {
    return make.seq(keys(this.iterator()));
  }

  /**
   * The values: the elements, or a hash's values.
   * @example
   * range(1, 3).values(); // => (1 2 3)
   */
  values(): Seq<V> {
    checkNoMore('values', arguments.length, 0);
    return make.seq(this.iterator());
  }

  /**
   * A Pair of key and value for each element.
   * @example
   * list('a', 'b').pairs(); // => (0 => a 1 => b)
   */
  pairs(): Seq<Pair<K, V>> {
    return make.seq(pairs(this.iterator()));
  }

  /**
   * A Pair of value and key for each element.
   * @example
   * list('a', 'b').antipairs(); // => (a => 0 b => 1)
   */
  antipairs(): Seq<Pair<V, K>> {
    return make.seq(antipairs(this.pairs().iterator()));
  }

  /**
   * For a hash or a list of Pairs: each value with its key. A value that is a list gives a Pair for each of its elements.
   * @example
   * hash({ a: 1, b: [2, 3] }).invert(); // => (1 => a 2 => b 3 => b)
   */
  invert<P extends Pair>(this: { '~element': P }): Seq<Pair<Inverted<P[1]>, P[0]>>;
  invert(): Seq {
    checkNoMore('invert', arguments.length, 0);
    return make.seq(invert(this.iterator()));
  }

  /**
   * Keys and values in turn.
   * @example
   * list('a', 'b').kv(); // => (0 a 1 b)
   */
  kv(): Seq<K | V> {
    return make.seq(spread(this.pairs().iterator()));
  }

  /**
   * Groups the elements by key. A key that is a list is a path through nested hashes. `groupBy` gives a Map of native
   * arrays instead. Needs the end.
   * @example
   * range(1, 5).classify((n) => (n % 2 ? 'odd' : 'even')); // => {even => [2 4], odd => [1 3 5]}
   * range(1, 3).classify((n) => n % 2, { as: (n) => n * 10 }); // => {0 => [20], 1 => [10 30]}
   */
  classify(table: KeyTable, options?: ClassifyOptions<T, unknown, never>): RakuHash;
  classify<Into extends { toObject: unknown }>(
    key: ((value: T) => unknown) | KeyTable,
    options: ClassifyOptions<T, unknown, Into> & { into: Into },
  ): Into;
  classify(
    path: (value: T) => readonly unknown[] | List,
    options?: ClassifyOptions<T, unknown, never>,
  ): RakuHash;
  classify<Key, Filed>(
    key: (value: T) => Key,
    options: { as: (value: T) => Filed },
  ): RakuHash<Key, RakuArray<Filed>>;
  classify(key: (value: T) => unknown, options: ClassifyOptions<T, unknown, unknown>): RakuHash;
  classify<Key>(key: (value: T) => Key): RakuHash<Key, RakuArray<T>>;
  classify(key: unknown, options?: ClassifyOptions<T, unknown, unknown>): RakuHash {
    return classify('classify', this, key, options, make);
  }

  /**
   * Like `classify`, but an element goes under each key of a list. Needs the end.
   * @example
   * list('ab', 'bc').categorize((text) => [...text]); // => {a => [ab], b => [ab bc], c => [bc]}
   */
  categorize(table: KeyTable, options?: ClassifyOptions<T, unknown, never>): RakuHash;
  categorize<Into extends { toObject: unknown }>(
    keys: ((value: T) => unknown) | KeyTable,
    options: ClassifyOptions<T, unknown, Into> & { into: Into },
  ): Into;
  categorize<Key, Filed>(
    keys: (value: T) => Key | readonly Key[] | RakuIterable<Key>,
    options: { as: (value: T) => Filed },
  ): RakuHash<Key, RakuArray<Filed>>;
  categorize(keys: (value: T) => unknown, options: ClassifyOptions<T, unknown, unknown>): RakuHash;
  categorize<Key>(keys: (value: T) => Key | readonly Key[] | RakuIterable<Key>): RakuHash<Key, RakuArray<T>>;
  categorize(keys: unknown, options?: ClassifyOptions<T, unknown, unknown>): RakuHash {
    return classify('categorize', this, keys, options, make);
  }

  /**
   * Every choice of elements, or those of the given sizes. Needs the end.
   * @example
   * range(1, 3).combinations(2); // => ((1 2) (1 3) (2 3))
   */
  combinations(sizes?: number | Range<number>): Seq<List<T>>;
  combinations(sizes?: number | Range<number>): Seq<List<T>> {
    return make.seq(combinations(this, sizes, make.group));
  }

  /**
   * Every order of the elements. Needs the end.
   * @example
   * list('a', 'b').permutations(); // => ((a b) (b a))
   */
  permutations(): Seq<List<T>> {
    return make.seq(permutations(this.iterator(), make.group));
  }

  /**
   * One element at random, or `count` without repeats; `Infinity` shuffles. Needs the end.
   * @example
   * range(1, 5).pick(Infinity, { seed: 1 }).sort(); // => (1 2 3 4 5)
   */
  pick(options?: RandomOptions): T | undefined;
  pick(count: number, options?: RandomOptions): Seq<T>;
  pick(count?: number | RandomOptions, options?: RandomOptions): unknown {
    return drawFrom(this, false, count, options);
  }

  /**
   * Like `pick`, but elements may repeat; `Infinity` of them are lazy. Needs the end.
   * @example
   * list('heads', 'tails').roll(10).elems(); // => 10
   */
  roll(options?: RandomOptions): T | undefined;
  roll(count: number, options?: RandomOptions): Seq<T>;
  roll(count?: number | RandomOptions, options?: RandomOptions): unknown {
    return drawFrom(this, true, count, options);
  }

  /**
   * The same elements, marked lazy.
   * @example
   * list(1, 2).lazy().isLazy(); // => True
   */
  lazy(): Seq<T> {
    return make.seq(lazy(this.iterator()));
  }

  /**
   * Produces every element now. It follows a lazy list for up to 2 ** 24 elements.
   * @example
   * range(1, Infinity).map((n) => (n > 3 ? Last : n)).eager(); // => (1 2 3)
   */
  eager(): List<T> {
    return make.listOf(allElements('produce all of', this.iterator()));
  }

  /**
   * Runs to the end for the side effects, even if lazy.
   * @example
   * let total = 0;
   * range(1, 3).map((n) => (total += n)).sink();
   * total; // => 6
   */
  sink(): void {
    sink(this.iterator());
  }

  /**
   * Calls `fn` with each element, even if lazy, until it returns `Last`.
   * @example
   * const seen: number[] = [];
   * range(1, Infinity).forEach((n) => (n > 2 ? Last : seen.push(n)));
   * seen; // => (1 2)
   */
  forEach(fn: (value: T) => unknown): void {
    forEach(this, fn);
  }

  /**
   * `fn(this)`, for operations of your own in a chain.
   * @example
   * const evens = (numbers: RakuIterable<number>) => numbers.grep((n) => n % 2 === 0);
   * range(1, 6).pipe(evens).sum(); // => 12
   */
  pipe<R>(fn: (list: this) => R): R {
    return fn(this);
  }

  /**
   * A native array of the values. It follows a lazy list for up to 2 ** 24 elements.
   * @example
   * JSON.stringify(range(1, 3).toArray()); // => [1,2,3]
   */
  toArray(): T[] {
    return allValues('make an array of', this.iterator());
  }

  /**
   * A List that produces the elements on demand.
   * @example
   * const squares = range(1, 3).map((n) => n * n).toList();
   * [squares.sum(), squares.sum()]; // => (14 14)
   */
  toList(): List<T> {
    return make.list(new Storage([], this.iterator()));
  }

  /**
   * A Slip that produces the elements on demand.
   * @example
   * list(0, range(1, 2).toSlip()); // => (0 1 2)
   */
  toSlip(): Slip<T> {
    return make.slip(new Storage([], this.iterator()));
  }

  /**
   * A RakuArray, filled up to the first lazy part.
   * @example
   * range(1, 2).toRakuArray().push(9); // => [1 2 9]
   */
  toRakuArray(): RakuArray<T> {
    return make.array<T>().store(this);
  }

  /**
   * The elements as text, with a space between. Caches a Seq.
   * @example
   * `${range(1, 3)}`; // => 1 2 3
   */
  override toString(): string {
    return str(this);
  }

  /** @internal */
  override kindFlags(): number {
    return VALUE | ITERABLE;
  }

  /** @internal */
  override matchTopic(topic: unknown): boolean {
    return topic === this || (!this.isLazy() && matchElements(topic, this.eqvParts(this)));
  }

  /** @internal */
  override eqvParts(_like: this): readonly unknown[] {
    return allValues('compare', this.iterator());
  }
}
