import { decont } from '@rakuish/containers';
import { isTypedArray, ITERABLE, kindOf } from '@rakuish/containers/internal';
import { fromIterable, IterationEnd, PredictiveIterator, RakuIterator } from '@rakuish/iterator-core';
import type { Elements, Source } from '../elements';
import { Storage } from '../storage/storage';

/** A source that can give any of its values directly, and so counts, skips and indexes without iterating. */
export abstract class IndexedIterator<T = unknown> extends PredictiveIterator<T> {
  index = 0;

  /** Whether an index always gives the same value. */
  get isPure(): boolean {
    return true;
  }

  /** The array that holds its elements, if there is one. */
  get stored(): unknown[] | undefined {
    return undefined;
  }

  abstract get size(): number;
  abstract valueAt(index: number): T;

  /** Reads all that is left into an array of the caller's own, if it has a quicker way than one by one. */
  takeRest?(): unknown[] | undefined;

  /** Says that no more than `count` further values will be read. */
  expect?(count: number): void;

  pullOne(): T | IterationEnd {
    return this.index < this.size ? this.valueAt(this.index++) : IterationEnd;
  }

  peek(offset: number): T | IterationEnd {
    return offset < this.countOnly() ? this.valueAt(this.index + offset) : IterationEnd;
  }

  countOnly(): number {
    return Math.max(0, this.size - this.index);
  }

  override skipAtLeast(count: number): boolean {
    const left = this.countOnly();
    this.index += Math.min(left, Math.max(0, count));
    return count <= left;
  }
}

/** Reads a storage that has all its elements. It sees changes made meanwhile. */
export class ArrayIterator extends IndexedIterator {
  constructor(readonly storage: Storage) {
    super();
  }

  override get isPure(): boolean {
    return false;
  }

  override get stored(): unknown[] {
    return this.storage.items;
  }

  /** Whether the elements may be shifted meanwhile. If not, loops can keep `storage.items` in a local. */
  get moves(): boolean {
    return false;
  }

  get size(): number {
    return this.storage.length;
  }

  valueAt(index: number): unknown {
    return this.storage.items.at(this.storage.start + index);
  }

  override pullOne(): unknown {
    const { items, start } = this.storage;
    // A subscript that has seen several kinds of array makes the engine box the numbers in the user's own; `at` does not.
    return start + this.index < items.length ? items.at(start + this.index++) : IterationEnd;
  }

  /** The ordinary array that holds just the elements that are left, if there is one. It may have holes. */
  unreadArray(): unknown[] | undefined {
    const { items, start } = this.storage;
    return start + this.index === 0 && items.constructor === Array ? items : undefined;
  }

  override takeRest(): unknown[] | undefined {
    const whole = this.unreadArray();
    if (whole) this.index = whole.length;
    return whole && [...whole];
  }
}

/** Reads an array that nothing else has, and so can give it away. */
export class OwnedIterator extends ArrayIterator {
  constructor(items: unknown[]) {
    super(new Storage(items));
  }

  override takeRest(): unknown[] | undefined {
    const whole = this.unreadArray();
    if (whole) this.index = whole.length;
    return whole;
  }
}

/** Reads a RakuArray. */
export class MovingIterator extends ArrayIterator {
  override get moves(): boolean {
    return true;
  }
}

/** `size` numbers from `first`, a step of one apart. */
export class CountingIterator extends IndexedIterator<number> {
  constructor(
    readonly first: number,
    readonly size: number,
  ) {
    super();
  }

  valueAt(index: number): number {
    return this.first + index;
  }
}

/** Reads a native Set or Map, whose iterator a generated loop can inline. */
export class CollectionIterator extends RakuIterator<unknown> {
  private isDone = false;
  readonly native: Iterator<unknown>;

  constructor(readonly collection: Set<unknown> | Map<unknown, unknown>) {
    super();
    this.native = collection[Symbol.iterator]();
  }

  isBounded(): boolean {
    return true;
  }

  pullOne(): unknown {
    const step = this.isDone ? undefined : this.native.next();
    return !step || step.done ? IterationEnd : step.value;
  }

  override close(): void {
    this.isDone = true;
  }
}

/** A Set or Map that iterates in the usual way. */
function isOrdinaryCollection(source: unknown): source is Set<unknown> | Map<unknown, unknown> {
  if (!(source instanceof Set || source instanceof Map)) return false;
  return source[Symbol.iterator] === (source instanceof Set ? Set : Map).prototype[Symbol.iterator];
}

/** `size` values of a function without side effects. */
export class ComputedIterator<T> extends IndexedIterator<T> {
  constructor(
    readonly size: number,
    readonly valueAt: (index: number) => T,
  ) {
    super();
  }
}

/** Every value of a function without side effects. */
export class EndlessIterator<T> extends RakuIterator<T> {
  index = 0;

  constructor(readonly valueAt: (index: number) => T) {
    super();
  }

  get isPure(): boolean {
    return true;
  }

  pullOne(): T {
    return this.valueAt(this.index++);
  }

  peek(offset: number): T {
    return this.valueAt(this.index + offset);
  }

  override skipAtLeast(count: number): boolean {
    this.index += Math.max(0, count);
    return true;
  }

  override isLazy(): boolean {
    return true;
  }
}

export function computed<T>(size: number, valueAt: (index: number) => T): RakuIterator<T> {
  return size === Infinity ? new EndlessIterator(valueAt) : new ComputedIterator(Math.max(0, size), valueAt);
}

export function iterate(items: ArrayLike<unknown>, from = 0): ArrayIterator {
  const iterator = new ArrayIterator(Storage.reading(items));
  iterator.index = from;
  return iterator;
}

export function isRakuIterable(value: unknown): value is Source {
  return (kindOf(value) & ITERABLE) !== 0;
}

/** Whether `elements` can say how many remain without producing them. */
export function isPredictive<T>(elements: RakuIterator<T>): elements is PredictiveIterator<T> {
  return 'countOnly' in elements;
}

/** Tells a source that can save work by it that only `count` more elements are wanted. */
export function expectOnly(count: number, elements: Elements): Elements {
  if (elements instanceof IndexedIterator) elements.expect?.(count);
  return elements;
}

/** Closes `unread`, and gives no elements. */
export function discard(unread: Elements): Elements {
  unread.close();
  return iterate([]);
}

/** The elements of any iterable or iterator. */
export function sourceOf(given: unknown): Elements {
  if (Array.isArray(given)) return iterate(given);
  const source = decont(given);
  if (isRakuIterable(source)) return source.iterator();
  if (Array.isArray(source) || isTypedArray(source)) return iterate(source);
  if (isOrdinaryCollection(source)) return new CollectionIterator(source);
  // It checks for itself, and says what it got.
  return fromIterable(source as Iterable<unknown>);
}
