import { availableParallelism } from 'node:os';
import { RakuError } from '@rakuish/containers';
import type { Verdict } from '../capture/ownership';
import {
  emptyOutcome,
  isLineRange,
  isSpan,
  type Batch,
  type Executor,
  type Outcome,
  type Session,
  type Work,
} from '../executor';
import { inspecting } from '../inspect/inspector';
import { takeCollected } from '../per-thread';
import { isTrivial } from '../source/trivial';
import { AddressBook } from '../transfer/address-book';
import { pack, unpack } from '../transfer/pack';
import type { Write } from '../transfer/wire';
import { Pool, type PooledWorker } from './pool';
import type { BatchRequest, Reply } from './protocol';
import { ReferenceThreads } from './reference-threads';
import { survives } from './reuse';
import { RunCapture } from './run-capture';
import { LEAST_STAGED, Staging } from './staging';

/** A batch that ends within this time is not worth splitting. */
const HURRY_MS = 1;

let lastRunId = 0;

/** From 1, and small enough for a cell of shared memory. */
function nextRunId(): number {
  lastRunId = (lastRunId % 2 ** 30) + 1;
  return lastRunId;
}

/** What a worker has had of a run. */
interface Progress {
  /** How many captured values. */
  sent: number;
  isUnverified: boolean;
  hasFailed: boolean;
  writes: Write[];
}

/** Results that cannot leave a worker as they are. */
function verdictOnResults({ doubt }: Reply): Verdict | undefined {
  if (!doubt) return undefined;
  return {
    error: new RakuError(
      'X::Hyper::NotSendable',
      `Cannot finish on the threads: ${doubt}, or call serial() first`,
    ),
    doubt,
  };
}

class ThreadSession implements Session {
  readonly mayEndEarly: boolean;
  private readonly id = nextRunId();
  private readonly capture: RunCapture;
  /** Whether running a batch again could show. */
  private hasShown = false;
  /** A write that was found after its batch, which the reader may have had already. */
  private lateWrite: Verdict | undefined;
  private readonly workers = new Map<PooledWorker, Progress>();

  constructor(
    private readonly pool: Pool,
    addressBook: AddressBook,
    references: ReferenceThreads,
    private readonly work: Work,
  ) {
    pool.poll();
    pool.followTimeZone();
    const released = takeCollected();
    if (released.length) for (const worker of pool.workers) worker.released.push(...released);
    // They start while the closures are being read.
    while (pool.workers.length < (work.isFile ? Math.min(work.degree, availableParallelism()) : 1))
      pool.spawn();
    this.capture = new RunCapture(work, addressBook, references.surveyOf);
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
    const { reusable } = this.capture;
    for (const [worker, { sent, isUnverified, hasFailed, writes }] of this.workers) {
      if (worker.isDead) continue;
      const isIdle = !worker.errands.some(({ run }) => run === this.id);
      const keeps =
        sent === reusable?.length && isIdle && !isUnverified && !hasFailed && survives(writes, reusable);
      if (keeps) worker.kept = reusable;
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
    return Atomics.load(this.capture.setup.cancelled, 0) !== 0;
  }

  private interrupt(): void {
    if (Atomics.exchange(this.capture.setup.cancelled, 0, 1)) return;
    for (const worker of this.workers.keys())
      if (!worker.isDead && worker.errands.some(({ run }) => run === this.id))
        this.pool.reap(worker, this.id);
  }

  private send(
    request: Omit<BatchRequest, 'captured' | 'released' | 'reuses'>,
    budget: number,
    done: (outcome: Outcome) => void,
  ): void {
    try {
      const worker = this.choose();
      const known = this.workers.get(worker);
      const { snapshot, setup, reusable } = this.capture;
      const reuses = !known && !!reusable && worker.kept === reusable;
      const progress = known ?? {
        sent: reuses ? reusable.length : 0,
        isUnverified: false,
        hasFailed: false,
        writes: [],
      };
      const answered = (reply: Reply): void => {
        const verdict = this.examine(reply, progress) ?? verdictOnResults(reply);
        if (!this.isCancelled)
          done(verdict ? this.outcomeAfter(verdict) : this.outcomeOf(reply, request.numbers));
        // Another run's reader may have collected this reply.
        this.pool.wake();
      };
      const lost = (error?: Error): void => {
        if (this.isCancelled) return;
        if (error) done(emptyOutcome({ error }));
        else this.send(request, budget, done);
      };
      const captured = this.capture.nodesFrom(progress.sent);
      worker.send(
        {
          ...request,
          setup: known ? undefined : setup,
          reuses,
          captured,
          released: worker.released.splice(0),
        },
        { run: this.id, budget, answered, lost },
      );
      if (reuses) worker.kept = undefined;
      progress.sent = snapshot.nodes.length;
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

  /** Takes note of what a reply says of the worker's copies. */
  private examine({ writes, error, hasPrinted }: Reply, progress: Progress): Verdict | undefined {
    const verdict = this.capture.judge(writes);
    if (progress.isUnverified) this.lateWrite ??= verdict;
    progress.isUnverified = !writes;
    progress.hasFailed ||= !!error || !!verdict;
    progress.writes = progress.writes.concat(writes ?? []);
    this.hasShown ||= !writes || !!hasPrinted;
    return verdict;
  }

  /** After a write, none of the batch's results can be trusted. */
  private outcomeAfter({ error, doubt }: Verdict): Outcome {
    const mayRunAgain = !this.hasShown && !this.capture.hasEffects;
    return { ...emptyOutcome({ error }), consumed: 1, doubt: mayRunAgain ? doubt : undefined };
  }

  private outcomeOf({ values, error, ...rest }: Reply, numbers?: Float64Array): Outcome {
    try {
      return {
        ...rest,
        values: values ? unpack(values, this.capture.snapshot) : (numbers ?? []),
        failure: error && { error: unpack(error, this.capture.snapshot)[0] },
      };
    } catch (problem) {
      return emptyOutcome({ error: problem });
    }
  }
}

/** Runs batches on a pool of worker threads. `own` is this package's exports, which workers have their own of. */
export function threadExecutor(own: object): Executor {
  const pool = new Pool();
  const addressBook = new AddressBook({ hyper: own });
  const references = new ReferenceThreads(pool);
  return { open: (work) => new ThreadSession(pool, addressBook, references, work), isTrivial };
}
