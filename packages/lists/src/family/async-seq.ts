import type { Matcher, Pair, Type } from '@rakuish/containers';
import { cannotLazy, isFunction, isListLike } from '@rakuish/containers/internal';
import type { LoopSignal } from '@rakuish/iterator-core';
import { synchronous } from '../async/callbacks';
import { concurrentFlow } from '../async/concurrent';
import { drain } from '../async/endings';
import { Flow } from '../async/flow';
import { awaitingEach, inletFor, isOnlyAsync } from '../async/inlets';
import {
  allAnswered,
  answered,
  awaited,
  awaiting,
  buffered,
  lastOf,
  matching,
  opening,
  sameness,
  sortByAwaiting,
  toggleAwaiting,
} from '../async/operations';
import { checkCallback, checkCount, checkNoMore, withIndex } from '../checks';
import type { Elements } from '../elements';
import { isDescending, type SortKey } from '../everyday/descending';
import { dropWhile } from '../everyday/drop-while';
import { entries } from '../everyday/entries';
import { checkOperation } from '../everyday/operation';
import { takeWhile } from '../everyday/take-while';
import { windows } from '../everyday/windows';
import { holdRejections } from '../feeds/async-feed';
import { checkConcurrency, type ConcurrencyOptions } from '../feeds/concurrency-options';
import { batch, chunks } from '../operations/batch';
import { itself } from '../operations/collect';
import { concat, concatMap, flatTo, type Spliced } from '../operations/concat';
import { stepped } from '../operations/everyday';
import { grep, type MatchOptions } from '../operations/grep';
import { head, skip } from '../operations/head-tail-skip';
import { antipairs, invert, keys, pairs, spread } from '../operations/keys-and-pairs';
import { flat, map, mapN } from '../operations/map';
import { produce } from '../operations/reduce';
import { reverse } from '../operations/reverse';
import { rotor, type RotorOptions, type RotorStep } from '../operations/rotor';
import { sort } from '../operations/sort';
import { drop, stepBy, take } from '../operations/take-drop';
import type { ToggleOptions } from '../operations/toggle';
import { squish, unique, uniqueBy, type SamenessOptions } from '../operations/unique';
import { EACH } from '../pipeline/callback-stages';
import { addStage, addStep } from '../pipeline/pipeline';
import type { Awaitable, Flattened, FlatTo, Inverted, Produced, Streamed } from '../typing';
import { AsyncEndings } from './async-endings';
import { make } from './knot';
import type { List } from './members';

/**
 * A sequence whose values may have to be waited for. It has the streaming operations of a Seq, with callbacks that may be
 * async, and its endings give promises. It is read once, and pulls no further than it must.
 * @example
 * async function* pages() { yield [1, 2]; yield [3]; }
 * await asyncSeq(pages()).concatMap((page) => page).filter(async (n) => n > 1).toArray(); // => (2 3)
 */
export class AsyncSeq<out T = unknown> extends AsyncEndings<T> {
  /**
   * Transforms each value. With `concurrency`, that many calls are kept under way.
   * @example
   * const slowly = (n: number) => new Promise<number>((done) => setTimeout(done, 9 - n, n));
   * await asyncSeq([1, 2, 3, 4]).map(slowly, { concurrency: 2 }).toArray(); // => (1 2 3 4)
   */
  map<R>(fn: (value: T) => R | LoopSignal, options?: ConcurrencyOptions): AsyncSeq<Produced<Awaited<R>>> {
    return this.mapped('map', fn, options);
  }

  /**
   * `map`, with `count` values for each call.
   * @example
   * await asyncSeq([1, 2, 3, 4]).mapN(2, (a, b) => a * b).toArray(); // => (2 12)
   */
  mapN<R>(count: number, fn: (...values: T[]) => R | LoopSignal): AsyncSeq<Produced<Awaited<R>>> {
    return this.followedBy(mapN(this.chain, count, fn, (call) => awaiting(this.chain, 'mapN', call)));
  }

  /**
   * `map`, then `flat`.
   * @example
   * await asyncSeq([1, 2]).flatMap(async (n) => [n, [-n]]).toArray(); // => (1 -1 2 -2)
   */
  flatMap<R>(
    fn: (value: T) => R | LoopSignal,
    options?: ConcurrencyOptions,
  ): AsyncSeq<Awaited<Flattened<Streamed<Exclude<Awaited<R>, LoopSignal>>>>>;
  flatMap(fn: (value: T) => unknown, options?: ConcurrencyOptions): AsyncSeq {
    return this.mapped('flatMap', fn, options).flat();
  }

  /**
   * Splices in one level of what `fn` gives, which may be an async iterable.
   * @example
   * async function* twice(n: number) { yield n; yield n; }
   * await asyncSeq([1, 2]).concatMap(twice).toArray(); // => (1 1 2 2)
   */
  concatMap<R>(
    fn: (value: T, index: number) => R,
    options?: ConcurrencyOptions,
  ): AsyncSeq<Awaited<Spliced<Streamed<Awaited<R>>>>>;
  concatMap(fn: (value: T, index: number) => unknown, options?: ConcurrencyOptions): AsyncSeq {
    if (options)
      return this.mapped('concatMap', withIndex(checkCallback('concatMap', fn)), options).concatMap(itself);
    const [source, answer] = answered(this.chain, 'concatMap', withIndex(checkCallback('concatMap', fn)));
    const open = opening(this.flow, make.seq);
    return this.spliced(concatMap(source, (value: unknown) => open(answer(value))));
  }

  /**
   * Flattens nested lists, down to `depth` levels if that is given. An element may be an async iterable.
   * @example
   * await asyncSeq([[1, [2]], [3]]).flat().toArray(); // => (1 2 3)
   */
  flat<Self extends { '~element': unknown }>(
    this: Self,
  ): AsyncSeq<Awaited<Flattened<Streamed<Self['~element']>>>>;
  flat<Self extends { '~element': unknown }, Depth extends number>(
    this: Self,
    depth: Depth,
  ): AsyncSeq<Awaited<FlatTo<Streamed<Self['~element']>, Depth>>>;
  flat(depth?: number): AsyncSeq {
    const opened = {
      iterator: () => addStep(this.chain.iterator(), depth === 0 ? itself : opening(this.flow, make.seq)),
    };
    return this.spliced(depth === undefined ? flat(opened.iterator()) : flatTo(opened, depth));
  }

  /**
   * The values that smartmatch.
   * @example
   * await asyncSeq([1, 2, 3, 4]).grep(async (n) => n > 2).toArray(); // => (3 4)
   */
  grep<S extends T>(guard: (value: T) => value is S): AsyncSeq<S>;
  grep<S>(type: Type<S>): AsyncSeq<T & S>;
  grep(matcher: Matcher<T>): AsyncSeq<T>;
  grep(matcher: Matcher<T>, options: { k: true }): AsyncSeq<number>;
  grep(matcher: Matcher<T>, options: { kv: true }): AsyncSeq<number | T>;
  grep(matcher: Matcher<T>, options: { p: true }): AsyncSeq<Pair<number, T>>;
  grep(matcher: unknown, options?: MatchOptions): AsyncSeq {
    return this.followedBy(grep(this.chain, matching(this.chain, 'grep', matcher), options));
  }

  /**
   * `grep`, under JavaScript's name.
   * @example
   * await asyncSeq([1, 2, 3, 4]).filter((n) => n % 2 === 0).toArray(); // => (2 4)
   */
  filter<S extends T>(guard: (value: T) => value is S): AsyncSeq<S>;
  filter<S>(type: Type<S>): AsyncSeq<T & S>;
  filter(matcher: Matcher<T>): AsyncSeq<T>;
  filter(matcher: Matcher<T>): AsyncSeq {
    checkNoMore(
      'filter',
      arguments.length,
      1,
      'map() has concurrency, and drops a value for which it gives Next',
    );
    return this.grep(matcher);
  }

  /**
   * The first value, or the first `count`. The source is closed as the last of them goes by.
   * @example
   * [await asyncSeq([1, 2, 3, 4]).head(), await asyncSeq([1, 2, 3, 4]).head(2).toArray()]; // => (1 (1 2))
   */
  head(): Promise<T | undefined>;
  head(count: number): AsyncSeq<T>;
  head(count?: number): unknown {
    if (count === undefined) return this.firstOf(() => this.chain.iterator());
    return this.limitedBy(head(this.chain, checkCount('The count of head', count)));
  }

  /**
   * The last value, or the last `count`. It keeps no others.
   * @example
   * [await asyncSeq([1, 2, 3, 4]).tail(), await asyncSeq([1, 2, 3, 4]).tail(2).toArray()]; // => (4 (3 4))
   */
  tail(): Promise<T | undefined>;
  tail(count: number): AsyncSeq<T>;
  tail(count?: number): unknown {
    return count === undefined
      ? this.firstOf(() => lastOf(this.chain, 1))
      : this.followedBy(lastOf(this.chain, count));
  }

  /**
   * All but the first `count`.
   * @example
   * await asyncSeq([1, 2, 3, 4]).skip(3).toArray(); // => (4)
   */
  skip(count = 1): AsyncSeq<T> {
    checkNoMore('skip', arguments.length, 1);
    return this.followedBy(skip(this.chain, checkCount('The count of skip', count)));
  }

  /**
   * The first `count`.
   * @example
   * await asyncSeq([1, 2, 3, 4]).take(2).toArray(); // => (1 2)
   */
  take(count: number): AsyncSeq<T>;
  take(...given: [number]): AsyncSeq {
    return this.limitedBy(take(this.chain, given));
  }

  /**
   * All but the first `count`.
   * @example
   * await asyncSeq([1, 2, 3, 4]).drop(2).toArray(); // => (3 4)
   */
  drop(count: number): AsyncSeq<T>;
  drop(...given: [number]): AsyncSeq {
    return this.followedBy(drop(this.chain, given));
  }

  /**
   * The values before the first that fails `test`.
   * @example
   * await asyncSeq([1, 2, 3, 4]).takeWhile(async (n) => n < 3).toArray(); // => (1 2)
   */
  takeWhile<S extends T>(guard: (value: T, index: number) => value is S): AsyncSeq<S>;
  takeWhile(test: (value: T, index: number) => unknown): AsyncSeq<T>;
  takeWhile(...given: [test: (value: T, index: number) => unknown]): AsyncSeq {
    return this.rakuStep(takeWhile(...given));
  }

  /**
   * The values from the first that fails `test`.
   * @example
   * await asyncSeq([1, 2, 3, 4]).dropWhile(async (n) => n < 3).toArray(); // => (3 4)
   */
  dropWhile(test: (value: T, index: number) => unknown): AsyncSeq<T>;
  dropWhile(...given: [test: (value: T, index: number) => unknown]): AsyncSeq {
    return this.rakuStep(dropWhile(...given));
  }

  /**
   * The first value, and every `step`th after it.
   * @example
   * await asyncSeq([1, 2, 3, 4]).stepBy(2).toArray(); // => (1 3)
   */
  stepBy(step: number): AsyncSeq<T>;
  stepBy(...given: [number]): AsyncSeq {
    return this.followedBy(stepBy(this.chain, given));
  }

  /**
   * Switches between keeping and dropping values, as each test in turn changes its answer.
   * @example
   * await asyncSeq([1, 2, 3, 4]).toggle((n) => n < 2, (n) => n > 2).toArray(); // => (1 3 4)
   */
  toggle(...tests: ((value: T) => unknown)[]): AsyncSeq<T>;
  toggle(...tests: [...((value: T) => unknown)[], ToggleOptions]): AsyncSeq<T>;
  toggle(...tests: unknown[]): AsyncSeq<T> {
    return this.limitedBy(toggleAwaiting(this.chain, tests));
  }

  /**
   * The first of each kind of value. `as` may be async, but not `with`.
   * @example
   * await asyncSeq([1, 1, 2, 1]).unique().toArray(); // => (1 2)
   */
  unique<Key = T>(options?: SamenessOptions<T, Key>): AsyncSeq<T> {
    const [source, prepared] = sameness(this.chain, 'unique', options);
    return this.followedBy(unique(source, true, prepared));
  }

  /**
   * The values that `unique` drops.
   * @example
   * await asyncSeq([1, 1, 2, 1]).repeated().toArray(); // => (1 1)
   */
  repeated<Key = T>(options?: SamenessOptions<T, Key>): AsyncSeq<T> {
    const [source, prepared] = sameness(this.chain, 'repeated', options);
    return this.followedBy(unique(source, false, prepared));
  }

  /**
   * Drops a value that is the same as the one before it.
   * @example
   * await asyncSeq([1, 1, 2, 1]).squish().toArray(); // => (1 2 1)
   */
  squish<Key = T>(options?: SamenessOptions<T, Key>): AsyncSeq<T> {
    return this.followedBy(squish(...sameness(this.chain, 'squish', options)));
  }

  /**
   * The first value for each key, or each combination of keys.
   * @example
   * await asyncSeq([1, 2, 3, 4]).uniqueBy(async (n) => n % 2).toArray(); // => (1 2)
   */
  uniqueBy(...keys: [(value: T) => unknown, ...((value: T) => unknown)[]]): AsyncSeq<T> {
    return this.followedBy(uniqueBy(...allAnswered(this.chain, 'uniqueBy', keys)));
  }

  /**
   * Lists of `size` values; the last may be shorter.
   * @example
   * await asyncSeq([1, 2, 3, 4]).batch(3).toArray(); // => ((1 2 3) (4))
   */
  batch(size: number): AsyncSeq<List<T>> {
    return this.followedBy(batch(this.chain, size, make.group));
  }

  /**
   * Native arrays of `size` values; the last may be shorter.
   * @example
   * await asyncSeq([1, 2, 3, 4]).chunks(3).toArray(); // => ((1 2 3) (4))
   */
  chunks(size: number): AsyncSeq<T[]>;
  chunks(...given: [number]): AsyncSeq {
    return this.followedBy(chunks(this.chain, given));
  }

  /**
   * Every run of `size` neighbours, as a native array.
   * @example
   * await asyncSeq([1, 2, 3, 4]).windows(3).toArray(); // => ((1 2 3) (2 3 4))
   */
  windows(size: number): AsyncSeq<T[]>;
  windows(...given: [number]): AsyncSeq {
    return this.rakuStep(windows(...given));
  }

  /**
   * Lists whose sizes and gaps follow `cycle`.
   * @example
   * await asyncSeq([1, 2, 3, 4]).rotor([1, 2], { partial: true }).toArray(); // => ((1) (2 3) (4))
   */
  rotor(cycle: RotorStep | Iterable<RotorStep>, options?: RotorOptions): AsyncSeq<List<T>>;
  rotor(cycle: RotorStep | Iterable<RotorStep>, options?: RotorOptions): AsyncSeq<List<T>> {
    return this.followedBy(rotor(this.chain, cycle, options, make.group));
  }

  /**
   * The running results of `reduce`.
   * @example
   * await asyncSeq([1, 2, 3, 4]).produce(async (total, n) => total + n).toArray(); // => (1 3 6 10)
   */
  produce(fn: (acc: T, value: T) => Awaitable<T | LoopSignal>): AsyncSeq<T>;
  produce<A>(fn: (acc: A, value: T) => Awaitable<A | LoopSignal>, start: A): AsyncSeq<A>;
  produce(fn: unknown, start?: unknown): AsyncSeq {
    return this.followedBy(
      produce(this.chain, awaiting(this.chain, 'produce', fn, 2), arguments.length > 1, start),
    );
  }

  /**
   * These values, and then those of `others`, which may be async iterables.
   * @example
   * await asyncSeq([1]).concat(asyncSeq([2]), [3], 4).toArray(); // => (1 2 3 4)
   */
  concat<A extends unknown[]>(...others: A): AsyncSeq<T | Awaited<Spliced<Streamed<A[number]>>>> {
    const elements = this.chain.iterator();
    [others, ...others].forEach(holdRejections);
    const parts = others.map((other) =>
      isOnlyAsync(other) || isListLike(other) ? make.seq(inletFor(other, this.flow)) : other,
    );
    return this.spliced(concat({ iterator: () => elements }, parts));
  }

  /**
   * The index of each value.
   * @example
   * await asyncSeq([1, 2, 3, 4]).keys().toArray(); // => (0 1 2 3)
   */
  keys(): AsyncSeq<number> {
    return this.followedBy(keys(this.chain.iterator()));
  }

  /**
   * The same values.
   * @example
   * await asyncSeq([1, 2, 3, 4]).values().toArray(); // => (1 2 3 4)
   */
  values(): AsyncSeq<T> {
    return this.followedBy(this.chain.iterator());
  }

  /**
   * Each value with its index, as a native array.
   * @example
   * await asyncSeq([1, 2, 3, 4]).entries().toArray(); // => ((0 1) (1 2) (2 3) (3 4))
   */
  entries(): AsyncSeq<[number, T]>;
  entries(...given: []): AsyncSeq {
    return this.rakuStep(entries(...given));
  }

  /**
   * A Pair of index and value for each.
   * @example
   * await asyncSeq([1, 2, 3, 4]).pairs().toArray(); // => (0 => 1 1 => 2 2 => 3 3 => 4)
   */
  pairs(): AsyncSeq<Pair<number, T>> {
    return this.followedBy(pairs(this.chain.iterator()));
  }

  /**
   * A Pair of value and index for each.
   * @example
   * await asyncSeq([1, 2, 3, 4]).antipairs().toArray(); // => (1 => 0 2 => 1 3 => 2 4 => 3)
   */
  antipairs(): AsyncSeq<Pair<T, number>> {
    return this.followedBy(antipairs(pairs(this.chain.iterator())));
  }

  /**
   * Each index, and then its value.
   * @example
   * await asyncSeq([1, 2, 3, 4]).kv().toArray(); // => (0 1 1 2 2 3 3 4)
   */
  kv(): AsyncSeq<number | T> {
    return this.followedBy(spread(pairs(this.chain.iterator())));
  }

  /**
   * For each Pair, one of its value and its key.
   * @example
   * await asyncSeq([pair('a', [1, 2])]).invert().toArray(); // => (1 => a 2 => a)
   */
  invert<P extends Pair>(this: { '~element': P }): AsyncSeq<Pair<Inverted<P[1]>, P[0]>>;
  invert(): AsyncSeq {
    return this.followedBy(invert(this.chain.iterator()));
  }

  /**
   * Reads all the values, and gives them in order. A key may be async, but not a comparison.
   * @example
   * await asyncSeq([2, 10, 1]).sort().toArray(); // => (1 2 10)
   */
  sort(comparator?: (a: T, b: T) => number | boolean): AsyncSeq<T>;
  sort(key: SortKey<T>): AsyncSeq<T>;
  sort(by?: unknown): AsyncSeq<T> {
    checkNoMore('sort', arguments.length, 1);
    if (isDescending(by) || (isFunction(by) && by.length === 1))
      return this.afterAll(sortByAwaiting(this.chain, [by]));
    const compare = by === undefined ? by : synchronous('sort', by);
    return this.afterAll(buffered('sort', this.chain, (all) => sort(all, compare)));
  }

  /**
   * Reads all the values, and gives them in the order of their keys.
   * @example
   * await asyncSeq([1, 2, 3, 4]).sortBy(async (n) => n % 2, descending((n) => n)).toArray(); // => (4 2 3 1)
   */
  sortBy(...keys: [SortKey<T>, ...SortKey<T>[]]): AsyncSeq<T> {
    return this.afterAll(sortByAwaiting(this.chain, keys));
  }

  /**
   * Reads all the values, and gives the last first.
   * @example
   * await asyncSeq([1, 2, 3, 4]).reverse().toArray(); // => (4 3 2 1)
   */
  reverse(): AsyncSeq<T> {
    return this.afterAll(buffered('reverse', this.chain, (all) => reverse(all.iterator())));
  }

  /**
   * Calls `fn` with the sequence, for a step of your own in a chain.
   * @example
   * await asyncSeq([1, 2, 3, 4]).pipe((all) => all.drop(1)).sum(); // => 9
   */
  pipe<R>(fn: (list: this) => R): R {
    return fn(this);
  }

  /**
   * Calls `fn` with each value, and awaits it. With `concurrency`, that many calls are kept under way.
   * @example
   * const seen: number[] = [];
   * await asyncSeq([1, 2, 3, 4]).forEach(async (n) => seen.push(n), { concurrency: 2 });
   * seen; // => (1 2 3 4)
   */
  async forEach(fn: (value: T) => unknown, options?: ConcurrencyOptions): Promise<void> {
    const call = awaiting(this.chain, 'forEach', fn);
    if (!options) return drain(this.flow, addStage(this.chain.iterator(), EACH, call), itself);
    const results = this.concurrently('forEach', fn, { ordered: false, ...options });
    return drain(results.flow, addStage(results.chain.iterator(), EACH, itself), itself);
  }

  /**
   * Itself, so that code can take a list of either kind.
   * @example
   * await asyncSeq([1, 2]).toAsync().sum(); // => 3
   */
  toAsync(): this {
    return this;
  }

  /** @internal */
  private followedBy<U>(elements: Elements): AsyncSeq<U> {
    this.flow.elements = elements;
    return new AsyncSeq(this.flow);
  }

  /** @internal For an operation that may stop early. */
  private limitedBy<U>(elements: Elements): AsyncSeq<U> {
    this.flow.keepAll = undefined;
    return this.followedBy(elements);
  }

  /** @internal For an operation that keeps all the values. */
  private afterAll<U>(elements: Elements): AsyncSeq<U> {
    this.flow.keepAll?.();
    return this.followedBy(elements);
  }

  /** @internal Runs a step of `everyday/`. */
  private rakuStep(step: unknown): AsyncSeq {
    const operation = checkOperation(step);
    const elements = stepped(...awaited(this.chain, operation));
    return operation.kind.stops ? this.limitedBy(elements) : this.followedBy(elements);
  }

  /** @internal */
  private mapped<U>(action: string, fn: unknown, options: ConcurrencyOptions | undefined): AsyncSeq<U> {
    if (options === undefined) return this.followedBy(map(this.chain, awaiting(this.chain, action, fn)));
    const results = this.concurrently(action, fn, options);
    return results.followedBy(map(results.chain, itself));
  }

  /** @internal What has come out of a list may be a promise. */
  private spliced<U>(elements: Elements): AsyncSeq<U> {
    return this.followedBy(awaitingEach(elements, this.flow));
  }

  /** @internal What `fn` gives, loop signals and all. */
  private concurrently(action: string, fn: unknown, options: ConcurrencyOptions): AsyncSeq {
    const call = checkCallback(action, fn);
    checkConcurrency(action, options);
    if (options.concurrency === Infinity && this.flow.elements.isLazy())
      throw cannotLazy('start a call for all of');
    const splices = action === 'flatMap' || action === 'concatMap';
    this.consume();
    return new AsyncSeq(concurrentFlow(this.flow, call, options, splices));
  }
}

export const asyncSeqOver = <T>(source: unknown): AsyncSeq<T> =>
  new AsyncSeq(new Flow((waiter) => inletFor(source, waiter)));
