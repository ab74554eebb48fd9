import { RakuError } from '@rakuish/containers';
import { IterationEnd, RakuIterator } from '@rakuish/iterator-core';
import { FileLines, readingFor, type LineRange } from '@rakuish/lists/internal/node';
import type { LinesOptions } from '@rakuish/lists/node';
import { MaybeGzipped } from './gzip';
import type { Screening } from './screen';

interface Watcher {
  /** Called before a read that may wait for a writer. */
  beforeWaiting(): void;
  afterLine?: (count: number) => void;
}

function open(path: string, options: LinesOptions & Screening): FileLines {
  try {
    const reading = { ...readingFor(options), marksDamage: options.skipBad ?? options.replaceBad };
    return new FileLines(new MaybeGzipped(path === '-' ? 0 : path), reading);
  } catch (cause) {
    if (!(cause instanceof RakuError && cause.code.startsWith('X::IO'))) throw cause;
    throw new Error(`${cause.message}; give the path of a text file, or - for standard input`, { cause });
  }
}

/** The lines of several files, numbered through. */
export class Inputs extends RakuIterator<string> {
  /** How many lines have been pulled. */
  count = 0;
  /** How many more the workers have read for themselves. */
  private ranged = 0;
  private readonly files: { name: string; lines: FileLines; start: number }[];
  private current = 0;

  /** Every path is checked here, so that a wrong one is reported before any output. */
  constructor(
    paths: string[],
    options: LinesOptions & Screening,
    private readonly watcher: Watcher,
  ) {
    super();
    this.files = (paths.length ? paths : ['-']).map((path, i) => ({
      name: path === '-' ? 'standard input' : path,
      lines: open(path, options),
      start: i ? Infinity : 0,
    }));
  }

  pullOne(): string | IterationEnd {
    for (let file; (file = this.files[this.current]); this.current++) {
      file.start = Math.min(file.start, this.count);
      if (file.lines.mayWait()) this.watcher.beforeWaiting();
      const line = file.lines.pullOne();
      if (line === IterationEnd) continue;
      this.count++;
      this.watcher.afterLine?.(this.count + this.ranged);
      return line;
    }
    return IterationEnd;
  }

  /** `hyper` asks for this first, and pulls if there is none. */
  cutRange(count: number, isExact: boolean): LineRange | undefined {
    for (let file; (file = this.files[this.current]); this.current++) {
      const range = file.lines.cutRange(count, isExact, this.noteRanged);
      if (range || !file.lines.isRanged) return range;
    }
    return undefined;
  }

  private readonly noteRanged = (count: number): void => {
    this.ranged += count;
    this.watcher.afterLine?.(this.count + this.ranged);
  };

  /** `hyper` asks this of its source. */
  mayWait(): boolean {
    return this.files[this.current]?.lines.mayWait() ?? false;
  }

  override close(): void {
    for (const file of this.files.slice(0, this.current + 1)) file.lines.close();
  }

  /** The file and line of the line that was pulled at `index`. */
  placeOf(index: number): string {
    const file = this.files.findLast(({ start }) => start <= index);
    return `${file?.name}:${index - (file?.start ?? 0) + 1}`;
  }
}
