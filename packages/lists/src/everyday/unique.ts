import { bare, calling, type Kind, type State } from './operation';
import type { Fn, Step, Taking } from './typing';

class Firsts implements State {
  private readonly seen = new Set<unknown>();

  constructor(private readonly hasKey: boolean) {}

  add(key: unknown, value: unknown): boolean {
    const { seen } = this;
    return seen.size < seen.add(this.hasKey ? key : value).size;
  }
}

const UNIQUE: Kind<undefined> = { name: 'unique', gives: 'value', start: () => new Firsts(false) };
const UNIQUE_BY: Kind<undefined> = { name: 'uniqueBy', gives: 'value', start: () => new Firsts(true) };

/**
 * The first of each value. They are told apart as in a Set.
 * @example
 * pipe([1, 2, 1], unique(), toArray()); // => (1 2)
 */
export function unique<T>(): Step<T, T> {
  return bare(UNIQUE, arguments.length, 'uniqueBy() takes a key');
}

/**
 * The first value with each key. Keys are told apart as in a Set.
 * @example
 * pipe(['ant', 'bee', 'asp'], uniqueBy((word) => word[0]), toArray()); // => (ant bee)
 */
export function uniqueBy<Taken, T = Taken>(key: Taking<Taken, Fn<NoInfer<T>>>): Step<T, T> {
  return calling(UNIQUE_BY, key, arguments.length);
}
