// Where values enter a flow: a synchronous face on any source.
import { decont } from '@rakuish/containers';
import { isIterable } from '@rakuish/containers/internal';
import { IterationEnd, RakuIterator } from '@rakuish/iterator-core';
import type { Elements } from '../elements';
import type { Abortable } from '../iterators/adaptor';
import { unblock, type Waiter } from '../iterators/signals';
import { sourceOf } from '../iterators/sources';
import { Pipeline } from '../pipeline/pipeline';
import { isThenable } from './callbacks';
import { Held, openSource, type AsyncSource, type Opened } from './sources';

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
    // Asked, and no longer waited for: the source has failed, which has ended it.
    if (state === 'asked' && !waiter.pending) this.source.release?.();
    else waiter.noteClosing(this.source.close(state === 'asked' ? waiter.pending : undefined));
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

  override close(): void {
    this.source.close();
  }
}

/** Whether only an async read gets at its values. */
export function isAsyncSource(value: unknown): value is AsyncSource {
  if (typeof value !== 'object' || value === null || isIterable(value)) return false;
  return Symbol.asyncIterator in value || 'getReader' in value || value instanceof Held;
}

export const asyncInlet = (source: AsyncSource, waiter: Waiter): Elements =>
  new AsyncInlet(openSource(source), waiter);

/** A promise in a list may reject before its turn, which would otherwise end the process. */
export function holdRejections(list: unknown): void {
  if (Array.isArray(list) && list.some((element) => element instanceof Promise))
    void Promise.allSettled(list);
}

/** The same chain, with each element that is a promise awaited. */
export const awaitingEach = (elements: Elements, waiter: Waiter): Elements =>
  new Pipeline(new SyncInlet(elements, waiter));

/** The pipeline sees to it that the source is closed once, and not pulled after that. */
export const inletFor = (source: unknown, waiter: Waiter): Elements =>
  isAsyncSource(source) ? new Pipeline(asyncInlet(source, waiter)) : awaitingEach(sourceOf(source), waiter);
