// A regular file as ranges of whole lines, which any thread of the process can read for itself.
import { Buffer } from 'node:buffer';
import { fstatSync, readSync } from 'node:fs';
import { CR, detect, encodingNamed, LF, SAMPLE, type Encoding } from './encoding';
import { explained, type Input } from './input';
import { LineIterator, type Reading } from './line-iterator';

/** All that reading a range takes. It can be cloned. */
export interface ByteRange {
  descriptor: number;
  name: string;
  start: number;
  end: number;
  /** The label of its encoding. */
  encoding: string;
  limit: number;
  marksDamage?: boolean;
}

/** Bounds what a batch holds, even if the lines turn out far shorter than those before. */
const MOST_BYTES = 2 ** 22;
const PAGE = 2 ** 12;
const MOST_PAGES = 16;

/** The lines of a range. Its errors count lines from `linesBefore`. */
export function linesIn(
  { descriptor, name, start, end, encoding, limit, marksDamage }: ByteRange,
  linesBefore = 0,
): LineIterator {
  let position = start;
  const read = (bytes: Buffer, offset: number, length: number): number => {
    const count = explained(name, () =>
      readSync(descriptor, bytes, offset, Math.min(length, end - position), position),
    );
    position += count;
    return count;
  };
  const reading = { encoding: encodingNamed(encoding), isGuessed: false, limit, marksDamage, linesBefore };
  return new LineIterator({ name, mayWait: false, size: end - start, read, close() {} }, reading);
}

/** Some whole lines of a file. */
export class LineRange {
  constructor(
    private readonly file: RangedFile,
    readonly bytes: ByteRange,
    /** How many lines were counted off for it. The file may have ended first. */
    private readonly count?: number,
  ) {}

  /** About how many lines it has. */
  get length(): number {
    return this.count ?? Math.ceil((this.bytes.end - this.bytes.start) / this.file.bytesPerLine);
  }

  /** What its reader gets in place of results, if the file has been closed under it. */
  get failure(): { error: unknown } | undefined {
    return this.file.failure;
  }

  /** Itself in two, of which the first has about `count` lines; nothing if that would be all. */
  divide(count: number): [LineRange, LineRange] | undefined {
    return this.splitAt(this.file.edgeAfter(this.bytes.start, count));
  }

  /** The same, after exactly `count` lines. */
  divideExactly(count: number): [LineRange, LineRange] | undefined {
    return this.splitAt(this.file.skipLines(this.bytes.start, count, this.bytes.end).position);
  }

  /** Its lines, for this thread. */
  read(): LineIterator {
    return linesIn(this.bytes);
  }

  /** How many lines of the file come before it. */
  linesBefore(): number {
    return this.file.linesBefore(this.bytes.start);
  }

  /** The error that reading it ends in, with the number that the line has in the file. */
  findError(): { error: unknown } | undefined {
    try {
      linesIn(this.bytes, this.linesBefore()).sinkAll();
      return undefined;
    } catch (error) {
      return { error };
    }
  }

  /** Says that it had `count` lines, and is done with. */
  noteRead(count: number): void {
    this.file.noteRead(this.bytes, count);
  }

  private splitAt(edge: number): [LineRange, LineRange] | undefined {
    const { file, bytes } = this;
    if (edge >= bytes.end) return undefined;
    return [new LineRange(file, { ...bytes, end: edge }), new LineRange(file, { ...bytes, start: edge })];
  }
}

export class RangedFile {
  /** Of the lines read last. */
  bytesPerLine = 1;
  failure: { error: unknown } | undefined = undefined;
  /** Where the next range starts. */
  private next: number;
  private isAllCut = false;
  private readonly window = Buffer.allocUnsafe(MOST_PAGES * PAGE);
  /** The lines before `position`, all of which are done with. */
  private counted: { position: number; lines: number };
  /** The ranges after that which are done with too, by their starts. */
  private readonly ahead = new Map<number, { position: number; lines: number }>();

  private constructor(
    private readonly input: Input,
    private readonly descriptor: number,
    private readonly encoding: Encoding,
    private readonly reading: Reading,
    start: number,
    private readonly onRead: ((count: number) => void) | undefined,
  ) {
    this.next = start;
    this.counted = { position: start, lines: 0 };
  }

  /** Nothing for what only an ordinary read can deal with: a pipe, a file that tells no size, or one in error. */
  static of(input: Input, reading: Reading, onRead?: (count: number) => void): RangedFile | undefined {
    const descriptor = input.seekable();
    if (descriptor === undefined) return undefined;
    const sample = Buffer.alloc(SAMPLE);
    const count = explained(input.name, () => readSync(descriptor, sample, 0, SAMPLE, 0));
    const found = detect(sample.subarray(0, count), reading.encoding, reading.isGuessed);
    if ('problem' in found || fstatSync(descriptor).size < count) return undefined;
    return new RangedFile(input, descriptor, found.encoding, reading, found.markLength, onRead);
  }

  cut(count: number, isExact: boolean): LineRange | undefined {
    if (this.isAllCut || this.failure) return undefined;
    const { descriptor, next: start } = this;
    const { limit, marksDamage } = this.reading;
    const end = isExact ? this.edgeAfterExactly(start, count) : this.edgeAfter(start, count);
    this.next = end;
    const { name } = this.input;
    const bytes = { descriptor, name, start, end, encoding: this.encoding.label, limit, marksDamage };
    if (end > start) return new LineRange(this, bytes, isExact ? count : undefined);
    this.isAllCut = true;
    this.closeIfDone();
    return undefined;
  }

  /** The start of a line about `count` lines after `start`, or the end of the file. */
  edgeAfter(start: number, count: number): number {
    const { width } = this.encoding;
    const distance = Math.min(MOST_BYTES, (count - 1) * this.bytesPerLine);
    const size = explained(this.input.name, () => fstatSync(this.descriptor).size);
    const from = start + Math.floor(distance / width) * width;
    if (from >= size) return Math.max(start, size);
    // A line that goes on past the limit is cut there, and its reader reports it.
    return this.skipLines(from, 1, from + this.reading.limit + 2 * width).position;
  }

  /** If so many lines go on for longer than the limit allows, one of them is too long, and its reader reports it. */
  private edgeAfterExactly(start: number, count: number): number {
    const { width } = this.encoding;
    const longest = (Math.ceil(this.reading.limit / width) + 2) * width;
    return this.skipLines(start, count, start + count * longest).position;
  }

  /** Goes from `start` past `count` line ends, or as far as `end` or the file's. */
  skipLines(start: number, count: number, end: number): { position: number; lines: number } {
    const { encoding } = this;
    const { width } = encoding;
    const window = this.windowFor(count);
    let lines = 0;
    let isAfterReturn = false;
    for (let position = start; ;) {
      const filled = explained(this.input.name, () =>
        readSync(this.descriptor, window, 0, window.length, position),
      );
      if (filled < width) return { position: position + filled, lines };
      let offset = 0;
      // Where lines end in LF alone, the search for it is the system's.
      if (
        width === 1 &&
        !isAfterReturn &&
        position + filled <= end &&
        !window.subarray(0, filled).includes(CR)
      ) {
        for (
          let at = window.indexOf(LF);
          at >= 0 && at < filled && lines < count;
          at = window.indexOf(LF, offset)
        ) {
          offset = at + 1;
          lines++;
        }
        position += offset;
      }
      for (; offset + width <= filled; offset += width) {
        const unit = encoding.unitAt(window, offset);
        const endsReturn: boolean = isAfterReturn && unit === LF;
        if (!endsReturn && (lines === count || position >= end)) return { position, lines };
        if (!endsReturn && (unit === LF || unit === CR)) lines++;
        isAfterReturn = unit === CR;
        position += width;
      }
    }
  }

  linesBefore(start: number): number {
    return this.counted.lines + this.skipLines(this.counted.position, Infinity, start).lines;
  }

  noteRead({ start, end }: ByteRange, lines: number): void {
    const { ahead } = this;
    if (lines) this.bytesPerLine = (end - start) / lines;
    ahead.set(start, { position: end, lines });
    for (let range = ahead.get(this.counted.position); range; range = ahead.get(range.position)) {
      ahead.delete(this.counted.position);
      this.counted = { position: range.position, lines: this.counted.lines + range.lines };
    }
    this.onRead?.(lines);
    this.closeIfDone();
  }

  /** False if it was done with anyway. */
  closeWith(error: unknown): boolean {
    if (!this.isDone) this.failure ??= { error };
    return !this.isDone;
  }

  /** Room for about `count` lines, within bounds. */
  private windowFor(count: number): Buffer {
    const pages = Math.ceil((count * this.bytesPerLine) / PAGE);
    return this.window.subarray(0, Math.min(MOST_PAGES, pages) * PAGE);
  }

  private get isDone(): boolean {
    return this.isAllCut && this.counted.position === this.next;
  }

  private closeIfDone(): void {
    if (this.isDone) this.input.close();
  }
}
