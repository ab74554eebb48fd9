import { RakuError } from '@rakuish/containers';
import { IterationEnd, RakuIterator } from '@rakuish/iterator-core';
import { isBounded, openSource, type Waiter } from '@rakuish/lists/internal';
import { emptyOutcome, type Ending, type Outcome } from '../executor';
import { expectPresent } from '../invariants';
import { isSynchronous, type Plan } from '../plan';
import { Run, WAIT } from '../schedule/run';

const NONE = emptyOutcome();

const ASYNC_FORMS = 'use toArrayAsync(), for await, or toAsync() and then any ending';

async function nextOf(run: Run): Promise<Outcome | undefined> {
  for (;;) {
    const batch = run.next();
    if (batch !== WAIT) return batch;
    await run.waitAsync();
  }
}

/** Reading on to the end reports a write that is found late. */
async function wrapUp(run: Run): Promise<void> {
  run.stop();
  await run.sourceClosed;
  if (!run.isOver) await nextOf(run);
}

/** Reads a run by sleeping until a worker has something, or, in an AsyncSeq, by leaving the waiting to that. */
export class Reader extends RakuIterator<unknown> {
  private run: Run | undefined;
  private waiter: Waiter | undefined;
  private batch = NONE;
  private next = 0;

  constructor(
    private readonly plan: Plan,
    private readonly ending: Ending = 'values',
  ) {
    super();
  }

  unblock(waiter: Waiter): void {
    this.waiter = waiter;
  }

  pullOne(): unknown {
    const { signal, origin } = this.plan;
    while (this.next === this.batch.count || signal?.aborted) {
      this.batch = NONE;
      this.next = 0;
      const batch = this.nextBatch();
      if (typeof batch === 'symbol') return batch;
      this.batch = batch;
    }
    if (origin?.each)
      origin.index = expectPresent(this.batch.origins?.[this.next], 'an origin for each result');
    return this.batch.values[this.next++];
  }

  /** The next batch of results, which is valid until the next call; or `IterationEnd`, or the waiter's signal. */
  nextBatch(total?: number | bigint): Outcome | symbol {
    this.run ??= this.start();
    const { run, waiter } = this;
    run.total = typeof total === 'number' ? total : undefined;
    for (;;) {
      const batch = run.next();
      if (batch !== WAIT) return batch ?? IterationEnd;
      if (waiter) return waiter.waitFor(run.waitAsync());
      run.wait();
    }
  }

  override isLazy(): boolean {
    const { source } = this.plan;
    return !this.run?.isOver && isSynchronous(source) && source.isLazy();
  }

  isBounded(): boolean {
    return isBounded(this.plan.source);
  }

  override close(): void {
    const { run, waiter } = this;
    const { source } = this.plan;
    this.batch = NONE;
    this.next = 0;
    if (run && waiter) waiter.noteClosing(wrapUp(run));
    else if (run) {
      run.stop();
      // As in `wrapUp`.
      while (this.nextBatch() !== IterationEnd) continue;
    } else if (isSynchronous(source)) source.close();
    else waiter?.noteClosing(openSource(source).close());
  }

  private start(): Run {
    const { plan, waiter } = this;
    const blockingRefusal = plan.executor?.blockingRefusal;
    if (!waiter && blockingRefusal)
      throw new RakuError('X::Hyper::Blocking', `${blockingRefusal}; ${ASYNC_FORMS}`);
    if (!waiter && !isSynchronous(plan.source)) {
      throw new RakuError(
        'X::Hyper::AsyncSource',
        `The source is async, so a blocking read such as toArray() or for…of cannot wait for it; ${ASYNC_FORMS}`,
      );
    }
    const run = new Run(plan, this.ending, !waiter);
    run.closeIfDropped(this);
    return run;
  }
}

/** Reads a run without blocking. Each batch is valid until the next is asked for. */
export async function* readAsync(plan: Plan): AsyncGenerator<Outcome, void, undefined> {
  const run = new Run(plan, 'values', false);
  run.closeIfDropped(run);
  try {
    for (let batch = await nextOf(run); batch; batch = await nextOf(run)) yield batch;
  } finally {
    await wrapUp(run);
  }
}
