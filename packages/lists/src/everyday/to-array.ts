import { braced } from '@rakuish/containers/internal';
import { bare, type Kind, type Site, type State, type Written } from './operation';
import type { Ending } from './typing';

/** Growing one long array copies it again and again into fresh pages. Short ones, joined once, are much cheaper. */
export const CHUNK = 8192;

export class Collected implements State {
  items: unknown[] = [];

  add(_answer: unknown, value: unknown): void {
    this.items.push(value);
  }

  result(): unknown {
    return this.items;
  }
}

/** Arrays that are made in the loop learn what kind of values this pipe has, and hold numbers unboxed. */
export const writeCollecting = ({ state, own }: Site): Written => ({
  before: `let ${own} = [], full;`,
  add: braced(`if (${own}.push(value) === ${CHUNK})`, `(full ??= []).push(${own});`, `${own} = [];`),
  after: `${state}.items = full ? [].concat(...full, ${own}) : ${own};`,
});

const TO_ARRAY: Kind<undefined> = {
  name: 'toArray',
  gives: 'result',
  keepsAll: true,
  start: () => new Collected(),
  write: writeCollecting,
};

/**
 * All the values, in a new array.
 * @example
 * pipe(new Set([1, 2]), toArray()); // => (1 2)
 */
export function toArray<T>(): Ending<T, T[]> {
  return bare(TO_ARRAY, arguments.length);
}
