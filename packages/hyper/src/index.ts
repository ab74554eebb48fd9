export { Last, Next, Redo } from '@rakuish/iterator-core';
export { range, slip, upto } from '@rakuish/lists';
export { hyper, race } from './hyper';
export { HyperSeq } from './hyper-seq';
export { perThread, setUp, type PerThread } from './per-thread';
export type { Destination, HyperOptions } from './plan';
export { task } from './task';
