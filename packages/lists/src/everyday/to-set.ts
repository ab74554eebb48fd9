import { bare, type Kind, type State } from './operation';
import type { Ending } from './typing';

class Members implements State {
  private readonly set = new Set<unknown>();

  get tableSize(): number {
    return this.set.size;
  }

  add(_answer: unknown, value: unknown): void {
    this.set.add(value);
  }

  result(): Set<unknown> {
    return this.set;
  }
}

const TO_SET: Kind<undefined> = {
  name: 'toSet',
  gives: 'result',
  keepsAll: true,
  start: () => new Members(),
};

/**
 * A Set of the values.
 * @example
 * pipe([1, 2, 1], toSet()).size; // => 2
 */
export function toSet<T>(): Ending<T, Set<T>> {
  return bare(TO_SET, arguments.length, 'map() first');
}
