import { bare, type Kind, type Site, type State, type Written } from './operation';
import type { Ending } from './typing';

/** Growing one long array copies it again and again into fresh pages. Short ones, joined once, are much cheaper. */
export const CHUNK = 8192;

export class Collected implements State {
  last: unknown[] | undefined = undefined;
  private full: unknown[][] | undefined = undefined;

  add(_answer: unknown, value: unknown): void {
    this.last ??= [];
    if (this.last.push(value) === CHUNK) this.keep(this.last);
  }

  keep(chunk: unknown[]): void {
    this.full ??= [];
    this.full.push(chunk);
    this.last = undefined;
  }

  result(): unknown {
    return this.all();
  }

  all(): unknown[] {
    const { full, last = [] } = this;
    return full ? new Array<unknown>().concat(...full, last) : last;
  }
}

/** Arrays that are made in the loop learn what kind of values this pipe has, and hold numbers unboxed. */
export const writeCollecting = ({ state, own }: Site): Written => ({
  before: `let ${own} = [];`,
  add: [`if (${own}.push(value) === ${CHUNK}) {`, `  ${state}.keep(${own});`, `  ${own} = [];`, '}'],
  after: `${state}.last = ${own};`,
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
