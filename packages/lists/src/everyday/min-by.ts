import { RakuError } from '@rakuish/containers';
import { braced, brief, kindOf, TYPE } from '@rakuish/containers/internal';
import { compareKeys } from '../sorting/compare-keys';
import { numericKey } from '../sorting/numeric-key';
import { calling, type Host, type Kind, type Mergeable } from './operation';
import type { Ending, Fn, Taking } from './typing';

/** -1 for the least, and 1 for the greatest. */
export type Direction = -1 | 1;

/** The first value with the best key. */
export class Best implements Mergeable {
  readonly found: unknown[] = [];
  key: unknown = undefined;
  /** The best key, if it is a number that another can be compared with as it is. */
  bound = NaN;

  /** With `comparesNumbers`, those go to `compare` too. */
  constructor(
    readonly direction: Direction,
    private readonly compare: (a: unknown, b: unknown) => number,
    private readonly comparesNumbers = false,
  ) {}

  add(key: unknown, value: unknown): void {
    const { direction, bound } = this;
    if (typeof key === 'number' && key * direction <= bound * direction) return;
    if (typeof key === 'number' && key * direction > bound * direction) this.replace(key, value);
    else this.weigh(key, value);
  }

  result(): unknown {
    return this.found[0];
  }

  toPart(): [unknown[], unknown[]] {
    return [this.found.map(() => this.key), this.found];
  }

  absorb(key: unknown, value: unknown): void {
    this.add(key, value);
  }

  protected weigh(key: unknown, value: unknown): void {
    if (!this.found.length || this.compare(key, this.key) * this.direction > 0) this.replace(key, value);
  }

  private replace(key: unknown, value: unknown): void {
    this.key = key;
    this.bound = typeof key === 'number' && !this.comparesNumbers ? key : NaN;
    this.found[0] = value;
  }
}

/** It passes over the keys that have no place in the order. */
class BestByKey extends Best {
  protected override weigh(given: unknown, value: unknown): void {
    const key = numericKey(given);
    const isMissing = key === undefined || key === null || Number.isNaN(key) || kindOf(key) & TYPE;
    if (!isMissing) super.weigh(key, value);
  }
}

function comparing({ compare = compareKeys }: Host): (a: unknown, b: unknown) => number {
  return (a, b) => {
    if (typeof a === 'object' || typeof b === 'object') return compare(a, b);
    if ((typeof a === 'string') === (typeof b === 'string')) return compareKeys(a, b);
    // Text and numbers together have no order, so the winner would depend on which came first.
    throw new RakuError(
      'X::TypeCheck',
      `Cannot compare the keys ${brief(b)} and ${brief(a)}, as only one is text; make each a Number(key), which passes over text that is no number`,
    );
  };
}

export const choosing = (name: string, direction: Direction): Kind => ({
  name,
  gives: 'result',
  start: (_operation, host) => new BestByKey(direction, comparing(host)),
  // With the best number in a variable, most values cost no call.
  write: ({ state, answer, own }) => ({
    before: `let ${own} = +${state}.bound;`,
    add: braced(
      `if (!(typeof ${answer} === 'number' && ${answer} ${direction < 0 ? '>=' : '<='} ${own}))`,
      `${state}.add(${answer}, value);`,
      `${own} = +${state}.bound;`,
    ),
  }),
});

const MIN_BY = /* @__PURE__ */ choosing('minBy', -1);
const MAX_BY = /* @__PURE__ */ choosing('maxBy', 1);

/**
 * The first value with the least key, or `undefined`. A key that is `NaN`, `null` or `undefined` is passed over, and keys
 * that mix text and numbers are an error.
 * @example
 * pipe(['ccc', 'a', 'b'], minBy((text) => text.length)); // => a
 */
export function minBy<Taken, T = Taken>(key: Taking<Taken, Fn<NoInfer<T>>>): Ending<T, T | undefined> {
  return calling(MIN_BY, key, arguments.length);
}

/**
 * Like `minBy`, for the greatest key.
 * @example
 * pipe([{ age: 3 }, { age: NaN }, { age: 9 }], maxBy((pet) => pet.age))?.age; // => 9
 */
export function maxBy<Taken, T = Taken>(key: Taking<Taken, Fn<NoInfer<T>>>): Ending<T, T | undefined> {
  return calling(MAX_BY, key, arguments.length);
}
