// From a list of parameters to the types of a body's arguments and of a call's. Types only: nothing here runs.
import type {
  Container,
  InstanceOf,
  Junction,
  Picky,
  Positional,
  Scalar,
  Type,
  TypeLike,
} from '@rakuish/containers';
import type { NamedArgs } from '../arguments/arguments';
import type { Parameter } from '../parameters/parameter';

/** @hidden */
export type Literal = string | number | bigint | boolean;

/** One entry of a signature: a type, a class, a literal, or what a builder such as `optional` made. */
export type ParameterSpec = TypeLike | Literal | Parameter;

/**
 * What a builder tells the type checker about its parameter.
 * @hidden
 */
export interface Shape {
  /** `rest` takes any further arguments, and `each` any number that are `given`. */
  role: 'required' | 'optional' | 'rest' | 'each' | 'other';
  /** What the body gets: its value, then any unpacked parts. */
  body: unknown[];
  /** What a caller gives in its position. */
  given: unknown;
  /** What it adds to the named arguments. */
  named: unknown;
}

/**
 * `Int` gives `number`, `Date` gives `Date`, and `0` gives `0`.
 * @hidden
 */
export type ValueOf<K> = K extends TypeLike ? InstanceOf<K> : K;

/**
 * What a caller may give for a parameter of type `K`. A Seq will do for a Positional.
 * @hidden
 */
export type Given<K, Is = undefined> = Is extends 'rw'
  ? Container<ValueOf<K>>
  : K extends { coerces: true }
    ? unknown
    : K extends { '~input': infer Input }
      ? Openly<Input> | Container<Input> | (K extends Picky ? Picky : never)
      : ValueOf<K> | Container<ValueOf<K>>;

/**
 * Lets an object literal have more fields than a shape names.
 * @hidden
 */
export interface OtherFields {
  readonly [field: string]: unknown;
}

/**
 * One of this library's lists, in place of an array.
 * @hidden
 */
export interface ListOf<T> extends Iterable<T> {
  readonly isLazy: () => boolean;
}

/**
 * What passes for the data `T`: its arrays may be read-only, or lists, and its objects may have other fields.
 * @hidden
 */
export type Openly<T> = T | Opened<T>;

/** @hidden */
export type Opened<T> = T extends readonly (infer Element)[]
  ? number extends T['length']
    ? readonly Openly<Element>[] | ListOf<Openly<Element>>
    : Readonly<T>
  : T extends Record<string, unknown>
    ? T[keyof T] extends Literal | null | undefined
      ? T & OtherFields
      : Loosely<T> | (Loosely<T> & OtherFields)
    : never;

/**
 * The same for the fields of `T`, but with no others, so that a misspelt option is caught.
 * @hidden
 */
export type Loosely<T> = { [Field in keyof T]: Openly<T[Field]> };

/**
 * What the body gets for a value of type `T`, by trait.
 * @hidden
 */
export type Received<T, Is> = Is extends 'rw'
  ? Container<T>
  : Is extends 'copy'
    ? [T] extends [Positional]
      ? [T] extends [string]
        ? Scalar<T>
        : T
      : Scalar<T>
    : Is extends 'raw'
      ? T | Container<T>
      : T;

/**
 * A parameter that may be missing holds its type object, unless it has a default.
 * @hidden
 */
export type OrMissing<T> = T | Type<T>;

/** @hidden */
export type ShapeOf<Spec> = Spec extends { '~shape': infer S extends Shape }
  ? S
  : { role: 'required'; body: [ValueOf<Spec>]; given: Given<Spec>; named: unknown };

/**
 * `[Int, optional(Str, { default: '' })]` gives `[number, string]`.
 * @hidden
 */
export type BodyArguments<Specs> = Specs extends readonly [infer First, ...infer Rest]
  ? [...ShapeOf<First>['body'], ...BodyArguments<Rest>]
  : Specs extends readonly []
    ? []
    : unknown[];

/** @hidden */
export type NamedOf<Specs> = Specs extends readonly [infer First, ...infer Rest]
  ? ShapeOf<First>['named'] & NamedOf<Rest>
  : unknown;

/**
 * How a call may end: with named arguments if there are named parameters, and without if none is required.
 * @hidden
 */
export type Endings<Named> = unknown extends Named
  ? []
  : Record<never, never> extends Named
    ? [] | [NamedArgs<Named>]
    : [NamedArgs<Named>];

/** @hidden */
export type Positionals<Specs, End extends unknown[]> = Specs extends readonly [infer First, ...infer Rest]
  ? {
      required: [ShapeOf<First>['given'], ...Positionals<Rest, End>];
      optional: End | [ShapeOf<First>['given'], ...Positionals<Rest, End>];
      rest: unknown[];
      each: [...ShapeOf<First>['given'][], ...End];
      other: Positionals<Rest, End>;
    }[ShapeOf<First>['role']]
  : Specs extends readonly []
    ? End
    : unknown[];

/**
 * Every argument list that fits. `[Int, optional(Str)]` gives `[number] | [number, string]`, containers aside.
 * @hidden
 */
export type CallArguments<Specs> =
  Positionals<Specs, Endings<NamedOf<Specs>>> extends infer A extends unknown[] ? A : never;

/**
 * The same, with a junction allowed in each place.
 * @hidden
 */
export type Threaded<A extends unknown[]> = { [I in keyof A]: A[I] | Junction<A[I]> };
