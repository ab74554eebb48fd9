import { isPlainObject, isRakuValue } from '../protocol/guards';
import { FAILURE, JUNCTION, kindOf } from '../protocol/kinds';
import { Type } from './type';

type Holds = (value: unknown) => boolean;

/** The type that a Rakuish value names through its class. */
export function declaredType(value: unknown): Type | undefined {
  if (!isRakuValue(value)) return undefined;
  const owner: { name: string; rakuType?: Type } = value.constructor;
  return owner.rakuType;
}

/** A type known by its name. Its instances are Rakuish values that declare it, and natives that pass `native`. */
export function builtIn<T>(name: string, bases: Type[], native?: Holds): Type<T> {
  const made: Type<T> = new Type(name, {
    key: name,
    bases,
    holds: (value) => !!(declaredType(value)?.isa(made) ?? native?.(value)),
  });
  return made;
}

const direct = <T>(name: string, bases: Type[], holds: Holds): Type<T> =>
  new Type(name, { key: name, bases, holds });

/**
 * The type of everything, junctions included.
 * @example
 * Mu.accepts(anyOf(1, 2)); // => True
 */
export const Mu: Type = /* @__PURE__ */ direct('Mu', [], () => true);

/**
 * The type of everything but junctions, and the value of a variable that was never set.
 * @example
 * scalar().value; // => (Any)
 */
export const Any: Type = /* @__PURE__ */ direct('Any', [Mu], (value) => !(kindOf(value) & JUNCTION));

/**
 * Values that convert to numbers and strings: numbers, strings, booleans, lists and hashes.
 * @example
 * Cool.accepts('12'); // => True
 */
export const Cool: Type = /* @__PURE__ */ builtIn(
  'Cool',
  [Any],
  (value) => Array.isArray(value) || !['object', 'function', 'symbol'].includes(typeof value),
);

/**
 * Any `number` or `bigint`.
 * @example
 * Numeric.accepts(2n); // => True
 */
export const Numeric: Type<number | bigint> = /* @__PURE__ */ direct(
  'Numeric',
  [Cool],
  (value) => typeof value === 'number' || typeof value === 'bigint',
);

/**
 * Any `number`.
 * @example
 * Num.accepts(2); // => True
 */
export const Num: Type<number> = /* @__PURE__ */ direct(
  'Num',
  [Numeric],
  (value) => typeof value === 'number',
);

/**
 * A whole `number`.
 * @example
 * Int.accepts(2.5); // => False
 */
export const Int: Type<number> = /* @__PURE__ */ direct('Int', [Num], (value) => Number.isInteger(value));

/**
 * An `Int` that is not negative.
 * @example
 * UInt.accepts(-1); // => False
 */
export const UInt: Type<number> = /* @__PURE__ */ Int.refine(
  'UInt',
  {
    tests: [(value: unknown) => typeof value !== 'number' || value >= 0],
  },
  'UInt',
);

/**
 * A `string`.
 * @example
 * Str.accepts('a'); // => True
 */
export const Str: Type<string> = /* @__PURE__ */ direct('Str', [Cool], (value) => typeof value === 'string');

/**
 * A `boolean`. Unlike Raku's, it is no `Int`.
 * @example
 * Bool.accepts(0); // => False
 */
export const Bool: Type<boolean> = /* @__PURE__ */ direct(
  'Bool',
  [Cool],
  (value) => typeof value === 'boolean',
);

/** Any function. It is written as a method, as only then does `(n: number) => number` pass for one. */
export type Callable = { call(...args: unknown[]): unknown }['call'];
/**
 * A function.
 * @example
 * Callable.accepts(Math.abs); // => True
 */
export const Callable: Type<Callable> = /* @__PURE__ */ direct(
  'Callable',
  [Any],
  (value) => typeof value === 'function',
);

/** What native arrays and this library's lists have in common. */
export interface Positional<T = unknown> extends Iterable<T> {
  /**
   * The element at `index`. A negative index counts from the end.
   * @example
   * const last = (items: Positional<number>) => items.at(-1);
   * [last([1, 2]), last(range(1, 5))]; // => (2 5)
   */
  at(index: number): T | undefined;
}
/**
 * What can be indexed again and again: a native array, List, RakuArray or Range, but no Seq.
 * @example
 * Positional.accepts([1]); // => True
 */
export const Positional: Type<Positional> = /* @__PURE__ */ builtIn('Positional', [Any], (value) =>
  Array.isArray(value),
);

/**
 * What maps keys to values: a plain object, `Map`, RakuHash or Pair.
 * @example
 * Associative.accepts({ a: 1 }); // => True
 */
export const Associative: Type<object> = /* @__PURE__ */ builtIn(
  'Associative',
  [Any],
  (value) => isPlainObject(value) || value instanceof Map,
);

export const IterableType: Type = /* @__PURE__ */ builtIn('Iterable', [Cool], (value) =>
  Array.isArray(value),
);
export const ListType: Type = /* @__PURE__ */ builtIn('List', [IterableType, Positional], (value) =>
  Array.isArray(value),
);
export const JunctionType: Type = /* @__PURE__ */ builtIn('Junction', [Mu]);
export const NilType: Type<undefined> = /* @__PURE__ */ direct(
  'Nil',
  [Cool],
  (value) => value === undefined || !!(kindOf(value) & FAILURE),
);
