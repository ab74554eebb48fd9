import { saysLazy, type Feed } from '../feeds/feed';
import { Operation, type Kind, type State } from './operation';
import { checkSource, type Source } from './sources';
import type { AsyncStep, Step } from './typing';

class Rows implements State {
  isDone = false;

  constructor(private readonly others: Feed[]) {}

  ask(value: unknown): unknown {
    const row = new Array<unknown>(this.others.length + 1);
    row[0] = value;
    return this.complete(row, 0);
  }

  add(row: unknown): boolean {
    this.isDone = !row;
    return !!row;
  }

  close(): unknown {
    const closed = this.others.map((feed) => feed.close());
    return closed.some(Boolean) ? Promise.all(closed) : undefined;
  }

  /** The row, or a promise of it; nothing once one of the others has ended. */
  private complete(row: unknown[], from: number): unknown {
    for (let i = from, feed; (feed = this.others[i]); i++) {
      const polled = feed.poll();
      if (polled !== true) return polled && polled.then(() => this.complete(row, i));
      row[i + 1] = feed.value;
    }
    return row;
  }
}

const ZIP: Kind<Source[]> = {
  name: 'zip',
  gives: 'answer',
  start: ({ argument: others }, host) => new Rows(others.flatMap((other) => host.open?.(other) ?? [])),
  write: ({ state }) => ({ ask: `${state}.ask(value)`, after: `${state}.close();` }),
  stops: (others) => !others.every(saysLazy),
};

/**
 * An array of each value and the next of each of the others, until the shortest ends. Under `pipeAsync` they may be async.
 * @example
 * pipe(['a', 'b', 'c'], zip([1, 2]), toArray()); // => ((a 1) (b 2))
 */
export function zip<T, Others extends unknown[]>(
  ...others: { [I in keyof Others]: Iterable<Others[I]> }
): Step<T, [T, ...Others], [T, ...{ [I in keyof Others]: Awaited<Others[I]> }]>;
export function zip<T, Others extends unknown[]>(
  ...others: { [I in keyof Others]: Iterable<Others[I]> | AsyncIterable<Others[I]> }
): AsyncStep<T, [T, ...{ [I in keyof Others]: Awaited<Others[I]> }]>;
export function zip(...others: unknown[]): unknown {
  return new Operation(
    ZIP,
    [],
    others.map((other) => checkSource('What zip pairs with', other)),
  );
}
