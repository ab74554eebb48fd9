import { RakuError, type Matcher, type Type } from '@rakuish/containers';
import { IterationEnd, type LoopSignal } from '@rakuish/iterator-core';
import {
  allIn,
  drain,
  extremeByKey,
  extremeOf,
  firstIn,
  foldOver,
  gathered,
  reduced,
  type Readable,
} from '../async/endings';
import type { Flow } from '../async/flow';
import { allAnswered, answered, answeredWithIndex, matching } from '../async/operations';
import { AsyncValues } from '../async/values';
import { checkCallback, checkNoMore } from '../checks';
import type { Elements } from '../elements';
import { iterate } from '../iterators/sources';
import { itself } from '../operations/collect';
import { failing, sameAs } from '../operations/first';
import { checkMatcher, grep } from '../operations/grep';
import { Counts, entriesBy, Groups, Members, Sides } from '../operations/group';
import { join } from '../operations/join';
import { add } from '../operations/sum';
import type { Awaitable, NoCall, Uncompared } from '../typing';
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
    return allIn(this.flow, this.chain.iterator());
  }

  /** @hidden */
  toList(...none: NoCall): unknown;
  /**
   * All the values as a List, which has every other operation.
   * @example
   * (await asyncSeq([1, 2, 3, 4]).toList()).classify((n) => n % 2).get(1); // => [1 3]
   */
  toList<Erased extends never = never>(): Uncompared<Erased, Promise<List<T>>>;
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
    checkNoMore('count', arguments.length, 0, 'filter() first, or use countBy()');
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
    checkNoMore('sum', arguments.length, 0, 'map() first');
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
  find(test: unknown): Promise<unknown> {
    return this.firstOf(() => {
      const [source, answer] = answeredWithIndex(this.chain, 'find', test);
      return grep(source, (value: unknown) => !!answer(value));
    });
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
  async includes(value: unknown): Promise<boolean> {
    checkNoMore('includes', arguments.length, 1, 'drop() sets where it starts');
    return this.some(sameAs(value));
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
  async minBy(key: unknown): Promise<unknown> {
    checkNoMore('minBy', arguments.length, 1);
    return extremeByKey(this.chain, -1, key);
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
  async maxBy(key: unknown): Promise<unknown> {
    checkNoMore('maxBy', arguments.length, 1);
    return extremeByKey(this.chain, 1, key);
  }

  /**
   * The values as text, with `separator` between them.
   * @example
   * await asyncSeq([1, 2, 3, 4]).join('-'); // => 1-2-3-4
   */
  async join(separator = ''): Promise<string> {
    const values = await allIn(this.flow, this.chain.iterator(), 'join');
    return join({ iterator: () => iterate(values) }, separator);
  }

  /**
   * The values for each key.
   * @example
   * (await asyncSeq([1, 2, 3, 4]).groupBy(async (n) => n % 2)).get(0); // => (2 4)
   */
  groupBy<Key>(key: (value: T, index: number) => Key): Promise<Map<Awaited<Key>, T[]>>;
  async groupBy(key: unknown): Promise<Map<unknown, unknown[]>> {
    checkNoMore('groupBy', arguments.length, 1);
    return (
      await gathered(this.flow, 'run groupBy on', answeredWithIndex(this.chain, 'groupBy', key), new Groups())
    ).byKey;
  }

  /**
   * The number of values for each key.
   * @example
   * (await asyncSeq([1, 2, 3, 4]).countBy((n) => n > 1)).get(true); // => 3
   */
  countBy<Key>(key: (value: T) => Key): Promise<Map<Awaited<Key>, number>>;
  async countBy(key: unknown): Promise<Map<unknown, number>> {
    checkNoMore('countBy', arguments.length, 1);
    return (
      await gathered(this.flow, 'run countBy on', answered(this.chain, 'countBy', key), new Counts())
    ).finish();
  }

  /**
   * The values that pass `test`, and those that do not.
   * @example
   * await asyncSeq([1, 2, 3, 4]).partition(async (n) => n > 1); // => ((2 3 4) (1))
   */
  partition<S extends T>(guard: (value: T) => value is S): Promise<[S[], Exclude<T, S>[]]>;
  partition(test: (value: T) => unknown): Promise<[T[], T[]]>;
  async partition(test: unknown): Promise<[unknown[], unknown[]]> {
    checkNoMore('partition', arguments.length, 1);
    const { passed, failed } = await gathered(
      this.flow,
      'partition',
      answered(this.chain, 'partition', test),
      new Sides(),
    );
    return [passed, failed];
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
  async toMap(key?: unknown, value?: unknown): Promise<Map<unknown, unknown>> {
    checkNoMore('toMap', arguments.length, 2);
    const given = key === undefined && value === undefined ? [] : [key, value ?? itself];
    const [source, answers] = allAnswered(this.chain, 'toMap', given);
    const [keyOf, entries] = entriesBy(...answers);
    return (await gathered(this.flow, 'run toMap on', [source, keyOf], entries)).byKey;
  }

  /**
   * A Set of the values.
   * @example
   * (await asyncSeq([1, 1, 2]).toSet()).size; // => 2
   */
  toSet(): Promise<Set<T>>;
  async toSet(): Promise<Set<unknown>> {
    checkNoMore('toSet', arguments.length, 0, 'map() first');
    return (await gathered(this.flow, 'make a Set of', [this.chain, itself], new Members())).set;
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
