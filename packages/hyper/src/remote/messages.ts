// What a caller and a host say to each other.
import { deserialize, serialize } from 'node:v8';
import { version } from '../../package.json';
import type { Span } from '../executor';
import type { Reply, Setup } from '../threads/protocol';
import type { FlatNodes, Packed } from '../closures';
import type { Locale } from './locale';
import type { Expectation } from './places';

/** The messages hold this package's inner forms, so both ends must be one release. */
export const WIRE_VERSION: string = version;

/** The first part of a run has its `setup`. Items that travel as captured values add more. */
export interface Part {
  setup?: Setup;
  captured: FlatNodes;
  expected: Expectation[];
  locale: Locale;
}

export interface RemoteBatch {
  input: Span | Packed;
  budget: number;
  mayPresum: boolean;
}

/** A thread's reply, or why there is none. */
export type RemoteReply = Reply | { refusal: { code: `X::${string}`; message: string } };

type Message = Part | RemoteBatch | RemoteReply;

export const encode = (message: Message): Uint8Array => serialize(message);

// The transport has checked that the other end made these bytes, and which kind they are.
export const decode = <M extends Message>(bytes: Uint8Array): M => deserialize(bytes) as M;
