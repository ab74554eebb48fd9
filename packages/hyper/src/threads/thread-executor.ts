import { availableParallelism } from 'node:os';
import { canGenerate } from '@rakuish/containers/internal';
import { Last } from '@rakuish/iterator-core';
import { ContextEncoder } from '../closures/context-encoder';
import { isTrivial } from '../closures/trivial';
import {
  emptyOutcome,
  isSpan,
  type Batch,
  type Executor,
  type Outcome,
  type Session,
  type Work,
} from '../schedule/executor';
import { Library } from '../transfer/library';
import { pack, unpack } from '../transfer/pack';
import { Pool, type PooledWorker } from './pool';
import { sharedCells, type BatchRequest, type Reply, type Setup } from './protocol';
import { LEAST_STAGED, Staging } from './staging';

/** A batch that ends within this time is not worth splitting. */
const HURRY_MS = 1;

let runs = 0;

/** What a worker has had of a run. */
interface Progress {
  /** How many captured values. */
  sent: number;
  isUnverified: boolean;
}

class ThreadSession implements Session {
  readonly mayEndEarly: boolean;
  private readonly id = (runs = (runs % 2 ** 30) + 1);
  private readonly context: ContextEncoder;
  private readonly setup: Setup;
  private readonly workers = new Map<PooledWorker, Progress>();

  constructor(
    private readonly pool: Pool,
    library: Library,
    private readonly work: Work,
  ) {
    pool.poll();
    // It starts while the closures are being read.
    if (!pool.workers.length) pool.spawn();
    const context = (this.context = new ContextEncoder(library));
    const steps = work.steps.map(({ kind, fn }) => ({
      kind,
      fn: context.adopt(fn, { label: 'the callback' }),
    }));
    const { ending, wantsOrigins } = work;
    const env = context.usesProcess ? { ...process.env } : undefined;
    this.setup = {
      steps,
      ending,
      wantsOrigins,
      generatesCode: canGenerate(),
      cancelled: sharedCells(1),
      env,
    };
    this.mayEndEarly = context.hasOpaqueCode || context.idOf(Last) !== undefined;
  }

  run({ input, budget, mayPresum }: Batch, done: (outcome: Outcome) => void): void {
    const staging = new Staging();
    let packed: BatchRequest['input'];
    if (isSpan(input)) packed = input;
    else {
      // Of a batch with an item that cannot travel, those before it go. The scheduler then sends the rest again.
      const shared = staging.share(input);
      const { values, count, failure } = shared
        ? { values: { plain: shared }, count: shared.length, failure: undefined }
        : pack(input, this.context, 'an item');
      if (!count) return done(emptyOutcome(failure));
      packed = values;
    }
    const numbers = input.length >= LEAST_STAGED && this.work.ending !== 'count' ? staging.room() : undefined;
    this.send({ type: 'batch', run: this.id, input: packed, numbers, mayPresum }, budget, (outcome) =>
      done({ ...outcome, recycle: () => staging.recycle() }),
    );
  }

  hurry(): void {
    for (const worker of this.workers.keys())
      if (worker.errands[0]?.run === this.id)
        worker.deadline = Math.min(worker.deadline, performance.now() + HURRY_MS);
  }

  cancel(done: (failure?: { error: unknown }) => void): void {
    this.interrupt();
    let waiting = 1;
    let failure: { error: unknown } | undefined;
    const finishOne = (): void => void (--waiting || done(failure));
    for (const [worker, { isUnverified }] of this.workers) {
      if (worker.isDead || !isUnverified) continue;
      waiting++;
      const answered = (reply: Reply): void => {
        failure ??= this.outcomeOf(reply).failure;
        finishOne();
      };
      worker.send({ type: 'verify', run: this.id }, { run: 0, budget: Infinity, answered, lost: finishOne });
    }
    finishOne();
  }

  close(): void {
    this.interrupt();
    for (const worker of this.workers.keys())
      if (!worker.isDead) worker.send({ type: 'forget', run: this.id });
    this.workers.clear();
  }

  poll(): void {
    this.pool.poll();
  }

  wait(limit: number): void {
    this.pool.wait(limit);
  }

  waitAsync(limit: number): Promise<void> {
    return this.pool.waitAsync(limit);
  }

  wake(): void {
    this.pool.wake();
  }

  private get isCancelled(): boolean {
    return Atomics.load(this.setup.cancelled, 0) !== 0;
  }

  private interrupt(): void {
    if (Atomics.exchange(this.setup.cancelled, 0, 1)) return;
    for (const worker of this.workers.keys())
      if (!worker.isDead && worker.errands.some(({ run }) => run === this.id))
        this.pool.reap(worker, this.id);
  }

  private send(
    request: Omit<BatchRequest, 'captured'>,
    budget: number,
    done: (outcome: Outcome) => void,
  ): void {
    try {
      const worker = this.choose();
      const known = this.workers.get(worker);
      const progress = known ?? { sent: 0, isUnverified: false };
      const answered = (reply: Reply): void => {
        progress.isUnverified = !!reply.isUnverified;
        if (!this.isCancelled) done(this.outcomeOf(reply, request.numbers));
        // Another run's reader may have collected this reply.
        this.pool.wake();
      };
      const lost = (error?: Error): void => {
        if (this.isCancelled) return;
        if (error) done(emptyOutcome({ error }));
        else this.send(request, budget, done);
      };
      const captured = this.context.nodes.slice(progress.sent);
      worker.send(
        { ...request, setup: known ? undefined : this.setup, captured },
        { run: this.id, budget, answered, lost },
      );
      progress.sent += captured.length;
      this.workers.set(worker, progress);
    } catch (error) {
      done(emptyOutcome({ error }));
    }
  }

  /** The least busy worker, among no more than `degree` for this run. */
  private choose(): PooledWorker {
    const { pool, work } = this;
    const ours = [...this.workers.keys()].filter(({ isDead }) => !isDead);
    const allowed = ours.length < work.degree ? [...ours, ...pool.workers] : ours;
    const best = allowed.reduce<PooledWorker | undefined>(
      (a, b) => (a && a.errands.length <= b.errands.length ? a : b),
      undefined,
    );
    const mayGrow =
      ours.length < work.degree && pool.workers.length < Math.max(work.degree, availableParallelism());
    return !best || (best.errands.length && mayGrow) ? pool.spawn() : best;
  }

  private outcomeOf({ values, error, ...rest }: Reply, numbers?: Float64Array): Outcome {
    try {
      return {
        ...rest,
        values: values ? unpack(values, this.context) : (numbers ?? []),
        failure: error && { error: unpack(error, this.context)[0] },
      };
    } catch (problem) {
      return emptyOutcome({ error: problem });
    }
  }
}

/** Runs batches on a pool of worker threads. `own` is this package's exports, which workers have their own of. */
export function threadExecutor(own: object): Executor {
  const pool = new Pool();
  const library = new Library({ hyper: own });
  return { open: (work) => new ThreadSession(pool, library, work), isTrivial };
}
