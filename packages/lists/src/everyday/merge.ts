import { AsyncValues } from '../feeds/async-values';
import { asyncFeedOf } from '../feeds/async-feed';
import { Concurrent } from '../feeds/concurrent';
import { ArrayFeed, saysLazy, type Feed } from '../feeds/feed';
import { Operation, type Kind } from './operation';
import { checkSource, type Source } from './sources';
import type { AsyncPart, AsyncStep } from './typing';

function merged(feeds: Feed[]): Feed {
  const options = { concurrency: Infinity, ordered: false };
  // The calls give back the feeds.
  const streams = new Concurrent(
    new ArrayFeed(feeds),
    (feed) => feed,
    options,
    (feed) => feed as Feed,
  );
  return {
    get value() {
      // Each value of a stream comes in an array of one.
      return (streams.answer as unknown[])[0];
    },
    poll: () => streams.poll(),
    // Those that have not been started on need closing too.
    close: () => Promise.all([streams.close(), ...feeds.map((feed) => feed.close())]),
  };
}

const MERGE: Kind<Source[]> = {
  name: 'merge',
  gives: 'value',
  feed: (upstream, sources) => merged([upstream, ...sources.map(asyncFeedOf)]),
};

class Merge extends Operation<Source[]> {
  isLazy(): boolean {
    return this.argument.some(saysLazy);
  }

  [Symbol.asyncIterator](): AsyncIterator<never> {
    return new AsyncValues(merged(this.argument.map(asyncFeedOf)));
  }
}

/**
 * The values of all the sources, each as soon as it comes. It can be the source of a `pipeAsync`, or a step of one,
 * which merges them with the values so far.
 * @example
 * async function* pages(name: string) { yield `${name}1`; yield `${name}2`; }
 * await pipeAsync(merge(pages('a'), pages('b')), sortBy((page) => page), toArray()); // => (a1 a2 b1 b2)
 */
export function merge<Sources extends (Iterable<unknown> | AsyncIterable<unknown>)[], T = never>(
  ...sources: Sources
): AsyncIterable<AsyncPart<Sources[number]>> & AsyncStep<T, T | AsyncPart<Sources[number]>> {
  return new Merge(
    MERGE,
    [],
    sources.map((source) => checkSource('Each source of merge', source)),
  );
}
