// The endings that read whole batches. Blocking and async reads share them.
import { cannotLazy } from '@rakuish/containers/internal';
import { RakuIterator } from '@rakuish/iterator-core';
import {
  checkSyncCallback,
  LAZY_LIMIT,
  MERGEABLE,
  type MergeableName,
  type Operation,
  type Waiter,
} from '@rakuish/lists/internal';
import { foldJoiner, joinerFor, type Joiner } from '../execute/summaries';
import type { Ending, Outcome, Summary } from '../executor';
import type { Plan } from '../plan';
import { Reader } from './readers';
import { addBatch, Collected } from './totals';

export interface Finish<R> {
  ending: Ending;
  /** Given by what needs the end of the list. */
  action?: string;
  /** For a sum: what it has come to. */
  total?(): number | bigint;
  add(outcome: Outcome): void;
  result(): R;
}

export function counting(action?: string): Finish<number> {
  let total = 0;
  return { ending: 'count', action, add: ({ count }) => (total += count), result: () => total };
}

export function summing(): Finish<number | bigint> {
  let total: number | bigint = 0;
  return {
    ending: 'values',
    action: 'sum',
    total: () => total,
    add: (outcome) => (total = addBatch(total, outcome)),
    result: () => total,
  };
}

/** It follows a lazy list as far as a Seq's `toArray` does. */
export function collecting<T>(isLazy: boolean, { source }: Plan): Finish<T[]> {
  const collected = new Collected(source);
  let count = 0;
  return {
    ending: 'values',
    add(outcome) {
      collected.add(outcome);
      count += outcome.count;
      if (isLazy && count > LAZY_LIMIT) throw cannotLazy('make an array of');
    },
    // Results come back from the threads without types; the last step chose `T` for them.
    result: () => collected.toArray() as T[],
  };
}

function summarising<R>(summary: Summary, joiner: Joiner): Finish<R> {
  return {
    ending: summary,
    action: `run ${summary.kind} on`,
    add({ values, count }) {
      if (count) joiner.add(values[0]);
    },
    // As in `collecting`; the caller's callbacks chose `R`.
    result: () => joiner.result() as R,
  };
}

const isMergeable = (name: string): name is MergeableName => Object.hasOwn(MERGEABLE, name);

/** For an ending of the lists' that can finish on the threads. One that asks for the index cannot, as no thread knows that. */
export function merging(operation: Operation, { source }: Plan): Finish<unknown> | undefined {
  const { kind, callbacks } = operation;
  if (!isMergeable(kind.name) || (kind.isIndexed && callbacks.some(({ length }) => length > 1)))
    return undefined;
  return summarising({ kind: kind.name, callbacks }, joinerFor(operation, source));
}

export function folding<R>(start: unknown, step: unknown, merge: unknown): Finish<R> {
  const callbacks = [checkSyncCallback('fold', start), checkSyncCallback('fold', step)] as const;
  return summarising({ kind: 'fold', callbacks }, foldJoiner(callbacks[0], checkSyncCallback('fold', merge)));
}

/** Gives every batch of a run to `finish`. It has no elements, so a pull ends at the end, or where it must wait. */
export class Finishing extends RakuIterator<unknown> {
  private readonly reader: Reader;

  constructor(
    plan: Plan,
    private readonly finish: Finish<unknown>,
    waiter?: Waiter,
  ) {
    super();
    this.reader = new Reader(plan, finish.ending);
    if (waiter) this.reader.unblock(waiter);
  }

  pullOne(): symbol {
    const { reader, finish } = this;
    for (;;) {
      if (finish.action && reader.isLazy()) throw cannotLazy(finish.action);
      const outcome = reader.nextBatch(finish.total?.());
      if (typeof outcome === 'symbol') return outcome;
      finish.add(outcome);
    }
  }

  override close(): void {
    this.reader.close();
  }
}
