import { RakuError } from '@rakuish/containers';
import { checkImmediate, type Operation } from '../everyday/operation';
import { checkIterable } from '../everyday/sources';
import { feedOf } from '../feeds/feed';
import { checkOperations, hasEnding, readTwice } from './checks';
import { checkEnd, staysLazy } from './ends';
import { Run, SYNC_HOST } from './run';
import type { Pipe } from './typing';
import { loopFor } from './warm-up';
import { abandon } from '../iterators/abandon';

function refuseWaiting(operation: Operation): void {
  const { kind, options } = operation;
  if (options !== undefined || kind.feed)
    throw new RakuError('X::TypeCheck::Argument', `A pipe cannot wait for ${kind.name}; use pipeAsync`);
  checkImmediate(operation, 'use pipeAsync');
}

/** Gives what comes out of the operations, and then an ending's result. It closes the source however it is left. */
function* runOver(source: Iterable<unknown>, operations: readonly Operation[]): Generator<unknown, unknown> {
  const run = new Run(operations).start(feedOf(source), operations, 0, SYNC_HOST);
  try {
    while (run.poll()) yield run.value;
  } catch (error) {
    abandon(run, error);
  } finally {
    run.close();
  }
  return run.lastState?.result?.();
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
    return runOver(this.source, this.operations);
  }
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
  const loop = loopFor(source, operations);
  return loop ? loop(source, operations) : runOver(source, operations).next().value;
} as Pipe;
