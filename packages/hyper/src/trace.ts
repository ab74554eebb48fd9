import type { HyperSeq } from './hyper-seq';
import type { SourcePlace } from './plan';

/** Gives an object that the run keeps up to date. `each` costs some speed. */
export function trace(sequence: HyperSeq, each: boolean): Readonly<SourcePlace> {
  const origin = { index: 0, each };
  sequence.plan().origin = origin;
  return origin;
}
