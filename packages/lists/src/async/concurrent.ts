import { decont } from '@rakuish/containers';
import { invalidArgument } from '@rakuish/containers/internal';
import { IterationEnd, Last, RakuIterator, Redo } from '@rakuish/iterator-core';
import { checkOptions, checkSize } from '../checks';
import type { Abortable } from '../iterators/adaptor';
import { isEnd, isWait, type Waiter } from '../iterators/signals';
import type { StageFunction } from '../pipeline/state';
import { Storage } from '../storage/storage';
import { isThenable } from './callbacks';
import type { Flow } from './flow';
import { holdRejections, isAsyncSource } from './inlets';
import { Held, openSource } from './sources';

/** As much of an `AbortSignal` as is used, so that these types need neither Node's nor the DOM's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  readonly addEventListener: (type: 'abort', listener: () => void) => void;
  readonly removeEventListener: (type: 'abort', listener: () => void) => void;
}

/** Options of an AsyncSeq's `map` and `forEach`. */
export interface ConcurrencyOptions {
  /** How many calls may be under way at once. The default is 1. */
  concurrency?: number;
  /** Whether results keep the source's order, as they do by default. Otherwise each comes when it is ready. */
  ordered?: boolean;
  /** Ends the read with its reason. Calls that are under way are not waited for. */
  signal?: Signal;
}

export function checkConcurrency(action: string, options: ConcurrencyOptions): void {
  checkOptions(action, options, ['concurrency', 'ordered', 'signal']);
  const { concurrency = 1, signal } = options;
  if (concurrency !== Infinity) checkSize('The concurrency option', concurrency);
  if (signal !== undefined && typeof signal?.addEventListener !== 'function')
    throw invalidArgument('The signal option', 'an AbortSignal', signal);
}

/** While the reader waits for a slow call, this many times `concurrency` may have been started and not read. */
const BEHIND_SLOW_CALL = 2;

interface Call {
  state: 'running' | 'done' | 'failed';
  result: unknown;
}

/** What `fn` gives for each value of `upstream`, with several calls under way. Loop signals are for the stage after it. */
export class Concurrent extends RakuIterator<unknown> implements Abortable {
  /** The calls that have not been read: all of them in source order, or else those that have ended, as they did. */
  private readonly queue = new Storage([]);
  private readonly concurrency: number;
  private readonly isOrdered: boolean;
  private readonly signal: Signal | undefined;
  private running = 0;
  private unread = 0;
  private isPulling = false;
  /** Whether no call will be started any more. */
  private isStopped = false;
  private isClosed = false;
  /** Comes before any result. */
  private failure: { error: unknown } | undefined = undefined;
  /** Comes after them all. */
  private sourceFailure: { error: unknown } | undefined = undefined;
  /** Set while the reader waits. */
  private wake: (() => void) | undefined = undefined;

  constructor(
    private readonly upstream: Flow,
    private readonly fn: StageFunction,
    { concurrency = 1, ordered = true, signal }: ConcurrencyOptions,
    private readonly waiter: Waiter,
    /** Whether a result that is a stream will be spliced in, and so is this one's to close until then. */
    private readonly splices: boolean,
  ) {
    super();
    this.concurrency = concurrency;
    this.isOrdered = ordered;
    this.signal = signal;
    signal?.addEventListener('abort', this.onAbort);
  }

  pullOne(): unknown {
    if (this.signal?.aborted) this.onAbort();
    this.fill(this.concurrency);
    if (!this.ready) this.fill(BEHIND_SLOW_CALL * this.concurrency);
    if (this.failure) throw this.failure.error;
    if (this.isClosed) return IterationEnd;
    const call = this.ready;
    if (call) {
      this.queue.shift();
      this.unread--;
      if (call.state === 'failed') throw call.result;
      return call.result;
    }
    if (this.unread || !this.isStopped)
      return this.waiter.waitFor(new Promise<void>((wake) => (this.wake = wake)));
    this.close();
    if (this.sourceFailure) throw this.sourceFailure.error;
    return IterationEnd;
  }

  override isLazy(): boolean {
    return !this.isStopped && this.upstream.elements.isLazy();
  }

  override close(): void {
    this.isClosed = true;
    this.signal?.removeEventListener('abort', this.onAbort);
    this.stop();
    for (let left = this.queue.length; left > 0; left--) this.discard(this.queue.shift());
    this.notify();
  }

  closeWith(error: unknown): void {
    if (!this.isClosed) this.failure ??= { error };
    this.close();
  }

  private readonly onAbort = (): void => this.closeWith(this.signal?.reason);

  /** The call whose turn it is, if that has ended. */
  private get ready(): Call | undefined {
    const { items, start } = this.queue;
    // Nothing else is put there.
    const call = items[start] as Call | undefined;
    return call?.state === 'running' ? undefined : call;
  }

  /** Starts calls until `most` are unread. */
  private fill(most: number): void {
    while (!this.isStopped && !this.isPulling && this.running < this.concurrency && this.unread < most) {
      let element;
      try {
        element = this.upstream.poll();
      } catch (error) {
        return this.onSourceError(error);
      }
      if (isWait(element)) this.pull();
      else this.take(isEnd(element) ? element : decont(element));
    }
  }

  private pull(): void {
    this.isPulling = true;
    this.upstream.next().then(({ value }) => {
      this.isPulling = false;
      this.take(value);
      this.goOn();
    }, this.onSourceError);
  }

  private readonly onSourceError = (error: unknown): void => {
    if (this.isStopped) return;
    this.sourceFailure = { error };
    this.stop();
    this.notify();
  };

  private take(value: unknown): void {
    if (isEnd(value)) this.stop();
    if (this.isStopped) return;
    const call: Call = { state: 'running', result: undefined };
    if (this.isOrdered) this.queue.items.push(call);
    this.running++;
    this.unread++;
    this.attempt(call, value);
  }

  private attempt(call: Call, value: unknown): void {
    let result;
    try {
      do result = this.fn.call(undefined, value);
      while (result === Redo);
    } catch (error) {
      return this.settle(call, 'failed', error);
    }
    if (!isThenable(result)) return this.settle(call, 'done', result);
    const end = (state: Call['state'], outcome: unknown): void => {
      if (outcome === Redo && state === 'done' && !this.isClosed) this.attempt(call, value);
      else this.settle(call, state, outcome);
      this.goOn();
    };
    Promise.resolve(result).then(
      (outcome) => end('done', outcome),
      (error: unknown) => end('failed', error),
    );
  }

  private settle(call: Call, state: Call['state'], result: unknown): void {
    try {
      if (this.splices && state === 'done' && isAsyncSource(result)) result = new Held(openSource(result));
    } catch (error) {
      return this.settle(call, 'failed', error);
    }
    if (this.splices) holdRejections(result);
    call.state = state;
    call.result = result;
    this.running--;
    if (this.isClosed) return this.discard(call);
    if (state === 'failed' || result === Last) this.stop();
    if (this.isOrdered) return;
    // Out of order, a `Last` must not cut off the calls that were started before it.
    if (result === Last && state === 'done') this.unread--;
    else this.queue.items.push(call);
  }

  private discard(call: unknown): void {
    // As in `ready`.
    const { result } = call as Call;
    if (result instanceof Held) this.waiter.noteClosing(result.opened.close());
  }

  private goOn(): void {
    if (!this.ready) this.fill(this.wake ? BEHIND_SLOW_CALL * this.concurrency : this.concurrency);
    if (this.ready ?? this.isStopped) this.notify();
  }

  private notify(): void {
    const { wake } = this;
    this.wake = undefined;
    wake?.();
  }

  private stop(): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this.waiter.noteClosing(this.upstream.close());
  }
}
