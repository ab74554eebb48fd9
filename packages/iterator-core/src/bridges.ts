import { RakuIterator } from './raku-iterator';
import { IterationEnd } from './signals';

class BridgedIterator<T> extends RakuIterator<T> {
  constructor(private source: Iterator<T> | undefined) {
    super();
  }

  pullOne(): T | IterationEnd {
    if (!this.source) return IterationEnd;
    const step = this.source.next();
    if (!step.done) return step.value;
    this.source = undefined;
    return IterationEnd;
  }

  override close(): void {
    const source = this.source;
    this.source = undefined;
    source?.return?.();
  }
}

/**
 * A `RakuIterator` over a JavaScript iterable or iterator. Its `close()` calls `return()`.
 * @example
 * fromIterable(new Set(['a', 'b'])).skipAtLeastPullOne(1); // => b
 */
export function fromIterable<T>(source: Iterable<T> | Iterator<T>): RakuIterator<T> {
  const given = Object(source) as Partial<RakuIterator<T> & Iterator<T>>;
  // By shape, so that iterators from another installed copy pass through too.
  if (given.pullOne && given.pushUntilLazy) return source as RakuIterator<T>;
  const iterator = given[Symbol.iterator]?.() ?? given;
  if (iterator.next && !(Symbol.asyncIterator in iterator))
    return new BridgedIterator(iterator as Iterator<T>);
  const message = `Expected a synchronous iterable or iterator, but got ${Object.prototype.toString.call(source)}`;
  throw Object.assign(new TypeError(message), { code: 'X::TypeCheck::Argument' });
}

/**
 * A JavaScript iterator over a `RakuIterator`. Its `return()` calls `close()`.
 * @example
 * toIterator(range(5, 9).iterator()).next().value; // => 5
 */
export function toIterator<T>(source: RakuIterator<T>): IterableIterator<T> {
  return source[Symbol.iterator]();
}
