import { decont, type Matcher, type Pair, type Type } from '@rakuish/containers';
import { builtIn, IterableType } from '@rakuish/containers/internal';
import type { LoopSignal } from '@rakuish/iterator-core';
import { Seq, type AsyncSeq, type Flattened, type MatchOptions, type Produced } from '@rakuish/lists';
import {
  checkCallback,
  checkCounting,
  checkMatcher,
  checkNoMore,
  checkOperation,
  checkSum,
  grep,
  immediate,
  Pipeline,
} from '@rakuish/lists/internal';
import { AsyncHyperSeq } from './async-hyper-seq';
import type { Step } from './executor';
import type { Plan } from './plan';
import { collecting, counting, Finishing, folding, merging, summing, type Finish } from './read/finishes';
import { readAsync, Reader } from './read/readers';

/**
 * A Seq whose `map`, `grep`, `flatMap` and `forEach` run on threads, and whose `sum`, `elems`, `count`, `fold`,
 * `countBy`, `groupBy`, `minBy` and `maxBy` finish there, but for a key that takes the index. The callbacks of the first four may be async. Every other
 * operation goes on serially. Nothing starts until it is read.
 * @example
 * const lengths: HyperSeq<number> = hyper(['a', 'bb']).map(async (text) => text.length);
 * await lengths.toArrayAsync(); // => (1 2)
 */
export class HyperSeq<out T = unknown> extends Seq<T> implements AsyncIterable<T> {
  /** @internal */
  static override get '@rakuish/class'(): string {
    return 'HyperSeq';
  }
  /** @internal */
  static override readonly rakuType: Type = builtIn('HyperSeq', [IterableType]);
  /** @internal */
  private readonly planned: Plan;

  /** @internal */
  constructor(plan: Plan) {
    super(new Reader(plan));
    this.planned = plan;
  }

  /**
   * Transforms each element on the threads. `fn` may be async, and may steer the loop as a Seq's does.
   * @example
   * hyper(['a', 'bb']).map((text) => text.length); // => (1 2)
   */
  override map<R>(fn: (value: T) => R | LoopSignal): HyperSeq<Produced<Awaited<R>>>;
  override map<R>(fn: (value: T) => R | LoopSignal): HyperSeq<Produced<R>>;
  override map(fn: (value: T) => unknown): HyperSeq {
    return this.extended({ kind: 'map', fn: checkCallback('map', fn) });
  }

  /**
   * `map`, then `flat`, both on the threads.
   * @example
   * hyper(['a b', 'c']).flatMap((text) => text.split(' ')); // => (a b c)
   */
  override flatMap<R>(fn: (value: T) => R | LoopSignal): HyperSeq<Flattened<Exclude<Awaited<R>, LoopSignal>>>;
  override flatMap<R>(fn: (value: T) => R | LoopSignal): HyperSeq<Flattened<Exclude<R, LoopSignal>>>;
  override flatMap(fn: (value: T) => unknown): HyperSeq {
    return this.extended({ kind: 'map', fn: checkCallback('flatMap', fn) }, { kind: 'flat' });
  }

  /**
   * The elements that smartmatch, tested on the threads. With options it goes on serially.
   * @example
   * hyper(['ant', 'bee', 'cat']).grep(/t$/); // => (ant cat)
   */
  override grep<S extends T>(guard: (value: T) => value is S): HyperSeq<S>;
  override grep<S>(type: Type<S>): HyperSeq<T & S>;
  override grep(matcher: Matcher<T>): HyperSeq<T>;
  override grep(matcher: Matcher<T>, options: { k: true }): Seq<number>;
  override grep(matcher: Matcher<T>, options: { kv: true }): Seq<number | T>;
  override grep(matcher: Matcher<T>, options: { p: true }): Seq<Pair<number, T>>;
  override grep(matcher: Matcher<T>, options: MatchOptions): Seq<T | number | Pair<number, T>>;
  override grep(matcher: Matcher<T>, options?: MatchOptions): Seq {
    // Indices count the whole list, which no worker sees.
    if (options) return new Seq(grep(this, matcher, options));
    checkMatcher(matcher);
    return this.extended({ kind: 'grep', fn: matcher });
  }

  /**
   * `grep`, under JavaScript's name.
   * @example
   * hyper(range(1, 6)).filter((n) => n % 2 === 0); // => (2 4 6)
   */
  override filter<S extends T>(guard: (value: T) => value is S): HyperSeq<S>;
  override filter<S>(type: Type<S>): HyperSeq<T & S>;
  override filter(matcher: Matcher<T>): HyperSeq<T>;
  override filter(matcher: Matcher<T>): HyperSeq {
    return this.grep(matcher);
  }

  /**
   * Calls `fn` on the threads, in no set order, and waits for all of the calls.
   * @example
   * const squares = new Int32Array(new SharedArrayBuffer(12));
   * hyper(upto(3)).forEach((i) => Atomics.store(squares, i, i * i));
   * squares; // => (0 1 4)
   */
  override forEach(fn: (value: T) => unknown): void {
    this.extended({ kind: 'each', fn: checkCallback('forEach', fn) }).sink();
  }

  override sink(): void {
    this.finish(counting());
  }

  /**
   * Counts on the threads. Unlike a Seq's, it consumes.
   * @example
   * hyper(range(1, 100)).grep((n) => n % 7 === 0).elems(); // => 14
   */
  override elems(): number {
    return this.cached ? this.cached.elems() : this.finish(counting('count'));
  }

  /**
   * Counts on the threads.
   * @example
   * hyper(range(1, 100)).grep((n) => n % 7 === 0).count(); // => 14
   */
  override count(): number {
    checkCounting(arguments.length);
    return this.elems();
  }

  /**
   * Folds each batch on a thread, and joins the parts on the calling thread, in source order, even in a `race`. Each part
   * has a `start` of its own, so merging with one must change nothing. Without `merge`, it goes on serially.
   * @example
   * hyper(range(1, 9)).fold(() => '', (text, n) => text + n, (left, right) => left + right); // => 123456789
   */
  override fold<A>(
    start: () => A,
    step: (acc: A, value: T) => A | LoopSignal,
    merge?: (left: A, right: A) => A,
  ): A {
    checkNoMore('fold', arguments.length, 3);
    return merge === undefined ? super.fold(start, step) : this.finish(folding(start, step, merge));
  }

  /**
   * Adds the results in source order; the threads add up whole numbers themselves. Needs the end.
   * @example
   * hyper(range(1, 4)).map((n) => n * n).sum(); // => 30
   */
  override sum(this: { '~element': number }): number;
  override sum(): number | bigint;
  override sum(): number | bigint {
    checkSum(arguments.length);
    return this.finish(summing());
  }

  override toArray(): T[] {
    if (this.isLazy()) return super.toArray();
    return this.finish(collecting<T>(false, this.planned));
  }

  /**
   * Like `toArray`, without blocking the calling thread.
   * @example
   * await hyper([1, 2]).map((n) => n * 2).toArrayAsync(); // => (2 4)
   */
  async toArrayAsync(): Promise<T[]> {
    return new AsyncHyperSeq<T>(this.consume()).toArray();
  }

  /**
   * The same results, with endings that do not block. Those that finish on the workers still do, unless their callback
   * is async. Any other operation of the AsyncSeq runs on the calling thread.
   * @example
   * await hyper(range(1, 4)).map((n) => n * n).toAsync().sum(); // => 30
   */
  override toAsync(): AsyncSeq<Awaited<T>>;
  override toAsync(): AsyncSeq {
    return this.cached ? super.toAsync() : new AsyncHyperSeq(this.consume());
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<T, void, undefined> {
    const plan = this.consume();
    for await (const { values, count } of readAsync(plan)) {
      for (let i = 0; i < count; i++) {
        plan.signal?.throwIfAborted();
        // Results come back from the threads without types; the last step chose `T` for them.
        yield decont(values[i]) as T;
      }
    }
  }

  /**
   * The same results, as a Seq whose operations run on the calling thread.
   * @example
   * const seen: number[] = [];
   * hyper([1, 2]).map((n) => n * 2).serial().forEach((n) => seen.push(n));
   * seen; // => (2 4)
   */
  serial(): Seq<T> {
    return new Seq(this.iterator());
  }

  /** @internal */
  plan(): Plan {
    this.unread();
    return this.planned;
  }

  /** @internal */
  override rakuEnd(ending: unknown): unknown {
    const operation = checkOperation(ending);
    // Its arguments are a Seq's.
    immediate(operation);
    const finish = merging(operation, this.planned);
    return finish ? this.finish(finish) : super.rakuEnd(ending);
  }

  /** @internal Consumes this, as `iterator` would. */
  private consume(): Plan {
    const source = this.iterator();
    return this.cached ? { ...this.planned, source, steps: [] } : this.planned;
  }

  /** @internal */
  private extended(...steps: Step[]): HyperSeq {
    const plan = this.consume();
    return new HyperSeq({ ...plan, steps: [...plan.steps, ...steps] });
  }

  /** @internal */
  private finish<R>(finish: Finish<R>): R {
    new Pipeline(new Finishing(this.consume(), finish)).pullOne();
    return finish.result();
  }
}
