import type { Host } from '../everyday/operation';
import { asyncFeedOf, holdRejections, streamFeedOf } from '../feeds/async-feed';
import { AsyncValues } from '../feeds/async-values';
import { Closings } from '../feeds/closings';
import { isThenable, type Feed, type Polled } from '../feeds/feed';
import { isAsyncSource } from '../feeds/open-source';
import { checkEnd, partsOf } from './ends';
import { Run, type Stage } from './run';

export const ASYNC_HOST: Host = {
  open: asyncFeedOf,
  reserve(lists) {
    [lists, ...lists].forEach(holdRejections);
    const streams = lists.map((list) =>
      isAsyncSource(list) ? new AsyncValues(streamFeedOf(list)) : undefined,
    );
    return {
      parts: lists.map((list, i) => streams[i] ?? list),
      close: () => Promise.all(streams.flatMap((stream) => stream?.return() ?? [])),
    };
  },
};

/** A run that awaits its callbacks' answers, and reads async iterables. */
export class AsyncRun extends Run {
  private readonly closings = new Closings();
  /** An answer that has come, and has not been acted on. */
  private arrived: { stage: Stage; value: unknown; answer: unknown } | undefined = undefined;

  override poll(): Polled {
    const { arrived } = this;
    this.arrived = undefined;
    const goesOn = arrived && this.apply(arrived.stage, arrived.value, arrived.answer);
    return (goesOn && this.pass(arrived.stage.next, this.value)) || super.poll();
  }

  override async close(): Promise<void> {
    try {
      super.close();
    } finally {
      await this.closings.settled();
    }
  }

  protected override open(answer: unknown, from: number): Feed {
    if (!isAsyncSource(answer)) return asyncFeedOf(partsOf(answer, this.operations, from));
    checkEnd(answer, this.operations, from);
    return asyncFeedOf(answer);
  }

  protected override waitFor(stage: Stage, value: unknown, given: unknown): PromiseLike<unknown> | undefined {
    // Several callbacks answer in an array. The stage that splices in a rest has none.
    const asksSeveral = stage.state && (this.operations[stage.position]?.callbacks.length ?? 0) > 1;
    const promise =
      asksSeveral && Array.isArray(given) && given.some(isThenable) ? Promise.all(given) : given;
    if (!isThenable(promise)) return undefined;
    return Promise.resolve(promise).then((answer) => void (this.arrived = { stage, value, answer }));
  }

  protected override noteClosing(closed: unknown): void {
    this.closings.note(closed);
  }
}
