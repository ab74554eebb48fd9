// Concurrent calls, as a part of an AsyncSeq's chain.
import { IterationEnd, Last, RakuIterator, Redo } from '@rakuish/iterator-core';
import { holdRejections, streamFeedOf } from '../feeds/async-feed';
import type { Call } from '../feeds/calls';
import type { ConcurrencyOptions } from '../feeds/concurrency-options';
import { Concurrent } from '../feeds/concurrent';
import type { Feed } from '../feeds/feed';
import type { Waiter } from '../iterators/signals';
import { Pipeline } from '../pipeline/pipeline';
import type { StageFunction } from '../pipeline/state';
import { isBounded } from '../storage/growth';
import { Flow } from './flow';
import { isOnlyAsync } from './inlets';

/** It acts on `Redo`, and starts no call after a `Last`. The other loop signals are for the stage after it. */
class SteeredCalls extends Concurrent {
  protected override onResult(call: Call, result: unknown): void {
    // In a later turn, so that a long series of them uses no call stack.
    if (result === Redo && !this.isClosed) return this.await(call, Promise.resolve(call).then(this.answerTo));
    if (result !== Last) return super.onResult(call, result);
    // Out of order, a `Last` must not cut off the calls that were started before it.
    this.end(call, this.isOrdered ? 'done' : 'empty', result);
    this.stop();
  }
}

class Answers extends RakuIterator<unknown> {
  constructor(
    private readonly calls: Concurrent,
    private readonly upstream: Flow,
    private readonly waiter: Waiter,
  ) {
    super();
  }

  pullOne(): unknown {
    const polled = this.calls.poll();
    if (polled === true) return this.calls.answer;
    if (polled) return this.waiter.waitFor(polled);
    this.close();
    return IterationEnd;
  }

  override isLazy(): boolean {
    return this.upstream.elements.isLazy();
  }

  isBounded(): boolean {
    return !this.calls.hasStreams && isBounded(this.upstream.elements);
  }

  override close(): void {
    this.waiter.noteClosing(this.calls.close());
  }
}

function streamOf(result: unknown): Feed | undefined {
  holdRejections(result);
  return isOnlyAsync(result) ? streamFeedOf(result) : undefined;
}

/** What `fn` gives for each value of `upstream`. With `splices`, each value of a stream among that comes as an array of one. */
export function concurrentFlow(
  upstream: Flow,
  fn: StageFunction,
  options: ConcurrencyOptions,
  splices: boolean,
): Flow {
  const calls = new SteeredCalls(upstream, fn, options, splices ? streamOf : undefined);
  const flow = new Flow((waiter) => new Pipeline(new Answers(calls, upstream, waiter)));
  flow.keepAll = () => {
    // Only a `Last` can end a lazy list, and what comes after that must not matter.
    calls.keepsAll = !upstream.elements.isLazy();
    upstream.keepAll?.();
  };
  return flow;
}
