import type { Lines } from '../../execute/run-batch';
import type { Span } from '../../executor';
import type { Packed } from '../transfer/wire';

/** Reads them all now. An error in reading comes in its turn all the same. */
function readAhead(lines: Lines): { input: Lines; copy: Packed } {
  const strides: string[][] = [];
  let failure: { error: unknown } | undefined;
  try {
    for (let stride = lines.nextLines(); stride; stride = lines.nextLines()) strides.push([...stride]);
  } catch (error) {
    failure = { error };
  }
  const nextLines = (): string[] | undefined => {
    if (!strides.length && failure) throw failure.error;
    return strides.shift();
  };
  return { copy: { plain: strides.flat() }, input: { nextLines } };
}

/** A batch's input, and a copy to run again: the callbacks may change their items, and a file may be closed by then. */
export function withCopy(input: Span | Packed | Lines): {
  input: Span | Packed | Lines;
  copy: Span | Packed;
} {
  if ('nextLines' in input) return readAhead(input);
  // An item is made of the very bytes that were sent, and numbers come in shared memory, which is used again.
  if ('nodes' in input) return { input, copy: structuredClone(input) };
  return { input, copy: 'plain' in input ? { plain: input.plain.slice() } : input };
}
