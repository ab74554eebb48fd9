import { isAsyncFunction } from '@rakuish/containers/internal';
import type { LoopSignal } from '@rakuish/iterator-core';
import { AsyncSeq, type Awaitable } from '@rakuish/lists';
import { checkCounting, checkOperation, checkSum, Flow, Pipeline } from '@rakuish/lists/internal';
import type { Plan } from './plan';
import { collecting, counting, Finishing, folding, merging, summing, type Finish } from './read/finishes';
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

  protected override rakuAll(needsEnd?: string): Promise<unknown[]> {
    return needsEnd
      ? super.rakuAll(needsEnd)
      : this.finish(() => collecting(this.flow.elements.isLazy(), this.plan));
  }

  override async sink(): Promise<void> {
    await this.finish(counting);
  }

  override async count(): Promise<number> {
    checkCounting(arguments.length);
    return this.finish(() => counting('count'));
  }

  override sum(this: { '~element': number }): Promise<number>;
  override sum(): Promise<number | bigint>;
  override async sum(): Promise<number | bigint> {
    checkSum(arguments.length);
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

  protected override rakuEnd(ending: unknown): Promise<unknown> {
    const operation = checkOperation(ending);
    const finish = operation.callbacks.some(isAsyncFunction) ? undefined : merging(operation, this.plan);
    return finish ? this.finish(() => finish) : super.rakuEnd(ending);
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
