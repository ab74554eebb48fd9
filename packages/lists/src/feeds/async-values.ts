import { abandonFeed } from './async-feed';
import type { Feed, Polled } from './feed';

type Step<T> = IteratorResult<T, undefined>;

const DONE: Step<never> = { value: undefined, done: true };

/** Unlike a generator, it closes its source if it was never started, and while a `next` is under way. */
export class AsyncValues<T> implements AsyncIterableIterator<T> {
  private isDone = false;
  /** The latest `next` that has not settled. */
  private busy: Promise<Step<T>> | undefined = undefined;

  constructor(private readonly feed: Feed) {}

  next(): Promise<Step<T>> {
    if (this.busy) {
      const step = (): Promise<Step<T>> => this.read();
      return this.track(this.busy.then(step, step));
    }
    if (this.isDone) return Promise.resolve(DONE);
    try {
      const polled = this.feed.poll();
      return polled === true ? Promise.resolve(this.step()) : this.track(this.read(polled));
    } catch (error) {
      this.isDone = true;
      return abandonFeed(this.feed, error);
    }
  }

  async return(): Promise<Step<T>> {
    const { isDone } = this;
    this.isDone = true;
    if (!isDone) await this.feed.close();
    return DONE;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  private track(step: Promise<Step<T>>): Promise<Step<T>> {
    const clear = (): void => {
      if (this.busy === step) this.busy = undefined;
    };
    this.busy = step;
    step.then(clear, clear);
    return step;
  }

  /** `first` is what a poll has given already. */
  private async read(first?: Polled): Promise<Step<T>> {
    if (this.isDone) return DONE;
    try {
      for (let polled = first ?? this.feed.poll(); polled; polled = this.feed.poll()) {
        if (polled === true) return this.step();
        await polled;
        if (this.isDone) return DONE;
      }
    } catch (error) {
      // A reader that has left has no use for it.
      if (this.isDone) return DONE;
      this.isDone = true;
      return abandonFeed(this.feed, error);
    }
    return this.return();
  }

  private step(): Step<T> {
    // Feeds are untyped; whoever made this chose `T` for what its feed gives.
    return { value: this.feed.value as T, done: false };
  }
}
