import { ITERABLE, kindOf, SLIP, type ListLike } from '@rakuish/containers/internal';
import { IterationEnd, RakuIterator, type Target } from '@rakuish/iterator-core';
import type { Elements } from '../elements';
import { isBounded } from '../storage/growth';
import { Storage } from '../storage/storage';
import { ArrayIterator, computed, sourceOf } from './sources';

/** Reads a storage that is still being filled. Closing it leaves the source open for the other readers. */
class ReifyingIterator extends RakuIterator<unknown> {
  constructor(
    readonly storage: Storage,
    public index = 0,
  ) {
    super();
  }

  pullOne(): unknown {
    const { storage } = this;
    return storage.reify(this.index + 1) ? storage.items[storage.start + this.index++] : IterationEnd;
  }

  override pushUntilLazy(target: Target<unknown>): IterationEnd | undefined {
    const ended = this.storage.reifyUntilLazy();
    this.pushExactly(target, this.storage.length - this.index);
    return ended ? IterationEnd : undefined;
  }

  override isLazy(): boolean {
    return this.storage.isLazy();
  }

  isBounded(): boolean {
    return !this.storage.source || isBounded(this.storage.source);
  }
}

export function readStorage(storage: Storage): Elements {
  const { source } = storage;
  if (!source) return new ArrayIterator(storage);
  return source.isPure
    ? computed(source.isLazy() ? Infinity : storage.elems(), (index) => storage.at(index))
    : new ReifyingIterator(storage);
}

/** Reads several storages, one after another. */
class JoinedIterator extends RakuIterator<unknown> {
  /** Last part first. */
  constructor(readonly parts: ReifyingIterator[]) {
    super();
  }

  pullOne(): unknown {
    for (let part = this.parts.at(-1); part; part = this.parts.at(-1)) {
      const value = part.pullOne();
      if (value !== IterationEnd) return value;
      this.parts.pop();
    }
    return IterationEnd;
  }

  override pushUntilLazy(target: Target<unknown>): IterationEnd | undefined {
    for (let part = this.parts.at(-1); part; part = this.parts.at(-1)) {
      if (part.pushUntilLazy(target) !== IterationEnd) return undefined;
      this.parts.pop();
    }
    return IterationEnd;
  }

  override isLazy(): boolean {
    return this.parts.some((part) => part.isLazy());
  }
}

export function isSlip(value: unknown): value is ListLike & { storage: Storage } {
  return (kindOf(value) & SLIP) !== 0;
}

/** The storage of a comma list: `values`, with each Slip among them spliced in, but not yet run. */
export function joinValues(values: unknown[]): Storage {
  if (!values.some(isSlip)) return new Storage(values);
  const first: unknown[] = [];
  const parts: ReifyingIterator[] = [];
  let run = first;
  const pend = (storage: Storage, index: number): void => {
    parts.push(new ReifyingIterator(storage, index));
  };
  for (const value of values) {
    if (!isSlip(value)) {
      run.push(value);
      continue;
    }
    const { storage } = value;
    for (let i = storage.start; i < storage.items.length; i++) run.push(storage.items[i]);
    if (!storage.source) continue;
    // Taking over a joined list's parts keeps reading one level deep, however often a list is slipped into another.
    if (storage.source instanceof JoinedIterator)
      storage.source.parts.toReversed().forEach((part) => pend(part.storage, part.index));
    else pend(storage, storage.length);
    run = [];
    pend(new Storage(run), 0);
  }
  const pending = parts.filter(({ storage }) => storage.source || storage.length);
  return new Storage(first, pending.length ? new JoinedIterator(pending.reverse()) : undefined);
}

/** Whether `value` is a list that is not in a container. */
export function flattens(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || (kindOf(value) & ITERABLE) !== 0;
}

/** The single-argument rule: one list stands for its elements, and several arguments for themselves. */
export function supplied(values: unknown[]): Elements {
  return values.length === 1 && flattens(values[0]) ? sourceOf(values[0]) : readStorage(joinValues(values));
}
