import { availableParallelism } from 'node:os';
import { canGenerate } from '@rakuish/containers/internal';
import { Last } from '@rakuish/iterator-core';
import { EACH } from '@rakuish/lists/internal';
import { Ownership } from '../capture/ownership';
import { Snapshot } from '../capture/snapshot';
import { Loading } from '../packages/loading';
import { takeCollected } from '../per-thread';
import { isSandboxed } from '../realm';
import {
  emptyOutcome,
  isSpan,
  type Batch,
  type Executor,
  type Outcome,
  type Session,
  type Work,
} from '../schedule/executor';
import { isTrivial } from '../source/trivial';
import { Library } from '../transfer/library';
import { pack, unpack } from '../transfer/pack';
import { Pool, type PooledWorker } from './pool';
import { processState } from './process-state';
import { sharedCells, type BatchRequest, type Reply, type Setup } from './protocol';
import { References } from './references';
import { LEAST_STAGED, Staging } from './staging';

/** A batch that ends within this time is not worth splitting. */
const HURRY_MS = 1;

/** Comparing more captured values than this after every batch would take longer than the batches. */
const MOST_CHECKED = 50_000;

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
  private readonly context: Snapshot;
  private readonly ownership: Ownership;
  /** Whether running a batch again could show. */
  private hasShown = false;
  private readonly setup: Setup;
  private readonly workers = new Map<PooledWorker, Progress>();

  constructor(
    private readonly pool: Pool,
    library: Library,
    references: References,
    private readonly work: Work,
  ) {
    pool.poll();
    pool.followTimeZone();
    const released = takeCollected();
    for (const worker of released.length ? pool.workers : []) worker.released.push(...released);
    // It starts while the closures are being read.
    if (!pool.workers.length) pool.spawn();
    const context = (this.context = new Snapshot(library, new Loading(references.surveyOf)));
    const callbacks = work.steps.map(({ fn }) => fn);
    const refs = context.adopt(callbacks, { label: 'the callback', isDirect: true });
    this.ownership = new Ownership(context, callbacks, work.steps.at(-1)?.kind === EACH);
    const mayDoubt = this.ownership.mayDoubt();
    const { usesProcess, hasUnseenCode } = context.needs;
    this.setup = {
      steps: work.steps.map(({ kind }, i) => ({ kind, fn: refs[i] })),
      ending: work.ending,
      wantsOrigins: work.wantsOrigins,
      generatesCode: canGenerate(),
      cancelled: sharedCells(1),
      process: usesProcess ? processState() : undefined,
      assignedVariables: usesProcess ? this.ownership.assignedVariables() : [],
      isSandboxed: isSandboxed(),
      checksEveryBatch: mayDoubt && context.nodes.length < MOST_CHECKED,
    };
    this.mayEndEarly = hasUnseenCode || context.idOf(Last) !== undefined;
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
    for (const worker of this.workers.keys()) {
      if (worker.isDead) continue;
      worker.send({ type: 'forget', run: this.id });
      worker.runs.delete(this.id);
      this.pool.dismissIfDone(worker);
    }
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
    request: Omit<BatchRequest, 'captured' | 'released'>,
    budget: number,
    done: (outcome: Outcome) => void,
  ): void {
    try {
      const worker = this.choose();
      const known = this.workers.get(worker);
      const progress = known ?? { sent: 0, isUnverified: false };
      const answered = (reply: Reply): void => {
        progress.isUnverified = !reply.writes;
        this.hasShown ||= !reply.writes || !!reply.hasPrinted;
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
        { ...request, setup: known ? undefined : this.setup, captured, released: worker.released.splice(0) },
        { run: this.id, budget, answered, lost },
      );
      progress.sent += captured.length;
      this.workers.set(worker, progress);
      worker.runs.add(this.id);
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
    const mayGrow = (): boolean =>
      ours.length < work.degree && pool.workers.length < Math.max(work.degree, availableParallelism());
    return !best || (best.errands.length && mayGrow()) ? pool.spawn() : best;
  }

  private outcomeOf({ values, error, writes, ...rest }: Reply, numbers?: Float64Array): Outcome {
    try {
      const verdict = writes?.length ? this.ownership.judge(writes) : undefined;
      // After a write, none of the batch's results can be trusted.
      if (verdict) {
        const { needs, loading } = this.context;
        const doubt = this.hasShown || needs.hasEffects || loading.hasUnseenCode ? undefined : verdict.doubt;
        return { ...emptyOutcome({ error: verdict.error }), consumed: 1, doubt };
      }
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
  const references = new References(pool);
  return { open: (work) => new ThreadSession(pool, library, references, work), isTrivial };
}
