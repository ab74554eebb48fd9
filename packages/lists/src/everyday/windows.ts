import { checkNoMore, checkSize } from '../checks';
import { Operation, type Kind, type State } from './operation';
import type { Step } from './typing';

class Windows implements State {
  made: unknown[] = [];
  private readonly ring: unknown[] = [];
  private oldest = 0;
  private untilNext: number;

  constructor(
    private readonly width: number,
    private readonly stride: number,
  ) {
    this.untilNext = width;
  }

  get size(): number {
    return this.ring.length;
  }

  add(_answer: unknown, value: unknown): boolean {
    const { ring, width } = this;
    ring[this.oldest] = value;
    if (++this.oldest === width) this.oldest = 0;
    if (--this.untilNext > 0) return false;
    this.untilNext = this.stride;
    const window = new Array<unknown>(width);
    for (let i = 0, from = this.oldest; i < width; i++) {
      window[i] = ring[from];
      if (++from === width) from = 0;
    }
    this.made = window;
    return true;
  }
}

/** Each whole run of `width` values, `stride` apart. */
export const WINDOWS: Kind<[width: number, stride: number]> = {
  name: 'windows',
  gives: 'made',
  start: ({ argument }) => new Windows(...argument),
};

/**
 * An array of each run of `size` neighbours. A shorter source has none.
 * @example
 * pipe([1, 2, 3, 4], windows(3), toArray()); // => ((1 2 3) (2 3 4))
 */
export function windows<T>(size: number): Step<T, T[]> {
  checkNoMore('windows', arguments.length, 1);
  return new Operation(WINDOWS, [], [checkSize('The size of windows', size), 1]);
}
