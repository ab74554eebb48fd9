import { decont } from '@rakuish/containers';
import { IterationEnd } from '@rakuish/iterator-core';
import type { Elements } from '../elements';
import { isAbortable } from '../iterators/adaptor';
import { isEnd, isWait, WAIT, type Waiter } from '../iterators/signals';

/** Says whether to go on. */
export type Consumer = (element: unknown) => boolean | void;

/** A chain of the iterators and stages that a Seq has, and the waiting for it. It is read once. */
export class Flow implements Waiter {
  /** The end of the chain so far. */
  elements: Elements;
  arrived: unknown = undefined;
  private pending: PromiseLike<unknown> | undefined = undefined;
  private readonly closings = new Set<Promise<void>>();
  /** Set when it is closed under its reader, or its source fails to close. */
  private failure: { error: unknown } | undefined = undefined;

  constructor(start: (waiter: Flow) => Elements) {
    this.elements = start(this);
  }

  get isWaiting(): boolean {
    return this.pending !== undefined;
  }

  waitFor(promise: PromiseLike<unknown>): typeof WAIT {
    this.pending = promise;
    return WAIT;
  }

  noteClosing(closed: PromiseLike<unknown>): void {
    const settled: Promise<void> = Promise.resolve(closed)
      .then(undefined, (error: unknown) => (this.failure ??= { error }))
      .then(() => void this.closings.delete(settled));
    this.closings.add(settled);
  }

  /** The next element, if it needs no waiting; otherwise `WAIT`, and `read` goes on from there. */
  poll(): unknown {
    return this.pending ? WAIT : this.elements.pullOne();
  }

  /**
   * Gives `consume` the elements until it says to stop, and says whether it did. At the end, and before an error, the source
   * is closed. It awaits nothing but promises.
   */
  async read(consume: Consumer): Promise<boolean> {
    try {
      for (;;) {
        if (this.pending !== undefined) {
          try {
            this.arrived = await this.pending;
          } finally {
            this.pending = undefined;
          }
        }
        const element = this.elements.pullOne();
        if (isEnd(element)) break;
        if (!isWait(element) && consume(element) === false) return true;
      }
    } catch (error) {
      return this.abandon(error);
    }
    await this.close();
    return false;
  }

  /** The next value, or `IterationEnd`. */
  async next(): Promise<{ value: unknown }> {
    const found: { value: unknown } = { value: IterationEnd };
    await this.read((element) => {
      found.value = decont(element);
      return false;
    });
    return found;
  }

  async close(): Promise<void> {
    try {
      this.elements.close();
    } finally {
      // No one is left to see it fail.
      this.pending?.then(undefined, () => undefined);
      await Promise.all(this.closings);
    }
    if (this.failure) throw this.failure.error;
  }

  /** Closes it on the way out of `error`, which matters more than any error from closing. */
  async abandon(error: unknown): Promise<never> {
    await this.close().catch(() => undefined);
    throw error;
  }

  /** Closes it, unless it has ended; its reader then gets `error`, and never a shorter list. */
  closeWith(error: unknown): Promise<void> {
    if (isAbortable(this.elements)) this.elements.closeWith(error);
    return this.close();
  }
}
