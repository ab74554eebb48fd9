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
  pending: PromiseLike<unknown> | undefined = undefined;
  private readonly closings = new Set<Promise<void>>();
  /** Set when it is closed under its reader, or its source fails to close. */
  private failure: { error: unknown } | undefined = undefined;

  constructor(start: (waiter: Flow) => Elements) {
    this.elements = start(this);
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

  /** The next element, if it needs no waiting; otherwise `WAIT`, and `run` goes on from there. */
  poll(): unknown {
    return this.pending ? WAIT : this.elements.pullOne();
  }

  /**
   * Gives `consume` the elements until it says to stop. At the end, or on an error, it closes the source and gives `onEnd`
   * the outcome. It waits for nothing but promises, and by `then`, which costs less for an item than `await` does.
   */
  run(consume: Consumer, onEnd: (outcome: Promise<void>) => void): void {
    const onFailure = (error: unknown): void => {
      this.pending = undefined;
      onEnd(this.abandon(error));
    };
    const onArrival = (arrived: unknown): void => {
      this.pending = undefined;
      this.arrived = arrived;
      goOn();
    };
    const goOn = (): void => {
      try {
        while (this.pending === undefined) {
          const element = this.elements.pullOne();
          if (isEnd(element)) return onEnd(this.close());
          if (!isWait(element) && consume(element) === false) return;
        }
        Promise.resolve(this.pending).then(onArrival, onFailure);
      } catch (error) {
        onEnd(this.abandon(error));
      }
    };
    goOn();
  }

  /** Gives `consume` every element. */
  read(consume: (element: unknown) => undefined): Promise<void> {
    return new Promise((resolve) => this.run(consume, resolve));
  }

  /** The next value, or `IterationEnd`. */
  next(): Promise<{ value: unknown }> {
    return new Promise((resolve) =>
      this.run(
        (element) => {
          resolve({ value: decont(element) });
          return false;
        },
        (outcome) => resolve(outcome.then(() => ({ value: IterationEnd }))),
      ),
    );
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
