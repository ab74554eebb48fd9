import { RakuError } from '@rakuish/containers';
import { checkCallback, checkNoMore } from '../checks';
import { isThenable } from '../feeds/feed';
import type { Awaitable } from '../typing';
import { Operation, type Callback, type Kind, type Site, type State, type Written } from './operation';
import type { Ending, Step } from './typing';

export const nothingToReduce = (): RakuError =>
  new RakuError('X::Cannot::Empty', 'Cannot reduce an empty list; give a start value');

/** The start value, if there is one. */
type Start = [unknown?];

class Total implements State {
  hasTotal: boolean;
  total: unknown;

  constructor(
    private readonly reducer: Callback | undefined,
    start: Start,
  ) {
    this.hasTotal = start.length > 0;
    this.total = start[0];
  }

  ask(value: unknown, index: unknown): unknown {
    return this.hasTotal ? this.reducer?.call(undefined, this.total, value, index) : value;
  }

  add(answer: unknown): boolean {
    this.hasTotal = true;
    this.total = answer;
    return true;
  }

  result(): unknown {
    if (!this.hasTotal) throw nothingToReduce();
    return this.total;
  }
}

/** In a variable, a number might be boxed on every pass; not so in a field that has only ever held numbers. */
function write({ callback, state, index, own }: Site): Written {
  const [total, hasTotal] = [`${own}.${own}Total`, `${own}HasTotal`];
  return {
    before: [
      `let ${hasTotal} = ${state}.hasTotal;`,
      `const ${own} = { ${own}Total: ${hasTotal} ? ${state}.total : 0 };`,
    ],
    ask: `${total} = ${hasTotal} ? ${callback}(${total}, value, ${index}) : value`,
    add: `${hasTotal} = true;`,
    after: `if (${hasTotal}) ${state}.add(${total});`,
  };
}

const start: Kind<Start>['start'] = ({ callbacks, argument }) => new Total(callbacks[0], argument);

/** A total that starts as a promise is meant to stay one. */
const mayPromise = (_place: number, [first]: Start): boolean => isThenable(first);

const REDUCE: Kind<Start> = { name: 'reduce', gives: 'result', start, write, mayPromise };
const SCAN: Kind<Start> = { name: 'scan', gives: 'answer', start, write, mayPromise };

function reducing(kind: Kind<Start>, reducer: unknown, first: Start): Operation<Start> {
  checkNoMore(kind.name, first.length + 1, 2);
  return new Operation(kind, [checkCallback(kind.name, reducer)], first);
}

/**
 * Combines the values from left to right. Without `start`, an empty source is an error.
 * @example
 * pipe(['a', 'bb'], reduce((size, text) => size + text.length, 0)); // => 3
 */
export function reduce<T>(fn: (total: T, value: T, index: number) => Awaitable<T>): Ending<T, T>;
export function reduce<T, A>(fn: (total: A, value: T, index: number) => Awaitable<A>, start: A): Ending<T, A>;
export function reduce(fn: unknown, ...first: Start): unknown {
  return reducing(REDUCE, fn, first);
}

/**
 * Every running total of `reduce`, one for each value. `start` itself is not among them.
 * @example
 * pipe([1, 2, 3], scan((total, n) => total + n, 10), toArray()); // => (11 13 16)
 */
export function scan<T>(fn: (total: T, value: T, index: number) => Awaitable<T>): Step<T, T>;
export function scan<T, A>(fn: (total: A, value: T, index: number) => Awaitable<A>, start: A): Step<T, A>;
export function scan(fn: unknown, ...first: Start): unknown {
  return reducing(SCAN, fn, first);
}
