import { Buffer } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { invalidArgument } from '@rakuish/containers/internal';
import { Flow } from '../async/flow';
import { inletFor, isOnlyAsync } from '../async/inlets';
import type { Elements } from '../elements';
import { AsyncSeq } from '../family/members';
import type { WebStream } from '../feeds/open-source';
import { Resumable } from '../iterators/adaptor';
import { isEnd, isWait, WAIT } from '../iterators/signals';
import { Pipeline } from '../pipeline/pipeline';
import { mayBecomeMark } from './encoding';
import { nameOf, worded } from './input';
import { LineIterator, type Bytes, type Reading } from './line-iterator';
import { readingFor, type LinesOptions } from './lines';

const HIGH_SURROGATE = /[\ud800-\udbff]$/;

/** The bytes that a stream has given so far. */
class Arrived implements Bytes {
  readonly mayWait = false;
  private bytes: Buffer = Buffer.alloc(0);
  private isStarted = false;
  private isEnded = false;
  /** The first half of a character that two strings share. */
  private half = '';

  constructor(
    readonly name: string,
    private readonly chunks: Elements,
    private readonly reading: Reading,
  ) {}

  /** Pulls until `read` has an answer. False if that must wait. */
  prepare(): boolean {
    while (!this.isEnded && (!this.bytes.length || (!this.isStarted && mayBecomeMark(this.bytes)))) {
      const chunk = this.chunks.pullOne();
      if (isWait(chunk)) return false;
      this.isEnded = isEnd(chunk);
      const added = this.isEnded ? Buffer.from(this.half) : this.bytesOf(chunk);
      this.bytes = this.bytes.length ? Buffer.concat([this.bytes, added]) : added;
    }
    this.isStarted = true;
    return true;
  }

  read(bytes: Buffer, offset: number, length: number): number {
    const count = this.bytes.copy(bytes, offset, 0, length);
    this.bytes = this.bytes.subarray(count);
    return count;
  }

  close(): void {
    this.chunks.close();
  }

  private bytesOf(chunk: unknown): Buffer {
    if (ArrayBuffer.isView(chunk)) return Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    if (typeof chunk !== 'string')
      throw invalidArgument('Each chunk for asyncLines', 'bytes or a string', chunk);
    if (this.reading.encoding.name !== 'utf-8')
      throw invalidArgument(
        'With the encoding option, each chunk for asyncLines',
        'bytes, not decoded text',
        chunk,
      );
    const text = this.half + chunk;
    this.half = HIGH_SURROGATE.test(text.slice(-1)) ? text.slice(-1) : '';
    return Buffer.from(text.slice(0, text.length - this.half.length));
  }
}

class ArrivingLines extends LineIterator {
  constructor(
    private readonly arrived: Arrived,
    reading: Reading,
  ) {
    super(arrived, reading);
  }

  /** Whether a pull has its answer without waiting. */
  prepare(): boolean {
    while (this.needsBytes) {
      if (!this.arrived.prepare()) return false;
      this.advance();
    }
    return true;
  }
}

/** The file is opened by the first read, and is closed by the time that this has ended. */
async function* chunksOf(from: string | URL): AsyncGenerator<unknown> {
  const stream = createReadStream(from);
  const closed = new Promise<void>((resolve) => stream.on('close', resolve));
  try {
    yield* stream;
  } catch (cause) {
    throw worded(nameOf(from), cause);
  } finally {
    await closed;
  }
}

/**
 * `lines`, without blocking, of a path or of a stream of bytes: a Node or web stream, a `fetch` body, `process.stdin`. The
 * decoding and the errors are the same. The stream is closed as soon as reading stops.
 * @example
 * await asyncLines('package.json').head(); // => {
 */
export function asyncLines(
  from: string | URL | AsyncIterable<Uint8Array | string> | WebStream<Uint8Array | string>,
  options: LinesOptions = {},
): AsyncSeq<string> {
  const reading = readingFor(options);
  const isPath = typeof from === 'string' || from instanceof URL;
  if (!isPath && (!isOnlyAsync(from) || 'question' in from))
    throw invalidArgument('The source of asyncLines', 'a path, or a stream of bytes', from);
  const flow = new Flow((waiter) => {
    const chunks = inletFor(isPath ? chunksOf(from) : from, waiter);
    const lines = new ArrivingLines(
      new Arrived(isPath ? nameOf(from) : 'the stream', chunks, reading),
      reading,
    );
    return new Pipeline(new Resumable([lines], (take) => (lines.prepare() ? take(lines) : WAIT)));
  });
  return new AsyncSeq(flow);
}
