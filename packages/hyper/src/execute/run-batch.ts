import { RakuError } from '@rakuish/containers';
import { predicateFor } from '@rakuish/containers/internal';
import { ArrayIterator, CountingIterator, FLAT, Pipeline, RAW, Storage, UNTIL_LAZY } from '@rakuish/lists/internal';
import { sliceInput, type Batch, type Input, type Outcome, type Work } from '../schedule/executor';
import { Gate } from './gate';

/** The clock and the cancel flag are looked at this many times in a batch, since each look costs more than a cheap item. */
const CHECKS = 16;

// Only a `Last`, or an error, closes a batch's source.
class Items extends ArrayIterator {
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

const iteratorOver = (input: Input): Items | Numbers => ('first' in input ? new Numbers(input.first, input.length) : new Items(new Storage(input as unknown[])));

/** Results go into `numbers` for as long as they fit there. */
interface Results {
  count: number;
  room: number;
  numbers: Float64Array | undefined;
  values: unknown[];
}

const COLLECT = "if(acc.count<acc.room&&typeof v==='number')acc.numbers[acc.count++]=v;else fn(acc,v);";

function collect(results: Results, value: unknown): Results {
  const { numbers } = results;
  if (numbers && results.count < results.room && typeof value === 'number') numbers[results.count] = value;
  else {
    if (numbers) Object.assign(results, { values: Array.from(numbers.subarray(0, results.count)), numbers: undefined, room: 0 });
    results.values.push(value);
  }
  results.count++;
  return results;
}

const tally = (results: Results): Results => (results.count++, results);

function subtotalOf(numbers: Float64Array, count: number): Outcome['subtotal'] {
  let sum = 0;
  let largest = 0;
  for (let i = 0; i < count; i++) {
    const value = numbers[i] as number;
    if (Math.trunc(value) !== value) return undefined;
    if (Math.abs(value) > largest) largest = Math.abs(value);
    sum += value;
  }
  return { sum, bound: largest * count };
}

/** Runs the batches of one run, on whichever thread it is made. */
export class BatchRunner {
  private readonly gate = new Gate();
  private readonly stages: [kind: number, fn?: (value: unknown) => unknown][];
  private results!: Results;
  private source!: Items | Numbers;
  private origins: number[] | undefined;
  /** How many items of the batch came before `source`'s. */
  private offset = 0;

  constructor(private readonly work: Omit<Work, 'degree'>) {
    this.stages = work.steps.map(({ kind, fn }) => [kind, kind === FLAT ? undefined : this.gate.guard(predicateFor(fn))]);
  }

  /** Yields what must be awaited before it can go on. Numeric results go into `numbers`, if it is given. */
  *run({ input, budget }: Batch, isCancelled: () => boolean, numbers?: Float64Array): Generator<Promise<void>, Outcome> {
    const { ending, wantsOrigins } = this.work;
    const started = performance.now();
    const results = (this.results = { count: 0, room: numbers?.length ?? 0, numbers, values: [] });
    const origins = (this.origins = wantsOrigins ? ([] as number[]) : undefined);
    const trace = (_: Results, value: unknown): Results => (origins?.push(this.consumed - 1), collect(results, value));
    const [sink, code] = origins ? [trace] : ending === 'count' ? [tally, 'acc.count++;'] : [collect, COLLECT];
    // A generated loop reports its place in the source only as it returns, so origins need one item at a time.
    const stride = origins ? 1 : Math.ceil(input.length / CHECKS);
    let failure;
    try {
      for (let from = 0; from < input.length; from += stride) {
        this.offset = from;
        const pipeline = new Pipeline((this.source = iteratorOver(sliceInput(input, from, Math.min(input.length, from + stride)))));
        for (const [kind, fn] of this.stages) pipeline.add(kind, fn);
        for (;;) {
          pipeline.fold(sink, results, RAW | UNTIL_LAZY, code);
          if (pipeline.finished) break;
          if (!this.gate.pending) throw new RakuError('X::Cannot::Lazy', 'Cannot splice in a lazy list on a thread; take its head(), or call serial() first');
          yield this.gate.pending;
        }
        if (this.source.isClosed || isCancelled() || performance.now() - started > budget) break;
      }
    } catch (error) {
      failure = { error };
    }
    const outcome = this.soFar(failure);
    if (ending === 'sum' && results.numbers) outcome.subtotal = subtotalOf(results.numbers, results.count);
    return { ...outcome, elapsed: performance.now() - started };
  }

  /** What the batch under way has come to. */
  soFar(failure?: { error: unknown }): Outcome {
    const { count, numbers, values } = this.results;
    return { count, values: numbers ?? values, origins: this.origins, consumed: this.consumed, elapsed: 0, isLast: this.source.isClosed, failure };
  }

  private get consumed(): number {
    return this.offset + this.source.index;
  }
}
