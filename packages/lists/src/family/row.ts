import { decont } from '@rakuish/containers';
import { Storage } from '../storage/storage';
import { List, listOf } from './list';

/** Columns up to this one are read through the class. */
const SHARED_COLUMNS = 32;

/** The members that a read-only array has and a List has not. Each works on anything with indices and a length. */
const BORROWED = [
  'findIndex',
  'findLast',
  'findLastIndex',
  'indexOf',
  'lastIndexOf',
  'reduceRight',
  'slice',
  'toLocaleString',
  'toReversed',
  'toSorted',
  'toSpliced',
  'with',
] as const;

class Columns implements IterableIterator<unknown> {
  private column = 0;

  constructor(private readonly items: readonly unknown[]) {}

  next(): IteratorResult<unknown> {
    const done = this.column >= this.items.length;
    const element = done ? undefined : this.items[this.column++];
    // As in `Values`, a single allocation site lets the engine drop the object.
    return {
      value: typeof element === 'object' ? decont(element) : element,
      done,
    } as IteratorResult<unknown>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/**
 * A List that can also be read as an array is. The checker gives each name of `[a, b] = row` its own type only if the
 * row's type says that it is a read-only array, so this makes that true.
 */
export class Row extends List {
  get length(): number {
    return this.storage.length;
  }

  /** Short enough to be inlined where a row is destructured. */
  override [Symbol.iterator](): IterableIterator<unknown> {
    return new Columns(this.storage.items);
  }

  static {
    for (let column = 0; column < SHARED_COLUMNS; column++) {
      Object.defineProperty(this.prototype, column, {
        get(this: Row) {
          return decont(this.storage.items[column]);
        },
      });
    }
    for (const name of BORROWED) {
      const value: unknown = Reflect.get(Array.prototype, name);
      Object.defineProperty(this.prototype, name, { value, writable: true, configurable: true });
    }
  }
}

function initialise(this: Row, items: unknown[]): void {
  this.storage = new Storage(items);
}
initialise.prototype = Row.prototype;

// It makes a Row without going through five constructors. An engine can then inline that, and often drop the row altogether.
const QuickRow = initialise as unknown as new (items: unknown[]) => Row;

/** A row of two, which is the commonest. */
export const rowOfTwo = (first: unknown, second: unknown): List => new QuickRow([first, second]);

/** A row of `zip` or its like, which takes over `items`. */
export function rowOf(items: unknown[]): List {
  const row = new QuickRow(items);
  for (let column = SHARED_COLUMNS; column < items.length; column++)
    Object.defineProperty(row, column, { value: decont(items[column]) });
  return row;
}

/** A group of `batch` or its like: a row, if that costs nothing. */
export function groupOf(items: unknown[]): List {
  return items.length <= SHARED_COLUMNS ? new QuickRow(items) : listOf(items);
}
