import { RakuIterator } from './raku-iterator';
import { IterationEnd } from './signals';

class BridgedIterator<T> extends RakuIterator<T> {
  private source: Iterator<T> | undefined;
  /** As in the language, it is looked up once. */
  private readonly nextOfSource: () => IteratorResult<T>;

  constructor(source: Iterator<T>) {
    super();
    this.source = source;
    // eslint-disable-next-line @typescript-eslint/unbound-method
    this.nextOfSource = source.next;
  }

  pullOne(): T | IterationEnd {
    if (!this.source) return IterationEnd;
    const step = this.nextOfSource.call(this.source);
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

/** Whether `value`, which may be a string or missing, has the member `key`. */
function has<K extends PropertyKey>(value: unknown, key: K): value is Record<K, unknown> {
  return value !== undefined && value !== null && key in Object(value);
}

// By shape, so that iterators from another installed copy pass through too.
function isRakuIterator<T>(source: Iterable<T> | Iterator<T>): source is RakuIterator<T> {
  return has(source, 'pullOne') && has(source, 'pushUntilLazy');
}

function describe(value: unknown): string {
  if (has(value, Symbol.asyncIterator)) return 'an async iterable';
  if (typeof value === 'function') return 'a function; call it first';
  if (typeof value !== 'object' || value === null) return String(value);
  return `an instance of ${value.constructor?.name ?? 'Object'}`;
}

/**
 * A `RakuIterator` over a JavaScript iterable or iterator. Its `close()` calls `return()`.
 * @example
 * fromIterable(new Set(['a', 'b'])).skipAtLeastPullOne(1); // => b
 */
export function fromIterable<T>(source: Iterable<T> | Iterator<T>): RakuIterator<T> {
  if (isRakuIterator(source)) return source;
  const iterator = has(source, Symbol.iterator) ? source[Symbol.iterator]() : source;
  if (has(iterator, 'next') && !has(iterator, Symbol.asyncIterator)) return new BridgedIterator(iterator);
  const message = `Expected an array, or another iterable that is not async, but got ${describe(source)}`;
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
