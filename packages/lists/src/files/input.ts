import type { Buffer } from 'node:buffer';
import { close, closeSync, fstatSync, openSync, readSync, statSync, type Stats } from 'node:fs';
import { types } from 'node:util';
import { RakuError } from '@rakuish/containers';
import type { Bytes } from './line-iterator';

export function nameOf(from: string | URL | number): string {
  if (typeof from !== 'number') return String(from);
  return from === 0 ? 'standard input' : `descriptor ${from}`;
}

/** What Node's file functions throw. They are not always instances of this realm's `Error`. */
const isSystemError = (error: unknown): error is NodeJS.ErrnoException => types.isNativeError(error);

/** An error from reading the file `name`, in this library's words if it is the system's. */
export function worded(name: string, cause: unknown): unknown {
  if (!isSystemError(cause) || cause instanceof RakuError) return cause;
  const { code, message } = cause;
  if (code === 'ENOENT')
    return new RakuError('X::IO::DoesNotExist', `Cannot read ${name}: there is no such file`, { cause });
  if (code === 'EISDIR')
    return new RakuError('X::IO::Directory', `Cannot read ${name}: it is a directory, not a file`, { cause });
  return new RakuError('X::IO', `Cannot read ${name}: ${message}`, { cause });
}

/** Runs `action` on the file `name`. */
export function explained<R>(name: string, action: () => R): R {
  try {
    return action();
  } catch (cause) {
    throw worded(name, cause);
  }
}

/** Closes the file of an input that was dropped in mid-read. There is no one left to tell if that fails. */
const forgotten = /* @__PURE__ */ new FinalizationRegistry<number>((descriptor) =>
  close(descriptor, () => {}),
);

/** Bytes from a path, which it opens on the first read, or from a descriptor, which it leaves open. */
export class Input implements Bytes {
  readonly name: string;
  mayWait = false;
  private readonly isFile: boolean;
  private descriptor: number | undefined;

  constructor(private readonly from: string | URL | number) {
    this.name = nameOf(from);
    const stats = explained(this.name, (): Stats =>
      typeof from === 'number' ? fstatSync(from) : statSync(from),
    );
    if (stats.isDirectory())
      throw new RakuError('X::IO::Directory', `Cannot read ${this.name}: it is a directory, not a file`);
    this.isFile = stats.isFile();
  }

  read(bytes: Buffer, offset: number, length: number): number {
    return explained(this.name, () => {
      this.descriptor ??= this.open();
      for (let pause = 0.1; ; pause = Math.min(2 * pause, 20)) {
        try {
          const count = readSync(this.descriptor, bytes, offset, length, null);
          this.mayWait = !this.isFile && count < length;
          return count;
        } catch (error) {
          const code = isSystemError(error) && error.code;
          if (code === 'EOF') return 0;
          // A pipe or terminal in non-blocking mode has nothing yet.
          if (code !== 'EAGAIN' && code !== 'EINTR') throw error;
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
        }
      }
    });
  }

  /** The descriptor of a regular file that it has opened itself, and that can therefore be read at any position. */
  seekable(): number | undefined {
    if (!this.isFile || typeof this.from === 'number') return undefined;
    this.descriptor ??= explained(this.name, () => this.open());
    return this.descriptor;
  }

  close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined && forgotten.unregister(this)) closeSync(descriptor);
  }

  private open(): number {
    if (typeof this.from === 'number') return this.from;
    const descriptor = openSync(this.from, 'r');
    forgotten.register(this, descriptor, this);
    return descriptor;
  }
}
