import { RakuError } from '@rakuish/containers';
import { checkImmediate, type Operation } from '../everyday/operation';
import { checkIterable } from '../everyday/sources';
import { feedOf, type Feed } from '../feeds/feed';
import { checkOperations, hasEnding, readTwice } from './checks';
import { checkEnd, staysLazy } from './ends';
import { abandon, Run, SYNC_HOST } from './run';
import type { Pipe } from './typing';
import { loopFor } from './warm-up';

function refuseWaiting(operation: Operation): void {
  const { kind, options } = operation;
  if (options !== undefined || kind.feed)
    throw new RakuError(
      'X::TypeCheck::Argument',
      `Cannot run this ${kind.name} in a pipe, which takes no options and never waits; use pipeAsync`,
    );
  checkImmediate(operation, 'use pipeAsync');
}

const started = (source: Iterable<unknown>, operations: readonly Operation[]): Run =>
  new Run(operations).start(feedOf(source), operations, 0, SYNC_HOST);

/** Whether there is a next value. At the end, or on an error, it closes `feed`. */
function advance(feed: Feed): boolean {
  try {
    if (feed.poll()) return true;
  } catch (error) {
    abandon(feed, error);
  }
  feed.close();
  return false;
}

function iteratorOver(feed: Feed): IterableIterator<unknown> {
  return {
    next: () => (advance(feed) ? { value: feed.value, done: false } : { value: undefined, done: true }),
    return() {
      feed.close();
      return { value: undefined, done: true };
    },
    [Symbol.iterator]() {
      return this;
    },
  };
}

/** A pipe without an ending. */
class Piped implements Iterable<unknown> {
  private isRead = false;

  constructor(
    private readonly source: Iterable<unknown>,
    private readonly operations: readonly Operation[],
  ) {}

  isLazy(): boolean {
    return !this.isRead && staysLazy(this.source, this.operations);
  }

  [Symbol.iterator](): Iterator<unknown> {
    if (this.isRead) throw readTwice();
    this.isRead = true;
    return iteratorOver(started(this.source, this.operations));
  }
}

function runPlainly(source: Iterable<unknown>, operations: readonly Operation[]): unknown {
  const run = started(source, operations);
  advance(run);
  return run.lastState?.result?.();
}

/**
 * Sends the values of any iterable through the operations, one value at a time. If the last is an ending, such as
 * `toArray()`, it gives that one's result. Otherwise it gives an iterable, which does the work as it is read, once.
 * @example
 * pipe([1, 2, 3, 4], filter((n) => n % 2 === 0), map((n, index) => `${index}: ${n}`), toArray()); // => (0: 2 1: 4)
 * [...pipe(range(1, Infinity), map((n) => n * n), take(3))]; // => (1 4 9)
 */
// The overloads of `Pipe` say what the operations give.
export const pipe = function pipe(given: unknown, ...operations: unknown[]): unknown {
  const source = Array.isArray(given) ? given : checkIterable('The source of pipe', given);
  checkOperations(operations);
  for (const operation of operations) refuseWaiting(operation);
  if (!Array.isArray(source)) checkEnd(source, operations, 0);
  if (!hasEnding(operations)) return new Piped(source, operations);
  return (loopFor(source, operations) ?? runPlainly)(source, operations);
} as Pipe;
