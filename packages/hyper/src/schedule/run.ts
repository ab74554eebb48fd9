import { RakuError } from '@rakuish/containers';
import {
  divide,
  divideAfter,
  emptyOutcome,
  isLineRange,
  type Ending,
  type Input,
  type Outcome,
  type Session,
  type Work,
} from '../executor';
import { expectPresent } from '../invariants';
import type { Plan } from '../plan';
import { BatchSizer } from './batch-sizer';
import { feedFor, type Feed } from './feeds';
import { placed } from './placing';
import { callsForFallback, SerialFallback, warnOfFallback } from './serial-fallback';

/** From `next`: there is nothing yet. */
export const WAIT = Symbol('WAIT');

/** For each thread: how many batches may wait for a slow one before them, and how many for a slow reader. */
const BEHIND_BATCH = 32;
const BEHIND_READER = 3;

const dropped = new FinalizationRegistry<Session>((session) => session.close());

interface Job {
  input: Input;
  /** The source position of its first item, among those that were pulled. */
  offset: number;
  isSent: boolean;
  outcome?: Outcome;
}

/** Schedules one run. It never waits by itself, so that blocking and async readers can share it. */
export class Run {
  /** Whether `next` has given the end, or thrown. */
  isOver = false;
  /** Set by a reader that sums, for as long as the order of whole terms cannot change its total. */
  mayPresum = false;
  sourceClosed: void | Promise<void> = undefined;

  private session: Session;
  private readonly work: Work;
  private readonly feed: Feed;
  private readonly sizer: BatchSizer;
  private readonly deadline: number;
  private readonly ordered: boolean;
  /** In source order: not sent yet, under way, or done and not read yet. */
  private jobs: Job[] = [];
  private running = 0;
  private taken = 0;
  /** Whether a batch has ended the run, so that those after it are of no use. */
  private isCut = false;
  /** Those batches, in case the run goes on without threads after all. */
  private cutOff: Job[] = [];
  /** Set once the rest of the run is for the calling thread. */
  private fallback: SerialFallback | undefined;
  private delivered: Job | undefined;
  private state: 'running' | 'cancelling' | 'cancelled' = 'running';
  private failure: { error: unknown } | undefined;

  constructor(
    private readonly plan: Plan,
    ending: Ending,
  ) {
    const { steps, degree, batch, signal, timeout = Infinity, origin } = plan;
    this.deadline = performance.now() + timeout;
    this.work = { steps, ending, degree, wantsOrigins: !!origin?.each, isFile: 'cutRange' in plan.source };
    this.feed = feedFor(plan, () => this.session.wake());
    try {
      signal?.throwIfAborted();
      this.session = plan.executor.open(this.work);
    } catch (error) {
      void this.feed.close();
      throw error;
    }
    this.sizer = new BatchSizer(batch, this.feed.most, () => this.session.pace);
    // What follows a `Last` must not have been delivered, so a race that can meet one keeps the order.
    this.ordered = plan.ordered || typeof ending !== 'string' || this.session.mayEndEarly;
    signal?.addEventListener('abort', this.onAbort);
  }

  /** A reader that is dropped half-way must not leave its snapshot on the workers for good. */
  closeIfDropped(owner: object): void {
    dropped.register(owner, this.session, this);
  }

  /** The next batch of results, `WAIT`, or `undefined` at the end. */
  next(): Outcome | typeof WAIT | undefined {
    this.session.poll?.();
    if (this.state === 'running') this.settleDelivered();
    if (this.state === 'running' && performance.now() > this.deadline) {
      const message = `The run took over ${this.plan.timeout} ms; raise the timeout option if it needs longer`;
      this.stop({ error: new RakuError('X::Hyper::Timeout', message) });
    }
    if (this.state === 'running') {
      this.dispatch();
      // With a thread idle and nothing left to give it, the others hand back what they have not started.
      if (this.feed.ended && this.running < this.session.pace.threads && !this.plan.batch)
        this.session.hurry?.();
      const ready = this.firstReady();
      if (ready >= 0) return this.deliver(ready);
      if (this.jobs.length || !this.feed.ended) return WAIT;
      if (this.plan.origin) this.plan.origin.index = -1;
      this.stop(this.feed.failure);
    }
    if (this.state === 'cancelling' && !this.failure) return WAIT;
    this.isOver = true;
    // Otherwise only the event loop would clear the entry, and blocking reads never reach it.
    dropped.unregister(this);
    this.session.close();
    if (this.failure) throw this.failure.error;
    return undefined;
  }

  wait(): void {
    try {
      this.session.wait?.(this.patience());
    } catch (error) {
      this.stop({ error: this.fallback?.refusal ?? error });
    }
  }

  waitAsync(): Promise<void> {
    return this.session.waitAsync(this.patience());
  }

  /** Closes the source and gives up what is under way. `next` then gives the end, or throws. */
  stop(failure?: { error: unknown }): void {
    if (this.state !== 'running') return;
    this.state = 'cancelling';
    this.failure = failure;
    this.jobs = [];
    this.plan.signal?.removeEventListener('abort', this.onAbort);
    this.session.cancel((late) => {
      this.state = 'cancelled';
      this.failure ??= late;
    });
    try {
      this.sourceClosed = this.feed.close();
    } catch (error) {
      this.failure ??= { error };
    }
  }

  private readonly onAbort = (): void => {
    this.stop({ error: this.plan.signal?.reason });
    this.session.wake();
  };

  private patience(): number {
    return this.state === 'running' ? Math.max(0, this.deadline - performance.now()) : Infinity;
  }

  /** The place of the job that can be delivered next, or -1. */
  private firstReady(): number {
    if (!this.ordered) return this.jobs.findIndex(({ outcome }) => outcome);
    return this.jobs[0]?.outcome ? 0 : -1;
  }

  private deliver(at: number): Outcome | undefined {
    [this.delivered] = this.jobs.splice(at, 1);
    const outcome = this.delivered?.outcome;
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
    const { sizer } = this;
    if (this.fallback && !this.leaveThreads(this.fallback)) return;
    while (this.running < (this.fallback ? 1 : sizer.inFlight())) {
      const job = this.nextToSend();
      if (!job) return;
      this.send(job);
    }
  }

  /** One that was handed back, or else a new one. Nothing if it would be too far ahead of the reader. */
  private nextToSend(): Job | undefined {
    const { jobs, feed, sizer } = this;
    const window = this.session.pace.threads * (this.firstReady() >= 0 ? BEHIND_READER : BEHIND_BATCH);
    const at = jobs.findIndex(({ isSent }) => !isSent);
    if (at < 0) return jobs.length < window ? this.takeJob() : undefined;
    if (at >= window) return undefined;
    const job = expectPresent(jobs[at], 'the job that was found');
    this.split(job, at, divide(job.input, sizer.size(feed.remaining() + job.input.length)));
    return job;
  }

  private takeJob(): Job | undefined {
    const { jobs, feed, sizer } = this;
    if (this.isCut || feed.ended || (jobs.length && feed.mayWait())) return undefined;
    const input = feed.take(sizer.size(feed.remaining()));
    if (!input.length) return undefined;
    const job = { input, offset: this.taken, isSent: false };
    jobs.push(job);
    if (!isLineRange(input)) this.taken += input.length;
    return job;
  }

  /** Takes back the batches from `at` on, for the calling thread to run. */
  private fallBackFrom(at: number, outcome: Outcome): void {
    const again = [...this.jobs.splice(at), ...this.cutOff.splice(0)];
    for (const { input, offset } of again) this.jobs.push({ input, offset, isSent: false });
    this.isCut = false;
    this.fallback ??= new SerialFallback(this.work, outcome.failure?.error);
    warnOfFallback(outcome);
  }

  /** Whether the calling thread has taken over, which waits for the batches before the first that was taken back. */
  private leaveThreads(fallback: SerialFallback): boolean {
    if (fallback.hasTakenOver) return true;
    if (this.jobs.some(({ isSent, outcome }) => isSent && !outcome)) return false;
    this.session = fallback.takeOverFrom(this.session);
    this.running = 0;
    return true;
  }

  /** Leaves the first of `parts` in a job, and puts the second in a new one after it. */
  private split(job: Job, at: number, parts: [Input, Input] | undefined): void {
    if (!parts) return;
    const [kept, rest] = parts;
    this.jobs.splice(at + 1, 0, { input: rest, offset: job.offset + kept.length, isSent: false });
    job.input = kept;
  }

  private send(job: Job): void {
    job.isSent = true;
    this.running++;
    const batch = { input: job.input, budget: this.sizer.budget, mayPresum: this.mayPresum };
    this.session.run(batch, (outcome) => this.receive(job, outcome));
  }

  private receive(job: Job, given: Outcome): void {
    this.running--;
    const at = this.jobs.indexOf(job);
    if (at < 0) return;
    const outcome = isLineRange(job.input) && job.input.failure ? emptyOutcome(job.input.failure) : given;
    if (callsForFallback(outcome, this.plan)) {
      this.fallBackFrom(at, outcome);
      return;
    }
    job.outcome = outcome;
    outcome.origins = outcome.origins?.map((index) => index + job.offset);
    const endsRun = !!(outcome.failure ?? outcome.isLast);
    const parts = endsRun ? undefined : divideAfter(job.input, outcome);
    this.sizer.record(outcome.consumed, outcome.elapsed, !parts);
    if (endsRun) {
      this.isCut = true;
      this.cutOff = [...this.jobs.splice(at + 1), ...this.cutOff];
    } else this.split(job, at, parts);
  }
}
