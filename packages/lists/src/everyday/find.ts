import { checkNoMore } from '../checks';
import { calling, Operation, type Kind, type State } from './operation';
import type { Ending, Fn, Guard, Taking, Test } from './typing';

/** Looks for the first value whose answer is truthy, or falsy. */
class Search implements State {
  isDone = false;
  found: unknown = undefined;
  index = -1;

  constructor(
    private readonly wanted: boolean,
    private readonly report: (search: Search) => unknown,
  ) {}

  add(answer: unknown, value: unknown): void {
    this.index++;
    if (!!answer !== this.wanted) return;
    this.isDone = true;
    this.found = value;
  }

  result(): unknown {
    return this.report(this);
  }
}

const searching = (name: string, wanted: boolean, report: (search: Search) => unknown): Kind<undefined> => ({
  name,
  gives: 'result',
  isIndexed: true,
  start: () => new Search(wanted, report),
  stops: () => true,
});

const FIND = /* @__PURE__ */ searching('find', true, ({ found }) => found);
const FIND_INDEX = /* @__PURE__ */ searching('findIndex', true, ({ isDone, index }) => (isDone ? index : -1));
const SOME = /* @__PURE__ */ searching('some', true, ({ isDone }) => isDone);
const EVERY = /* @__PURE__ */ searching('every', false, ({ isDone }) => !isDone);

/**
 * The first value of which `test` is truthy, or `undefined`. It reads no further.
 * @example
 * pipe(range(1, Infinity), find((n) => n * n > 50)); // => 8
 */
export function find<T, S extends T>(guard: Guard<NoInfer<T>, S>): Ending<T, S | undefined>;
export function find<Taken, T = Taken, S extends T = T>(
  test: Taking<Taken, Test<NoInfer<T>, S>>,
): Ending<T, S | undefined>;
export function find(test: unknown): unknown {
  return calling(FIND, test, arguments.length);
}

/**
 * The index of the first value of which `test` is truthy, or -1.
 * @example
 * pipe(['a', 'b'], findIndex((letter) => letter === 'b')); // => 1
 */
export function findIndex<Taken, T = Taken>(test: Taking<Taken, Fn<NoInfer<T>>>): Ending<T, number> {
  return calling(FIND_INDEX, test, arguments.length);
}

/**
 * Whether `test` is truthy of any value. It reads no further than the first.
 * @example
 * pipe([1, 2], some((n) => n > 1)); // => True
 */
export function some<Taken, T = Taken>(test: Taking<Taken, Fn<NoInfer<T>>>): Ending<T, boolean> {
  return calling(SOME, test, arguments.length);
}

/**
 * Whether `test` is truthy of all values. It reads no further than the first of which it is not.
 * @example
 * pipe([1, 2], every((n) => n > 1)); // => False
 */
export function every<Taken, T = Taken>(test: Taking<Taken, Fn<NoInfer<T>>>): Ending<T, boolean> {
  return calling(EVERY, test, arguments.length);
}

/**
 * Whether `wanted` is among the values, as an array's `includes` tells.
 * @example
 * pipe([1, NaN], includes(NaN)); // => True
 */
export function includes<T, Wanted extends T = T>(wanted: Wanted): Ending<T, boolean> {
  checkNoMore('includes', arguments.length, 1, 'drop() sets where it starts');
  return new Operation(SOME, [(value) => value === wanted || Object.is(value, wanted)], undefined);
}
