import { isFunction } from '@rakuish/containers/internal';

/** `true`: there is a next value. `false`: there are no more. A promise: poll again once it is fulfilled. */
export type Polled = boolean | PromiseLike<unknown>;

/** Plain values, one at a time. It waits only when it must, so the same code reads sync and async sources. */
export interface Feed {
  /** What the last poll has found. */
  readonly value: unknown;
  poll(): Polled;
  /** The reader calls it however the reading ends. It may give a promise. */
  close(): unknown;
}

export class ArrayFeed implements Feed {
  value: unknown = undefined;
  private index = 0;

  constructor(private readonly items: readonly unknown[]) {}

  poll(): boolean {
    if (this.index >= this.items.length) return false;
    // A subscript that has seen several kinds of array makes the engine box the numbers in the user's own; `at` does not.
    this.value = this.items.at(this.index++);
    return true;
  }

  close(): void {}
}

class IteratorFeed implements Feed {
  value: unknown = undefined;
  private isOpen = true;
  private readonly next: () => IteratorResult<unknown>;

  constructor(private readonly iterator: Iterator<unknown>) {
    // eslint-disable-next-line @typescript-eslint/unbound-method
    this.next = iterator.next;
  }

  poll(): boolean {
    if (!this.isOpen) return false;
    // One that throws has ended.
    this.isOpen = false;
    const step = this.next.call(this.iterator);
    if (step.done) return false;
    this.isOpen = true;
    this.value = step.value;
    return true;
  }

  close(): void {
    const { isOpen } = this;
    this.isOpen = false;
    if (isOpen) this.iterator.return?.();
  }
}

/** Whether reading it by index is the same as iterating it. */
export const isOrdinaryArray = (source: unknown): source is unknown[] =>
  Array.isArray(source) && source[Symbol.iterator] === Array.prototype[Symbol.iterator];

export const feedOf = (source: Iterable<unknown>): Feed =>
  isOrdinaryArray(source) ? new ArrayFeed(source) : new IteratorFeed(source[Symbol.iterator]());

// Only an object counts, so that the test folds away for the numbers and strings that most callbacks return.
export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function';

/** Whether a source says that it may be endless, as `range(1, Infinity)` does. */
export const saysLazy = (source: unknown): boolean =>
  typeof source === 'object' &&
  source !== null &&
  'isLazy' in source &&
  isFunction(source.isLazy) &&
  !!source.isLazy();
