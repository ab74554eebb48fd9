import type { Capture, Verdict } from '../closures';
import {
  emptyOutcome,
  isLineRange,
  isSpan,
  isWindow,
  sliceInput,
  type Batch,
  type Executor,
  type Outcome,
  type Pace,
  type Session,
  type Work,
} from '../executor';
import { callersNamePackages } from '../modules/specifiers';
import { mayHaveSetUp, takeCollected } from '../per-thread';
import { cores } from '../realm';
import type { Home } from './home';
import type { Pool } from './pool';
import type { PooledWorker } from './pooled-worker';
import { processState } from './process-state';
import { nextRunId, sharedCells, type BatchRequest, type Reply, type Setup } from './protocol';
import { LEAST_STAGED, Staging } from './staging';

/** At this length, a batch's messages cost about a hundredth. */
const BATCH_MS = 16;
const LEAST_BATCH_MS = 0.5;
/** Where the captured values are compared after every batch, that lasts this many comparisons, up to a limit. */
const COMPARISONS = 20;
const MOST_BATCH_MS = 400;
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
  private readonly setup: Setup;
  private readonly cancelled = sharedCells(1);
  /** A write that was found after its batch, which the reader may have had already. */
  private lateWrite: Verdict | undefined;
  private readonly workers = new Map<PooledWorker, Progress>();

  constructor(
    private readonly pool: Pool,
    private readonly work: Work,
    readonly capture: Capture,
  ) {
    const { degree: threads = cores() } = work;
    this.pace = { threads, batchMs: BATCH_MS, leastMs: LEAST_BATCH_MS, leastItems: capture.leastItems };
    this.setup = { work: capture.work, process: capture.usesProcess ? processState() : undefined };
    this.mayEndEarly = capture.mayEndEarly;
  }

  run({ input: given, budget, ...terms }: Batch, done: (outcome: Outcome) => void): void {
    const started = performance.now();
    const input = isWindow(given) ? sliceInput(given) : given;
    const staging = new Staging();
    let packed: BatchRequest['input'];
    if (isLineRange(input)) packed = input.bytes;
    else if (isSpan(input)) packed = input;
    else {
      // Of a batch with an item that cannot travel, those before it go. The scheduler then sends the rest again.
      const shared = staging.share(input);
      const { values, count, failure } = shared
        ? { values: { plain: shared }, count: shared.length, failure: undefined }
        : this.capture.packItems(input);
      if (!count) return done(emptyOutcome(failure));
      packed = values;
    }
    const numbers =
      input.length >= LEAST_STAGED && this.work.ending === 'values' ? staging.room() : undefined;
    let sendingMs = 0;
    this.send({ type: 'batch', run: this.id, input: packed, numbers, ...terms }, budget, (outcome) =>
      done({ ...outcome, sendingMs: sendingMs + (outcome.sendingMs ?? 0), recycle: () => staging.recycle() }),
    );
    sendingMs = performance.now() - started;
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
      const { capture, setup } = this;
      const progress = known ?? {
        sent: 0,
        isUnverified: false,
        hasFailed: false,
      };
      const answered = (reply: Reply): void => {
        const verdict = this.examine(reply, progress);
        if (!this.isCancelled) done(this.outcomeOf(reply, verdict, request.numbers));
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
      progress.sent = capture.nodes.length;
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
    const mayGrow = (): boolean => ours.length < threads && pool.workers.length < Math.max(threads, cores());
    return !best || (best.errands.length && mayGrow()) ? pool.spawn() : best;
  }

  private outcomeOf(reply: Reply, verdict: Verdict | undefined, numbers: Float64Array | undefined): Outcome {
    const { pace, capture } = this;
    const { checkMs = 0, receivingMs = 0 } = reply;
    if (capture.work.checksEveryBatch) {
      pace.batchMs = Math.min(MOST_BATCH_MS, Math.max(BATCH_MS, COMPARISONS * checkMs));
      pace.leastMs = Math.max(LEAST_BATCH_MS, 2 * checkMs);
    }
    const started = performance.now();
    const outcome = capture.outcomeOf(reply, verdict, numbers);
    return { ...outcome, sendingMs: receivingMs + performance.now() - started };
  }

  /** Takes note of what a reply says of the worker's copies. */
  private examine(reply: Reply, progress: Progress): Verdict | undefined {
    const { writes, error } = reply;
    const verdict = this.capture.judge(reply);
    if (progress.isUnverified) this.lateWrite ??= verdict?.error && verdict;
    progress.isUnverified = !writes;
    progress.hasFailed ||= !!error || !!verdict?.error;
    return verdict;
  }
}

/** Readies the pool for a run, and starts `count` workers. */
function ready(pool: Pool, count: number): void {
  pool.poll();
  pool.followTimeZone();
  const released = takeCollected();
  if (released.length) for (const worker of pool.workers) worker.released.push(...released);
  while (pool.workers.length < count) pool.spawn();
}

/** Runs batches on a pool of worker threads. */
export function threadExecutor(home: Home): Executor {
  const { pool } = home;
  const wanted = ({ isFile, degree = cores() }: Work): number => (isFile ? Math.min(degree, cores()) : 1);
  return {
    open(work) {
      // They start while the closures are being read.
      ready(pool, wanted(work));
      return new ThreadSession(pool, work, home.closures.capture(work, false));
    },
    openWithin(work, allowance) {
      // A long run's first worker starts on the core that is idle during the capture.
      if (allowance !== 'cheap') ready(pool, 1);
      const capture = home.closures.captureWithin(work, allowance);
      if (!('work' in capture)) return capture;
      ready(pool, wanted(work));
      return new ThreadSession(pool, work, capture);
    },
    guardFor: (work) => home.closures.guard(work),
    atOnce: (body) => {
      // The first worker starts while the closures are being read, unless the run is likely to do without it.
      if (!home.hasClosures && (mayHaveSetUp() || !callersNamePackages())) ready(pool, 1);
      return home.closures.atOnce(body);
    },
    // Each of Deno's threads has descriptors of its own.
    readsFiles: !('deno' in process.versions),
  };
}
