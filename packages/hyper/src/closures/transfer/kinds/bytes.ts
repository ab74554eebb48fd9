import { types } from 'node:util';
import { expectObject } from '../../../invariants';
import { prototypeOf } from '../../../reflection';
import { namedKeysOf } from './collections';
import type { Kind } from './kind';

type View = ArrayBufferView & { length?: number };

interface Frame {
  /** The name of its built-in class. */
  tag: string;
  offset: number;
  length: number;
  /** Its bytes, if its buffer does not travel as a part. */
  bytes?: ArrayBufferLike;
}

/** A view takes a buffer of any size along, unless that is this many bytes and this many times its own. */
const LARGE_BUFFER = 2 ** 20;
const SMALL_SHARE = 8;

const isSliver = ({ buffer, byteLength }: View): boolean =>
  buffer.byteLength > Math.max(LARGE_BUFFER, byteLength * SMALL_SHARE);

export function bytesOf(value: ArrayBufferLike | ArrayBufferView): Uint8Array {
  if (!ArrayBuffer.isView(value)) return new Uint8Array(value);
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

function restoreBytes(value: ArrayBufferLike | ArrayBufferView, contents: unknown[] | Uint8Array): void {
  if (!Array.isArray(contents) && contents.length === value.byteLength) bytesOf(value).set(contents);
}

const typedArrayPrototype = expectObject(prototypeOf(Uint8Array.prototype));

function tagOf(view: View): string {
  const tag: unknown = Reflect.get(typedArrayPrototype, Symbol.toStringTag, view);
  return typeof tag === 'string' ? tag : 'DataView';
}

export const buffer: Kind<ArrayBufferLike, ArrayBufferLike> = {
  matches: types.isAnyArrayBuffer,
  // A copy as of now, since a worker may be sent it later. Shared memory stays shared.
  stateOf: (value) => ({ data: structuredClone(value) }),
  // The message stays as it came, for other copies to be made from.
  make: (data, { isCaptured }) => (isCaptured && types.isArrayBuffer(data) ? data.slice(0) : data),
  contentsOf: (value) => (types.isSharedArrayBuffer(value) ? [] : bytesOf(value)),
  restore: restoreBytes,
  imprintOf: (value) => ({ form: 'bytes', bytes: bytesOf(value) }),
  isShared: types.isSharedArrayBuffer,
};

export const view: Kind<View, Frame> = {
  matches: (value) => ArrayBuffer.isView(value),
  stateOf(value, isCaptured) {
    const { buffer: whole, byteOffset, byteLength } = value;
    const frame = { tag: tagOf(value), offset: byteOffset, length: value.length ?? byteLength };
    // Captured views of one buffer must go on sharing it.
    if (types.isSharedArrayBuffer(whole) || (isCaptured && !isSliver(value)))
      return { data: frame, parts: [whole] };
    return { data: { ...frame, offset: 0, bytes: whole.slice(byteOffset, byteOffset + byteLength) } };
  },
  make({ tag, offset, length, bytes }, making) {
    // `tagOf` gives only the names of the built-in views.
    const made = Reflect.get(globalThis, tag) as new (...given: unknown[]) => View;
    return new made((making.isCaptured ? bytes?.slice(0) : bytes) ?? making.part(0), offset, length);
  },
  contentsOf: (value) => (types.isSharedArrayBuffer(value.buffer) ? [] : bytesOf(value)),
  restore: restoreBytes,
  imprintOf: (value) => ({ form: 'bytes', bytes: bytesOf(value) }),
  isShared: (value) => types.isSharedArrayBuffer(value.buffer),
  keysOf: (value) => (types.isTypedArray(value) ? namedKeysOf(value) : Reflect.ownKeys(value)),
};
