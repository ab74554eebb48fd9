import { RakuError } from '@rakuish/containers';
import { explained, Input } from '@rakuish/lists/internal/node';
import { readSync } from 'node:fs';
import { Gunzip } from 'minizlib';

const MAGIC = Buffer.from([0x1f, 0x8b]);

/** Each is unpacked whole, to as much as a thousand times its size. */
const PACKED_CHUNK = 2 ** 14;

/** The bytes of a file or a pipe, unpacked if they start as gzip does. */
export class MaybeGzipped extends Input {
  /** What has been read, and unpacked if need be, but not yet handed on. */
  private ready: Buffer[] = [];
  private gunzip: Gunzip | undefined;
  private state: 'unknown' | 'known' | 'ended' = 'unknown';
  private failure: Error | undefined;
  private isSourceDry = false;

  override read(bytes: Buffer, offset: number, length: number): number {
    if (this.state === 'unknown') this.sniff(length);
    if (!this.gunzip && !this.ready.length && this.state !== 'ended')
      return super.read(bytes, offset, length);
    while (this.gunzip && !this.ready.length && this.state !== 'ended')
      this.unpack(this.gunzip, this.readRaw(PACKED_CHUNK));
    const [first] = this.ready;
    if (!first && this.failure) throw this.failure;
    const count = first?.copy(bytes, offset, 0, length) ?? 0;
    if (first && count < first.length) this.ready[0] = first.subarray(count);
    else this.ready.shift();
    this.mayWait = this.isSourceDry && !this.ready.length;
    return count;
  }

  /** Packed bytes cannot be shared out as ranges. */
  override seekable(): number | undefined {
    const descriptor = super.seekable();
    if (descriptor === undefined) return undefined;
    const start = Buffer.alloc(MAGIC.length);
    explained(this.name, () => readSync(descriptor, start, 0, start.length, 0));
    return start.equals(MAGIC) ? undefined : descriptor;
  }

  override close(): void {
    this.gunzip?.close();
    super.close();
  }

  private readRaw(length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    const count = super.read(bytes, 0, length);
    this.isSourceDry = this.mayWait;
    if (!count) this.state = 'ended';
    return bytes.subarray(0, count);
  }

  private sniff(length: number): void {
    this.state = 'known';
    let start = this.readRaw(Math.min(length, PACKED_CHUNK));
    if (start.length === 1 && start[0] === MAGIC[0])
      start = Buffer.concat([start, this.readRaw(PACKED_CHUNK)]);
    if (!start.subarray(0, MAGIC.length).equals(MAGIC)) {
      if (start.length) this.ready.push(start);
      return;
    }
    this.gunzip = new Gunzip({});
    this.gunzip.on('data', (chunk) => chunk.length && this.ready.push(chunk));
    this.gunzip.on('error', (cause) => this.fail(cause));
    this.unpack(this.gunzip, start);
  }

  /** It works at once, without the event loop. No bytes are the end. */
  private unpack(gunzip: Gunzip, packed: Buffer): void {
    if (packed.length) gunzip.write(packed);
    else gunzip.end();
  }

  private fail(cause: unknown): void {
    const reason = cause instanceof Error ? cause.message.replace(/^zlib: /, '') : String(cause);
    const problem = reason.includes('unexpected end')
      ? 'is cut short'
      : `is damaged, or has something else after it (${reason})`;
    this.state = 'ended';
    this.failure ??= new RakuError('X::IO', `Cannot read ${this.name}: its gzip data ${problem}`, { cause });
  }
}
