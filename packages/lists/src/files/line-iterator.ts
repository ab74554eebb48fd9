import { Buffer } from 'node:buffer';
import { RakuError } from '@rakuish/containers';
import { IterationEnd, RakuIterator } from '@rakuish/iterator-core';
import { type Abortable } from '../iterators/adaptor';
import { CR, DAMAGED, decodeLeniently, detect, LF, mayBecomeMark, type Encoding } from './encoding';
import { abandon } from '../iterators/abandon';

const CHUNK = 2 ** 16;

/** Where the bytes come from. */
export interface Bytes {
  readonly name: string;
  /** Whether the next read may have to wait for a writer. */
  readonly mayWait: boolean;
  /** How many there are, if that is known. */
  readonly size?: number;
  /** Reads up to `length` bytes into `bytes` at `offset`; 0 at the end. */
  read(bytes: Buffer, offset: number, length: number): number;
  close(): void;
}

/** How they are read. */
export interface Reading {
  encoding: Encoding;
  /** Whether the encoding is only the default. */
  isGuessed: boolean;
  /** The most bytes in a line. */
  limit: number;
  /** Whether a line with invalid bytes is marked as `DAMAGED`, and is no error. */
  marksDamage?: boolean;
  /** For a part of a text, whose encoding is settled: how many lines come before it. */
  linesBefore?: number;
}

/** Cuts the bytes at line ends before decoding them, so no character is ever split, and an error has a line. */
export class LineIterator extends RakuIterator<string> implements Abortable {
  private readonly chunk: number;
  private bytes: Buffer;
  /** How much of `bytes` holds input that is not decoded yet. */
  private filled = 0;
  private ready: string[] = [];
  private next = 0;
  private decodedLines: number;
  private encoding: Encoding;
  private readonly limit: number;
  private started: boolean;
  private ended = false;
  /** Whether the last line ended in CR, which an LF may still follow. */
  private afterReturn = false;
  /** Thrown once the lines before it have been read. */
  protected failure: { error: unknown } | undefined;

  constructor(
    private readonly input: Bytes,
    protected readonly reading: Reading,
  ) {
    super();
    this.chunk = Math.min(CHUNK, input.size ?? CHUNK);
    this.bytes = Buffer.allocUnsafe(2 * this.chunk);
    this.encoding = reading.encoding;
    this.limit = reading.limit;
    this.decodedLines = reading.linesBefore ?? 0;
    this.started = reading.linesBefore !== undefined;
  }

  protected get isUntouched(): boolean {
    return !this.started && !this.ended && !this.failure;
  }

  /** Gives no lines, but leaves the input open. */
  protected giveUp(): void {
    this.ended = true;
  }

  pullOne(): string | IterationEnd {
    if (this.next === this.ready.length && !this.makeReady()) return IterationEnd;
    return this.ready[this.next++] ?? IterationEnd;
  }

  /** As many lines as one read gives; nothing at the end. It is not to be mixed with `pullOne`. */
  nextLines(): string[] | undefined {
    if (!this.makeReady()) return undefined;
    this.next = this.ready.length;
    return this.ready;
  }

  /** Whether a pull would read from the input. */
  protected get needsBytes(): boolean {
    return this.next === this.ready.length && !this.ended && !this.failure;
  }

  /** Reads once, which may not complete a line. */
  protected advance(): void {
    this.ready = [];
    this.next = 0;
    try {
      this.refill();
    } catch (error) {
      this.failure = { error };
    }
  }

  private makeReady(): boolean {
    while (this.needsBytes) this.advance();
    if (this.next < this.ready.length) return true;
    return this.failure ? abandon(this, this.failure.error) : false;
  }

  /** Whether the next pull may wait for a writer. `hyper` asks, so as not to hold results back meanwhile. */
  mayWait(): boolean {
    return this.input.mayWait && this.next === this.ready.length;
  }

  override close(): void {
    this.ended = true;
    this.input.close();
  }

  closeWith(error: unknown): void {
    if (!this.ended || this.next < this.ready.length) this.failure = { error };
    this.next = this.ready.length;
    this.close();
  }

  private refill(): void {
    const scanned = this.started ? this.filled : 0;
    this.readChunk();
    if (!this.started) this.detectEncoding();
    const { encoding, bytes } = this;
    let end = this.filled;
    if (!this.ended) {
      // Only the new bytes can hold a line end, and looking at the others again would take quadratic time.
      end -= end % encoding.width;
      while (end > scanned && !this.endsLine(end - encoding.width)) end -= encoding.width;
      if (end <= scanned) end = 0;
    }
    this.decode(end);
    if (end) bytes.copyWithin(0, end, this.filled);
    this.filled -= end;
    if (this.filled > this.limit + 1) throw this.tooLong();
  }

  private readChunk(): void {
    if (this.filled + this.chunk > this.bytes.length)
      this.bytes = Buffer.concat([this.bytes], 2 * this.bytes.length);
    const count = this.input.read(this.bytes, this.filled, this.chunk);
    this.filled += count;
    if (count === 0) this.close();
  }

  private detectEncoding(): void {
    const start = (): Buffer => this.bytes.subarray(0, this.filled);
    while (!this.ended && mayBecomeMark(start())) this.readChunk();
    this.started = true;
    const found = detect(start(), this.encoding, this.reading.isGuessed);
    if ('problem' in found) throw this.invalid(found.problem);
    this.encoding = found.encoding;
    this.bytes.copyWithin(0, found.markLength, this.filled);
    this.filled -= found.markLength;
  }

  private endsLine(offset: number): boolean {
    const unit = this.encoding.unitAt(this.bytes, offset);
    return unit === LF || unit === CR;
  }

  /** Decodes the lines before `end`: all at once, or else one by one, to find the one at fault. */
  private decode(end: number): void {
    const { encoding, bytes } = this;
    const whole = end <= this.limit ? encoding.decode(bytes.subarray(0, end)) : undefined;
    if (whole !== undefined) return this.split(whole);
    for (let start = 0, stop = 0; start < end; start = stop) {
      while (stop + encoding.width <= end && !this.endsLine(stop)) stop += encoding.width;
      if (stop - start > this.limit) throw this.tooLong();
      const content = bytes.subarray(start, stop + encoding.width <= end ? stop : end);
      const lineEnd = bytes.subarray(start + content.length, Math.min(end, stop + encoding.width));
      stop = Math.min(end, stop + encoding.width);
      let text = encoding.decode(bytes.subarray(start, stop));
      if (this.reading.marksDamage)
        text ??= DAMAGED + decodeLeniently(encoding, content) + encoding.decode(lineEnd);
      if (text === undefined)
        throw this.invalid(
          `the bytes are not valid ${encoding.name}; set the encoding option to the one it was saved in`,
        );
      this.split(text);
    }
  }

  private split(text: string): void {
    if (!text) return;
    const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    if (lines.at(-1) === '') lines.pop();
    if (this.afterReturn && text[0] === '\n') lines.shift();
    this.afterReturn = text.endsWith('\r');
    this.decodedLines += lines.length;
    if (this.ready.length) this.ready.push(...lines);
    else this.ready = lines;
  }

  private invalid(reason: string, code: `X::${string}` = 'X::IO::Encoding'): RakuError {
    return new RakuError(code, `${this.input.name}, line ${this.decodedLines + 1}: ${reason}`);
  }

  private tooLong(): RakuError {
    return this.invalid(
      `the line is over ${this.limit} bytes long; raise the maxLineBytes option to accept it`,
      'X::IO::LineTooLong',
    );
  }
}
