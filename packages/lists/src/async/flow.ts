import { decont } from '@rakuish/containers';
import type { Elements } from '../elements';
import { abandonFeed } from '../feeds/async-feed';
import { Closings } from '../feeds/closings';
import type { Feed, Polled } from '../feeds/feed';
import { isAbortable } from '../iterators/adaptor';
import { isEnd, isWait, WAIT, type Waiter } from '../iterators/signals';

/** A chain of the iterators and stages that a Seq has, and the waiting for it. It is read once. */
export class Flow implements Waiter, Feed {
  /** The end of the chain so far. */
  elements: Elements;
  arrived: unknown = undefined;
  pending: PromiseLike<unknown> | undefined = undefined;
  value: unknown = undefined;
  /** Tells the concurrent calls before it that all their results will be kept. Nothing does once the chain may stop early. */
  keepAll: (() => void) | undefined = undefined;
  private readonly closings = new Closings();

  constructor(start: (waiter: Flow) => Elements) {
    this.elements = start(this);
  }

  waitFor(promise: PromiseLike<unknown>): typeof WAIT {
    this.pending = promise;
    return WAIT;
  }

  noteClosing(closed: PromiseLike<unknown>): void {
    this.closings.note(closed);
  }

  poll(): Polled {
    while (this.pending === undefined) {
      const element = this.elements.pullOne();
      if (isEnd(element)) return false;
      if (isWait(element)) continue;
      this.value = decont(element);
      return true;
    }
    return Promise.resolve(this.pending).then(this.onArrival, (error: unknown) => {
      this.onArrival(undefined);
      throw error;
    });
  }

  /** Gives `consume` every element, and then closes the source. It waits by `then`, which costs less than polling does. */
  read(consume: (element: unknown) => void): Promise<void> {
    return new Promise((resolve) => {
      const onFailure = (error: unknown): void => {
        this.onArrival(undefined);
        resolve(abandonFeed(this, error));
      };
      const goOn = (arrived: unknown): void => {
        this.onArrival(arrived);
        try {
          while (this.pending === undefined) {
            const element = this.elements.pullOne();
            if (isEnd(element)) return resolve(this.close());
            if (!isWait(element)) consume(element);
          }
          Promise.resolve(this.pending).then(goOn, onFailure);
        } catch (error) {
          resolve(abandonFeed(this, error));
        }
      };
      goOn(undefined);
    });
  }

  async close(): Promise<void> {
    try {
      this.elements.close();
    } finally {
      // No one is left to see it fail.
      this.pending?.then(undefined, () => undefined);
      await this.closings.settled();
    }
  }

  /** Closes it, unless it has ended; its reader then gets `error`, and never a shorter list. */
  closeWith(error: unknown): Promise<void> {
    if (isAbortable(this.elements)) this.elements.closeWith(error);
    return this.close();
  }

  private readonly onArrival = (arrived: unknown): void => {
    this.pending = undefined;
    this.arrived = arrived;
  };
}
