import { Call, CallQueue, type Stream } from './calls';
import { Closings } from './closings';
import type { ConcurrencyOptions, Signal } from './concurrency-options';
import { isThenable, type Feed, type Polled } from './feed';

/** While the reader waits for a slow call, this many times `concurrency` may have been started and not read. */
const BEHIND_SLOW_CALL = 2;
/** A stream is read this far ahead of the reader. */
const STREAM_LEAD = 16;
/** The same two, for a reader that keeps everything. Without a limit, instant calls could keep a slow one from ever ending. */
const MOST_KEPT_AHEAD = 250_000;

/** The values of `upstream`, each with what `fn` has made of it. Several calls are under way at once. */
export class Concurrent implements Feed {
  value: unknown = undefined;
  answer: unknown = undefined;
  /** Set it if the reader keeps all the values. Calls then run far ahead of a slow one, and an error need not wait its turn. */
  keepsAll = false;
  protected readonly isOrdered: boolean;
  /** Whether no call will be started any more. */
  private isStopped = false;
  protected isClosed = false;
  private readonly queue = new CallQueue();
  private readonly streams = new Set<Stream>();
  private readonly closings = new Closings();
  private readonly concurrency: number;
  private readonly signal: Signal | undefined;
  /** A call runs until its stream has ended. */
  private running = 0;
  private unread = 0;
  private isPulling = false;
  /** Comes before any result. */
  private failure: { error: unknown } | undefined = undefined;
  /** Comes after them all. */
  private sourceFailure: { error: unknown } | undefined = undefined;
  /** Set while the reader waits. */
  private wake: (() => void) | undefined = undefined;

  /** If `streamOf` opens a call's result, each value of that is an answer of its own, in an array of one. */
  constructor(
    private readonly upstream: Feed,
    private readonly fn: (value: unknown) => unknown,
    { concurrency = 1, ordered = true, signal }: ConcurrencyOptions,
    private readonly streamOf?: (result: unknown) => Feed | undefined,
  ) {
    this.concurrency = concurrency;
    this.isOrdered = ordered;
    this.signal = signal;
    signal?.addEventListener('abort', this.onAbort);
  }

  poll(): Polled {
    if (this.signal?.aborted) this.onAbort();
    for (;;) {
      this.fill(this.concurrency);
      if (!this.ready) this.fill(this.lead);
      if (this.failure) throw this.failure.error;
      if (this.isClosed) return false;
      const call = this.ready;
      if (!call) break;
      if (this.read(call)) return true;
    }
    if (this.unread || !this.isStopped) return new Promise<void>((wake) => (this.wake = wake));
    if (this.sourceFailure) throw this.sourceFailure.error;
    return false;
  }

  close(): Promise<void> {
    this.shutDown();
    return this.closings.settled();
  }

  /** Closes it, unless it is closed; its reader then gets `error`. */
  private fail(error: unknown): void {
    if (!this.isClosed) this.failure = { error };
    this.shutDown();
  }

  /** Whether any call's stream is being read. */
  get hasStreams(): boolean {
    return this.streams.size > 0;
  }

  protected readonly answerTo = ({ value }: Call): unknown => this.fn.call(undefined, value);

  protected await(call: Call, result: PromiseLike<unknown>): void {
    Promise.resolve(result).then(
      (outcome) => {
        this.onResult(call, outcome);
        this.goOn();
      },
      (error: unknown) => {
        this.end(call, 'failed', error);
        this.goOn();
      },
    );
  }

  protected onResult(call: Call, result: unknown): void {
    let feed;
    try {
      feed = this.streamOf?.(result);
    } catch (error) {
      return this.end(call, 'failed', error);
    }
    if (!feed) return this.end(call, 'done', result);
    if (this.isClosed) return this.closings.note(feed.close());
    const stream = { feed, call, unread: 0, isWaiting: false };
    this.streams.add(stream);
    this.pump(stream);
  }

  protected end(call: Call, state: Call['state'], answer?: unknown): void {
    call.state = state;
    call.answer = answer;
    this.running--;
    if (!this.isOrdered) this.queue.add(call);
    if (state !== 'failed') return;
    if (this.keepsAll) this.fail(answer);
    else this.stop();
  }

  protected stop(): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this.closings.note(this.upstream.close());
  }

  private readonly onAbort = (): void => this.fail(this.signal?.reason);

  /** The call whose turn it is, if that has ended. */
  private get ready(): Call | undefined {
    const call = this.queue.first;
    return call?.state === 'running' ? undefined : call;
  }

  /** How many calls may be unread while the reader waits. */
  private get lead(): number {
    return BEHIND_SLOW_CALL * this.concurrency + (this.keepsAll ? MOST_KEPT_AHEAD : 0);
  }

  /** Says whether it had a value. */
  private read({ state, value, answer, stream }: Call): boolean {
    this.queue.dropFirst();
    if (state === 'failed') throw answer;
    this.value = value;
    this.answer = answer;
    if (stream) {
      stream.unread--;
      this.pump(stream);
    } else this.unread--;
    return state === 'done';
  }

  /** Starts calls until `most` are unread. */
  private fill(most: number): void {
    while (!this.isStopped && !this.isPulling && this.running < this.concurrency && this.unread < most) {
      let polled;
      try {
        polled = this.upstream.poll();
      } catch (error) {
        return this.onSourceError(error);
      }
      if (polled === false) return this.stop();
      if (polled === true) this.start(new Call(this.upstream.value));
      else {
        this.isPulling = true;
        polled.then(this.onPulled, this.onSourceError);
      }
    }
  }

  private start(call: Call): void {
    if (this.isOrdered) this.queue.add(call);
    this.running++;
    this.unread++;
    let result;
    try {
      result = this.answerTo(call);
    } catch (error) {
      return this.end(call, 'failed', error);
    }
    if (isThenable(result)) this.await(call, result);
    else this.onResult(call, result);
  }

  private readonly onPulled = (): void => {
    this.isPulling = false;
    this.fill(this.wake ? this.lead : this.concurrency);
    this.goOn();
  };

  private readonly onSourceError = (error: unknown): void => {
    if (this.isStopped) return;
    if (this.keepsAll) return this.fail(error);
    this.sourceFailure = { error };
    this.stop();
    this.notify();
  };

  /** Reads `stream` until it must wait, or is far enough ahead. */
  private pump(stream: Stream): void {
    const lead = this.keepsAll ? MOST_KEPT_AHEAD : STREAM_LEAD;
    while (!stream.isWaiting && stream.unread < lead && this.streams.has(stream)) {
      let polled;
      try {
        polled = stream.feed.poll();
      } catch (error) {
        return this.endStream(stream, 'failed', error);
      }
      if (polled === false) return this.endStream(stream, 'empty');
      if (polled === true) this.enqueueValueOf(stream);
      else this.pumpAfter(polled, stream);
    }
  }

  private pumpAfter(arrival: PromiseLike<unknown>, stream: Stream): void {
    stream.isWaiting = true;
    arrival.then(
      () => {
        stream.isWaiting = false;
        this.pump(stream);
        this.goOn();
      },
      (error: unknown) => {
        this.endStream(stream, 'failed', error);
        this.goOn();
      },
    );
  }

  private enqueueValueOf(stream: Stream): void {
    const { call } = stream;
    call.state = 'done';
    call.answer = [stream.feed.value];
    call.stream = stream;
    stream.unread++;
    stream.call = new Call(call.value);
    if (this.isOrdered) this.queue.add(stream.call, call);
    else this.queue.add(call);
  }

  private endStream(stream: Stream, state: Call['state'], error?: unknown): void {
    if (!this.streams.delete(stream)) return;
    this.closings.note(stream.feed.close());
    this.end(stream.call, state, error);
  }

  private goOn(): void {
    if (!this.ready) this.fill(this.wake ? this.lead : this.concurrency);
    if (this.ready ?? this.isStopped) this.notify();
  }

  private notify(): void {
    const { wake } = this;
    this.wake = undefined;
    wake?.();
  }

  private shutDown(): void {
    this.isClosed = true;
    this.signal?.removeEventListener('abort', this.onAbort);
    this.stop();
    for (const { feed } of this.streams) this.closings.note(feed.close());
    this.streams.clear();
    this.notify();
  }
}
