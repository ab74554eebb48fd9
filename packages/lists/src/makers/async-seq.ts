import type { Decont } from '@rakuish/containers';
import { invalidArgument, isIterable, isListLike } from '@rakuish/containers/internal';
import { isThenable } from '../async/callbacks';
import { isAsyncSource } from '../async/inlets';
import type { WebStream } from '../async/sources';
import { AsyncSeq, asyncSeqOver } from '../family/members';

/**
 * An AsyncSeq of any iterable, async or not: a generator, a Node or web stream, a `readline` interface, a `fetch` body.
 * @example
 * async function* countdown() { yield 2; yield 1; }
 * await asyncSeq(countdown()).map((n) => n * 10).toArray(); // => (20 10)
 */
export function asyncSeq<T>(source: Iterable<T>): AsyncSeq<Awaited<Decont<T>>>;
export function asyncSeq<T>(source: AsyncIterable<T> | Iterable<T>): AsyncSeq<Decont<T>>;
export function asyncSeq<T>(source: WebStream<T>): AsyncSeq<T>;
export function asyncSeq(source: unknown): AsyncSeq {
  if (source instanceof AsyncSeq) return source.values();
  // Every list has that method, and a HyperSeq's keeps its endings on the workers.
  if (isListLike(source) && 'toAsync' in source) return (source as { toAsync(): AsyncSeq }).toAsync();
  if (isAsyncSource(source) || isIterable(source) || typeof source === 'string') return asyncSeqOver(source);
  const advice = isThenable(source) ? '; await the promise first' : '';
  throw invalidArgument(
    'The source of asyncSeq',
    `an iterable, an async iterable or a stream${advice}`,
    source,
  );
}
