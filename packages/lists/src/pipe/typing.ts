// One overload for each number of operations. As just one can fit a call, an error is reported at its own argument.
import type { WebStream } from '../feeds/open-source';
import type { AsyncStep } from '../everyday/typing';

/**
 * A step that `pipe` can run.
 * @hidden
 */
export interface SyncStep<in In, out Out> extends SyncLast<In, Iterable<Out>> {
  readonly '~is no ending': true;
}

/**
 * The last operation of a `pipe`, which gives `Result`.
 * @hidden
 */
export interface SyncLast<in In, out Result> {
  readonly '~runs without pipeAsync': (value: In) => Result;
}

/**
 * The same, of a `pipeAsync`.
 * @hidden
 */
export interface AsyncLast<in In, out Result> {
  readonly '~async': (value: In) => Result;
}

/** What `pipeAsync` reads. */
export type AsyncPipeSource<T> = AsyncIterable<T> | Iterable<T | PromiseLike<T>> | WebStream<NoInfer<T>>;

/** The type of `pipe`. It takes up to sixteen operations; for more, give one pipe to another. */
// prettier-ignore
export interface Pipe {
  <A>(source: Iterable<A>): Iterable<A>;
  <A, Result>(source: Iterable<A>, last: SyncLast<A, Result>): Result;
  <A, B, Result>(source: Iterable<A>, a: SyncStep<A, B>, last: SyncLast<B, Result>): Result;
  <A, B, C, Result>(source: Iterable<A>, a: SyncStep<A, B>, b: SyncStep<B, C>, last: SyncLast<C, Result>): Result;
  <A, B, C, D, Result>(source: Iterable<A>, a: SyncStep<A, B>, b: SyncStep<B, C>, c: SyncStep<C, D>, last: SyncLast<D, Result>): Result;
  <A, B, C, D, E, Result>(source: Iterable<A>, a: SyncStep<A, B>, b: SyncStep<B, C>, c: SyncStep<C, D>, d: SyncStep<D, E>, last: SyncLast<E, Result>): Result;
  <A, B, C, D, E, F, Result>(source: Iterable<A>, a: SyncStep<A, B>, b: SyncStep<B, C>, c: SyncStep<C, D>, d: SyncStep<D, E>, e: SyncStep<E, F>, last: SyncLast<F, Result>): Result;
  <A, B, C, D, E, F, G, Result>(source: Iterable<A>, a: SyncStep<A, B>, b: SyncStep<B, C>, c: SyncStep<C, D>, d: SyncStep<D, E>, e: SyncStep<E, F>, f: SyncStep<F, G>, last: SyncLast<G, Result>): Result;
  <A, B, C, D, E, F, G, H, Result>(source: Iterable<A>, a: SyncStep<A, B>, b: SyncStep<B, C>, c: SyncStep<C, D>, d: SyncStep<D, E>, e: SyncStep<E, F>, f: SyncStep<F, G>, g: SyncStep<G, H>, last: SyncLast<H, Result>): Result;
  <A, B, C, D, E, F, G, H, I, Result>(source: Iterable<A>, a: SyncStep<A, B>, b: SyncStep<B, C>, c: SyncStep<C, D>, d: SyncStep<D, E>, e: SyncStep<E, F>, f: SyncStep<F, G>, g: SyncStep<G, H>, h: SyncStep<H, I>, last: SyncLast<I, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, Result>(source: Iterable<A>, a: SyncStep<A, B>, b: SyncStep<B, C>, c: SyncStep<C, D>, d: SyncStep<D, E>, e: SyncStep<E, F>, f: SyncStep<F, G>, g: SyncStep<G, H>, h: SyncStep<H, I>, i: SyncStep<I, J>, last: SyncLast<J, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, Result>(source: Iterable<A>, a: SyncStep<A, B>, b: SyncStep<B, C>, c: SyncStep<C, D>, d: SyncStep<D, E>, e: SyncStep<E, F>, f: SyncStep<F, G>, g: SyncStep<G, H>, h: SyncStep<H, I>, i: SyncStep<I, J>, j: SyncStep<J, K>, last: SyncLast<K, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, Result>(source: Iterable<A>, a: SyncStep<A, B>, b: SyncStep<B, C>, c: SyncStep<C, D>, d: SyncStep<D, E>, e: SyncStep<E, F>, f: SyncStep<F, G>, g: SyncStep<G, H>, h: SyncStep<H, I>, i: SyncStep<I, J>, j: SyncStep<J, K>, k: SyncStep<K, L>, last: SyncLast<L, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, Result>(source: Iterable<A>, a: SyncStep<A, B>, b: SyncStep<B, C>, c: SyncStep<C, D>, d: SyncStep<D, E>, e: SyncStep<E, F>, f: SyncStep<F, G>, g: SyncStep<G, H>, h: SyncStep<H, I>, i: SyncStep<I, J>, j: SyncStep<J, K>, k: SyncStep<K, L>, l: SyncStep<L, M>, last: SyncLast<M, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, Result>(source: Iterable<A>, a: SyncStep<A, B>, b: SyncStep<B, C>, c: SyncStep<C, D>, d: SyncStep<D, E>, e: SyncStep<E, F>, f: SyncStep<F, G>, g: SyncStep<G, H>, h: SyncStep<H, I>, i: SyncStep<I, J>, j: SyncStep<J, K>, k: SyncStep<K, L>, l: SyncStep<L, M>, m: SyncStep<M, N>, last: SyncLast<N, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, Result>(source: Iterable<A>, a: SyncStep<A, B>, b: SyncStep<B, C>, c: SyncStep<C, D>, d: SyncStep<D, E>, e: SyncStep<E, F>, f: SyncStep<F, G>, g: SyncStep<G, H>, h: SyncStep<H, I>, i: SyncStep<I, J>, j: SyncStep<J, K>, k: SyncStep<K, L>, l: SyncStep<L, M>, m: SyncStep<M, N>, n: SyncStep<N, O>, last: SyncLast<O, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Result>(source: Iterable<A>, a: SyncStep<A, B>, b: SyncStep<B, C>, c: SyncStep<C, D>, d: SyncStep<D, E>, e: SyncStep<E, F>, f: SyncStep<F, G>, g: SyncStep<G, H>, h: SyncStep<H, I>, i: SyncStep<I, J>, j: SyncStep<J, K>, k: SyncStep<K, L>, l: SyncStep<L, M>, m: SyncStep<M, N>, n: SyncStep<N, O>, o: SyncStep<O, P>, last: SyncLast<P, Result>): Result;
}

/** The type of `pipeAsync`. It too takes up to sixteen operations. */
// prettier-ignore
export interface PipeAsync {
  <A>(source: AsyncPipeSource<A>): AsyncIterable<A>;
  <A, Result>(source: AsyncPipeSource<A>, last: AsyncLast<A, Result>): Result;
  <A, B, Result>(source: AsyncPipeSource<A>, a: AsyncStep<A, B>, last: AsyncLast<B, Result>): Result;
  <A, B, C, Result>(source: AsyncPipeSource<A>, a: AsyncStep<A, B>, b: AsyncStep<B, C>, last: AsyncLast<C, Result>): Result;
  <A, B, C, D, Result>(source: AsyncPipeSource<A>, a: AsyncStep<A, B>, b: AsyncStep<B, C>, c: AsyncStep<C, D>, last: AsyncLast<D, Result>): Result;
  <A, B, C, D, E, Result>(source: AsyncPipeSource<A>, a: AsyncStep<A, B>, b: AsyncStep<B, C>, c: AsyncStep<C, D>, d: AsyncStep<D, E>, last: AsyncLast<E, Result>): Result;
  <A, B, C, D, E, F, Result>(source: AsyncPipeSource<A>, a: AsyncStep<A, B>, b: AsyncStep<B, C>, c: AsyncStep<C, D>, d: AsyncStep<D, E>, e: AsyncStep<E, F>, last: AsyncLast<F, Result>): Result;
  <A, B, C, D, E, F, G, Result>(source: AsyncPipeSource<A>, a: AsyncStep<A, B>, b: AsyncStep<B, C>, c: AsyncStep<C, D>, d: AsyncStep<D, E>, e: AsyncStep<E, F>, f: AsyncStep<F, G>, last: AsyncLast<G, Result>): Result;
  <A, B, C, D, E, F, G, H, Result>(source: AsyncPipeSource<A>, a: AsyncStep<A, B>, b: AsyncStep<B, C>, c: AsyncStep<C, D>, d: AsyncStep<D, E>, e: AsyncStep<E, F>, f: AsyncStep<F, G>, g: AsyncStep<G, H>, last: AsyncLast<H, Result>): Result;
  <A, B, C, D, E, F, G, H, I, Result>(source: AsyncPipeSource<A>, a: AsyncStep<A, B>, b: AsyncStep<B, C>, c: AsyncStep<C, D>, d: AsyncStep<D, E>, e: AsyncStep<E, F>, f: AsyncStep<F, G>, g: AsyncStep<G, H>, h: AsyncStep<H, I>, last: AsyncLast<I, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, Result>(source: AsyncPipeSource<A>, a: AsyncStep<A, B>, b: AsyncStep<B, C>, c: AsyncStep<C, D>, d: AsyncStep<D, E>, e: AsyncStep<E, F>, f: AsyncStep<F, G>, g: AsyncStep<G, H>, h: AsyncStep<H, I>, i: AsyncStep<I, J>, last: AsyncLast<J, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, Result>(source: AsyncPipeSource<A>, a: AsyncStep<A, B>, b: AsyncStep<B, C>, c: AsyncStep<C, D>, d: AsyncStep<D, E>, e: AsyncStep<E, F>, f: AsyncStep<F, G>, g: AsyncStep<G, H>, h: AsyncStep<H, I>, i: AsyncStep<I, J>, j: AsyncStep<J, K>, last: AsyncLast<K, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, Result>(source: AsyncPipeSource<A>, a: AsyncStep<A, B>, b: AsyncStep<B, C>, c: AsyncStep<C, D>, d: AsyncStep<D, E>, e: AsyncStep<E, F>, f: AsyncStep<F, G>, g: AsyncStep<G, H>, h: AsyncStep<H, I>, i: AsyncStep<I, J>, j: AsyncStep<J, K>, k: AsyncStep<K, L>, last: AsyncLast<L, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, Result>(source: AsyncPipeSource<A>, a: AsyncStep<A, B>, b: AsyncStep<B, C>, c: AsyncStep<C, D>, d: AsyncStep<D, E>, e: AsyncStep<E, F>, f: AsyncStep<F, G>, g: AsyncStep<G, H>, h: AsyncStep<H, I>, i: AsyncStep<I, J>, j: AsyncStep<J, K>, k: AsyncStep<K, L>, l: AsyncStep<L, M>, last: AsyncLast<M, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, Result>(source: AsyncPipeSource<A>, a: AsyncStep<A, B>, b: AsyncStep<B, C>, c: AsyncStep<C, D>, d: AsyncStep<D, E>, e: AsyncStep<E, F>, f: AsyncStep<F, G>, g: AsyncStep<G, H>, h: AsyncStep<H, I>, i: AsyncStep<I, J>, j: AsyncStep<J, K>, k: AsyncStep<K, L>, l: AsyncStep<L, M>, m: AsyncStep<M, N>, last: AsyncLast<N, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, Result>(source: AsyncPipeSource<A>, a: AsyncStep<A, B>, b: AsyncStep<B, C>, c: AsyncStep<C, D>, d: AsyncStep<D, E>, e: AsyncStep<E, F>, f: AsyncStep<F, G>, g: AsyncStep<G, H>, h: AsyncStep<H, I>, i: AsyncStep<I, J>, j: AsyncStep<J, K>, k: AsyncStep<K, L>, l: AsyncStep<L, M>, m: AsyncStep<M, N>, n: AsyncStep<N, O>, last: AsyncLast<O, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Result>(source: AsyncPipeSource<A>, a: AsyncStep<A, B>, b: AsyncStep<B, C>, c: AsyncStep<C, D>, d: AsyncStep<D, E>, e: AsyncStep<E, F>, f: AsyncStep<F, G>, g: AsyncStep<G, H>, h: AsyncStep<H, I>, i: AsyncStep<I, J>, j: AsyncStep<J, K>, k: AsyncStep<K, L>, l: AsyncStep<L, M>, m: AsyncStep<M, N>, n: AsyncStep<N, O>, o: AsyncStep<O, P>, last: AsyncLast<P, Result>): Result;
}
