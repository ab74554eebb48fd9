import { isWindow, sliceInput, type Costly, type Input, type Outcome } from '../executor';
import { cores } from '../realm';

/** The first items load, build and compile much. Unless they took longer than this, they say nothing of the rest. */
const WARM_UP_MS = 1000;
/** The pace of a run is measured over stretches of this length. */
const STRETCH_MS = 200;
/** The share of the work that is left which a capture may take. It is all lost if the capture is not done by then. */
const CAPTURE_SHARE = 0.2;
/** What has failed is tried again only with this many times the time. */
const RETRY_GROWTH = 4;

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** So many items of a batch stand for all. */
const SAMPLE = 32;

/** About what one side takes to move an item and its results. It goes through them twice: to pack them, and to clone that. */
function sendingMsOf(input: Input, { values, count, consumed }: Outcome): number {
  const share = Math.min(1, SAMPLE / consumed);
  const items =
    Array.isArray(input) || isWindow(input) ? sliceInput(input, 0, Math.floor(share * consumed)) : [];
  const sample = [items, values.slice(0, Math.ceil(share * count))];
  const timeOfClone = (): number => {
    const started = performance.now();
    structuredClone(sample);
    return performance.now() - started;
  };
  try {
    return (2 * Math.min(timeOfClone(), timeOfClone())) / (share * consumed);
  } catch {
    // They have functions, and travel in another way if at all.
    return 0;
  }
}

/** When a run on the calling thread should pay for a capture. */
export class Investment {
  private elapsed = 0;
  private stretch = { items: 0, elapsed: 0, since: performance.now(), processorMs: processorMs() };
  private least = 0;
  /** For an item of the last stretch. */
  private lastItemMs: number | undefined;

  constructor(costly: Costly) {
    this.noteGivenUp(costly, 0);
  }

  noteGivenUp({ expectedMs, elapsed }: Costly, allowance: number): void {
    this.least = Math.max(
      expectedMs,
      allowance && elapsed > allowance ? RETRY_GROWTH * elapsed : 2 * allowance,
    );
  }

  /** After each batch: milliseconds for a capture, if one is worth trying now. */
  allowanceAfter(input: Input, outcome: Outcome, remaining: number): number | undefined {
    const { stretch } = this;
    const { consumed, elapsed } = outcome;
    this.elapsed += elapsed;
    stretch.items += consumed;
    stretch.elapsed += elapsed;
    if (stretch.elapsed < STRETCH_MS) return undefined;
    this.stretch = { items: 0, elapsed: 0, since: performance.now(), processorMs: processorMs() };
    const itemMs = this.comingItemMs(stretch.elapsed, stretch.items);
    if (!itemMs || remaining < 2 || cores() < 2) return undefined;
    // A run of unknown length is taken to be half done.
    const left = remaining === Infinity ? this.elapsed : remaining * itemMs;
    const coresUsed = (this.stretch.processorMs - stretch.processorMs) / (this.stretch.since - stretch.since);
    const most = CAPTURE_SHARE * left * shareToGain(coresUsed);
    if (most < this.least) return undefined;
    // The calling thread spends this on each item that it sends, and the worker as much.
    const sending = sendingMsOf(input, outcome) / itemMs;
    const allowance = (most * (1 - sending)) / (1 + sending / (cores() - 1));
    return allowance < this.least ? undefined : allowance;
  }

  /** Items get quicker as the engine compiles their code. They are expected to gain once more what they have just gained. */
  private comingItemMs(elapsed: number, items: number): number | undefined {
    const itemMs = elapsed / items;
    const { lastItemMs = elapsed > WARM_UP_MS ? itemMs : undefined } = this;
    this.lastItemMs = itemMs;
    return lastItemMs && itemMs * Math.min(1, itemMs / lastItemMs);
  }
}

/**
 * A process that uses more than its one core is still compiling, or collects much garbage. Later items will then be
 * quicker than these, and a worker would have less of a core to itself.
 */
function shareToGain(coresUsed: number): number {
  const extra = Math.min(1, Math.max(0, coresUsed - 1));
  return Math.max(0.1, 1 - extra) * (1 - extra / (cores() - 1));
}
