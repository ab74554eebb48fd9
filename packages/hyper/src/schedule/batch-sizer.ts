import type { Pace } from '../executor';

/** Decides how many items go in a batch, from what items have cost so far. */
export class BatchSizer {
  /** Milliseconds an item, leaning on recent batches. */
  cost: number | undefined;
  private ceiling = 1;

  constructor(
    private readonly fixed: number | undefined,
    private readonly most: number,
    private readonly pace: () => Pace,
    /** How many times the last batch's size the next may have. */
    private readonly growth = 8,
  ) {}

  /** After this long, a worker hands back the rest of a batch that has met costlier items. */
  get budget(): number {
    return this.fixed ? Infinity : 1.5 * this.pace().batchMs;
  }

  /** `remaining` is `Infinity` where it is unknown. */
  size(remaining: number): number {
    const { cost } = this;
    if (this.fixed || cost === undefined) return this.fixed ?? this.pace().leastItems ?? 1;
    const { threads, batchMs, leastMs } = this.pace();
    const share = Math.max(remaining / (2 * threads), leastMs / cost);
    return Math.max(1, Math.floor(Math.min(batchMs / cost, share, this.ceiling, this.most)));
  }

  /** How many batches to have under way. A second one for each thread hides the messages, but would wait behind a slow one. */
  inFlight(): number {
    const { threads, batchMs } = this.pace();
    const isQuick = this.cost !== undefined && this.cost * (this.fixed ?? 4) <= batchMs;
    return threads * (isQuick ? 2 : 1);
  }

  /** A batch that was not finished met costlier items somewhere, so its average says little about the next ones. */
  record(items: number, elapsed: number, isFinished: boolean): void {
    if (!items) return;
    const cost = Math.max(elapsed, 1e-3) / items;
    this.cost = this.cost === undefined || cost > this.cost ? cost : Math.sqrt(cost * this.cost);
    this.ceiling = isFinished || this.growth === Infinity ? Math.max(this.ceiling, items * this.growth) : 1;
  }
}
