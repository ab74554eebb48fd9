import type { Decont } from '@rakuish/containers';
import { HASH, kindOf, RakuValue } from '@rakuish/containers/internal';
import type { LoopSignal, RakuIterator } from '@rakuish/iterator-core';
import { checkNoMore } from '../checks';
import { checkCounting } from '../everyday/count';
import { countBy } from '../everyday/count-by';
import { dropWhile } from '../everyday/drop-while';
import { entries } from '../everyday/entries';
import { find, includes } from '../everyday/find';
import { groupBy } from '../everyday/group-by';
import { maxBy, minBy } from '../everyday/min-by';
import { checkOperation } from '../everyday/operation';
import { partition } from '../everyday/partition';
import { takeWhile } from '../everyday/take-while';
import { toSet } from '../everyday/to-set';
import { windows } from '../everyday/windows';
import { chunks } from '../operations/batch';
import { concat, concatMap, type Spliced } from '../operations/concat';
import { count } from '../operations/count';
import { toMapOf } from '../operations/entry';
import { ended, immediate, stepped } from '../operations/everyday';
import { plain, plainElementsOf } from '../operations/plain';
import { fold } from '../operations/reduce';
import { drop, stepBy, take } from '../operations/take-drop';
import { uniqueBy } from '../operations/unique';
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
  take(count: number): Seq<T>;
  take(...given: [number]): Seq {
    return make.seq(take(plain(this), given));
  }

  /**
   * All but the first `count` elements.
   * @example
   * range(1, 5).drop(3).toArray(); // => (4 5)
   */
  drop(count: number): Seq<T>;
  drop(...given: [number]): Seq {
    return make.seq(drop(plain(this), given));
  }

  /**
   * The elements before the first of which `test` is falsy. Those are not lazy, so `test` must fail in the end.
   * @example
   * range(1, Infinity).takeWhile((n) => n * n < 20).sum(); // => 10
   */
  takeWhile<S extends T>(guard: (value: T, index: number) => value is S): Seq<S>;
  takeWhile(test: (value: T, index: number) => unknown): Seq<T>;
  takeWhile(...given: [test: (value: T, index: number) => unknown]): Seq {
    return this.rakuStep(takeWhile(...given));
  }

  /**
   * The elements from the first of which `test` is falsy on.
   * @example
   * seq(['', '', 'a', '']).dropWhile((line) => !line).count(); // => 2
   */
  dropWhile(test: (value: T, index: number) => unknown): Seq<T>;
  dropWhile(...given: [test: (value: T, index: number) => unknown]): Seq {
    return this.rakuStep(dropWhile(...given));
  }

  /**
   * The first element, and every `step`th after it.
   * @example
   * range(0, 10).stepBy(5).toArray(); // => (0 5 10)
   */
  stepBy(step: number): Seq<T>;
  stepBy(...given: [number]): Seq {
    return make.seq(stepBy(plain(this), given));
  }

  /**
   * The first element of which `test` is truthy, or `undefined`. It reads no further.
   * @example
   * range(1, Infinity).find((n) => n * n > 50); // => 8
   */
  find<S extends T>(guard: (value: T, index: number) => value is S): S | undefined;
  find(test: (value: T, index: number) => unknown): T | undefined;
  find(...given: [test: (value: T, index: number) => unknown]): unknown {
    return this.rakuEnd(find(...given));
  }

  /**
   * Whether an element is `value`, as an array's `includes` tells. It reads no further than that one.
   * @example
   * seq([1, NaN]).includes(NaN); // => True
   */
  includes(value: unknown): boolean;
  includes(...given: [unknown]): unknown {
    return this.rakuEnd(includes(...given));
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
  entries(): Seq<[K, V]>;
  entries(...given: []): Seq {
    return this.rakuStep(entries(...given));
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
  chunks(size: number): Seq<T[]>;
  chunks(...given: [number]): Seq {
    return make.seq(chunks(plain(this), given));
  }

  /**
   * An array of each run of `size` neighbours. A list that is shorter has none.
   * @example
   * range(1, 4).windows(3).toArray(); // => ((1 2 3) (2 3 4))
   */
  windows(size: number): Seq<T[]>;
  windows(...given: [number]): Seq {
    return this.rakuStep(windows(...given));
  }

  /**
   * The number of elements. Unlike `elems`, it consumes a Seq, and so keeps nothing. Needs the end.
   * @example
   * range(1, 100).filter((n) => n % 7 === 0).count(); // => 14
   */
  count(): number {
    checkCounting(arguments.length);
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
  minBy(...given: [key: (value: T) => unknown]): unknown {
    return this.rakuEnd(minBy(...given));
  }

  /**
   * Like `minBy`, for the greatest key.
   * @example
   * seq([{ age: 3 }, { age: NaN }, { age: 9 }]).maxBy((pet) => pet.age)?.age; // => 9
   */
  maxBy(key: (value: T) => unknown): T | undefined;
  maxBy(...given: [key: (value: T) => unknown]): unknown {
    return this.rakuEnd(maxBy(...given));
  }

  /**
   * A Map from each key to an array of its elements, as `Map.groupBy` gives. Needs the end.
   * @example
   * seq(['ab', 'c', 'de']).groupBy((text) => text.length).get(2); // => (ab de)
   */
  groupBy<Key>(key: (value: T, index: number) => Key): Map<Key, T[]>;
  groupBy(...given: [key: (value: T, index: number) => unknown]): unknown {
    return this.rakuEnd(groupBy(...given));
  }

  /**
   * A Map from each key to the number of its elements. Needs the end.
   * @example
   * seq('hello').countBy((letter) => letter).get('l'); // => 2
   */
  countBy<Key>(key: (value: T) => Key): Map<Key, number>;
  countBy(...given: [key: (value: T) => unknown]): unknown {
    return this.rakuEnd(countBy(...given));
  }

  /**
   * Two arrays: the elements of which `test` is truthy, and the others. Needs the end.
   * @example
   * range(1, 5).partition((n) => n % 2); // => ((1 3 5) (2 4))
   */
  partition<S extends T>(guard: (value: T) => value is S): [S[], Exclude<T, S>[]];
  partition(test: (value: T) => unknown): [T[], T[]];
  partition(...given: [test: (value: T) => unknown]): unknown {
    return this.rakuEnd(partition(...given));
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
  toMap(...given: unknown[]): unknown {
    const isOwnEntries = kindOf(this) & HASH && given[0] === undefined;
    return (isOwnEntries ? this.entries() : this).rakuEnd(toMapOf(given));
  }

  /**
   * A Set of the elements. Needs the end.
   * @example
   * seq([1, 2, 1]).toSet().size; // => 2
   */
  toSet(): Set<T>;
  toSet(...given: []): unknown {
    return this.rakuEnd(toSet(...given));
  }

  /**
   * The same values as an AsyncSeq, whose callbacks may be async. One that is a promise is awaited.
   * @example
   * await range(1, 3).toAsync().map(async (n) => n * 2, { concurrency: 2 }).toArray(); // => (2 4 6)
   */
  toAsync(): AsyncSeq<Awaited<T>>;
  toAsync(): AsyncSeq {
    return make.asyncSeq(plainElementsOf(this));
  }

  /** @internal Runs an ending of `everyday/`. */
  rakuEnd(ending: unknown): unknown {
    return ended(plain(this), immediate(checkOperation(ending)));
  }

  /** @internal The same for a step. */
  rakuStep(step: unknown): Seq {
    return make.seq(stepped(plain(this), immediate(checkOperation(step))));
  }
}
