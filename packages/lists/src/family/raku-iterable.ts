import { decont, type Matcher, type Pair, type Type } from '@rakuish/containers';
import { ITERABLE, matchElements, RakuValue, str, VALUE } from '@rakuish/containers/internal';
import type { LoopSignal, RakuIterator } from '@rakuish/iterator-core';
import { Storage } from '../core/storage';
import type { Count, Flattened, Leaf, Produced, Source } from '../core/types';
import { valuesOf } from '../iterators/values';
import { classify } from '../operations/classify';
import { collectAll } from '../operations/collect';
import { combinations, permutations } from '../operations/combinatorics';
import { deepmap } from '../operations/deepmap';
import { every, first, grep, some, type MatchOptions } from '../operations/grep';
import { lazy } from '../operations/lazy';
import { flat, forEach, map, mapN } from '../operations/map';
import { draw, type RandomOptions } from '../operations/random';
import { extremes, join, produce, reduce } from '../operations/reduce';
import { reverse, rotate, sort, sortBy } from '../operations/reorder';
import { batch, rotor, type RotorStep } from '../operations/rotor';
import { head, headValue, skip, tail, toggle } from '../operations/slice';
import { antipairs, keys, pairs, spread } from '../operations/subscripts';
import { sum } from '../operations/sum';
import { squish, unique, type SamenessOptions } from '../operations/unique';
import { RAW } from '../pipeline/pipeline';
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
  extends RakuValue
  implements Iterable<T>
{
  /** @hidden */
  declare readonly '~element': T;
  /** @hidden */
  declare readonly '~value': V;

  /** The low-level iterator. Unlike everything else here, it gives an itemised element in its container. */
  abstract iterator(): RakuIterator<T>;

  /** Whether it may be endless, and so is produced only on demand. Asking runs nothing. */
  abstract isLazy(): boolean;

  /** The number of elements. Needs the end; caches a Seq. */
  abstract elems(): number;

  /** Whether there is any element; as in Raku, a Range is true even if empty. Caches a Seq. */
  so(): boolean {
    return this.truth();
  }

  [Symbol.iterator](): IterableIterator<T> {
    return valuesOf(this.iterator());
  }

  /** Transforms each element. Return `Next`, `Last` or `Redo` to steer the loop, or a Slip for several results. */
  map<R>(fn: (value: T) => R | LoopSignal): Seq<Produced<R>> {
    return make.seq(map(this, fn));
  }

  /** Like `map`, with `count` elements to a call. A remainder is an error. */
  mapN<R>(count: number, fn: (...values: T[]) => R | LoopSignal): Seq<Produced<R>> {
    return make.seq(mapN(this, count, fn));
  }

  /** `map`, then `flat`. */
  flatMap<R>(fn: (value: T) => R | LoopSignal): Seq<Flattened<Exclude<R, LoopSignal>>> {
    return make.seq(flat(map(this, fn)));
  }

  /** Transforms the leaves of nested lists and hashes, and keeps the shape. Needs the end. */
  deepmap<Self>(this: Self, fn: (leaf: Leaf<Self>) => unknown): RakuIterable<unknown, unknown, unknown> {
    return deepmap(this, fn, make.like) as List;
  }

  /** Splices in nested lists at any depth, except those in containers. It turns lazy where it meets a lazy one. */
  flat<Self>(this: Self & Source): Seq<Flattened<Self>> {
    return make.seq(flat(this.iterator()));
  }

  /** The elements that smartmatch. A predicate may also return `Next`, `Last` or `Redo`. */
  grep<S extends T>(guard: (value: T) => value is S): Seq<S>;
  grep<S>(type: Type<S>): Seq<T & S>;
  grep(matcher: Matcher<T>): Seq<T>;
  grep(matcher: Matcher<T>, options: { k: true }): Seq<number>;
  grep(matcher: Matcher<T>, options: { kv: true }): Seq<number | T>;
  grep(matcher: Matcher<T>, options: { p: true }): Seq<Pair<number, T>>;
  grep(matcher: unknown, options?: MatchOptions): Seq {
    return make.seq(grep(this, matcher, options));
  }

  /** `grep`, under JavaScript's name. */
  filter<S extends T>(guard: (value: T) => value is S): Seq<S>;
  filter<S>(type: Type<S>): Seq<T & S>;
  filter(matcher: Matcher<T>): Seq<T>;
  filter(matcher: Matcher<T>): Seq {
    return this.grep(matcher);
  }

  /** The first element that smartmatches, or `Nil`. With `end` it is the last, which needs the end. */
  first<S extends T>(guard: (value: T) => value is S, options?: { end?: boolean }): S | undefined;
  first<S>(type: Type<S>, options?: { end?: boolean }): (T & S) | undefined;
  first(matcher: Matcher<T>, options: { k: true; end?: boolean }): number | undefined;
  first(matcher: Matcher<T>, options: { kv: true; end?: boolean }): List<number | T> | undefined;
  first(matcher: Matcher<T>, options: { p: true; end?: boolean }): Pair<number, T> | undefined;
  first(matcher?: Matcher<T>, options?: { end?: boolean }): T | undefined;
  first(...given: [unknown?, (MatchOptions & { end?: boolean })?]): unknown {
    return given.length ? first(this, given[0], given[1], make.listOf) : this.head();
  }

  /** Whether any element smartmatches. It reads no further than the first that does. */
  some(matcher: Matcher<T>): boolean {
    return some(this, matcher);
  }

  /** Whether all elements smartmatch. It reads no further than the first that does not. */
  every(matcher: Matcher<T>): boolean {
    return every(this, matcher);
  }

  /** The first element, or the first `count`; those are not lazy. */
  head(): T | undefined;
  head(count: Count): Seq<T>;
  head(count?: Count): unknown {
    return count === undefined ? headValue(this) : make.seq(head(this, count));
  }

  /** The last element, or the last `count`. Needs the end. */
  tail(): T | undefined;
  tail(count: Count): Seq<T>;
  tail(count?: Count): unknown {
    return count === undefined ? this.tail(1).head() : make.seq(tail(this, count));
  }

  /** All but the first `count` elements. */
  skip(count: Count = 1): Seq<T> {
    return make.seq(skip(this, count));
  }

  /** Passes elements while the first test holds, drops them until the second does, and so on. `off` starts by dropping. */
  toggle(...tests: ((value: T) => unknown)[]): Seq<T>;
  toggle(...tests: [...((value: T) => unknown)[], { off?: boolean }]): Seq<T>;
  toggle(...tests: unknown[]): Seq<T> {
    return make.seq(toggle(this, tests));
  }

  /** Groups of the given sizes, in a cycle; `pair(size, gap)` skips or overlaps. `partial` keeps a remainder. */
  rotor(cycle: RotorStep | Iterable<RotorStep>, options?: { partial?: boolean }): Seq<List<T>> {
    return make.seq(rotor(this, cycle, !!options?.partial, make.listOf));
  }

  /** Groups of `size` elements; the last may have fewer. */
  batch(size: number): Seq<List<T>> {
    return make.seq(batch(this, size, make.listOf));
  }

  /** The first of each kind of element, by `identical`. */
  unique<Key = T>(options?: SamenessOptions<T, Key>): Seq<T> {
    return make.seq(unique(this, true, options as never));
  }

  /** What `unique` leaves out. */
  repeated<Key = T>(options?: SamenessOptions<T, Key>): Seq<T> {
    return make.seq(unique(this, false, options as never));
  }

  /** The first of each run of equal elements. */
  squish<Key = T>(options?: SamenessOptions<T, Key>): Seq<T> {
    return make.seq(squish(this, options as never));
  }

  /** A stable sort, by `cmp` unless there is a comparator. Needs the end. */
  sort(comparator?: (a: T, b: T) => number): Seq<T> {
    return make.seq(sort(this, comparator));
  }

  /** A stable sort by `cmp` of a key, computed once for each element. Needs the end. */
  sortBy(key: (value: T) => unknown): Seq<T> {
    return make.seq(sortBy(this, key));
  }

  /** Last element first. Needs the end. */
  reverse(): Seq<T> {
    return make.seq(reverse(this.iterator()));
  }

  /** Moves `places` elements from the start to the end. Needs the end. */
  rotate(places = 1): Seq<T> {
    return make.seq(rotate(this, places));
  }

  /**
   * Combines the elements from left to right. Needs the end; without `start`, also an element. `Next` and `Last` leave
   * the total as it is.
   */
  reduce(fn: (acc: T, value: T) => T | LoopSignal): T;
  reduce<A>(fn: (acc: A, value: T) => A | LoopSignal, start: A): A;
  reduce(fn: (acc: never, value: T) => unknown, start?: unknown): unknown {
    return reduce(this, fn, arguments.length > 1, start);
  }

  /** Every intermediate result of `reduce`. */
  produce(fn: (acc: T, value: T) => T | LoopSignal): Seq<T> {
    return make.seq(produce(this, fn));
  }

  /** Adds the elements as numbers, from left to right. Needs the end. */
  sum(this: { '~element': number }): number;
  sum(): number | bigint;
  sum(): number | bigint {
    return sum(this.iterator());
  }

  /** The least defined element, by `cmp` of it or of its key; `Infinity` if there is none. Needs the end. */
  min(by?: (value: T) => unknown): T | number {
    return extremes(this, by)[0] as T;
  }

  /** The greatest defined element; `-Infinity` if there is none. Needs the end. */
  max(by?: (value: T) => unknown): T | number {
    return extremes(this, by)[1] as T;
  }

  /** The Range from `min` to `max`. Needs the end. */
  minmax(by?: (value: T) => unknown): Range<T> {
    return make.range(...(extremes(this, by) as [T, T]));
  }

  /** The elements as text, with `separator` between. Needs the end. */
  join(separator = ''): string {
    return join(this, separator);
  }

  /** The indices, or a hash's keys. */
  keys(): Seq<K> {
    return make.seq(keys(this.iterator()));
  }

  /** A Pair of key and value for each element. */
  pairs(): Seq<Pair<K, V>> {
    return make.seq(pairs(this.iterator()));
  }

  /** A Pair of value and key for each element. */
  antipairs(): Seq<Pair<V, K>> {
    return make.seq(antipairs(this.pairs().iterator()));
  }

  /** Keys and values in turn. */
  kv(): Seq<K | V> {
    return make.seq(spread(this.pairs().iterator()));
  }

  /** Groups the elements by key. A key that is a list is a path through nested hashes. Needs the end. */
  classify(path: (value: T) => readonly unknown[] | List): RakuHash;
  classify<Key>(key: (value: T) => Key): RakuHash<Key, RakuArray<T>>;
  classify(key: (value: T) => unknown): RakuHash {
    return classify(this, key, false, make.hash, make.array);
  }

  /** Like `classify`, but an element goes under each key of a list. Needs the end. */
  categorize<Key>(keys: (value: T) => Key | readonly Key[] | RakuIterable<Key>): RakuHash<Key, RakuArray<T>> {
    return classify(this, keys, true, make.hash, make.array) as RakuHash<Key, RakuArray<T>>;
  }

  /** Every choice of elements, or those of the given sizes. Needs the end. */
  combinations(sizes?: number | Range<number>): Seq<List<T>> {
    return make.seq(combinations(this, sizes, make.listOf));
  }

  /** Every order of the elements. Needs the end. */
  permutations(): Seq<List<T>> {
    return make.seq(permutations(this.iterator(), make.listOf));
  }

  /** One element at random, or `count` without repeats; `Infinity` shuffles. Needs the end. */
  pick(options?: RandomOptions): T | undefined;
  pick(count: number, options?: RandomOptions): Seq<T>;
  pick(count?: number | RandomOptions, options?: RandomOptions): unknown {
    return drawFrom(this, false, count, options);
  }

  /** Like `pick`, but elements may repeat; `Infinity` of them are lazy. Needs the end. */
  roll(options?: RandomOptions): T | undefined;
  roll(count: number, options?: RandomOptions): Seq<T>;
  roll(count?: number | RandomOptions, options?: RandomOptions): unknown {
    return drawFrom(this, true, count, options);
  }

  /** The same elements, marked lazy. */
  lazy(): Seq<T> {
    return make.seq(lazy(this.iterator()));
  }

  /** Produces every element now. It follows a lazy list for up to 2 ** 24 elements. */
  eager(): List<T> {
    return make.listOf(collectAll('produce all of', this.iterator(), RAW));
  }

  /** Runs to the end for the side effects, even if lazy. */
  sink(): void {
    this.iterator().sinkAll();
  }

  /** Calls `fn` with each element, even if lazy, until it returns `Last`. */
  forEach(fn: (value: T) => unknown): void {
    forEach(this, fn);
  }

  /** `fn(this)`, for operations of your own in a chain. */
  pipe<R>(fn: (list: this) => R): R {
    return fn(this);
  }

  /** A native array of the values. It follows a lazy list for up to 2 ** 24 elements. */
  toArray(): T[] {
    return collectAll('make an array of', this.iterator()) as T[];
  }

  /** A List that produces the elements on demand. */
  toList(): List<T> {
    return make.list(new Storage([], this.iterator()));
  }

  /** A Slip that produces the elements on demand. */
  toSlip(): Slip<T> {
    return make.slip(new Storage([], this.iterator()));
  }

  /** A RakuArray, filled up to the first lazy part. */
  toRakuArray(): RakuArray<T> {
    return make.array<T>().store(this as Iterable<T>);
  }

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
    return collectAll('compare', this.iterator()).map(decont);
  }
}
