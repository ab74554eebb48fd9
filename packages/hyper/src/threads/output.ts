// A worker's output normally goes through the event loop of a thread that may be blocked, or about to exit.
import { writeSync } from 'node:fs';
import { intercepted } from '../closures/copies';
import { hasCode } from '../thrown';

type Done = (error?: Error | null) => void;

/** How long to sleep when a pipe is full. */
const FULL_PIPE_MS = 1;
const sleeper = new Int32Array(new SharedArrayBuffer(4));

/** A failed write that had no callback to be told. */
let failure: Error | undefined;

export function takeOutputFailure(): Error | undefined {
  const taken = failure;
  failure = undefined;
  return taken;
}

function writeAll(descriptor: number, bytes: Uint8Array): Error | null {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      // `writeSync` throws only Node's own errors.
      if (!hasCode(error, 'EAGAIN')) return error as Error;
      Atomics.wait(sleeper, 0, 0, FULL_PIPE_MS);
    }
  }
  return null;
}

const print = intercepted('print', 'write', writeAll);

function bytesOf(chunk: string | ArrayBufferView, encoding: BufferEncoding | undefined): Uint8Array {
  if (typeof chunk === 'string') return Buffer.from(chunk, encoding);
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  const error = new TypeError(`A stream takes a string or bytes, but got a value of type ${typeof chunk}`);
  throw Object.assign(error, { code: 'ERR_INVALID_ARG_TYPE' });
}

export function writeDirectly(stream: NodeJS.WriteStream, descriptor: number): void {
  let defaultEncoding: BufferEncoding | undefined;
  const tty = (): typeof import('node:tty') => process.getBuiltinModule('node:tty');
  Object.defineProperty(stream, 'isTTY', {
    get: () => tty().isatty(descriptor) || undefined,
    configurable: true,
  });
  stream.getColorDepth = (env) => tty().WriteStream.prototype.getColorDepth(env);
  stream.setDefaultEncoding = (encoding) => {
    defaultEncoding = encoding;
    return stream;
  };
  stream.write = (chunk: string | Uint8Array, second?: BufferEncoding | Done, third?: Done): boolean => {
    const done = typeof second === 'function' ? second : third;
    const error = print(descriptor, bytesOf(chunk, typeof second === 'string' ? second : defaultEncoding));
    if (done) process.nextTick(done, error || null);
    else if (error) failure ??= error;
    return !error;
  };
}
