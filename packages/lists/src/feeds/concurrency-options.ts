import { invalidArgument } from '@rakuish/containers/internal';
import { checkOptions, checkSize } from '../checks';

/** As much of an `AbortSignal` as is used, so that these types need neither Node's nor the DOM's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  readonly addEventListener: (type: 'abort', listener: () => void) => void;
  readonly removeEventListener: (type: 'abort', listener: () => void) => void;
}

/** Options of the operations whose async callback can have several calls under way. */
export interface ConcurrencyOptions {
  /** How many calls may be under way at once. The default is 1. */
  concurrency?: number;
  /** Whether results keep the source's order, as they do by default. Otherwise each comes when it is ready. */
  ordered?: boolean;
  /** Ends the read with its reason. Calls that are under way are not waited for. */
  signal?: Signal;
}

export function checkConcurrency(action: string, options: ConcurrencyOptions): void {
  checkOptions(action, options, ['concurrency', 'ordered', 'signal']);
  const { concurrency = 1, signal } = options;
  if (concurrency !== Infinity) checkSize('The concurrency option', concurrency);
  if (signal !== undefined && typeof signal?.addEventListener !== 'function')
    throw invalidArgument('The signal option', 'an AbortSignal', signal);
}
