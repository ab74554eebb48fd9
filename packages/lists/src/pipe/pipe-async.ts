import { Operation } from '../everyday/operation';
import { cannotReadAll, checkSource, type Source } from '../everyday/sources';
import { abandonFeed, asyncFeedOf, holdRejections } from '../feeds/async-feed';
import { AsyncValues } from '../feeds/async-values';
import { checkConcurrency } from '../feeds/concurrency-options';
import { Concurrent } from '../feeds/concurrent';
import type { Feed } from '../feeds/feed';
import { isAsyncSource } from '../feeds/open-source';
import { ASYNC_HOST, AsyncRun } from './async-run';
import { checkOperations, hasEnding, readTwice } from './checks';
import { checkEnd, readerOfAll, staysLazy } from './ends';
import type { PipeAsync } from './typing';

function streamOf(result: unknown): Feed | undefined {
  holdRejections(result);
  return isAsyncSource(result) ? asyncFeedOf(result) : undefined;
}

/** The calls of an operation, made ahead of it. */
function callsFor(
  upstream: Feed,
  { kind, callbacks: [fn], options }: Operation,
  keepsAll: boolean,
): Concurrent {
  let index = 0;
  // An ending that takes options has no use for the order.
  const terms = { ordered: kind.gives !== 'result', ...options };
  const calls = new Concurrent(
    upstream,
    (value) => fn?.(value, index++),
    terms,
    kind.gives === 'parts' ? streamOf : undefined,
  );
  calls.keepsAll = keepsAll;
  return calls;
}

function checkEnds(source: Source, operations: readonly Operation[]): void {
  checkEnd(source, operations, 0);
  operations.forEach(({ kind, options }, position) => {
    if (options?.concurrency === Infinity && staysLazy(source, operations.slice(0, position)))
      throw cannotReadAll(`${kind.name} with no limit to its concurrency`);
  });
}

/** An operation that does its own waiting divides the pipe: what is before it is a run, which it reads. */
function started(source: Source, operations: readonly Operation[]): AsyncRun {
  checkEnds(source, operations);
  let feed = asyncFeedOf(source);
  let part: Operation[] = [];
  const runUpTo = (end: number): AsyncRun =>
    new AsyncRun(operations).start(feed, part, end - part.length, ASYNC_HOST);
  operations.forEach((operation, position) => {
    const { kind, argument, options } = operation;
    if (kind.feed) [feed, part] = [kind.feed(runUpTo(position), argument), []];
    else if (options) {
      const calls = callsFor(
        runUpTo(position),
        operation,
        !!readerOfAll(operations, position)?.kind.keepsAll,
      );
      [feed, part] = [calls, [new Operation(kind, [() => calls.answer], argument)]];
    } else part.push(operation);
  });
  return runUpTo(operations.length);
}

async function finish(source: Source, operations: readonly Operation[]): Promise<unknown> {
  const run = started(source, operations);
  try {
    for (let polled = run.poll(); polled; polled = run.poll()) await polled;
  } catch (error) {
    return abandonFeed(run, error);
  }
  await run.close();
  return run.lastState?.result?.();
}

/** A pipe without an ending. It has its source open from the start, as `readline` drops the lines that come before that. */
class AsyncPiped implements AsyncIterable<unknown> {
  private run: Feed | undefined;
  private readonly wasLazy: boolean;

  constructor(source: Source, operations: readonly Operation[]) {
    this.wasLazy = staysLazy(source, operations);
    this.run = started(source, operations);
  }

  isLazy(): boolean {
    return this.wasLazy;
  }

  [Symbol.asyncIterator](): AsyncIterator<unknown> {
    const { run } = this;
    if (!run) throw readTwice();
    this.run = undefined;
    return new AsyncValues(run);
  }
}

/**
 * Like `pipe`, for any iterable, async iterable or stream. It awaits what callbacks give, and values that are promises.
 * With an ending it gives a promise, which settles once the source is closed; without one, an async iterable.
 * @example
 * const lookUp = async (id: number) => ({ id, isActive: id !== 2 });
 * await pipeAsync([1, 2, 3], map(lookUp, { concurrency: 8 }), filter((user) => user.isActive), count()); // => 2
 */
// The overloads of `PipeAsync` say what the operations give.
export const pipeAsync = function pipeAsync(given: unknown, ...operations: unknown[]): unknown {
  const source = checkSource('The source of pipeAsync', given);
  checkOperations(operations);
  for (const { kind, options } of operations) if (options !== undefined) checkConcurrency(kind.name, options);
  return hasEnding(operations) ? finish(source, operations) : new AsyncPiped(source, operations);
} as PipeAsync;
