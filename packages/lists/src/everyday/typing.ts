// The types of operations. Their members exist for the type checker alone.

/** An ending that only `pipeAsync` takes. It makes a `Result` of values of type `In`. */
export interface AsyncEnding<in In, out Result> {
  /** @hidden */
  readonly '~async': (value: In) => Promise<Result>;
}

/** What ends a pipe, and makes a `Result` of its values. Under `pipeAsync` that is an `AsyncResult`. */
export interface Ending<in In, out Result, out AsyncResult = Result> extends AsyncEnding<In, AsyncResult> {
  /** @hidden */
  readonly '~runs without pipeAsync': (value: In) => Result;
}

/** A step that only `pipeAsync` takes. */
export interface AsyncStep<in In, out Out> {
  /** @hidden */
  readonly '~async': (value: In) => AsyncIterable<Out>;
}

/** A step of a pipe, from values of type `In` to values of type `Out`. Under `pipeAsync` they are of type `AsyncOut`. */
export interface Step<in In, out Out, out AsyncOut = Out> extends AsyncStep<In, AsyncOut> {
  /** @hidden */
  readonly '~runs without pipeAsync': (value: In) => Iterable<Out>;
  /** @hidden */
  readonly '~is no ending': true;
}

/**
 * A callback of a pipe.
 * @hidden
 */
export type Fn<T, R = unknown> = (value: T, index: number) => R;

/**
 * A test that narrows `T` to `S`. A generic one does so only in an overload that takes nothing else.
 * @hidden
 */
export type Guard<T, S extends T> = (value: T, index: number) => value is S;

/**
 * Any test.
 * @hidden
 */
export type Test<T, S extends T> = Guard<T, S> | Fn<T>;

/**
 * The callback `F`. `Taken` is inferred as what its first parameter says, which stands for the values' type where no
 * pipe gives that. In a pipe the values keep their own type, even if the callback takes a wider one.
 * @hidden
 */
export type Taking<Taken, F> = [Taken] extends [never] ? (value: Taken, index: never) => unknown : F;

/**
 * What is spliced in for an `R`: the values of any iterable but a string, or else itself.
 * @hidden
 */
export type Part<R> = R extends string ? R : R extends Iterable<infer Value> ? Value : R;

/**
 * The same under `pipeAsync`, which reads async iterables too.
 * @hidden
 */
export type AsyncPart<R> = R extends AsyncIterable<infer Value> ? Value : Awaited<Part<R>>;
