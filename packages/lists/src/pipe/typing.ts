// One overload for each number of operations. As just one can fit a call, an error is reported at its own argument.
// With `NoInfer`, an operation for the wrong values is at fault, and not what is before it.
import type { WebStream } from '../feeds/open-source';
import type { AsyncStep } from '../everyday/typing';

/**
 * A step that `pipe` can run.
 * @hidden
 */
export interface SyncStep<in In, out Out> extends SyncLast<In, Iterable<Out>> {
  readonly '~step': true;
}

/**
 * The last operation of a `pipe`, which gives `Result`.
 * @hidden
 */
export interface SyncLast<in In, out Result> {
  readonly '~sync': (value: In) => Result;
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
  <A, Result>(source: Iterable<A>, last: SyncLast<NoInfer<A>, Result>): Result;
  <A, B, Result>(source: Iterable<A>, a: SyncStep<NoInfer<A>, B>, last: SyncLast<NoInfer<B>, Result>): Result;
  <A, B, C, Result>(source: Iterable<A>, a: SyncStep<NoInfer<A>, B>, b: SyncStep<NoInfer<B>, C>, last: SyncLast<NoInfer<C>, Result>): Result;
  <A, B, C, D, Result>(source: Iterable<A>, a: SyncStep<NoInfer<A>, B>, b: SyncStep<NoInfer<B>, C>, c: SyncStep<NoInfer<C>, D>, last: SyncLast<NoInfer<D>, Result>): Result;
  <A, B, C, D, E, Result>(source: Iterable<A>, a: SyncStep<NoInfer<A>, B>, b: SyncStep<NoInfer<B>, C>, c: SyncStep<NoInfer<C>, D>, d: SyncStep<NoInfer<D>, E>, last: SyncLast<NoInfer<E>, Result>): Result;
  <A, B, C, D, E, F, Result>(source: Iterable<A>, a: SyncStep<NoInfer<A>, B>, b: SyncStep<NoInfer<B>, C>, c: SyncStep<NoInfer<C>, D>, d: SyncStep<NoInfer<D>, E>, e: SyncStep<NoInfer<E>, F>, last: SyncLast<NoInfer<F>, Result>): Result;
  <A, B, C, D, E, F, G, Result>(source: Iterable<A>, a: SyncStep<NoInfer<A>, B>, b: SyncStep<NoInfer<B>, C>, c: SyncStep<NoInfer<C>, D>, d: SyncStep<NoInfer<D>, E>, e: SyncStep<NoInfer<E>, F>, f: SyncStep<NoInfer<F>, G>, last: SyncLast<NoInfer<G>, Result>): Result;
  <A, B, C, D, E, F, G, H, Result>(source: Iterable<A>, a: SyncStep<NoInfer<A>, B>, b: SyncStep<NoInfer<B>, C>, c: SyncStep<NoInfer<C>, D>, d: SyncStep<NoInfer<D>, E>, e: SyncStep<NoInfer<E>, F>, f: SyncStep<NoInfer<F>, G>, g: SyncStep<NoInfer<G>, H>, last: SyncLast<NoInfer<H>, Result>): Result;
  <A, B, C, D, E, F, G, H, I, Result>(source: Iterable<A>, a: SyncStep<NoInfer<A>, B>, b: SyncStep<NoInfer<B>, C>, c: SyncStep<NoInfer<C>, D>, d: SyncStep<NoInfer<D>, E>, e: SyncStep<NoInfer<E>, F>, f: SyncStep<NoInfer<F>, G>, g: SyncStep<NoInfer<G>, H>, h: SyncStep<NoInfer<H>, I>, last: SyncLast<NoInfer<I>, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, Result>(source: Iterable<A>, a: SyncStep<NoInfer<A>, B>, b: SyncStep<NoInfer<B>, C>, c: SyncStep<NoInfer<C>, D>, d: SyncStep<NoInfer<D>, E>, e: SyncStep<NoInfer<E>, F>, f: SyncStep<NoInfer<F>, G>, g: SyncStep<NoInfer<G>, H>, h: SyncStep<NoInfer<H>, I>, i: SyncStep<NoInfer<I>, J>, last: SyncLast<NoInfer<J>, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, Result>(source: Iterable<A>, a: SyncStep<NoInfer<A>, B>, b: SyncStep<NoInfer<B>, C>, c: SyncStep<NoInfer<C>, D>, d: SyncStep<NoInfer<D>, E>, e: SyncStep<NoInfer<E>, F>, f: SyncStep<NoInfer<F>, G>, g: SyncStep<NoInfer<G>, H>, h: SyncStep<NoInfer<H>, I>, i: SyncStep<NoInfer<I>, J>, j: SyncStep<NoInfer<J>, K>, last: SyncLast<NoInfer<K>, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, Result>(source: Iterable<A>, a: SyncStep<NoInfer<A>, B>, b: SyncStep<NoInfer<B>, C>, c: SyncStep<NoInfer<C>, D>, d: SyncStep<NoInfer<D>, E>, e: SyncStep<NoInfer<E>, F>, f: SyncStep<NoInfer<F>, G>, g: SyncStep<NoInfer<G>, H>, h: SyncStep<NoInfer<H>, I>, i: SyncStep<NoInfer<I>, J>, j: SyncStep<NoInfer<J>, K>, k: SyncStep<NoInfer<K>, L>, last: SyncLast<NoInfer<L>, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, Result>(source: Iterable<A>, a: SyncStep<NoInfer<A>, B>, b: SyncStep<NoInfer<B>, C>, c: SyncStep<NoInfer<C>, D>, d: SyncStep<NoInfer<D>, E>, e: SyncStep<NoInfer<E>, F>, f: SyncStep<NoInfer<F>, G>, g: SyncStep<NoInfer<G>, H>, h: SyncStep<NoInfer<H>, I>, i: SyncStep<NoInfer<I>, J>, j: SyncStep<NoInfer<J>, K>, k: SyncStep<NoInfer<K>, L>, l: SyncStep<NoInfer<L>, M>, last: SyncLast<NoInfer<M>, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, Result>(source: Iterable<A>, a: SyncStep<NoInfer<A>, B>, b: SyncStep<NoInfer<B>, C>, c: SyncStep<NoInfer<C>, D>, d: SyncStep<NoInfer<D>, E>, e: SyncStep<NoInfer<E>, F>, f: SyncStep<NoInfer<F>, G>, g: SyncStep<NoInfer<G>, H>, h: SyncStep<NoInfer<H>, I>, i: SyncStep<NoInfer<I>, J>, j: SyncStep<NoInfer<J>, K>, k: SyncStep<NoInfer<K>, L>, l: SyncStep<NoInfer<L>, M>, m: SyncStep<NoInfer<M>, N>, last: SyncLast<NoInfer<N>, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, Result>(source: Iterable<A>, a: SyncStep<NoInfer<A>, B>, b: SyncStep<NoInfer<B>, C>, c: SyncStep<NoInfer<C>, D>, d: SyncStep<NoInfer<D>, E>, e: SyncStep<NoInfer<E>, F>, f: SyncStep<NoInfer<F>, G>, g: SyncStep<NoInfer<G>, H>, h: SyncStep<NoInfer<H>, I>, i: SyncStep<NoInfer<I>, J>, j: SyncStep<NoInfer<J>, K>, k: SyncStep<NoInfer<K>, L>, l: SyncStep<NoInfer<L>, M>, m: SyncStep<NoInfer<M>, N>, n: SyncStep<NoInfer<N>, O>, last: SyncLast<NoInfer<O>, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Result>(source: Iterable<A>, a: SyncStep<NoInfer<A>, B>, b: SyncStep<NoInfer<B>, C>, c: SyncStep<NoInfer<C>, D>, d: SyncStep<NoInfer<D>, E>, e: SyncStep<NoInfer<E>, F>, f: SyncStep<NoInfer<F>, G>, g: SyncStep<NoInfer<G>, H>, h: SyncStep<NoInfer<H>, I>, i: SyncStep<NoInfer<I>, J>, j: SyncStep<NoInfer<J>, K>, k: SyncStep<NoInfer<K>, L>, l: SyncStep<NoInfer<L>, M>, m: SyncStep<NoInfer<M>, N>, n: SyncStep<NoInfer<N>, O>, o: SyncStep<NoInfer<O>, P>, last: SyncLast<NoInfer<P>, Result>): Result;
}

/** The type of `pipeAsync`. It too takes up to sixteen operations. */
// prettier-ignore
export interface PipeAsync {
  <A>(source: AsyncPipeSource<A>): AsyncIterable<A>;
  <A, Result>(source: AsyncPipeSource<A>, last: AsyncLast<NoInfer<A>, Result>): Result;
  <A, B, Result>(source: AsyncPipeSource<A>, a: AsyncStep<NoInfer<A>, B>, last: AsyncLast<NoInfer<B>, Result>): Result;
  <A, B, C, Result>(source: AsyncPipeSource<A>, a: AsyncStep<NoInfer<A>, B>, b: AsyncStep<NoInfer<B>, C>, last: AsyncLast<NoInfer<C>, Result>): Result;
  <A, B, C, D, Result>(source: AsyncPipeSource<A>, a: AsyncStep<NoInfer<A>, B>, b: AsyncStep<NoInfer<B>, C>, c: AsyncStep<NoInfer<C>, D>, last: AsyncLast<NoInfer<D>, Result>): Result;
  <A, B, C, D, E, Result>(source: AsyncPipeSource<A>, a: AsyncStep<NoInfer<A>, B>, b: AsyncStep<NoInfer<B>, C>, c: AsyncStep<NoInfer<C>, D>, d: AsyncStep<NoInfer<D>, E>, last: AsyncLast<NoInfer<E>, Result>): Result;
  <A, B, C, D, E, F, Result>(source: AsyncPipeSource<A>, a: AsyncStep<NoInfer<A>, B>, b: AsyncStep<NoInfer<B>, C>, c: AsyncStep<NoInfer<C>, D>, d: AsyncStep<NoInfer<D>, E>, e: AsyncStep<NoInfer<E>, F>, last: AsyncLast<NoInfer<F>, Result>): Result;
  <A, B, C, D, E, F, G, Result>(source: AsyncPipeSource<A>, a: AsyncStep<NoInfer<A>, B>, b: AsyncStep<NoInfer<B>, C>, c: AsyncStep<NoInfer<C>, D>, d: AsyncStep<NoInfer<D>, E>, e: AsyncStep<NoInfer<E>, F>, f: AsyncStep<NoInfer<F>, G>, last: AsyncLast<NoInfer<G>, Result>): Result;
  <A, B, C, D, E, F, G, H, Result>(source: AsyncPipeSource<A>, a: AsyncStep<NoInfer<A>, B>, b: AsyncStep<NoInfer<B>, C>, c: AsyncStep<NoInfer<C>, D>, d: AsyncStep<NoInfer<D>, E>, e: AsyncStep<NoInfer<E>, F>, f: AsyncStep<NoInfer<F>, G>, g: AsyncStep<NoInfer<G>, H>, last: AsyncLast<NoInfer<H>, Result>): Result;
  <A, B, C, D, E, F, G, H, I, Result>(source: AsyncPipeSource<A>, a: AsyncStep<NoInfer<A>, B>, b: AsyncStep<NoInfer<B>, C>, c: AsyncStep<NoInfer<C>, D>, d: AsyncStep<NoInfer<D>, E>, e: AsyncStep<NoInfer<E>, F>, f: AsyncStep<NoInfer<F>, G>, g: AsyncStep<NoInfer<G>, H>, h: AsyncStep<NoInfer<H>, I>, last: AsyncLast<NoInfer<I>, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, Result>(source: AsyncPipeSource<A>, a: AsyncStep<NoInfer<A>, B>, b: AsyncStep<NoInfer<B>, C>, c: AsyncStep<NoInfer<C>, D>, d: AsyncStep<NoInfer<D>, E>, e: AsyncStep<NoInfer<E>, F>, f: AsyncStep<NoInfer<F>, G>, g: AsyncStep<NoInfer<G>, H>, h: AsyncStep<NoInfer<H>, I>, i: AsyncStep<NoInfer<I>, J>, last: AsyncLast<NoInfer<J>, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, Result>(source: AsyncPipeSource<A>, a: AsyncStep<NoInfer<A>, B>, b: AsyncStep<NoInfer<B>, C>, c: AsyncStep<NoInfer<C>, D>, d: AsyncStep<NoInfer<D>, E>, e: AsyncStep<NoInfer<E>, F>, f: AsyncStep<NoInfer<F>, G>, g: AsyncStep<NoInfer<G>, H>, h: AsyncStep<NoInfer<H>, I>, i: AsyncStep<NoInfer<I>, J>, j: AsyncStep<NoInfer<J>, K>, last: AsyncLast<NoInfer<K>, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, Result>(source: AsyncPipeSource<A>, a: AsyncStep<NoInfer<A>, B>, b: AsyncStep<NoInfer<B>, C>, c: AsyncStep<NoInfer<C>, D>, d: AsyncStep<NoInfer<D>, E>, e: AsyncStep<NoInfer<E>, F>, f: AsyncStep<NoInfer<F>, G>, g: AsyncStep<NoInfer<G>, H>, h: AsyncStep<NoInfer<H>, I>, i: AsyncStep<NoInfer<I>, J>, j: AsyncStep<NoInfer<J>, K>, k: AsyncStep<NoInfer<K>, L>, last: AsyncLast<NoInfer<L>, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, Result>(source: AsyncPipeSource<A>, a: AsyncStep<NoInfer<A>, B>, b: AsyncStep<NoInfer<B>, C>, c: AsyncStep<NoInfer<C>, D>, d: AsyncStep<NoInfer<D>, E>, e: AsyncStep<NoInfer<E>, F>, f: AsyncStep<NoInfer<F>, G>, g: AsyncStep<NoInfer<G>, H>, h: AsyncStep<NoInfer<H>, I>, i: AsyncStep<NoInfer<I>, J>, j: AsyncStep<NoInfer<J>, K>, k: AsyncStep<NoInfer<K>, L>, l: AsyncStep<NoInfer<L>, M>, last: AsyncLast<NoInfer<M>, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, Result>(source: AsyncPipeSource<A>, a: AsyncStep<NoInfer<A>, B>, b: AsyncStep<NoInfer<B>, C>, c: AsyncStep<NoInfer<C>, D>, d: AsyncStep<NoInfer<D>, E>, e: AsyncStep<NoInfer<E>, F>, f: AsyncStep<NoInfer<F>, G>, g: AsyncStep<NoInfer<G>, H>, h: AsyncStep<NoInfer<H>, I>, i: AsyncStep<NoInfer<I>, J>, j: AsyncStep<NoInfer<J>, K>, k: AsyncStep<NoInfer<K>, L>, l: AsyncStep<NoInfer<L>, M>, m: AsyncStep<NoInfer<M>, N>, last: AsyncLast<NoInfer<N>, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, Result>(source: AsyncPipeSource<A>, a: AsyncStep<NoInfer<A>, B>, b: AsyncStep<NoInfer<B>, C>, c: AsyncStep<NoInfer<C>, D>, d: AsyncStep<NoInfer<D>, E>, e: AsyncStep<NoInfer<E>, F>, f: AsyncStep<NoInfer<F>, G>, g: AsyncStep<NoInfer<G>, H>, h: AsyncStep<NoInfer<H>, I>, i: AsyncStep<NoInfer<I>, J>, j: AsyncStep<NoInfer<J>, K>, k: AsyncStep<NoInfer<K>, L>, l: AsyncStep<NoInfer<L>, M>, m: AsyncStep<NoInfer<M>, N>, n: AsyncStep<NoInfer<N>, O>, last: AsyncLast<NoInfer<O>, Result>): Result;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Result>(source: AsyncPipeSource<A>, a: AsyncStep<NoInfer<A>, B>, b: AsyncStep<NoInfer<B>, C>, c: AsyncStep<NoInfer<C>, D>, d: AsyncStep<NoInfer<D>, E>, e: AsyncStep<NoInfer<E>, F>, f: AsyncStep<NoInfer<F>, G>, g: AsyncStep<NoInfer<G>, H>, h: AsyncStep<NoInfer<H>, I>, i: AsyncStep<NoInfer<I>, J>, j: AsyncStep<NoInfer<J>, K>, k: AsyncStep<NoInfer<K>, L>, l: AsyncStep<NoInfer<L>, M>, m: AsyncStep<NoInfer<M>, N>, n: AsyncStep<NoInfer<N>, O>, o: AsyncStep<NoInfer<O>, P>, last: AsyncLast<NoInfer<P>, Result>): Result;
}
