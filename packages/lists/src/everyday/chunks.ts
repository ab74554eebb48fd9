import { checkCount, checkNoMore, checkOptions, checkSize, outOfRange } from '../checks';
import { TimedChunks } from '../feeds/timed-chunks';
import { Operation, type Kind, type State } from './operation';
import type { AsyncStep, Step } from './typing';

/** Options of `chunks`, under `pipeAsync`. */
export interface ChunksOptions {
  /** A chunk that is not full goes on once its first value has waited this many milliseconds. */
  within: number;
}

/** A chunk that is made at its full size is not copied as it grows, but a huge one may never be filled. */
const MOST_RESERVED = 1024;
/** Timers take a longer wait for none. */
const LONGEST_WAIT = 2_147_483_647;

class Chunks implements State {
  made: unknown[] = [];
  size = 0;

  constructor(private readonly fullSize: number) {}

  add(_answer: unknown, value: unknown): boolean {
    if (this.size === 0) this.made = new Array<unknown>(Math.min(this.fullSize, MOST_RESERVED));
    this.made[this.size++] = value;
    if (this.size < this.fullSize) return false;
    this.size = 0;
    return true;
  }

  rest(): unknown[][][] {
    return this.size ? [[this.made.slice(0, this.size)]] : [];
  }
}

export const CHUNKS: Kind<number> = {
  name: 'chunks',
  gives: 'made',
  hasRest: true,
  start: ({ argument }) => new Chunks(argument),
};

const TIMED_CHUNKS: Kind<[size: number, within: number]> = {
  name: 'chunks',
  gives: 'made',
  feed: (upstream, [size, within]) => new TimedChunks(upstream, size, within),
};

/**
 * Arrays of `size` values; the last may have fewer. Under `pipeAsync`, `within` sends one on before it is full.
 * @example
 * pipe([1, 2, 3], chunks(2), toArray()); // => ((1 2) (3))
 */
export function chunks<T>(size: number): Step<T, T[]>;
export function chunks<T>(size: number, options: ChunksOptions): AsyncStep<T, T[]>;
export function chunks(size: number, options?: ChunksOptions): unknown {
  checkNoMore('chunks', arguments.length, 2);
  checkSize('The size of chunks', size);
  checkOptions('chunks', options, ['within']);
  if (options?.within === undefined) return new Operation(CHUNKS, [], size);
  if (checkCount('The within option', options.within, 0) > LONGEST_WAIT)
    throw outOfRange('The within option', `at most ${LONGEST_WAIT}`, options.within);
  return new Operation(TIMED_CHUNKS, [], [size, options.within]);
}
