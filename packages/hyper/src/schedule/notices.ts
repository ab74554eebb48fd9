// What a run tells of where it went.
import type { Cost } from '../executor';

const warned = new Set<string>();

/** Once for each message. */
function warn(code: string, message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  process.emitWarning(message, { code });
}

export const warnOfSerial = (reason: string): void =>
  warn('X::Hyper::Serial', `A run of hyper goes on without threads, because ${reason}`);

export const warnOfUntested = (reason: string): void =>
  warn('X::Hyper::Untested', `A run of hyper may not give the serial result, because ${reason}`);

const SLOW_CAPTURE_MS = 5000;

/** The first are those that the program names itself. */
const MOST_NAMED = 5;

export function listOf(packages: string[]): string {
  const names = [...new Set(packages)];
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + more;
}

export function warnIfSlow({ elapsed, packages }: Cost): void {
  if (elapsed < SLOW_CAPTURE_MS || !packages.length) return;
  warn(
    'X::Hyper::SlowCapture',
    `Copying ${listOf(packages)} for the workers takes seconds. With setUp(() => …), each loads it instead`,
  );
}

export interface Account extends Cost {
  here: number;
  onWorkers: number;
  reasons: string[];
}

/** With `RAKUISH_TRACE=1`. */
export function trace({ here, onWorkers, reasons, elapsed, packages }: Account): void {
  if (!process.env.RAKUISH_TRACE || process.env.RAKUISH_TRACE === '0') return;
  const where = `${here} items on the calling thread, ${onWorkers} on workers (${reasons.join('; ')})`;
  process.stderr.write(
    `hyper: ${where}; capturing took ${elapsed.toFixed(1)} ms${packages.length ? ` for ${listOf(packages)}` : ''}\n`,
  );
}
