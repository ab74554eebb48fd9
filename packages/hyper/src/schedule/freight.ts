import type { Outcome } from '../executor';
import { cores } from '../realm';

/** In smaller batches, the messages themselves are most of the cost. */
const LEAST_TELLING = 64;
/** In batches this large, the messages count too, as they will get no rarer. So does the wait, up to what waking takes. */
const FULL = 4096;
const WAKING_MS = 1;
/** One batch may have met a collection, or code that was not compiled yet. */
const LEAST_IN_A_ROW = 2;
/** Threads that lose only narrowly are left once they have lost this long. */
const MOST_LOST_MS = 50;

/** Sending gets cheaper as the engine learns its code, so it is measured again now and then. */
const FIRST_PATIENCE_MS = 200;
const PATIENCE_GROWTH = 4;

/** Whether the items of a run that has workers cost more to send than to compute. */
export class Freight {
  /** The calling thread's share, for an item. A worker's is about the same. */
  private sendingMs = Infinity;
  /** The same for a batch of no items. */
  private messageMs = Infinity;
  /** What an item on the workers cost the calling thread, when they were left. */
  private costMs = Infinity;
  /** The latest batches that would all have been better off elsewhere. */
  private streak = { batches: 0, lostMs: 0, elapsed: 0 };
  /** How long the calling thread works before the workers get another try, and how long it has. */
  private patienceMs = FIRST_PATIENCE_MS;
  private hereMs = 0;

  /** For a batch from a worker: whether the rest is better run on the calling thread. */
  isTooDear({ consumed, elapsed, sendingMs = 0 }: Outcome, waitedMs: number): boolean {
    this.messageMs = Math.min(this.messageMs, sendingMs);
    if (consumed < LEAST_TELLING) return false;
    const isFull = consumed >= FULL;
    // A rise is believed only slowly, as a collection may be its cause.
    this.sendingMs = Math.min(
      (sendingMs - (isFull ? 0 : this.messageMs)) / consumed,
      1.25 * this.sendingMs || Infinity,
    );
    const spentMs = Math.max(
      consumed * this.breakEven,
      isFull ? sendingMs + Math.min(waitedMs, WAKING_MS) : 0,
    );
    const { batches, lostMs, elapsed: total } = this.extendStreak(spentMs - elapsed, elapsed);
    if (batches < LEAST_IN_A_ROW || lostMs < Math.min(total / 2, MOST_LOST_MS)) return false;
    this.costMs = spentMs / consumed;
    this.extendStreak(0, 0);
    return true;
  }

  /** For a batch on the calling thread: whether to send the next ones, as they have become costly or are due a try. */
  isWorthwhile({ consumed, elapsed }: Outcome): boolean {
    const { batches } = this.extendStreak(elapsed - 4 * consumed * this.costMs - WAKING_MS, elapsed);
    this.hereMs += elapsed;
    if (batches < LEAST_IN_A_ROW && this.hereMs < this.patienceMs) return false;
    this.extendStreak(0, 0);
    this.hereMs = 0;
    this.patienceMs *= PATIENCE_GROWTH;
    return true;
  }

  /** A batch that has lost nothing ends it. */
  private extendStreak(lostMs: number, elapsed: number): Freight['streak'] {
    const { streak } = this;
    this.streak =
      lostMs > 0
        ? { batches: streak.batches + 1, lostMs: streak.lostMs + lostMs, elapsed: streak.elapsed + elapsed }
        : { batches: 0, lostMs: 0, elapsed: 0 };
    return this.streak;
  }

  /** The cost of an item at which threads take as long as the calling thread alone. */
  private get breakEven(): number {
    return this.sendingMs * Math.max(1, 2 / Math.max(1, cores() - 1));
  }
}
