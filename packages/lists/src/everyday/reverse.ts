import { bare, type Kind } from './operation';
import { Collected } from './to-array';
import type { Step } from './typing';

class Reversing extends Collected {
  rest(): unknown[][] {
    return [this.items.reverse()];
  }
}

const REVERSE: Kind<undefined> = {
  name: 'reverse',
  gives: 'value',
  keepsAll: true,
  hasRest: true,
  start: () => new Reversing(),
};

/**
 * The last value first. The source is not changed.
 * @example
 * pipe([1, 2, 3], reverse(), toArray()); // => (3 2 1)
 */
export function reverse<T>(): Step<T, T> {
  return bare(REVERSE, arguments.length);
}
