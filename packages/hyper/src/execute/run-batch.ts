import { RakuError } from '@rakuish/containers';
import { Last } from '@rakuish/iterator-core';
import { ArrayIterator, CountingIterator, GREP, Pipeline, Storage } from '@rakuish/lists/internal';
import { isSpan, sliceInput, type Items, type Outcome, type Work } from '../executor';
import { Gate } from './gate';
import { counting, keeping, Results, tracing, type Sink } from './results';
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

const isLines = (input: Items | Lines): input is Lines => 'nextLines' in input;

const iteratorOver = (input: Items): Listed | Numbers =>
  isSpan(input) ? new Numbers(input.first, input.length) : new Listed(Storage.reading(input));

/** Items that come in batches this large are so cheap that `hurry` is read only once a stride. */
const LEAST_UNCHECKED = 2 ** 16;
const STRIDE = 2 ** 14;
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

  /** Another thread sets `hurry[0]` to end a batch before its next item. Reading that is far cheaper than reading a clock. */
  constructor(
    private readonly work: Omit<Work, 'degree'>,
    private readonly hurry: Int32Array = new Int32Array(1),
    /** Whether the reader will get this very object, and not a copy. */
    private readonly keepsIdentity: (value: object) => boolean = () => true,
  ) {
    this.stages = work.steps
      .map((step) => stageFor(step, this.note))
      .map(([kind, fn]) => [kind, fn && this.gate.guard(fn)]);
  }

  /** Yields what must be awaited before it can go on. Numeric results go into `numbers`, if it is given. */
  *run(input: Items | Lines, numbers?: Float64Array, mayPresum = false): Generator<Promise<void>, Outcome> {
    const since = performance.now();
    this.results = new Results(numbers);
    this.origins = this.work.wantsOrigins ? [] : undefined;
    this.wasHurried = false;
    this.lines = undefined;
    this.notes = undefined;
    this.offset = 0;
    this.source = iteratorOver([]);
    const length = isLines(input) ? undefined : input.length;
    const sink = this.sinkFor(mayPresum && (length === undefined ? !!numbers : length >= LEAST_PRESUMMED));
    const unlessHurried = (length ?? 0) < LEAST_UNCHECKED ? this.hurryCheck() : undefined;
    let total;
    let failure;
    try {
      total = sink.start();
      for (const stride of isLines(input) ? this.stridesOfLines(input) : this.stridesOf(input)) {
        this.offset += this.source.index;
        this.source = iteratorOver(stride);
        const pipeline = new Pipeline(this.source);
        if (unlessHurried) pipeline.add(GREP, unlessHurried);
        for (const [kind, fn] of this.stages) pipeline.add(kind, fn);
        sink.attach?.(pipeline);
        for (;;) {
          total = pipeline.fold(sink.ending, sink.reducer, total);
          if (pipeline.finished) break;
          yield this.resumption(pipeline);
        }
        if (this.source.isClosed || this.hurry[0]) break;
      }
    } catch (error) {
      failure = { error };
    }
    const doubt = sink.finish(total, !!failure) ?? undefined;
    return { ...this.soFar(failure), doubt, elapsed: performance.now() - since };
  }

  private *stridesOf(items: Items): Generator<Items> {
    // A loop reports its place in the source only as it returns, so origins need one item at a time.
    const stride = this.origins ? 1 : STRIDE;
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
    if (typeof ending !== 'string') return summarising(ending, results, this.keepsIdentity);
    return ending === 'count' ? counting(results) : keeping(results, presums);
  }

  /** A grep that ends the batch once it is hurried. The first item always runs, so that every batch makes progress. */
  private hurryCheck(): () => unknown {
    const { hurry } = this;
    let started = 0;
    return () => {
      if (started++ === 0 || hurry[0] === 0) return true;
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
