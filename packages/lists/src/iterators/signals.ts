// With `typeof` first, engines compare inline; a bare `===` that has seen many types is a call.
import { IterationEnd, Last, Next, Redo, type LoopSignal } from '@rakuish/iterator-core';

export const isEnd = (value: unknown): value is IterationEnd =>
  typeof value === 'symbol' && value === IterationEnd;

export const isSignal = (value: unknown): value is LoopSignal =>
  value === Next || value === Last || value === Redo;

/**
 * From `pullOne`, in an AsyncSeq's chain alone: there is nothing yet. Whoever said so first has given the chain's `Waiter`
 * a promise, and the chain is pulled again once that has settled.
 */
export const WAIT: unique symbol = /* @__PURE__ */ Symbol.for('rakuish.WAIT');
export const isWait = (value: unknown): value is typeof WAIT => typeof value === 'symbol' && value === WAIT;

/** Does the waiting for a chain of iterators. */
export interface Waiter {
  /** What the last promise gave. If one rejects, this is `undefined` and the chain is closed with that error. */
  readonly arrived: unknown;
  /** The last promise, while it has yet to settle. */
  readonly pending: PromiseLike<unknown> | undefined;
  waitFor(promise: PromiseLike<unknown>): typeof WAIT;
  /** The chain's result or error is held back until `closed` has settled. */
  noteClosing(closed: PromiseLike<unknown>): void;
}

/** An iterator that blocks, or reads from one that may, and can say `WAIT` instead. */
export interface Unblockable {
  unblock(waiter: Waiter): void;
}

export function unblock(iterator: object & Partial<Unblockable>, waiter: Waiter): void {
  iterator.unblock?.(waiter);
}
