import { IterationEnd, RakuIterator, type Target } from '@rakuish/iterator-core';
import type { Elements } from '../core/types';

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

/** Closes `iterator` on the way out of `error`, which matters more than any error from closing. */
export function abandon(iterator: Elements, error: unknown): never {
  try {
    iterator.close();
  } catch {
    throw error;
  }
  throw error;
}

/**
 * The base of iterators that read from others. It keeps the obligations: no source is pulled past its end, each
 * is closed once when this ends early or throws, and an error never turns into an end.
 */
export abstract class Adaptor extends RakuIterator<unknown> {
  /** The sources that have not ended. */
  protected open: readonly Elements[];
  private finished = false;
  private failure: { error: unknown } | undefined;

  constructor(sources: readonly Elements[]) {
    super();
    this.open = sources;
  }

  /** The next value, or `IterationEnd`. It must read through `take`. */
  protected abstract produce(): unknown;

  protected take(source: Elements): unknown {
    if (!this.open.includes(source)) return IterationEnd;
    const value = source.pullOne();
    if (value === IterationEnd) this.markEnded(source);
    return value;
  }

  /** Adds up to `count` elements to `items`. */
  protected takeInto(items: unknown[], source: Elements, count: number): void {
    if (this.open.includes(source) && source.pushExactly(items, count) === IterationEnd) this.markEnded(source);
  }

  protected markEnded(source: Elements): void {
    this.open = this.open.filter((other) => other !== source);
  }

  pullOne(): unknown {
    if (this.failure) throw this.failure.error;
    if (this.finished) return IterationEnd;
    try {
      const value = this.produce();
      if (value === IterationEnd) this.close();
      return value;
    } catch (error) {
      this.failure = { error };
      return abandon(this, error);
    }
  }

  override isLazy(): boolean {
    return this.open.some((source) => source.isLazy());
  }

  override pushUntilLazy(target: Target<unknown>): IterationEnd | undefined {
    // A source may turn lazy part of the way through.
    while (!this.isLazy()) if (this.pushExactly(target, 1) === IterationEnd) return IterationEnd;
    return undefined;
  }

  override close(): void {
    const sources = this.open;
    this.finished = true;
    this.open = [];
    closeAll(sources);
  }
}
