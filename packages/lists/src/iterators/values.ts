import { decont } from '@rakuish/containers';
import { IterationEnd } from '@rakuish/iterator-core';
import type { Elements } from '../elements';
import { isEnd } from './signals';
import { abandon } from './abandon';

class Values<T> implements IterableIterator<T> {
  constructor(private source: Elements | undefined) {}

  next(): IteratorResult<T> {
    const { source } = this;
    let value: unknown = IterationEnd;
    if (source) {
      try {
        value = source.pullOne();
      } catch (error) {
        // `for…of` does not call `return` when `next` throws.
        this.source = undefined;
        abandon(source, error);
      }
    }
    const done = isEnd(value);
    if (done) {
      this.source = undefined;
      value = undefined;
    }
    // A single allocation site lets the engine drop the object when `for…of` inlines this; its type is then both results'.
    return { value: typeof value === 'object' ? decont(value) : value, done } as IteratorResult<T>;
  }

  return(): IteratorResult<T> {
    const { source } = this;
    this.source = undefined;
    source?.close();
    return { value: undefined, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** A JavaScript iterator that sees values, never containers. */
export function valuesOf<T>(elements: Elements): IterableIterator<T> {
  return new Values(elements);
}
