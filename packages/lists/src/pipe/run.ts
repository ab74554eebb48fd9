// The plain path, which a generated loop must equal. It is also the only one for a pipe that is pulled, or async.
import type { Callback, Host, Kind, Operation, State } from '../everyday/operation';
import { checkIterable } from '../everyday/sources';
import { feedOf, type Feed, type Polled } from '../feeds/feed';
import { partsOf } from './ends';

export const SYNC_HOST: Host = { open: (source) => feedOf(checkIterable('A list', source)) };

/** An operation in one run. */
export interface Stage {
  gives: Kind['gives'];
  ask: Callback | undefined;
  state: State | undefined;
  index: number;
  position: number;
  next: Stage | undefined;
}

/** What is being read, and the stage that its values enter. Frames that lie deeper enter at later stages, or will be read later. */
interface Frame {
  feed: Feed;
  stage: Stage | undefined;
  below: Frame | undefined;
}

function askerOf(callbacks: readonly Callback[], state: State | undefined): Callback | undefined {
  if (state?.ask) return (value, index) => state.ask?.(value, index);
  return callbacks.length > 1 ? (value, index) => callbacks.map((each) => each(value, index)) : callbacks[0];
}

/** Gives a state's `rest`, which it asks for only when its turn has come. */
function* restOf(state: State): Generator<unknown> {
  yield* state.rest?.() ?? [];
}

export class Run implements Feed {
  value: unknown = undefined;
  /** Of the ending, if there is one. */
  lastState: State | undefined = undefined;
  protected frame: Frame | undefined = undefined;

  /** `operations` is the whole pipe, of which this may run just a part. */
  constructor(protected readonly operations: readonly Operation[]) {}

  /** Runs `source` through `part`, whose first operation is at `from` in the pipe. */
  start(source: Feed, part: readonly Operation[], from: number, host: Host): this {
    let first: Stage | undefined;
    let done: Stage | undefined;
    for (const [i, operation] of [...part.entries()].reverse()) {
      const { kind, callbacks } = operation;
      const state = kind.start?.(operation, host);
      const stage: Stage = {
        gives: kind.gives,
        ask: askerOf(callbacks, state),
        state,
        index: 0,
        position: from + i,
        next: first,
      };
      if (kind.gives === 'result') this.lastState = state;
      // Below all that feeds the stage, so that it is closed with that.
      if (state?.close)
        this.enter({ value: undefined, poll: () => false, close: () => state.close?.() }, stage);
      if (state?.isDone) done ??= stage;
      if (state?.rest)
        this.enter(feedOf(restOf(state)), {
          ...stage,
          gives: 'parts',
          ask: (each) => each,
          state: undefined,
        });
      first = stage;
    }
    this.enter(source, first);
    if (done) this.closeUpTo(done.position);
    return this;
  }

  poll(): Polled {
    for (let frame; (frame = this.frame);) {
      const polled = frame.feed.poll();
      if (polled === false) this.leave(frame);
      else {
        const outcome = polled === true ? this.pass(frame.stage, frame.feed.value) : polled;
        if (outcome) return outcome;
      }
    }
    return false;
  }

  close(): unknown {
    return this.closeUpTo(Infinity);
  }

  /** Takes `value` on from `first`. It is true if something came out, and false if nothing did. */
  protected pass(first: Stage | undefined, value: unknown): Polled {
    for (let stage = first; stage; stage = stage.next) {
      const { ask } = stage;
      const answer = ask?.(value, stage.index++);
      const waiting = this.waitFor(stage, value, answer);
      if (waiting) return waiting;
      if (!this.apply(stage, value, answer)) return false;
      value = this.value;
    }
    this.value = value;
    return true;
  }

  /** Acts on a stage's answer. If it says that something goes on, that is `this.value`. */
  protected apply({ gives, state, position, next }: Stage, value: unknown, answer: unknown): boolean {
    const goesOn = state ? state.add(answer, value) : gives !== 'value if true' || answer;
    if (state?.isDone) this.closeUpTo(position);
    if (!goesOn || gives === 'result') return false;
    if (gives === 'parts') {
      this.enter(this.open(answer, position + 1), next);
      return false;
    }
    if (gives === 'made') this.value = state?.made;
    else this.value = gives === 'answer' ? answer : value;
    return true;
  }

  protected open(answer: unknown, from: number): Feed {
    return feedOf(partsOf(answer, this.operations, from));
  }

  /** An async run waits for an answer that is a promise, and for what closing gives. */
  protected waitFor(_stage: Stage, _value: unknown, _answer: unknown): PromiseLike<unknown> | undefined {
    return undefined;
  }

  protected noteClosing(_closed: unknown): void {}

  private enter(feed: Feed, stage: Stage | undefined): void {
    this.frame = { feed, stage, below: this.frame };
  }

  private leave(frame: Frame): void {
    this.frame = frame.below;
    this.noteClosing(frame.feed.close());
  }

  /** Closes all that feeds the stage at `position`, even if some of that throws. */
  private closeUpTo(position: number): void {
    const { frame } = this;
    if (!frame || (frame.stage?.position ?? Infinity) > position) return;
    try {
      this.leave(frame);
    } finally {
      this.closeUpTo(position);
    }
  }
}
