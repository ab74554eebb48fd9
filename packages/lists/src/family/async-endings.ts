import { RakuError, type Matcher, type Type } from '@rakuish/containers';
import { IterationEnd, type LoopSignal } from '@rakuish/iterator-core';
import {
  allIn,
  drain,
  endedIn,
  extremeOf,
  firstIn,
  foldOver,
  reduced,
  type Readable,
} from '../async/endings';
import type { Flow } from '../async/flow';
import { awaited, matching } from '../async/operations';
import { checkCallback, checkNoMore } from '../checks';
import type { Elements } from '../elements';
import { checkCounting } from '../everyday/count';
import { countBy } from '../everyday/count-by';
import { find, includes } from '../everyday/find';
import { groupBy } from '../everyday/group-by';
import { maxBy, minBy } from '../everyday/min-by';
import { checkOperation } from '../everyday/operation';
import { partition } from '../everyday/partition';
import { toSet } from '../everyday/to-set';
import { AsyncValues } from '../feeds/async-values';
import { iterate } from '../iterators/sources';
import { itself } from '../operations/collect';
import { toMapOf } from '../operations/entry';
import { failing } from '../operations/first';
import { checkMatcher, grep } from '../operations/grep';
import { join } from '../operations/join';
import { add, checkSum } from '../operations/sum';
import type { Awaitable } from '../typing';
import { make } from './knot';
import type { List } from './members';

declare global {
  // As in TypeScript's `esnext.disposable`, which a user need not have asked for.
  interface SymbolConstructor {
    readonly asyncDispose: unique symbol;
  }
}

// Where the language has no such symbol yet, compilers agree on this one.
const ASYNC_DISPOSE: symbol = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');

/** The ways to read an AsyncSeq. Each closes the source before its result or its error arrives. */
export abstract class AsyncEndings<out T> implements AsyncIterable<T> {
  /** @hidden */
  declare readonly '~element': T;
  /** @internal */
  protected readonly flow: Flow;
  /** @internal */
  protected readonly chain: Readable;
  /** @internal */
  private isConsumed = false;

  /** @internal */
  constructor(flow: Flow) {
    this.flow = flow;
    this.chain = { waiter: flow, iterator: () => this.consume() };
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    this.consume();
    return new AsyncValues(this.flow);
  }

  /** Closes the source, for `await using`. A read that is under way, of this or of what was made from it, then fails. */
  declare [Symbol.asyncDispose]: () => Promise<void>;

  /** @internal */
  [ASYNC_DISPOSE](): Promise<void> {
    this.isConsumed = true;
    const message =
      'Cannot read on in an AsyncSeq that has been closed; finish reading within its `await using`';
    return this.flow.closeWith(new RakuError('X::Seq::Consumed', message));
  }

  /**
   * All the values.
   * @example
   * await asyncSeq([1, 2, 3, 4]).toArray(); // => (1 2 3 4)
   */
  toArray(): Promise<T[]>;
  async toArray(): Promise<unknown[]> {
    checkNoMore('toArray', arguments.length, 0, 'map() takes a signal');
    return this.rakuAll();
  }

  /**
   * All the values as a List, which has every other operation.
   * @example
   * (await asyncSeq([1, 2, 3, 4]).toList()).classify((n) => n % 2).get(1); // => [1 3]
   */
  async toList(): Promise<List<T>> {
    return make.listOf(await this.toArray());
  }

  /**
   * Reads it to the end, for its effects.
   * @example
   * await asyncSeq([1, 2, 3, 4]).sink(); // => Nil
   */
  async sink(): Promise<void> {
    return drain(this.flow, this.chain.iterator(), itself);
  }

  /**
   * The number of values.
   * @example
   * await asyncSeq([1, 2, 3, 4]).count(); // => 4
   */
  async count(): Promise<number> {
    checkCounting(arguments.length);
    return foldOver(this.chain, 'count', (total) => total + 1, 0);
  }

  /**
   * `count`, under Raku's name.
   * @example
   * await asyncSeq([1, 2, 3, 4]).elems(); // => 4
   */
  elems(): Promise<number> {
    return this.count();
  }

  /**
   * The sum of the values.
   * @example
   * await asyncSeq([1, 2, 3, 4]).sum(); // => 10
   */
  sum(this: { '~element': number }): Promise<number>;
  sum(): Promise<number | bigint>;
  async sum(): Promise<number | bigint> {
    checkSum(arguments.length);
    return foldOver<number | bigint>(this.chain, 'sum', add, 0);
  }

  /**
   * Combines the values from left to right. Without `start`, an empty sequence is an error.
   * @example
   * await asyncSeq([1, 2, 3, 4]).reduce(async (a, b) => a * b); // => 24
   */
  reduce(fn: (acc: T, value: T) => Awaitable<T | LoopSignal>): Promise<T>;
  reduce<A>(fn: (acc: A, value: T) => Awaitable<A | LoopSignal>, start: A): Promise<A>;
  reduce(fn: unknown, start?: unknown): Promise<unknown> {
    return reduced(this.chain, 'reduce', fn, arguments.length > 1 ? start : IterationEnd);
  }

  /**
   * `reduce` from what `start` makes. `merge` is for the parts that threads make, and is otherwise not called.
   * @example
   * await asyncSeq([1, 2, 3, 4]).fold(() => 0, (total, n) => total + n); // => 10
   */
  fold<A>(
    start: () => Awaitable<A>,
    step: (acc: A, value: T) => Awaitable<A | LoopSignal>,
    merge?: (left: A, right: A) => A,
  ): Promise<A>;
  async fold(start: unknown, step: unknown, merge?: unknown): Promise<unknown> {
    checkNoMore('fold', arguments.length, 3);
    if (merge !== undefined) checkCallback('fold', merge);
    return reduced(this.chain, 'fold', step, await checkCallback('fold', start)());
  }

  /**
   * The first value that smartmatches.
   * @example
   * await asyncSeq([1, 2, 3, 4]).first(async (n) => n > 2); // => 3
   */
  first<S extends T>(guard: (value: T) => value is S): Promise<S | undefined>;
  first<S>(type: Type<S>): Promise<(T & S) | undefined>;
  first(matcher?: Matcher<T>): Promise<T | undefined>;
  first(...given: [unknown?]): Promise<unknown> {
    return this.firstOf(() => {
      checkNoMore('first', given.length, 1, 'grep() has the options');
      return given.length ? grep(this.chain, matching(this.chain, 'first', given[0])) : this.chain.iterator();
    });
  }

  /**
   * The first value for which `test` is truthy.
   * @example
   * await asyncSeq([1, 2, 3, 4]).find((n, index) => n + index > 4); // => 3
   */
  find<S extends T>(guard: (value: T, index: number) => value is S): Promise<S | undefined>;
  find(test: (value: T, index: number) => unknown): Promise<T | undefined>;
  async find(...given: [test: (value: T, index: number) => unknown]): Promise<unknown> {
    return this.rakuEnd(find(...given));
  }

  /**
   * Whether any value smartmatches.
   * @example
   * await asyncSeq([1, 2, 3, 4]).some(async (n) => n > 3); // => True
   */
  async some(matcher: Matcher<T>): Promise<boolean> {
    return (await firstIn(this.flow, grep(this.chain, matching(this.chain, 'some', matcher)))).length > 0;
  }

  /**
   * Whether all values smartmatch.
   * @example
   * await asyncSeq([1, 2, 3, 4]).every(async (n) => n > 3); // => False
   */
  async every(matcher: Matcher<T>): Promise<boolean> {
    return !(await this.some(failing(checkMatcher(matching(this.chain, 'every', matcher)))));
  }

  /**
   * Whether `value` is among the values.
   * @example
   * await asyncSeq([1, 2, 3, 4]).includes(2); // => True
   */
  includes(value: unknown): Promise<boolean>;
  async includes(...given: [unknown]): Promise<unknown> {
    return this.rakuEnd(includes(...given));
  }

  /**
   * The least value, by itself, by a key or by a comparison. Of none, it is an infinity.
   * @example
   * await asyncSeq([1, 2, 3, 4]).min(); // => 1
   */
  min(comparator: (a: T, b: T) => unknown): Promise<T | number>;
  min(by?: (value: T) => unknown): Promise<T | number>;
  async min(by?: unknown): Promise<unknown> {
    checkNoMore('min', arguments.length, 1);
    return extremeOf(this.chain, -1, by);
  }

  /**
   * The first value with the least key.
   * @example
   * await asyncSeq([1, 2, 3, 4]).minBy(async (n) => -n); // => 4
   */
  minBy(key: (value: T) => unknown): Promise<T | undefined>;
  async minBy(...given: [key: (value: T) => unknown]): Promise<unknown> {
    return this.rakuEnd(minBy(...given));
  }

  /**
   * The greatest value, by itself, by a key or by a comparison. Of none, it is an infinity.
   * @example
   * await asyncSeq([1, 2, 3, 4]).max(); // => 4
   */
  max(comparator: (a: T, b: T) => unknown): Promise<T | number>;
  max(by?: (value: T) => unknown): Promise<T | number>;
  async max(by?: unknown): Promise<unknown> {
    checkNoMore('max', arguments.length, 1);
    return extremeOf(this.chain, 1, by);
  }

  /**
   * The first value with the greatest key.
   * @example
   * await asyncSeq([1, 2, 3, 4]).maxBy(async (n) => -n); // => 1
   */
  maxBy(key: (value: T) => unknown): Promise<T | undefined>;
  async maxBy(...given: [key: (value: T) => unknown]): Promise<unknown> {
    return this.rakuEnd(maxBy(...given));
  }

  /**
   * The values as text, with `separator` between them.
   * @example
   * await asyncSeq([1, 2, 3, 4]).join('-'); // => 1-2-3-4
   */
  async join(separator = ''): Promise<string> {
    const values = await this.rakuAll('join');
    return join({ iterator: () => iterate(values) }, separator);
  }

  /**
   * The values for each key.
   * @example
   * (await asyncSeq([1, 2, 3, 4]).groupBy(async (n) => n % 2)).get(0); // => (2 4)
   */
  groupBy<Key>(key: (value: T, index: number) => Key): Promise<Map<Awaited<Key>, T[]>>;
  async groupBy(...given: [key: (value: T, index: number) => unknown]): Promise<unknown> {
    return this.rakuEnd(groupBy(...given));
  }

  /**
   * The number of values for each key.
   * @example
   * (await asyncSeq([1, 2, 3, 4]).countBy((n) => n > 1)).get(true); // => 3
   */
  countBy<Key>(key: (value: T) => Key): Promise<Map<Awaited<Key>, number>>;
  async countBy(...given: [key: (value: T) => unknown]): Promise<unknown> {
    return this.rakuEnd(countBy(...given));
  }

  /**
   * The values that pass `test`, and those that do not.
   * @example
   * await asyncSeq([1, 2, 3, 4]).partition(async (n) => n > 1); // => ((2 3 4) (1))
   */
  partition<S extends T>(guard: (value: T) => value is S): Promise<[S[], Exclude<T, S>[]]>;
  partition(test: (value: T) => unknown): Promise<[T[], T[]]>;
  async partition(...given: [test: (value: T) => unknown]): Promise<unknown> {
    return this.rakuEnd(partition(...given));
  }

  /**
   * A Map of entries, or of each value's key and the value or what `value` makes of it.
   * @example
   * (await asyncSeq([1, 2, 3, 4]).toMap((n) => `#${n}`, async (n) => n * n)).get('#3'); // => 9
   */
  toMap<Entry extends { readonly 0: unknown; readonly 1: unknown }>(this: {
    '~element': Entry;
  }): Promise<Map<Entry[0], Entry[1]>>;
  toMap<Key>(key: (value: T) => Key): Promise<Map<Awaited<Key>, T>>;
  toMap<Key, Value>(
    key: (value: T) => Key,
    value: (value: T) => Value,
  ): Promise<Map<Awaited<Key>, Awaited<Value>>>;
  async toMap(...given: unknown[]): Promise<unknown> {
    return this.rakuEnd(toMapOf(given));
  }

  /**
   * A Set of the values.
   * @example
   * (await asyncSeq([1, 1, 2]).toSet()).size; // => 2
   */
  toSet(): Promise<Set<T>>;
  async toSet(...given: []): Promise<unknown> {
    return this.rakuEnd(toSet(...given));
  }

  /** @internal Runs an ending of `everyday/`. */
  protected rakuEnd(ending: unknown): Promise<unknown> {
    return endedIn(this.flow, ...awaited(this.chain, checkOperation(ending)));
  }

  /** @internal */
  protected rakuAll(needsEnd?: string): Promise<unknown[]> {
    const elements = this.chain.iterator();
    this.flow.keepAll?.();
    return allIn(this.flow, elements, needsEnd);
  }

  /** @internal */
  protected consume(): Elements {
    if (this.isConsumed)
      throw new RakuError(
        'X::Seq::Consumed',
        'Cannot read an AsyncSeq twice; to read it again, keep its toArray()',
      );
    this.isConsumed = true;
    return this.flow.elements;
  }

  /** @internal A refused argument rejects, as it does for any ending. */
  protected async firstOf(elements: () => Elements): Promise<unknown> {
    return (await firstIn(this.flow, elements()))[0];
  }
}
