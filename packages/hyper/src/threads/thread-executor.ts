import { availableParallelism } from 'node:os';
import type { Verdict } from '../closures/capture/ownership';
import {
  emptyOutcome,
  isLineRange,
  isSpan,
  type Batch,
  type Executor,
  type Outcome,
  type Pace,
  type Session,
  type Work,
} from '../executor';
import { inspecting } from '../closures/inspect/inspector';
import { takeCollected } from '../per-thread';
import { isTrivial } from '../closures/source/trivial';
import { pack } from '../closures/transfer/pack';
import type { Pool, PooledWorker } from './pool';
import { nextRunId, sharedCells, type BatchRequest, type Reply } from './protocol';
import { Replies } from './replies';
import { RunCapture, type Home } from './run-capture';
import { LEAST_STAGED, Staging } from './staging';

/** A batch that ends within this time is not worth splitting. */
const HURRY_MS = 1;

/** What a worker has had of a run. */
interface Progress {
  /** How many captured values. */
  sent: number;
  isUnverified: boolean;
  hasFailed: boolean;
}

class ThreadSession implements Session {
  readonly pace: Pace;
  readonly mayEndEarly: boolean;
  private readonly id = nextRunId();
  private readonly pool: Pool;
  private readonly capture: RunCapture;
  private readonly replies: Replies;
  private readonly cancelled = sharedCells(1);
  /** A write that was found after its batch, which the reader may have had already. */
  private lateWrite: Verdict | undefined;
  private readonly workers = new Map<PooledWorker, Progress>();

  constructor(
    home: Home,
    private readonly work: Work,
  ) {
    const { pool } = home;
    const { degree: threads = availableParallelism() } = work;
    this.pool = pool;
    // At this length, a batch's messages cost about a hundredth.
    this.pace = { threads, batchMs: 16, leastMs: 0.5 };
    pool.poll();
    pool.followTimeZone();
    const released = takeCollected();
    if (released.length) for (const worker of pool.workers) worker.released.push(...released);
    // They start while the closures are being read.
    while (pool.workers.length < (work.isFile ? Math.min(threads, availableParallelism()) : 1)) pool.spawn();
    this.capture = new RunCapture(work, home);
    this.replies = new Replies(this.capture);
    this.mayEndEarly = this.capture.mayEndEarly;
  }

  run({ input, budget, mayPresum }: Batch, done: (outcome: Outcome) => void): void {
    const staging = new Staging();
    let packed: BatchRequest['input'];
    if (isLineRange(input)) packed = input.bytes;
    else if (isSpan(input)) packed = input;
    else {
      // Of a batch with an item that cannot travel, those before it go. The scheduler then sends the rest again.
      const shared = staging.share(input);
      const { values, count, failure } = shared
        ? { values: { plain: shared }, count: shared.length, failure: undefined }
        : inspecting(() => pack(input, this.capture.snapshot, 'an item'));
      if (!count) return done(emptyOutcome(failure));
      packed = values;
    }
    const numbers =
      input.length >= LEAST_STAGED && this.work.ending === 'values' ? staging.room() : undefined;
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
    const finishOne = (): void => {
      waiting--;
      if (waiting === 0) done(this.lateWrite && { error: this.lateWrite.error });
    };
    for (const [worker, progress] of this.workers) {
      if (worker.isDead || !progress.isUnverified) continue;
      waiting++;
      const answered = (reply: Reply): void => {
        this.examine(reply, progress);
        finishOne();
      };
      worker.send({ type: 'verify', run: this.id }, { run: 0, budget: Infinity, answered, lost: finishOne });
    }
    finishOne();
  }

  close(): void {
    this.interrupt();
    for (const [worker, { isUnverified, hasFailed }] of this.workers) {
      if (worker.isDead) continue;
      const isIdle = !worker.errands.some(({ run }) => run === this.id);
      const keeps = isIdle && !isUnverified && !hasFailed;
      worker.send({ type: 'forget', run: this.id, keeps });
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
    return Atomics.load(this.cancelled, 0) !== 0;
  }

  private interrupt(): void {
    if (Atomics.exchange(this.cancelled, 0, 1)) return;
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
      const { snapshot, setup } = this.capture;
      const progress = known ?? {
        sent: 0,
        isUnverified: false,
        hasFailed: false,
      };
      const answered = (reply: Reply): void => {
        const verdict = this.examine(reply, progress);
        if (!this.isCancelled) done(this.replies.outcomeOf(reply, verdict, request.numbers));
        // Another run's reader may have collected this reply.
        this.pool.wake();
      };
      const lost = (error?: Error): void => {
        if (this.isCancelled) return;
        if (error) done(emptyOutcome({ error }));
        else this.send(request, budget, done);
      };
      const captured = [this.capture.nodesFrom(progress.sent)];
      worker.send(
        {
          ...request,
          setup: known ? undefined : { ...setup, cancelled: this.cancelled },
          captured,
          released: worker.released.splice(0),
        },
        { run: this.id, budget, answered, lost },
      );
      progress.sent = snapshot.nodes.length;
      this.workers.set(worker, progress);
      worker.runs.add(this.id);
    } catch (error) {
      done(emptyOutcome({ error }));
    }
  }

  /** The least busy worker, among no more than `degree` for this run. */
  private choose(): PooledWorker {
    const { pool } = this;
    const { threads } = this.pace;
    const ours = [...this.workers.keys()].filter(({ isDead }) => !isDead);
    const allowed = ours.length < threads ? [...ours, ...pool.workers] : ours;
    const best = allowed.reduce<PooledWorker | undefined>(
      (a, b) => (a && a.errands.length <= b.errands.length ? a : b),
      undefined,
    );
    const mayGrow = (): boolean =>
      ours.length < threads && pool.workers.length < Math.max(threads, availableParallelism());
    return !best || (best.errands.length && mayGrow()) ? pool.spawn() : best;
  }

  /** Takes note of what a reply says of the worker's copies. */
  private examine(reply: Reply, progress: Progress): Verdict | undefined {
    const { writes, error } = reply;
    const verdict = this.replies.examine(reply);
    if (progress.isUnverified) this.lateWrite ??= verdict;
    progress.isUnverified = !writes;
    progress.hasFailed ||= !!error || !!verdict;
    return verdict;
  }
}

/** Runs batches on a pool of worker threads. */
export const threadExecutor = (home: Home): Executor => ({
  open: (work) => new ThreadSession(home, work),
  readsFiles: true,
  isTrivial,
});
