import { RakuError } from '@rakuish/containers';
import {
  divideAfter,
  emptyOutcome,
  isLineRange,
  MOST_NUMBERS,
  type Batch,
  type Ending,
  type Outcome,
  type Pace,
} from '../executor';
import { expectPresent } from '../invariants';
import type { Plan } from '../plan';
import { BatchSizer } from './batch-sizer';
import { feedFor, type Feed } from './feeds';
import { endsRun, Jobs, type Job } from './jobs';
import { Placement } from './placement';
import { placed } from './placing';

/** From `next`: there is nothing yet. */
export const WAIT = Symbol('WAIT');

/** For each thread: how many batches may wait for a slow one before them, and how many for a slow reader. */
const BEHIND_BATCH = 32;
const BEHIND_READER = 3;
/** Workers that help the calling thread keep at least this far ahead of it, and so many batches at most. */
const LEAD_MS = 500;
const MOST_AHEAD = 256;

/**
 * Whether workers may add up whole terms themselves. Floating-point addition depends on its order, so otherwise
 * the terms come back and are added here, in order. The margin leaves room for the batches under way.
 */
function isExact(total: unknown): boolean {
  return typeof total === 'number' && Number.isInteger(total) && Math.abs(total) < 2 ** 51;
}

const dropped = new FinalizationRegistry<Placement>((placement) => placement.close());

/**
 * Schedules one run. It never waits by itself, so that blocking and async readers can share it. The calling thread
 * works when its reader would wait, and only on the first batch: so a package there sees its items in the serial order.
 */
export class Run {
  /** Whether `next` has given the end, or thrown. */
  isOver = false;
  /** Kept up to date by a reader that sums. */
  total: number | undefined;
  sourceClosed: void | Promise<void> = undefined;

  private readonly placement: Placement;
  private readonly feed: Feed;
  private readonly jobs: Jobs;
  private readonly sizers: Record<'workers' | 'here', BatchSizer>;
  private readonly deadline: number;
  private readonly mayRace: boolean;
  /** How many batches the workers have. */
  private running = 0;
  /** Since their last reply. */
  private waitedMs = 0;
  private delivered: Job | undefined;
  private hasDeliveredWorkers = false;
  private state: 'running' | 'cancelling' | 'cancelled' = 'running';
  private failure: { error: unknown } | undefined;
  private onWake: (() => void) | undefined;

  constructor(
    private readonly plan: Plan,
    ending: Ending,
    isBlocking: boolean,
  ) {
    const { steps, degree, batch, signal, timeout = Infinity, origin } = plan;
    this.deadline = performance.now() + timeout;
    const work = { steps, ending, degree, wantsOrigins: !!origin?.each, isFile: 'cutRange' in plan.source };
    const feed = feedFor(plan, this.wake);
    this.feed = feed;
    this.jobs = new Jobs(feed);
    try {
      signal?.throwIfAborted();
      this.placement = new Placement(plan, work, isBlocking, feed.remaining());
    } catch (error) {
      void feed.close();
      throw error;
    }
    this.sizers = {
      workers: new BatchSizer(batch, feed.most, () => this.workersPace),
      // It reads the clock itself, so a batch that is too large does no harm.
      here: new BatchSizer(
        batch,
        feed.isStored ? MOST_NUMBERS : feed.most,
        () => this.placement.here.pace,
        Infinity,
      ),
    };
    this.mayRace = !plan.ordered && typeof ending === 'string';
    signal?.addEventListener('abort', this.onAbort);
  }

  /** A reader that is dropped half-way must not leave its snapshot on the workers for good. */
  closeIfDropped(owner: object): void {
    dropped.register(owner, this.placement, this);
  }

  /** The next batch of results, `WAIT`, or `undefined` at the end. */
  next(): Outcome | typeof WAIT | undefined {
    const { placement, jobs, feed, plan } = this;
    placement.session?.poll?.();
    if (this.state === 'running') this.settleDelivered();
    if (this.state === 'running' && performance.now() > this.deadline) {
      const message = `The run took over ${plan.timeout} ms; raise the timeout option if it needs longer`;
      this.stop({ error: new RakuError('X::Hyper::Timeout', message) });
    }
    if (this.state === 'running') {
      if (placement.where !== 'here') this.dispatch();
      const ready = this.firstReady();
      if (ready) return this.deliver(ready);
      if (jobs.all.length || !feed.ended) return WAIT;
      if (plan.origin) plan.origin.index = -1;
      this.stop(feed.failure);
    }
    if (this.state === 'cancelling' && !this.failure) return WAIT;
    // Otherwise only the event loop would clear the entry, and blocking reads never reach it.
    dropped.unregister(this);
    if (!this.isOver) placement.close();
    this.isOver = true;
    if (this.failure) throw this.failure.error;
    return undefined;
  }

  wait(): void {
    const job = this.jobForHere();
    if (job) this.receiveHere(job, this.placement.here.run(this.batchOf(job, 'here')));
    else if (!this.isDrained) this.waitForWorkers();
  }

  async waitAsync(): Promise<void> {
    const { placement } = this;
    const job = this.jobForHere();
    if (job) {
      const batch = this.batchOf(job, 'here');
      await new Promise((resolve) => setImmediate(resolve));
      if (this.state === 'running') this.receiveHere(job, await placement.here.runAsync(batch));
    } else if (this.isDrained) return;
    else if (placement.session) {
      const started = performance.now();
      await placement.session.waitAsync(this.patience());
      this.waitedMs += performance.now() - started;
    } else await new Promise<void>((resolve) => (this.onWake = resolve));
  }

  /** Closes the source and gives up what is under way. `next` then gives the end, or throws. */
  stop(failure?: { error: unknown }): void {
    if (this.state !== 'running') return;
    const { session } = this.placement;
    this.state = session ? 'cancelling' : 'cancelled';
    this.failure = failure;
    this.jobs.all = [];
    this.plan.signal?.removeEventListener('abort', this.onAbort);
    session?.cancel((late) => {
      this.state = 'cancelled';
      this.failure ??= late;
    });
    try {
      this.sourceClosed = this.feed.close();
    } catch (error) {
      this.failure ??= { error };
    }
    this.onWake?.();
  }

  private readonly wake = (): void => {
    this.placement.session?.wake();
    this.onWake?.();
  };

  private readonly onAbort = (): void => {
    this.stop({ error: this.plan.signal?.reason });
    this.wake();
  };

  private waitForWorkers(): void {
    const started = performance.now();
    try {
      this.placement.session?.wait?.(this.patience());
      this.waitedMs += performance.now() - started;
    } catch (error) {
      this.stop({ error });
    }
  }

  private get workersPace(): Pace {
    return expectPresent(this.placement.session, 'workers to size batches for').pace;
  }

  /** Whether nothing is left to wait for. */
  private get isDrained(): boolean {
    return this.state === 'running' && this.feed.ended && !this.jobs.all.length;
  }

  private patience(): number {
    return this.state === 'running' ? Math.max(0, this.deadline - performance.now()) : Infinity;
  }

  private firstReady(): Job | undefined {
    const { jobs, placement } = this;
    // What follows a `Last` must not have been delivered, so a race that can meet one keeps the order.
    const isRace = this.mayRace && placement.where === 'workers' && !placement.session?.mayEndEarly;
    if (isRace) return jobs.useful.find(({ outcome }) => outcome);
    return jobs.all[0]?.outcome && jobs.all[0];
  }

  private deliver(job: Job): Outcome | undefined {
    const { outcome, place } = job;
    this.jobs.all.splice(this.jobs.all.indexOf(job), 1);
    this.delivered = job;
    this.hasDeliveredWorkers ||= place === 'workers';
    outcome?.notes?.forEach((count, counter) => this.plan.origin?.note?.(counter, count));
    if (outcome?.exitCode) [process.exitCode] = outcome.exitCode;
    return outcome;
  }

  /** The reader has been through the last batch's results, so what ended that batch now takes effect. */
  private settleDelivered(): void {
    const { delivered, plan } = this;
    this.delivered = undefined;
    if (!delivered?.outcome) return;
    const { input, offset, outcome } = delivered;
    outcome.recycle?.();
    if (outcome.failure) this.stop(placed(outcome, input, offset, plan));
    else if (outcome.isLast) this.stop();
    else if (isLineRange(input)) input.noteRead(outcome.consumed);
  }

  private dispatch(): void {
    const { placement, feed, plan } = this;
    const session = expectPresent(placement.session, 'workers to send batches to');
    const { threads } = session.pace;
    // A helper must not run out of work while the calling thread is busy.
    const inFlight = (): number =>
      placement.where === 'both' ? 2 * threads : this.sizers.workers.inFlight();
    while (placement.where !== 'here' && this.running < inFlight()) {
      const job = placement.where === 'both' ? this.jobForHelpers() : this.jobForWorkers();
      if (!job) break;
      this.running++;
      session.run(this.batchOf(job, 'workers'), (outcome) => this.receiveFromWorkers(job, outcome));
    }
    // With a thread idle and nothing left to give it, the others hand back what they have not started.
    const isIdle = placement.where === 'both' ? !this.jobs.waiting : this.running < threads;
    if (feed.ended && isIdle && !plan.batch) session.hurry?.();
  }

  private jobForWorkers(): Job | undefined {
    const window = this.workersPace.threads * (this.firstReady() ? BEHIND_READER : BEHIND_BATCH);
    return this.jobs.first(this.sizers.workers.size(this.jobs.remaining), window);
  }

  private jobForHelpers(): Job | undefined {
    const { jobs, sizers, placement } = this;
    const { threads, batchMs } = this.workersPace;
    // Rebuilding the copies takes a worker about as long as the capture took.
    const leadMs = Math.max(LEAD_MS, 4 * batchMs, 2 * (placement.session?.capture.elapsed ?? 0));
    const lead = Math.min(leadMs / (sizers.here.cost ?? Infinity), MOST_AHEAD * this.feed.most);
    return jobs.ahead(sizers.workers.size(jobs.remaining / 2), Math.max(2, lead), threads * MOST_AHEAD);
  }

  private jobForHere(): Job | undefined {
    const { jobs, placement } = this;
    if (this.state !== 'running' || placement.where === 'workers' || jobs.all[0]?.place) return undefined;
    return jobs.first(this.sizers.here.size(Infinity), 1);
  }

  private batchOf(job: Job, place: 'workers' | 'here'): Batch {
    job.place = place;
    return {
      input: job.input,
      budget: this.sizers[place].budget,
      mayPresum: isExact(this.total),
      ...(place === 'here' && { total: this.total }),
      isStarted: job.isStarted,
    };
  }

  private receiveHere(job: Job, outcome: Outcome): void {
    const { jobs, placement } = this;
    if (!jobs.all.includes(job)) return;
    if (outcome.isAbandoned && !outcome.consumed) Object.assign(job, { place: undefined, isStarted: true });
    else {
      const rest = this.accept(job, outcome, this.sizers.here);
      if (rest) rest.isStarted = outcome.isAbandoned;
    }
    try {
      placement.noteHere(job.input, outcome, jobs.remaining);
    } catch (error) {
      this.stop({ error });
    }
  }

  private receiveFromWorkers(job: Job, outcome: Outcome): void {
    const { jobs, placement } = this;
    this.running--;
    if (!jobs.all.includes(job)) return;
    if (placement.takesBack(outcome, this.hasDeliveredWorkers)) return jobs.takeBack(job);
    this.accept(job, outcome, this.sizers.workers);
    placement.noteWorkers(outcome, this.waitedMs);
    this.waitedMs = 0;
  }

  /** Gives the job for what the batch has handed back. */
  private accept(job: Job, given: Outcome, sizer: BatchSizer): Job | undefined {
    const outcome = isLineRange(job.input) && job.input.failure ? emptyOutcome(job.input.failure) : given;
    job.outcome = outcome;
    outcome.origins = outcome.origins?.map((index) => index + job.offset);
    const parts = endsRun(job) ? undefined : divideAfter(job.input, outcome);
    sizer.record(outcome.consumed, outcome.elapsed, !parts);
    return this.jobs.split(job, parts);
  }
}
