/** Long enough for messages to cost about a hundredth, and short enough to balance the load. */
const TARGET_MS = 16;
/** Near the end batches shrink, so that threads finish together, but not below this. */
const LEAST_MS = 0.5;
const GROWTH = 8;

/** Decides how many items go in a batch, from what items have cost so far. */
export class BatchSizer {
  /** Milliseconds an item, leaning on recent batches. */
  private cost: number | undefined;
  private ceiling = 1;

  constructor(
    private readonly fixed: number | undefined,
    private readonly degree: number,
    private readonly most: number,
  ) {}

  /** After this long, a worker hands back the rest of a batch that has met costlier items. */
  get budget(): number {
    return this.fixed ? Infinity : 1.5 * TARGET_MS;
  }

  /** `remaining` is `Infinity` where it is unknown. */
  size(remaining: number): number {
    const { cost } = this;
    if (this.fixed || cost === undefined) return this.fixed ?? 1;
    const share = Math.max(remaining / (2 * this.degree), LEAST_MS / cost);
    return Math.max(1, Math.floor(Math.min(TARGET_MS / cost, share, this.ceiling, this.most)));
  }

  /** How many batches to have under way. A second one for each thread hides the messages, but would wait behind a slow one. */
  inFlight(): number {
    const isQuick = this.cost !== undefined && this.cost * (this.fixed ?? 4) <= TARGET_MS;
    return this.degree * (isQuick ? 2 : 1);
  }

  /** A batch that was not finished met costlier items somewhere, so its average says little about the next ones. */
  record(items: number, elapsed: number, isFinished: boolean): void {
    if (!items) return;
    const cost = Math.max(elapsed, 1e-3) / items;
    this.cost = this.cost === undefined || cost > this.cost ? cost : Math.sqrt(cost * this.cost);
    this.ceiling = isFinished ? Math.max(this.ceiling, items * GROWTH) : 1;
  }
}
