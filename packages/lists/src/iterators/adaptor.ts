import { IterationEnd, RakuIterator, type Target } from '@rakuish/iterator-core';
import type { Elements } from '../elements';
import { isBounded } from '../storage/growth';
import { isEnd, unblock, type Waiter } from './signals';
import { abandon } from './abandon';

/** Closes every iterator, even if one of them throws. */
export function closeAll(iterators: readonly Elements[]): void {
  const errors: unknown[] = [];
  for (const iterator of iterators) {
    try {
      iterator.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

/** `pushUntilLazy`, for an iterator that may turn lazy part of the way through. */
export function pushWhileEager(elements: Elements, target: Target<unknown>): IterationEnd | undefined {
  while (!elements.isLazy()) if (elements.pushExactly(target, 1) === IterationEnd) return IterationEnd;
  return undefined;
}

/** An iterator that someone other than its reader may close. */
export interface Abortable {
  /** Closes it, unless it has ended; its reader then gets `error`, and never a shorter list. */
  closeWith(error: unknown): void;
}

export const isAbortable = (elements: Elements): elements is Elements & Abortable => 'closeWith' in elements;

/** Pulls from one of an adaptor's sources. */
export type Take = <T>(source: RakuIterator<T>) => T | IterationEnd;

/**
 * An iterator that reads from others, through `produce`. It keeps the obligations: no source is pulled past its
 * end, each is closed once when this ends early or throws, and an error never turns into an end.
 */
export class Adaptor extends RakuIterator<unknown> implements Abortable {
  private done = false;
  private failure: { error: unknown } | undefined;

  constructor(
    /** The sources that have not ended. */
    protected open: readonly Elements[],
    private readonly produce: (take: Take) => unknown,
    private readonly laziness = (open: readonly Elements[]): boolean =>
      open.some((source) => source.isLazy()),
  ) {
    super();
  }

  private readonly take: Take = (source) => {
    const element = this.open.includes(source) ? source.pullOne() : IterationEnd;
    if (isEnd(element)) this.open = this.open.filter((other) => other !== source);
    return element;
  };

  pullOne(): unknown {
    if (this.failure) throw this.failure.error;
    try {
      const element = this.done ? IterationEnd : this.produce(this.take);
      if (isEnd(element)) this.close();
      return element;
    } catch (error) {
      this.failure = { error };
      return abandon(this, error);
    }
  }

  override isLazy(): boolean {
    return this.open.length > 0 && this.laziness(this.open);
  }

  isBounded(): boolean {
    return this.open.every(isBounded);
  }

  override pushUntilLazy(target: Target<unknown>): IterationEnd | undefined {
    return pushWhileEager(this, target);
  }

  override close(): void {
    const { open } = this;
    this.done = true;
    this.open = [];
    closeAll(open);
  }

  closeWith(error: unknown): void {
    if (!this.done) this.failure ??= { error };
    this.close();
  }
}

/** An adaptor whose `produce` hands on a `WAIT` that it takes, and goes on from there when it is called again. */
export class Resumable extends Adaptor {
  unblock(waiter: Waiter): void {
    for (const source of this.open) unblock(source, waiter);
  }
}
