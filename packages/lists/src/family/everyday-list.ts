import type { Decont } from '@rakuish/containers';
import { HASH, kindOf, RakuValue } from '@rakuish/containers/internal';
import type { LoopSignal, RakuIterator } from '@rakuish/iterator-core';
import { checkNoMore } from '../checks';
import { chunks } from '../operations/batch';
import { concat, concatMap, type Spliced } from '../operations/concat';
import { count } from '../operations/count';
import { extremeBy } from '../operations/extremes';
import { find, includes } from '../operations/first';
import { countBy, groupBy, partition, toMap, toSet } from '../operations/group';
import { entries } from '../operations/keys-and-pairs';
import { plain, plainElementsOf } from '../operations/plain';
import { fold } from '../operations/reduce';
import { windows } from '../operations/rotor';
import { drop, dropWhile, stepBy, take, takeWhile } from '../operations/take-drop';
import { uniqueBy } from '../operations/unique';
import type { NoCall, Uncompared } from '../typing';
import type { AsyncSeq } from './async-seq';
import { make } from './knot';
import type { Seq } from './seq';

/**
 * The operations of every list that have JavaScript's names, and its meaning: its truthiness, `undefined` for what is
 * missing, and native arrays and Maps as results. Where its own methods give a callback the index, so do these.
 */
export abstract class EverydayList<out T, out K, out V> extends RakuValue {
  /** @hidden */
  declare readonly '~element': T;
  /** @hidden */
  declare readonly '~value': V;

  /**
   * The low-level iterator. Unlike everything else here, it gives an itemised element in its container.
   * @example
   * range(5, 9).iterator().pullOne(); // => 5
   */
  abstract iterator(): RakuIterator<T>;

  /**
   * The first `count` elements; those are not lazy.
   * @example
   * range(1, Infinity).take(3).toArray(); // => (1 2 3)
   */
  take(count: number): Seq<T> {
    checkNoMore('take', arguments.length, 1);
    return make.seq(take(plain(this), count));
  }

  /**
   * All but the first `count` elements.
   * @example
   * range(1, 5).drop(3).toArray(); // => (4 5)
   */
  drop(count: number): Seq<T> {
    checkNoMore('drop', arguments.length, 1);
    return make.seq(drop(plain(this), count));
  }

  /**
   * The elements before the first of which `test` is falsy. Those are not lazy, so `test` must fail in the end.
   * @example
   * range(1, Infinity).takeWhile((n) => n * n < 20).sum(); // => 10
   */
  takeWhile<S extends T>(guard: (value: T, index: number) => value is S): Seq<S>;
  takeWhile(test: (value: T, index: number) => unknown): Seq<T>;
  takeWhile(test: (value: T, index: number) => unknown): Seq<T> {
    checkNoMore('takeWhile', arguments.length, 1);
    return make.seq(takeWhile(plain(this), test));
  }

  /**
   * The elements from the first of which `test` is falsy on.
   * @example
   * seq(['', '', 'a', '']).dropWhile((line) => !line).count(); // => 2
   */
  dropWhile(test: (value: T, index: number) => unknown): Seq<T> {
    checkNoMore('dropWhile', arguments.length, 1);
    return make.seq(dropWhile(plain(this), test));
  }

  /**
   * The first element, and every `step`th after it.
   * @example
   * range(0, 10).stepBy(5).toArray(); // => (0 5 10)
   */
  stepBy(step: number): Seq<T> {
    checkNoMore('stepBy', arguments.length, 1, 'drop() sets where it starts');
    return make.seq(stepBy(plain(this), step));
  }

  /**
   * The first element of which `test` is truthy, or `undefined`. It reads no further.
   * @example
   * range(1, Infinity).find((n) => n * n > 50); // => 8
   */
  find<S extends T>(guard: (value: T, index: number) => value is S): S | undefined;
  find(test: (value: T, index: number) => unknown): T | undefined;
  find(test: (value: T, index: number) => unknown): unknown {
    checkNoMore('find', arguments.length, 1);
    return find(plain(this), test);
  }

  /**
   * Whether an element is `value`, as an array's `includes` tells. It reads no further than that one.
   * @example
   * seq([1, NaN]).includes(NaN); // => True
   */
  includes(value: unknown): boolean {
    checkNoMore('includes', arguments.length, 1, 'drop() sets where it starts');
    return includes(plain(this), value);
  }

  /**
   * The first element with each key, or with each combination of several. Keys are told apart as in a Set.
   * @example
   * seq(['ant', 'bee', 'asp']).uniqueBy((word) => word[0]).toArray(); // => (ant bee)
   */
  uniqueBy(...keys: [(value: T) => unknown, ...((value: T) => unknown)[]]): Seq<T> {
    return make.seq(uniqueBy(plain(this), keys));
  }

  /**
   * An array `[index, value]` for each element; for a hash, `[key, value]`.
   * @example
   * JSON.stringify(seq('ab').entries().toArray()); // => [[0,"a"],[1,"b"]]
   */
  entries(...none: NoCall): unknown;
  entries<Erased extends never = never>(): Uncompared<Erased, Seq<[K, V]>>;
  entries(): Seq<[K, V]> {
    checkNoMore('entries', arguments.length, 0);
    return make.seq(entries(plainElementsOf(this)));
  }

  /**
   * These elements and then the others: each element of an iterable, and a string or any other value as one.
   * @example
   * seq([1]).concat([2, 3], new Set([4]), 5).toArray(); // => (1 2 3 4 5)
   */
  concat<A extends unknown[]>(
    ...others: { [I in keyof A]: Iterable<A[I]> & object }
  ): Seq<T | Decont<A[number]>>;
  concat<A extends unknown[]>(...others: A): Seq<T | Spliced<A[number]>>;
  concat(...others: unknown[]): Seq {
    return make.seq(concat(plain(this), others));
  }

  /**
   * An array's `flatMap`: it splices in one level of what `fn` gives, if that is any iterable but a string.
   * @example
   * seq([1, 2]).concatMap((n) => [n, [n]]).toArray(); // => (1 (1) 2 (2))
   */
  concatMap<R>(fn: (value: T, index: number) => Iterable<R> & object): Seq<Decont<R>>;
  concatMap<R>(fn: (value: T, index: number) => R): Seq<Spliced<R>>;
  concatMap(fn: (value: T, index: number) => unknown): Seq<unknown> {
    checkNoMore('concatMap', arguments.length, 1);
    return make.seq(concatMap(plain(this), fn));
  }

  /**
   * Arrays of `size` elements; the last may have fewer.
   * @example
   * range(1, 5).chunks(2).toArray(); // => ((1 2) (3 4) (5))
   */
  chunks(...none: NoCall): unknown;
  chunks<Erased extends never = never>(size: number): Uncompared<Erased, Seq<T[]>>;
  chunks(size: number): Seq<T[]> {
    checkNoMore('chunks', arguments.length, 1);
    return make.seq(chunks(plain(this), size));
  }

  /**
   * An array of each run of `size` neighbours. A list that is shorter has none.
   * @example
   * range(1, 4).windows(3).toArray(); // => ((1 2 3) (2 3 4))
   */
  windows(...none: NoCall): unknown;
  windows<Erased extends never = never>(size: number): Uncompared<Erased, Seq<T[]>>;
  windows(size: number): Seq<T[]> {
    checkNoMore('windows', arguments.length, 1, 'stepBy() sets how far they move');
    return make.seq(windows(plain(this), size));
  }

  /**
   * The number of elements. Unlike `elems`, it consumes a Seq, and so keeps nothing. Needs the end.
   * @example
   * range(1, 100).filter((n) => n % 7 === 0).count(); // => 14
   */
  count(): number {
    checkNoMore('count', arguments.length, 0, 'filter() first, or use countBy()');
    return count(this.iterator());
  }

  /**
   * `reduce`, in a form that can run in parts. `start` makes an accumulator, and `step` gives the next one. A HyperSeq folds
   * each part on a thread, and joins the parts in order with `merge`; other lists never call that. Needs the end.
   * @example
   * seq(['a', 'bb']).fold(() => 0, (total, text) => total + text.length, (left, right) => left + right); // => 3
   */
  fold<A>(start: () => A, step: (acc: A, value: T) => A | LoopSignal, merge?: (left: A, right: A) => A): A;
  fold(start: unknown, step: unknown, merge?: unknown): unknown {
    checkNoMore('fold', arguments.length, 3);
    return fold(plain(this), start, step, merge);
  }

  /**
   * The first element with the least key, or `undefined`. A key that is `NaN`, `null` or `undefined` is passed over.
   * Keys that mix text and numbers are an error. Needs the end.
   * @example
   * seq(['ccc', 'a', 'b']).minBy((text) => text.length); // => a
   */
  minBy(key: (value: T) => unknown): T | undefined;
  minBy(key: (value: T) => unknown): unknown {
    checkNoMore('minBy', arguments.length, 1);
    return extremeBy(plain(this), -1, key);
  }

  /**
   * Like `minBy`, for the greatest key.
   * @example
   * seq([{ age: 3 }, { age: NaN }, { age: 9 }]).maxBy((pet) => pet.age)?.age; // => 9
   */
  maxBy(key: (value: T) => unknown): T | undefined;
  maxBy(key: (value: T) => unknown): unknown {
    checkNoMore('maxBy', arguments.length, 1);
    return extremeBy(plain(this), 1, key);
  }

  /**
   * A Map from each key to an array of its elements, as `Map.groupBy` gives. Needs the end.
   * @example
   * seq(['ab', 'c', 'de']).groupBy((text) => text.length).get(2); // => (ab de)
   */
  groupBy<Key>(key: (value: T, index: number) => Key): Map<Key, T[]>;
  groupBy(key: (value: T, index: number) => unknown): Map<unknown, unknown[]> {
    checkNoMore('groupBy', arguments.length, 1);
    return groupBy(plain(this), key);
  }

  /**
   * A Map from each key to the number of its elements. Needs the end.
   * @example
   * seq('hello').countBy((letter) => letter).get('l'); // => 2
   */
  countBy<Key>(key: (value: T) => Key): Map<Key, number>;
  countBy(key: (value: T) => unknown): Map<unknown, number> {
    checkNoMore('countBy', arguments.length, 1);
    return countBy(plain(this), key);
  }

  /**
   * Two arrays: the elements of which `test` is truthy, and the others. Needs the end.
   * @example
   * range(1, 5).partition((n) => n % 2); // => ((1 3 5) (2 4))
   */
  partition<S extends T>(guard: (value: T) => value is S): [S[], Exclude<T, S>[]];
  partition(test: (value: T) => unknown): [T[], T[]];
  partition(test: (value: T) => unknown): [unknown[], unknown[]] {
    checkNoMore('partition', arguments.length, 1);
    return partition(plain(this), test);
  }

  /**
   * A Map of the elements by `key`, or of what `value` makes of them. Without arguments, the elements are its entries.
   * Of equal keys, the last wins. Needs the end.
   * @example
   * seq(['ant', 'bee']).toMap((word) => word[0]).get('b'); // => bee
   * zip(['a'], [1]).toMap().get('a'); // => 1
   */
  toMap<Entry extends { readonly 0: unknown; readonly 1: unknown }>(this: {
    '~element': Entry;
  }): Map<Entry[0], Entry[1]>;
  toMap<Part>(this: { '~element': readonly Part[] | { '~element': Part } }): Map<Part, Part>;
  toMap<Key>(key: (value: T) => Key): Map<Key, T>;
  toMap<Key, Value>(key: (value: T) => Key, value: (value: T) => Value): Map<Key, Value>;
  toMap(key?: unknown, value?: unknown): Map<unknown, unknown> {
    checkNoMore('toMap', arguments.length, 2);
    return toMap(kindOf(this) & HASH && key === undefined ? this.entries() : plain(this), key, value);
  }

  /**
   * A Set of the elements. Needs the end.
   * @example
   * seq([1, 2, 1]).toSet().size; // => 2
   */
  toSet(): Set<T>;
  toSet(): Set<unknown> {
    checkNoMore('toSet', arguments.length, 0, 'map() first');
    return toSet(plain(this));
  }

  /** @hidden */
  toAsync(...none: NoCall): unknown;
  /**
   * The same values as an AsyncSeq, whose callbacks may be async. One that is a promise is awaited.
   * @example
   * await range(1, 3).toAsync().map(async (n) => n * 2, { concurrency: 2 }).toArray(); // => (2 4 6)
   */
  toAsync<Erased extends never = never>(): Uncompared<Erased, AsyncSeq<Awaited<T>>>;
  toAsync(): AsyncSeq {
    return make.asyncSeq(plainElementsOf(this));
  }
}
