import type { Decont } from '@rakuish/containers';
import { checkSource } from '../everyday/sources';
import { AsyncSeq, asyncSeqOver, RakuIterable } from '../family/members';
import type { StreamValue, WebStream } from '../feeds/open-source';

// A bare `instanceof` would narrow the elements to `any`.
const isAsyncSeq = (value: unknown): value is AsyncSeq => value instanceof AsyncSeq;
const isOurList = (value: unknown): value is RakuIterable<unknown> => value instanceof RakuIterable;

/**
 * An AsyncSeq of any iterable, async or not: a generator, a Node or web stream, a `readline` interface, a `fetch` body.
 * @example
 * async function* countdown() { yield 2; yield 1; }
 * await asyncSeq(countdown()).map((n) => n * 10).toArray(); // => (20 10)
 */
export function asyncSeq<T>(source: Iterable<T>): AsyncSeq<Awaited<Decont<T>>>;
export function asyncSeq<T>(source: AsyncIterable<T> | Iterable<T>): AsyncSeq<Decont<T>>;
export function asyncSeq<S extends WebStream<unknown>>(source: S): AsyncSeq<StreamValue<S>>;
export function asyncSeq(source: unknown): unknown {
  if (isAsyncSeq(source)) return source.values();
  // A HyperSeq's keeps its endings on the workers.
  if (isOurList(source)) return source.toAsync();
  return asyncSeqOver(checkSource('The source of asyncSeq', source));
}
