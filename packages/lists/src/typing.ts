import type { Container, Decont, Inferred, Pair, Type } from '@rakuish/containers';
import type { LoopSignal } from '@rakuish/iterator-core';

// The conditional types here look at marker properties such as `~slip`, which exist for the type checker alone.
// Comparing whole classes instead would recurse through every method.

/** A count, or a function from the number of elements to one: `n => n - 2` is Raku's `* - 2`. */
export type Count = number | ((elems: number) => number);

/** The elements that a value adds to a list: `Slip<string> | typeof Next | number` adds `string | number`. */
export type Produced<R> = R extends LoopSignal
  ? never
  : R extends { '~slip': infer Element; isLazy: infer Witness }
    ? Inferred<Witness, Element>
    : Decont<R>;

/**
 * The leaves of nested lists: `List<number | string[]>` has `number | string`. A RakuArray shields its elements.
 * `Open` is the lists that are being gone through, which ends the descent into a type that contains itself.
 */
export type Flattened<T, Open = never> = T extends { '~held': infer Held }
  ? Held
  : T extends { '~array': infer Element }
    ? Element
    : T extends readonly (infer Element)[] | { '~element': infer Element }
      ? IsAmong<T, Open> extends true
        ? never
        : Flattened<Element, Open | T>
      : T;

/**
 * The leaves of nested lists, shielded or not.
 * @hidden
 */
export type Leaf<T, Open = never> = T extends readonly (infer Element)[] | { '~value': infer Element }
  ? IsAmong<T, Open> extends true
    ? never
    : Leaf<Element, Open | T>
  : T;

/** Whether the list `T` is one of `Open`. Only its elements are compared. */
type IsAmong<T, Open> = true extends (Open extends unknown ? AreSame<ElementIn<T>, ElementIn<Open>> : never)
  ? true
  : false;
type AreSame<A, B> = [A, B] extends [B, A] ? true : false;
type ElementIn<L> = L extends readonly (infer Element)[] | { '~element': infer Element } ? Element : never;

/**
 * What `minmax` compares of an element.
 * @hidden
 */
export type Innermost<T> = T extends { at: infer Witness } & (
  readonly unknown[] | { '~element': unknown; toJSON(): unknown[] }
)
  ? Inferred<Witness, Leaf<T>>
  : T;

/**
 * The single-argument rule: one list stands for its elements, and several arguments for themselves.
 * @hidden
 */
export type Supplied<A extends readonly unknown[]> = A extends readonly [readonly (infer Element)[]]
  ? Decont<Element>
  : A extends readonly [{ '~element': infer Element }]
    ? Element
    : Produced<A[number]>;

/** What can be assigned to an element. `Nil` restores the default. */
export type Assignable<T> = T | Container<T> | undefined;

/** Options of a RakuArray or RakuHash. */
export interface ElementOptions<T> {
  /** The type that every element must have. */
  of?: Type<T> | (abstract new (...args: never[]) => T);
  /** What a missing element reads as, and what assigning `Nil` stores. */
  default?: T;
}

/**
 * What `flat(Depth)` makes of the element `T`. For a depth that is not known, it may be that of any level.
 * @hidden
 */
export type FlatTo<T, Depth extends number, Opened extends unknown[] = []> = Opened['length'] extends (
  number extends Depth ? 8 : Depth | 20
)
  ? Decont<T>
  : Decont<T> extends infer Value
    ? Value extends readonly (infer Element)[] | { '~element': infer Element; toJSON(): unknown[] }
      ? FlatTo<Element, Depth, [...Opened, Depth]> | (number extends Depth ? Value : never)
      : Value
    : never;

/**
 * What the adverb among `Options` makes of a key `K` and its value `V`.
 * @hidden
 */
export type Reported<Options, K, V> = Options extends { k: boolean }
  ? K
  : Options extends { kv: boolean }
    ? K | V
    : Options extends { p: boolean }
      ? Pair<K, V>
      : V;

/**
 * Options with one of the adverbs set.
 * @hidden
 */
export type OneAdverb = { k: true } | { v: true } | { kv: true } | { p: true };

/**
 * The keys that `invert` makes of the value `V`.
 * @hidden
 */
export type Inverted<V> = V extends readonly (infer Element)[] | { '~element': infer Element } ? Element : V;

/** A value, or a promise of one. */
export type Awaitable<T> = T | PromiseLike<T>;

/**
 * An async iterable as the array of its values, for the types that know how lists are spliced in.
 * @hidden
 */
export type Streamed<T> =
  T extends Iterable<unknown> ? T : T extends AsyncIterable<infer Element> ? Element[] : T;
