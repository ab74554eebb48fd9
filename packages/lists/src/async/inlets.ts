// Where values enter a flow: a synchronous face on any source.
import { decont } from '@rakuish/containers';
import { isIterable } from '@rakuish/containers/internal';
import { IterationEnd, RakuIterator } from '@rakuish/iterator-core';
import type { Elements } from '../elements';
import { holdRejections } from '../feeds/async-feed';
import { isThenable } from '../feeds/feed';
import { isAsyncSource, openSource, type AsyncSource, type Opened } from '../feeds/open-source';
import type { Abortable } from '../iterators/adaptor';
import { unblock, type Waiter } from '../iterators/signals';
import { sourceOf } from '../iterators/sources';
import { collectionBehind } from '../pipeline/collection-behind';
import { Pipeline } from '../pipeline/pipeline';
import { isBounded } from '../storage/growth';

class AsyncInlet extends RakuIterator<unknown> implements Abortable {
  private state: 'idle' | 'asked' | 'ended' = 'idle';
  private failure: { error: unknown } | undefined = undefined;
  private readonly iterator: Opened['iterator'];

  constructor(
    private readonly source: Opened,
    private readonly waiter: Waiter,
  ) {
    super();
    this.iterator = source.iterator;
  }

  pullOne(): unknown {
    if (this.state === 'idle') {
      this.state = 'asked';
      return this.waiter.waitFor(this.iterator.next());
    }
    if (this.state === 'asked') {
      // It is what `next` promised.
      const step = this.waiter.arrived as IteratorResult<unknown>;
      this.state = step.done ? 'ended' : 'idle';
      if (!step.done) return step.value;
      this.source.release?.();
    }
    if (this.failure) throw this.failure.error;
    return IterationEnd;
  }

  override close(): void {
    const { state, waiter } = this;
    this.state = 'ended';
    if (state === 'ended') return;
    const pending = state === 'asked' ? waiter.pending : undefined;
    const hasAnswered = state === 'asked' && !pending;
    // It is what `next` promised, or nothing if that failed. Only a source that gave a value is still open.
    const step = waiter.arrived as IteratorResult<unknown> | undefined;
    if (hasAnswered && (!step || step.done)) this.source.release?.();
    else waiter.noteClosing(this.source.close(pending));
  }

  closeWith(error: unknown): void {
    if (this.state !== 'ended') this.failure = { error };
    this.close();
  }
}

/** As `for await` does, it awaits an element that is a promise. */
class SyncInlet extends RakuIterator<unknown> {
  private isAwaiting = false;

  constructor(
    private readonly source: Elements,
    private readonly waiter: Waiter,
  ) {
    super();
    unblock(source, waiter);
  }

  pullOne(): unknown {
    if (this.isAwaiting) {
      this.isAwaiting = false;
      return this.waiter.arrived;
    }
    const element = this.source.pullOne();
    const value = typeof element === 'object' ? decont(element) : element;
    if (!isThenable(value)) return element;
    this.isAwaiting = true;
    return this.waiter.waitFor(value);
  }

  override isLazy(): boolean {
    return this.source.isLazy();
  }

  isBounded(): boolean {
    return isBounded(this.source);
  }

  override close(): void {
    this.source.close();
  }
}

/** Whether only an async read gets at its values. */
export const isOnlyAsync = (value: unknown): value is AsyncSource =>
  isAsyncSource(value) && !isIterable(value);

export const asyncInlet = (source: AsyncSource, waiter: Waiter): Elements =>
  new AsyncInlet(openSource(source), waiter);

/** The same chain, with each element that is a promise awaited. */
export const awaitingEach = (elements: Elements, waiter: Waiter): Elements =>
  new Pipeline(new SyncInlet(elements, waiter));

/** The pipeline sees to it that the source is closed once, and not pulled after that. */
export function inletFor(source: unknown, waiter: Waiter): Elements {
  if (isOnlyAsync(source)) return new Pipeline(asyncInlet(source, waiter));
  const elements = sourceOf(source);
  holdRejections(collectionBehind(elements));
  return awaitingEach(elements, waiter);
}
