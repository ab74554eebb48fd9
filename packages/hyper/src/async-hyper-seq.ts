import { isAsyncFunction } from '@rakuish/containers/internal';
import type { LoopSignal } from '@rakuish/iterator-core';
import { AsyncSeq, type Awaitable } from '@rakuish/lists';
import { checkNoMore, Flow, Pipeline } from '@rakuish/lists/internal';
import type { Plan } from './plan';
import { byKey, collecting, counting, Finishing, folding, summing, type Finish } from './read/finishes';
import { Reader } from './read/readers';

/**
 * What a HyperSeq's `toAsync` gives. The endings that finish on the workers still do, unless a callback of theirs is
 * async. Every other operation runs on the calling thread.
 */
export class AsyncHyperSeq<T> extends AsyncSeq<T> {
  constructor(private readonly plan: Plan) {
    const reader = new Reader(plan);
    super(new Flow(() => new Pipeline(reader)));
    reader.unblock(this.flow);
  }

  override toArray(): Promise<T[]> {
    return this.finish(() => collecting(this.flow.elements.isLazy()));
  }

  override async sink(): Promise<void> {
    await this.finish(counting);
  }

  override async count(): Promise<number> {
    checkNoMore('count', arguments.length, 0, 'filter() first, or use countBy()');
    return this.finish(() => counting('count'));
  }

  override sum(this: { '~element': number }): Promise<number>;
  override sum(): Promise<number | bigint>;
  override async sum(): Promise<number | bigint> {
    checkNoMore('sum', arguments.length, 0, 'map() first');
    return this.finish(summing);
  }

  override fold<A>(
    start: () => Awaitable<A>,
    step: (acc: A, value: T) => Awaitable<A | LoopSignal>,
    merge?: (left: A, right: A) => A,
  ): Promise<A> {
    const isLocal = merge === undefined || isAsyncFunction(start) || isAsyncFunction(step);
    return isLocal ? super.fold(start, step, merge) : this.finish(() => folding(start, step, merge));
  }

  override countBy<Key>(key: (value: T) => Key): Promise<Map<Awaited<Key>, number>> {
    return isAsyncFunction(key) ? super.countBy(key) : this.finish(() => byKey('countBy', key));
  }

  override groupBy<Key>(key: (value: T, index: number) => Key): Promise<Map<Awaited<Key>, T[]>> {
    return isAsyncFunction(key) || key?.length > 1
      ? super.groupBy(key)
      : this.finish(() => byKey('groupBy', key));
  }

  override minBy(key: (value: T) => unknown): Promise<T | undefined> {
    return isAsyncFunction(key) ? super.minBy(key) : this.finish(() => byKey('minBy', key));
  }

  override maxBy(key: (value: T) => unknown): Promise<T | undefined> {
    return isAsyncFunction(key) ? super.maxBy(key) : this.finish(() => byKey('maxBy', key));
  }

  /** A refused argument rejects, and leaves it unread. */
  private async finish<R>(make: () => Finish<R>): Promise<R> {
    const { flow, plan } = this;
    const finish = make();
    this.consume();
    flow.elements = new Pipeline(new Finishing(plan, finish, flow));
    await flow.read(() => undefined);
    return finish.result();
  }
}
