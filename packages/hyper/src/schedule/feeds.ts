import { IterationEnd, type RakuIterator } from '@rakuish/iterator-core';
import { ArrayIterator, CountingIterator, openSource } from '@rakuish/lists/internal';
import type { FileLines } from '@rakuish/lists/internal/node';
import { MOST_NUMBERS, sliceInput, type Input } from '../executor';
import { isSynchronous, type Plan } from '../plan';

/** Other items may be large, and are copied for the thread one by one. */
const MOST_ITEMS = 4096;
/** A slow source must not keep items back from idle threads. */
const FILL_MS = 4;

/** Cuts a source into batches. */
export interface Feed {
  /** The largest batch that is reasonable. */
  readonly most: number;
  /** Whether the items are there already, so that taking many costs nothing. */
  readonly isStored: boolean;
  /** Whether there is nothing more to take. If the source threw, `failure` is set by then. */
  readonly ended: boolean;
  readonly failure?: { error: unknown };
  remaining(): number;
  /** Whether `take` may block for long. */
  mayWait(): boolean;
  /** Up to `size` items; none if there are none yet. */
  take(size: number): Input;
  close(): void | Promise<void>;
}

type Source = RakuIterator<unknown> & { countOnly?(): number } & Partial<
    Pick<FileLines, 'mayWait' | 'cutRange'>
  >;

const isStored = (source: Source): source is CountingIterator | ArrayIterator =>
  source instanceof CountingIterator || source instanceof ArrayIterator;

class SyncFeed implements Feed {
  readonly most: number;
  readonly isStored: boolean;
  ended = false;
  failure: { error: unknown } | undefined;

  constructor(
    private readonly source: Source,
    private readonly isSizeFixed: boolean,
    /** Whether workers may read a file's lines for themselves. */
    private readonly cutsRanges: boolean,
  ) {
    const isNumeric =
      source instanceof CountingIterator ||
      (source instanceof ArrayIterator && typeof source.peek(0) === 'number');
    this.isStored = isStored(source);
    this.most = isNumeric || cutsRanges ? MOST_NUMBERS : MOST_ITEMS;
  }

  remaining(): number {
    return this.source.countOnly?.() ?? Infinity;
  }

  mayWait(): boolean {
    return this.source.mayWait?.() ?? false;
  }

  take(size: number): Input {
    const { source } = this;
    if (!isStored(source)) return this.pull(size);
    const from = source.index;
    source.skipAtLeast(size);
    this.ended = !source.boolOnly();
    if (source instanceof CountingIterator) {
      const length = source.index - from;
      return Number.isInteger(source.first)
        ? { first: source.valueAt(from), length }
        : Array.from({ length }, (_, i) => source.valueAt(from + i));
    }
    const { items, start } = source.storage;
    const window = { over: items, start: start + from, length: source.index - from };
    return Array.isArray(items) ? window : sliceInput(items, start + from, start + source.index);
  }

  close(): void {
    // A file stays open after its last range has been cut.
    if (this.ended && !this.failure && !this.cutsRanges) return;
    this.ended = true;
    this.source.close();
  }

  private pull(wanted: number): Input {
    const size = this.isSizeFixed ? wanted : Math.min(wanted, MOST_ITEMS);
    const items: unknown[] = [];
    const deadline = this.isSizeFixed ? Infinity : performance.now() + FILL_MS;
    try {
      const range = this.cutsRanges && this.source.cutRange?.(wanted, this.isSizeFixed);
      if (range) return range;
      while (items.length < size) {
        const item = this.source.pullOne();
        if (item === IterationEnd) {
          this.ended = true;
          break;
        }
        items.push(item);
        // The clock is read as the batch doubles, since it costs more than a cheap item.
        if (this.mayWait() || ((items.length & (items.length - 1)) === 0 && performance.now() > deadline))
          break;
      }
    } catch (error) {
      this.ended = true;
      this.failure = { error };
    }
    return items;
  }
}

class AsyncFeed implements Feed {
  readonly most = MOST_ITEMS;
  readonly isStored = false;
  failure: { error: unknown } | undefined;
  private readonly buffer: unknown[] = [];
  private readonly source: ReturnType<typeof openSource>;
  private wanted = 0;
  /** The latest `next`, for as long as the buffer is being filled. */
  private pending: PromiseLike<unknown> | undefined;
  private isDone = false;

  constructor(
    source: AsyncIterable<unknown>,
    private readonly wake: () => void,
  ) {
    this.source = openSource(source);
  }

  get ended(): boolean {
    return this.isDone && !this.buffer.length;
  }

  remaining(): number {
    return Infinity;
  }

  mayWait(): boolean {
    return false;
  }

  take(size: number): Input {
    const items = this.buffer.splice(0, size);
    this.wanted = size;
    if (!this.pending) void this.fill();
    return items;
  }

  async close(): Promise<void> {
    if (this.isDone) return;
    this.isDone = true;
    await this.source.close(this.pending).catch(() => undefined);
  }

  private async fill(): Promise<void> {
    try {
      while (!this.isDone && this.buffer.length < this.wanted) {
        const next = this.source.iterator.next();
        this.pending = next;
        const step = await next;
        if (step.done) this.isDone = true;
        else {
          this.buffer.push(step.value);
          if (this.buffer.length === 1) this.wake();
        }
      }
    } catch (error) {
      this.isDone = true;
      this.failure = { error };
    }
    this.pending = undefined;
    if (this.isDone) this.source.release?.();
    this.wake();
  }
}

export function feedFor({ source, batch, origin, executor }: Plan, wake: () => void): Feed {
  if (!isSynchronous(source)) return new AsyncFeed(source, wake);
  // The line of each result needs the lines numbered first.
  return new SyncFeed(
    source,
    batch !== undefined,
    (executor?.readsFiles ?? true) && 'cutRange' in source && !origin?.each,
  );
}
