// A run's batches, in source order: not started yet, under way, or done and not read yet.
import { divide, isLineRange, type Input, type Outcome } from '../executor';
import type { Feed } from './feeds';

export interface Job {
  input: Input;
  /** The source position of its first item, among those that were pulled. */
  offset: number;
  /** Where it has been sent, if it has. */
  place?: 'workers' | 'here';
  /** Whether the calling thread has abandoned its first item. */
  isStarted?: boolean;
  outcome?: Outcome;
}

const isWaiting = ({ place }: Job): boolean => !place;

export const endsRun = ({ outcome }: Job): boolean => !!(outcome?.failure ?? outcome?.isLast);

export class Jobs {
  all: Job[] = [];
  private taken = 0;

  constructor(private readonly feed: Feed) {}

  /** How many items have been taken from the source but not started. */
  get waiting(): number {
    return this.all.reduce((sum, job) => (isWaiting(job) ? sum + job.input.length : sum), 0);
  }

  get remaining(): number {
    return this.waiting + (this.feed.ended ? 0 : this.feed.remaining());
  }

  /** The first that waits, cut to `size`, or else a new one. Nothing if it would not be among the first `window`. */
  first(size: number, window: number): Job | undefined {
    const at = this.useful.findIndex(isWaiting);
    if (at < 0) return this.all.length < window ? this.take(size) : undefined;
    const job = at < window ? this.all[at] : undefined;
    if (job) this.split(job, divide(job.input, job.isStarted ? 1 : size));
    return job;
  }

  /** One that has about `lead` waiting items before it, which are left to the calling thread. */
  ahead(size: number, lead: number, window: number): Job | undefined {
    while (this.all.length < window && this.waiting < lead && this.take(Math.ceil(lead - this.waiting)))
      continue;
    if (!this.feed.ended)
      return this.all.length < window && this.waiting >= lead ? this.take(size) : undefined;
    // At the end the two meet: the workers take from the back.
    const last = this.useful.findLast(isWaiting);
    if (!last || this.waiting <= size) return undefined;
    const { length } = last.input;
    return (length > size && this.split(last, divide(last.input, length - size))) || last;
  }

  /** Leaves the first of `parts` in a job, and puts the second in a new one after it. */
  split(job: Job, parts: [Input, Input] | undefined): Job | undefined {
    if (!parts) return undefined;
    const [kept, rest] = parts;
    const next = { input: rest, offset: job.offset + kept.length };
    this.all.splice(this.all.indexOf(job) + 1, 0, next);
    job.input = kept;
    return next;
  }

  /** Makes `job` wait again, and with it the workers' others that are done and have had no effects. */
  takeBack(job: Job): void {
    const isDone = ({ place, outcome }: Job): boolean =>
      place === 'workers' && !!outcome && !outcome.hasActed;
    for (const each of [job, ...this.all.filter(isDone)])
      Object.assign(each, { place: undefined, outcome: undefined });
  }

  /** Those up to the first that has ended the run. The rest are of no use, unless that is taken back. */
  get useful(): Job[] {
    const end = this.all.findIndex(endsRun);
    return end < 0 ? this.all : this.all.slice(0, end + 1);
  }

  private take(size: number): Job | undefined {
    const { all, feed } = this;
    if (all.some(endsRun) || feed.ended || (all.length && feed.mayWait())) return undefined;
    const input = feed.take(size);
    if (!input.length) return undefined;
    const job = { input, offset: this.taken };
    all.push(job);
    if (!isLineRange(input)) this.taken += input.length;
    return job;
  }
}
