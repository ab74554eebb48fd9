import { decont } from '@rakuish/containers';
import { ITERABLE, kindOf } from '@rakuish/containers/internal';
import { fromIterable, IterationEnd, PredictiveIterator, RakuIterator } from '@rakuish/iterator-core';
import { Storage } from '../core/storage';
import type { Elements, Source } from '../core/types';

/** A source that can give any of its values directly, and so counts, skips and indexes without iterating. */
export abstract class IndexedIterator extends PredictiveIterator<unknown> {
  index = 0;

  /** Whether an index always gives the same value. */
  get isPure(): boolean {
    return true;
  }

  abstract get size(): number;
  abstract valueAt(index: number): unknown;

  pullOne(): unknown {
    return this.index < this.size ? this.valueAt(this.index++) : IterationEnd;
  }

  peek(offset: number): unknown {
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

  /** Whether the elements may be shifted meanwhile. If not, loops can keep `storage.items` in a local. */
  get moves(): boolean {
    return false;
  }

  get size(): number {
    return this.storage.length;
  }

  valueAt(index: number): unknown {
    return this.storage.items[this.storage.start + index];
  }

  override pullOne(): unknown {
    const { items, start } = this.storage;
    return start + this.index < items.length ? items[start + this.index++] : IterationEnd;
  }
}

/** Reads a RakuArray. */
export class MovingIterator extends ArrayIterator {
  override get moves(): boolean {
    return true;
  }
}

/** `size` numbers from `first`, a step of one apart. */
export class CountingIterator extends IndexedIterator {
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

/** `size` values of a function without side effects. */
export class ComputedIterator extends IndexedIterator {
  constructor(
    readonly size: number,
    readonly valueAt: (index: number) => unknown,
  ) {
    super();
  }
}

/** Every value of a function without side effects. */
export class EndlessIterator extends RakuIterator<unknown> {
  index = 0;

  constructor(readonly valueAt: (index: number) => unknown) {
    super();
  }

  get isPure(): boolean {
    return true;
  }

  pullOne(): unknown {
    return this.valueAt(this.index++);
  }

  peek(offset: number): unknown {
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

export function computed(size: number, valueAt: (index: number) => unknown): Elements {
  return size === Infinity ? new EndlessIterator(valueAt) : new ComputedIterator(Math.max(0, size), valueAt);
}

export function iterate(items: ArrayLike<unknown>, from = 0): ArrayIterator {
  const iterator = new ArrayIterator(new Storage(items as unknown[]));
  iterator.index = from;
  return iterator;
}

/** The elements of any iterable or iterator. */
export function sourceOf(given: unknown): Elements {
  if (Array.isArray(given)) return iterate(given);
  const source = decont(given);
  if (kindOf(source) & ITERABLE) return (source as Source).iterator();
  if (Array.isArray(source) || (ArrayBuffer.isView(source) && 'length' in source))
    return iterate(source as unknown[]);
  return fromIterable(source as Iterable<unknown>);
}
