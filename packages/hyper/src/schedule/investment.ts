import { isWindow, sliceInput, type Costly, type Input, type Outcome } from '../executor';
import { cores } from '../realm';

/** The very first item may load or build much, and so long as it took no more than this it says nothing. */
const FIRST_ITEM_MS = 1000;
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

/** About what one side takes to move an item and its results: as long as it takes to clone them. */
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
    return Math.min(timeOfClone(), timeOfClone()) / (share * consumed);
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
    const isTelling = this.elapsed > 0 || elapsed > FIRST_ITEM_MS;
    this.elapsed += elapsed;
    stretch.items += consumed;
    stretch.elapsed += elapsed;
    if (isTelling && stretch.elapsed < STRETCH_MS) return undefined;
    this.stretch = { items: 0, elapsed: 0, since: performance.now(), processorMs: processorMs() };
    if (!isTelling || remaining < 2 || cores() < 2) return undefined;
    // A run of unknown length is taken to be half done.
    const left = remaining === Infinity ? this.elapsed : (remaining * stretch.elapsed) / stretch.items;
    const coresUsed = (this.stretch.processorMs - stretch.processorMs) / (this.stretch.since - stretch.since);
    const most = CAPTURE_SHARE * left * shareToGain(coresUsed);
    if (most < this.least) return undefined;
    // The calling thread spends this on each item that it sends, and the worker as much.
    const sending = (sendingMsOf(input, outcome) * stretch.items) / stretch.elapsed;
    const allowance = (most * (1 - sending)) / (1 + sending / (cores() - 1));
    return allowance < this.least ? undefined : allowance;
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
