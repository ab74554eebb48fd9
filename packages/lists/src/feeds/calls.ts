import type { Feed } from './feed';

/** One call of a concurrent callback, or one value of the stream that a call has given. */
export class Call {
  /** It is `empty` where a stream has ended. */
  state: 'running' | 'done' | 'empty' | 'failed' = 'running';
  answer: unknown = undefined;
  /** For a value of a stream. */
  stream: Stream | undefined = undefined;
  next: Call | undefined = undefined;

  constructor(readonly value: unknown) {}
}

/** A call's result that is being read. */
export interface Stream {
  feed: Feed;
  /** It stands where the stream's next value will. */
  call: Call;
  unread: number;
  isWaiting: boolean;
}

/** The calls that have not been read, in the order in which they will be. */
export class CallQueue {
  first: Call | undefined = undefined;
  private last: Call | undefined = undefined;

  /** Puts `call` after `before`, or at the end. */
  add(call: Call, before = this.last): void {
    if (before) {
      call.next = before.next;
      before.next = call;
    } else this.first = call;
    if (before === this.last) this.last = call;
  }

  dropFirst(): void {
    this.first = this.first?.next;
    if (!this.first) this.last = undefined;
  }
}
