import { bare, type Kind, type State } from './operation';
import type { Step } from './typing';

class Numbering implements State {
  made: unknown = undefined;
  private index = 0;

  add(_answer: unknown, value: unknown): boolean {
    this.made = [this.index++, value];
    return true;
  }
}

const ENTRIES: Kind<undefined> = { name: 'entries', gives: 'made', start: () => new Numbering() };

/**
 * An array `[index, value]` for each value.
 * @example
 * pipe('ab', entries(), toArray()); // => ((0 a) (1 b))
 */
export function entries<T>(): Step<T, [number, T]> {
  return bare(ENTRIES, arguments.length);
}
