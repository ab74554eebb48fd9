// Runs batches on the thread that reads the results.
import {
  emptyOutcome,
  isLineRange,
  MOST_NUMBERS,
  type Batch,
  type Guard,
  type Outcome,
  type Pace,
  type Work,
} from '../executor';
import { BatchRunner, type Terms } from './run-batch';
import { Turns } from './turns';

/** Under an async read, the event loop waits this long. */
const BATCH_MS = 5;
/** Under a blocking read only the workers wait, to be fed, and a batch of theirs lasts this long. */
const BLOCKING_BATCH_MS = 16;
/** A batch lasts at least this many times as long as the guard's comparisons, which so cost little. */
const COMPARISONS = 16;
/** For cheaper items, reading the clock before each would show. */
const CHEAP_ITEM_MS = 0.0005;
/** Smaller batches of numbers are not worth a buffer. */
const LEAST_NUMBERS = 512;

export class CallingThread {
  readonly pace: Pace = { threads: 1, batchMs: BATCH_MS, leastMs: BATCH_MS };
  private readonly runner: BatchRunner;
  private readonly turns: Turns;
  private numbers: Float64Array | undefined;
  private isCheap = false;
  private guardMs = Infinity;

  /** Without a guard, as inside another run's callback, the callbacks may do as they like. */
  constructor(
    private readonly work: Work,
    readonly guard?: Guard,
  ) {
    this.runner = new BatchRunner(work);
    this.turns = new Turns(guard);
  }

  /** It cannot wait for a promise, and abandons the item that gives one. */
  run(batch: Batch): Outcome {
    const outcome = this.turns.take(() => {
      const steps = this.start(batch);
      let step = steps.next();
      while (!step.done) step = steps.next('abandon');
      return step.value;
    });
    return this.settle(outcome, BLOCKING_BATCH_MS);
  }

  async runAsync(batch: Batch): Promise<Outcome> {
    const drive = async (): Promise<Outcome> => {
      const steps = this.start(batch);
      let step = steps.next();
      for (; !step.done; step = steps.next()) await step.value;
      return step.value;
    };
    return this.settle(await this.turns.follow(drive), BATCH_MS);
  }

  /** Runs `body` on the program's state as it was when the run started. */
  asAtStart<R>(body: () => R): R {
    return this.turns.take(body);
  }

  private start({ input, budget, total }: Batch): ReturnType<BatchRunner['run']> {
    const deadline = performance.now() + budget;
    const hasRoom = input.length >= LEAST_NUMBERS && this.work.ending === 'values' && total === undefined;
    const terms: Terms = {
      numbers: hasRoom ? (this.numbers ??= new Float64Array(MOST_NUMBERS)) : undefined,
      total,
      isHurried: () => performance.now() > deadline,
      isCheap: this.isCheap,
      noteItem: this.guard?.noteItem,
    };
    return this.runner.run(isLineRange(input) ? input.read() : input, terms);
  }

  private settle(outcome: Outcome, batchMs: number): Outcome {
    const { turns, pace } = this;
    const error = this.guard?.settle(outcome);
    this.isCheap = outcome.elapsed < CHEAP_ITEM_MS * outcome.consumed;
    // The least so far, as a collection may fall into any one.
    this.guardMs = Math.min(this.guardMs, turns.guardMs);
    turns.guardMs = 0;
    pace.batchMs = Math.max(batchMs, COMPARISONS * this.guardMs);
    pace.leastMs = pace.batchMs;
    // After a write, none of the batch's results can be trusted.
    const failure = error ? { error } : turns.failure;
    return failure ? { ...emptyOutcome(failure), consumed: 1 } : outcome;
  }
}
