import { IterationEnd, RakuIterator, type Target } from '@rakuish/iterator-core';
import type { Elements } from '../elements';
import { isBounded } from '../storage/growth';
import { closeAll, pushWhileEager, type Abortable } from './adaptor';
import { isEnd, unblock, type Waiter } from './signals';
import { abandon } from './abandon';

interface Part {
  iterator: Elements;
  /** What it said when it was added. */
  wasLazy: boolean;
}

/** Reads iterators one after another. It takes over the parts of one like itself, so nesting uses no call stack. */
export class Concatenation extends RakuIterator<unknown> implements Abortable {
  /** Last part first. */
  private parts: Part[] = [];
  private lazyParts = 0;
  private current: Elements | undefined = undefined;
  private failure: { error: unknown } | undefined = undefined;

  constructor(iterators: readonly Elements[]) {
    super();
    for (const iterator of [...iterators].reverse()) this.putFirst(iterator);
  }

  pullOne(): unknown {
    if (this.failure) throw this.failure.error;
    try {
      for (let part = this.nextPart(); part; part = this.nextPart()) {
        const element = part.pullOne();
        if (!isEnd(element)) return element;
        this.current = undefined;
      }
      return IterationEnd;
    } catch (error) {
      this.failure = { error };
      return abandon(this, error);
    }
  }

  override isLazy(): boolean {
    return this.lazyParts > 0 || !!this.current?.isLazy();
  }

  isBounded(): boolean {
    return (
      (!this.current || isBounded(this.current)) && this.parts.every(({ iterator }) => isBounded(iterator))
    );
  }

  override pushUntilLazy(target: Target<unknown>): IterationEnd | undefined {
    return pushWhileEager(this, target);
  }

  override close(): void {
    const open = [];
    for (let part = this.nextPart(); part; part = this.nextPart()) {
      open.push(part);
      this.current = undefined;
    }
    closeAll(open);
  }

  closeWith(error: unknown): void {
    if (this.current || this.parts.length) this.failure ??= { error };
    this.close();
  }

  unblock(waiter: Waiter): void {
    for (const { iterator } of this.parts) unblock(iterator, waiter);
  }

  private putFirst(iterator: Elements, wasLazy = iterator.isLazy()): void {
    this.parts.push({ iterator, wasLazy });
    if (wasLazy) this.lazyParts++;
  }

  /** The part to read from, if any is left. */
  private nextPart(): Elements | undefined {
    while (!this.current) {
      const part = this.parts.pop();
      if (!part) break;
      if (part.wasLazy) this.lazyParts--;
      const inner = part.iterator;
      if (inner instanceof Concatenation && !inner.current && !inner.failure) {
        for (const { iterator, wasLazy } of inner.parts) this.putFirst(iterator, wasLazy);
      } else this.current = inner;
    }
    return this.current;
  }
}
