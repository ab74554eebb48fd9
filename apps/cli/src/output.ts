import { writeSync } from 'node:fs';
import { inspect, styleText } from 'node:util';

const STDOUT = 1;
/** More would outlive the garbage collector's young generation, and make it grow. */
const BUFFER = 2 ** 12;

/** The reader has gone, as after `| head`. That is no fault. */
export class ClosedOutput extends Error {}

/** Writes by blocking, so that a slow reader slows the work down rather than filling memory. */
export function print(text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(STDOUT, bytes, written);
    } catch (error) {
      const code = error instanceof Error && 'code' in error ? error.code : undefined;
      if (code === 'EPIPE' || code === 'ECONNRESET') throw new ClosedOutput();
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Gathers lines, as one write for each would be slow. */
export class LineWriter {
  private pending = '';

  constructor(private readonly isImmediate: boolean) {}

  write(line: string): void {
    this.add(`${line}\n`);
  }

  add(text: string): void {
    this.pending += text;
    if (this.isImmediate || this.pending.length >= BUFFER) this.flush();
  }

  flush(): void {
    const { pending } = this;
    this.pending = '';
    print(pending);
  }

  flushIfOpen(): void {
    try {
      this.flush();
    } catch (error) {
      if (!(error instanceof ClosedOutput)) throw error;
    }
  }
}

export function paint(style: 'bold' | 'dim' | 'green' | 'magenta', text: string): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY && TERM !== 'dumb');
  return isWanted ? styleText(style, text, { validateStream: false }) : text;
}

function textOf(error: unknown): string {
  if (typeof error === 'string') return error;
  if (!(error instanceof Error)) return inspect(error);
  return /^(Raku)?Error$/.test(error.name) ? error.message : `${error.name}: ${error.message}`;
}

/** Whatever was thrown, on one line. */
export function describeError(error: unknown): string {
  return textOf(error).replace(/\s*\n\s*/g, ' ');
}
