import { RakuError } from '@rakuish/containers';
import { Last } from '@rakuish/iterator-core';
import { ArrayIterator, CountingIterator, GREP, Pipeline, Storage } from '@rakuish/lists/internal';
import { isSpan, isWindow, sliceInput, type Window, type Items, type Outcome, type Work } from '../executor';
import { Gate } from './gate';
import { adding, counting, keeping, Results, tracing, type Sink } from './results';
import { stageFor, type StageSpec } from './stages';
import { summarising } from './summaries';

// Only a `Last`, or an error, closes a batch's source.
class Listed extends ArrayIterator {
  isClosed = false;
  override close(): void {
    this.isClosed = true;
  }
}

class Numbers extends CountingIterator {
  isClosed = false;
  override close(): void {
    this.isClosed = true;
  }
}

/** The lines of a range, as they are read. */
export interface Lines {
  nextLines(): string[] | undefined;
}

const isLines = (input: Items | Window | Lines): input is Lines => 'nextLines' in input;

const hasObjects = (items: Items | Window): boolean => Array.isArray(items) || isWindow(items);

const passing =
  (note: (item: unknown) => void) =>
  (item: unknown): boolean => {
    note(item);
    return true;
  };

const iteratorOver = (input: Items): Listed | Numbers =>
  isSpan(input) ? new Numbers(input.first, input.length) : new Listed(Storage.reading(input));

/** How one batch is to be run. */
export interface Terms {
  /** Room for numeric results. */
  numbers?: Float64Array;
  mayPresum?: boolean;
  total?: number;
  onStart?: () => void;
  /** Whether to end the batch before its next item. */
  isHurried?: () => boolean;
  /** Whether the items are so cheap that `isHurried` is asked only once a stride. */
  isCheap?: boolean;
  noteItem?: (item: unknown) => void;
}

const STRIDE = 2 ** 14;
/** A longer slice would go to the engine's space for large objects, whose fresh pages are slow to touch. */
const ARRAY_STRIDE = 2 ** 12;
/** Smaller batches send their terms, which soon shows the reader whether they are all whole. */
const LEAST_PRESUMMED = 4096;

/** Runs the batches of one run, on whichever thread it is made. */
export class BatchRunner {
  private readonly gate = new Gate();
  private readonly stages: StageSpec[];
  private results!: Results;
  private source = iteratorOver([]);
  private origins: number[] | undefined;
  /** How many items of the batch came before `source`'s. */
  private offset = 0;
  private wasHurried = false;
  private lines: Outcome['lines'];
  private notes: number[] | undefined;

  private readonly note = (counter: number): void => {
    this.notes ??= [];
    this.notes[counter] = (this.notes[counter] ?? 0) + 1;
  };

  constructor(
    private readonly work: Omit<Work, 'degree'>,
    /** Whether the reader will get this very object, and not a copy. */
    private readonly keepsIdentity: (value: object) => boolean = () => true,
  ) {
    this.stages = work.steps
      .map((step) => stageFor(step, this.note))
      .map(([kind, fn]) => [kind, fn && this.gate.guard(fn)]);
  }

  /** Yields what must be awaited before it can go on. Answering `'abandon'` ends the batch before that item instead. */
  *run(
    input: Items | Window | Lines,
    terms: Terms,
  ): Generator<Promise<void>, Outcome, 'abandon' | undefined> {
    const { numbers, mayPresum = false, isHurried, isCheap, noteItem } = terms;
    terms.onStart?.();
    const since = performance.now();
    this.results = new Results(numbers);
    this.origins = this.work.wantsOrigins ? [] : undefined;
    this.wasHurried = false;
    this.lines = undefined;
    this.notes = undefined;
    this.offset = 0;
    this.source = iteratorOver([]);
    const length = isLines(input) ? undefined : input.length;
    const presums = mayPresum && (length === undefined ? !!numbers : length >= LEAST_PRESUMMED);
    const hasTotal = terms.total !== undefined && !this.origins;
    const sink = hasTotal ? adding(this.results, terms.total ?? 0) : this.sinkFor(presums);
    const unlessHurried = isHurried && !isCheap ? this.hurryCheck(isHurried) : undefined;
    const noting = noteItem && !isLines(input) && hasObjects(input) ? passing(noteItem) : undefined;
    let isAsync = false;
    let isAbandoned = false;
    let total;
    let failure;
    try {
      total = sink.start();
      for (const stride of isLines(input) ? this.stridesOfLines(input) : this.stridesOf(input)) {
        this.offset += this.source.index;
        this.source = iteratorOver(stride);
        const pipeline = new Pipeline(this.source);
        if (unlessHurried) pipeline.add(GREP, unlessHurried);
        if (noting) pipeline.add(GREP, noting);
        for (const [kind, fn] of this.stages) pipeline.add(kind, fn);
        sink.attach?.(pipeline);
        for (;;) {
          total = pipeline.fold(sink.ending, sink.reducer, total);
          if (pipeline.finished) break;
          isAsync = true;
          isAbandoned = (yield this.resumption(pipeline)) === 'abandon';
          if (isAbandoned) break;
        }
        this.wasHurried ||= isAbandoned;
        if (this.source.isClosed || isAbandoned || isHurried?.()) break;
      }
    } catch (error) {
      failure = { error };
    }
    const doubt = sink.finish(total, !!failure) ?? undefined;
    return {
      ...this.soFar(failure),
      doubt,
      hasTotal,
      isAsync,
      isAbandoned,
      elapsed: performance.now() - since,
    };
  }

  private *stridesOf(items: Items | Window): Generator<Items> {
    // A loop reports its place in the source only as it returns, so origins need one item at a time.
    const most = hasObjects(items) ? ARRAY_STRIDE : STRIDE;
    const stride = this.origins ? 1 : most;
    for (let from = 0; from < items.length; from += stride)
      yield sliceInput(items, from, Math.min(items.length, from + stride));
  }

  private *stridesOfLines(source: Lines): Generator<Items> {
    for (;;) {
      this.lines = 'unreadable';
      const stride = source.nextLines();
      this.lines = stride ? undefined : 'all run';
      if (!stride) return;
      yield stride;
    }
  }

  /** What the batch under way has come to. */
  soFar(failure?: { error: unknown }): Outcome {
    const { count, presum, numbers, values } = this.results;
    return {
      count,
      presum,
      values: numbers ?? values,
      origins: this.origins,
      consumed: this.consumed,
      lines: this.lines,
      notes: this.notes,
      elapsed: 0,
      isLast: this.source.isClosed && !this.wasHurried,
      failure,
    };
  }

  private get consumed(): number {
    return this.offset + this.source.index - (this.wasHurried ? 1 : 0);
  }

  private sinkFor(presums: boolean): Sink<unknown> {
    const { results, origins } = this;
    if (origins) return tracing(results, () => origins.push(this.offset));
    const { ending } = this.work;
    if (typeof ending !== 'string') return summarising(ending, this.gate, results, this.keepsIdentity);
    return ending === 'count' ? counting(results) : keeping(results, presums);
  }

  /** A grep that ends the batch once it is hurried. The first item always runs, so that every batch makes progress. */
  private hurryCheck(isHurried: () => boolean): () => unknown {
    let started = 0;
    return () => {
      if (started++ === 0 || !isHurried()) return true;
      this.wasHurried = true;
      return Last;
    };
  }

  /** Resumes a pipeline that has stopped short, once the callback that paused it has settled. */
  private resumption(pipeline: Pipeline): Promise<void> {
    const { pending } = this.gate;
    this.gate.pending = undefined;
    if (!pending)
      throw new RakuError(
        'X::Cannot::Lazy',
        'Cannot splice in a lazy list on a thread; take its head(count), or call serial() first',
      );
    return pending.then((outcome) => pipeline.resume(outcome));
  }
}
