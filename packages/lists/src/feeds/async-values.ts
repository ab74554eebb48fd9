import { decont } from '@rakuish/containers';
import { isEnd, isWait } from '../iterators/signals';
import type { Flow } from './flow';

type Step<T> = IteratorResult<T, undefined>;

const DONE: Step<never> = { value: undefined, done: true };

/** Unlike a generator, it closes its source if it was never started, and while a `next` is under way. */
export class AsyncValues<T> implements AsyncIterableIterator<T> {
  private isDone = false;
  /** The latest `next` that has not settled. */
  private busy: Promise<Step<T>> | undefined = undefined;

  constructor(private readonly flow: Flow) {}

  next(): Promise<Step<T>> {
    if (this.busy) {
      const step = (): Promise<Step<T>> => this.read();
      return this.track(this.busy.then(step, step));
    }
    if (this.isDone) return Promise.resolve(DONE);
    let element;
    try {
      element = this.flow.poll();
    } catch (error) {
      this.isDone = true;
      return this.flow.abandon(error);
    }
    return isWait(element) || isEnd(element)
      ? this.track(this.read())
      : Promise.resolve(this.stepFor(decont(element)));
  }

  async return(): Promise<Step<T>> {
    const { isDone } = this;
    this.isDone = true;
    if (!isDone) await this.flow.close();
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

  private read(): Promise<Step<T>> {
    if (this.isDone) return Promise.resolve(DONE);
    return new Promise((resolve) =>
      this.flow.run(
        (element) => {
          resolve(this.isDone ? DONE : this.stepFor(decont(element)));
          return false;
        },
        (outcome) => resolve(this.lastStep(outcome)),
      ),
    );
  }

  private async lastStep(outcome: Promise<void>): Promise<Step<T>> {
    try {
      await outcome;
    } catch (error) {
      // A reader that has left has no use for it.
      if (!this.isDone) throw error;
    } finally {
      this.isDone = true;
    }
    return DONE;
  }

  private stepFor(value: unknown): Step<T> {
    // Operations are untyped; the method that made the AsyncSeq chose `T` for what its operation gives.
    return { value: value as T, done: false };
  }
}
