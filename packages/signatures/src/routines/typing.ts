// The types of subs and multis. Types only: nothing here runs.
import type { Failure, InstanceOf, Junction, Type, Whatever } from '@rakuish/containers';
import type { NamedArgs } from '../arguments/arguments';
import type { Capture } from '../arguments/capture';
import type { Signature } from '../parameters/signature';
import type { Threaded } from '../parameters/typing';
import type {
  ArgumentsOf,
  Covered,
  Fitting,
  Merged,
  OrAsCallback,
  ResultFor,
  ResultOf,
} from './choice-typing';

/**
 * What is left of `A` once `Fixed` is given: `[number, string]` less `[Whatever, 'x']` is `[number]`.
 * @hidden
 */
export type Remaining<A extends unknown[], Fixed> = Fixed extends readonly []
  ? A
  : Fixed extends readonly [NamedArgs<unknown>]
    ? A extends [...infer Front, NamedArgs<infer N>]
      ? Front | [...Front, NamedArgs<Partial<N>>]
      : A
    : Fixed extends readonly [infer Given, ...infer LaterFixed]
      ? A extends [infer First, ...infer Later]
        ? Given extends typeof Whatever
          ? [First, ...Remaining<Later, LaterFixed>]
          : Given extends First
            ? Remaining<Later, LaterFixed>
            : never
        : number extends A['length']
          ? A
          : never
      : never;

export interface Routine<A extends unknown[], R> {
  /** For a multi, the signature of its proto. */
  readonly signature: Signature;
  /** The type that its result is checked against; without one, `Mu`. */
  readonly returns: Type;
  /**
   * A routine with some arguments fixed. `Whatever` leaves a position open.
   * @example
   * const minus = sub([Int, Int], (a, b) => a - b);
   * [minus.assuming(10)(1), minus.assuming(Whatever, 10)(1)]; // => (9 -9)
   */
  assuming<const Fixed extends unknown[]>(...fixed: Fixed): Sub<Remaining<A, Fixed>, R>;
  /**
   * Puts `wrapper` around the routine, in place. It reaches the inside through a `dispatcher()` parameter.
   * @example
   * const double = sub([Int], (n) => n * 2);
   * const wrapping = double.wrap(sub([Int, dispatcher<number>()], (_n, inner) => inner.callsame() + 1));
   * double(5); // => 11
   * wrapping.restore();
   * double(5); // => 10
   */
  wrap(wrapper: Candidate): { restore(): void };
}

/**
 * Any sub, as far as the type checker cares.
 * @hidden
 */
export interface Candidate {
  readonly '~arguments': unknown[];
  readonly '~result': unknown;
}

/** A function with a checked signature. `A` is the union of the argument lists that it takes. */
export interface Sub<A extends unknown[] = unknown[], R = unknown> extends Routine<A, R> {
  /** @hidden */
  readonly '~arguments': A;
  /** @hidden */
  readonly '~result': R;
  (...args: A): R;
  (...args: Threaded<A>): Junction<R>;
  // Again, since `ReturnType` and callbacks see only the last overload.
  (...args: A): R;
}

/** Why a candidate won or lost. */
export interface Verdict {
  candidate: Sub;
  /** `refused` does not take the arguments; `outranked` does, but another comes first. */
  outcome: 'won' | 'outranked' | 'ambiguous' | 'refused';
  reason: string;
}

/**
 * A function that picks among candidates. `C` is the union of their types. An argument may be of a union type, if
 * there is a candidate for each member.
 */
export interface Multi<C extends Candidate = Sub>
  extends Routine<C['~arguments'], C['~result']>, Choosing<C> {
  <const A extends C['~arguments'] | Merged<C['~arguments'], 1>>(
    ...args: OrAsCallback<C, A, A>
  ): ResultFor<C, A>;
  (
    ...args: (C['~arguments'][number] | Junction)[] & ({ 0: Junction } | { 1: Junction } | { 2: Junction })
  ): Junction<C['~result']>;
  <const A extends unknown[]>(...args: OrAsCallback<C, A, Covered<C, A>>): ResultFor<C, A>;
  // Callbacks and `Parameters` see only the last overload, and of four, an error shows only the last.
  <const A extends unknown[]>(...args: OrAsCallback<C, A, Covered<C, A>>): ResultFor<C, A>;
  /**
   * Adds candidates in place, and gives the same function under its wider type.
   * @example
   * const size = multi('size', sub([Int], (n) => n)).add(sub([Str], (text) => text.length));
   * size('abc'); // => 3
   */
  add<const Added extends Candidate[]>(...candidates: Added): Multi<C | Added[number]>;
}

/** What every multi can say of its candidates. */
export interface Choosing<C> {
  /** The candidates, in declared order; for a multi method, followed by those that it inherits. */
  readonly candidates: readonly C[];
  /**
   * The candidates that take these arguments, in the order that they would be tried.
   * @example
   * const kind = multi('kind', sub([Int], () => 'whole'), sub([Num], () => 'any'));
   * [kind.cando(capture(1)).length, kind.cando(capture(1.5)).length]; // => (2 1)
   */
  cando(args: Capture): C[];
  /**
   * Says of each candidate why it wins or loses for these arguments. No body runs.
   * @example
   * const kind = multi('kind', sub([Int], () => 'whole'), sub([Num], () => 'any'));
   * kind.explain(1).map(({ outcome }) => outcome); // => (won outranked)
   */
  explain(...args: unknown[]): Verdict[];
}

/** A multi whose calls have the declared type `F`, wherever its candidates are added. */
export type OpenMulti<F> = F & OpenMembers<F>;

/** The members of an `OpenMulti`. */
export interface OpenMembers<F> extends Routine<ArgumentsOf<F>, ResultOf<F>>, Choosing<Sub> {
  /**
   * Adds candidates in place. Each must take some call of the declared type, and give the declared result.
   * @example
   * const show = multi<(value: string | number) => string>('show');
   * show.add(sub([Num], (n) => n.toFixed(1)));
   * show(1); // => 1.0
   */
  add<const Added extends Candidate[]>(...candidates: Added & Fitting<F, Added>): OpenMulti<F>;
}

/**
 * What a call gives if its body gives `R`: a `returns` that converts has the last word.
 * @hidden
 */
export type Returned<R, Returns> = [Returns] extends [{ coerces: true } | { '~input': unknown }]
  ? [Returns] extends [{ '~input': InstanceOf<Returns>; coerces?: never }]
    ? R
    : InstanceOf<Returns> | Extract<R, undefined | Failure>
  : R;
