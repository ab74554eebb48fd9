// From the declaration of a type for data to the TypeScript types of what it takes and gives. Nothing here runs.
import type { InstanceOf, TypeLike } from '../types/classes';
import type { Converting, InputOr, Type } from '../types/type';

/** A part of a type for data: a type, a class, a literal, or an object of fields. */
export type Member =
  | TypeLike
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | { readonly '~field': { output: unknown; input: unknown } }
  | Fields;

/** What `shape` takes. */
export interface Fields {
  readonly [field: string | symbol]: Member;
}

/** A type for data that gives what it takes. */
export type PlainType<T> = Type<T> & { readonly '~input': T };

/**
 * Whether two types are the very same. Unlike `extends`, it also answers in generic code.
 * @hidden
 */
export type IsSame<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** @hidden */
export type DataTypeOf<T, Input> = { gives: T; takes: Input } extends { gives: Input; takes: T }
  ? PlainType<T>
  : Converting<T, Input>;

/**
 * What a body gets for the member `M`: `Int` gives `number`, `'a'` gives `'a'`, and `{ n: Int }` gives `{ n: number }`.
 * @hidden
 */
export type OutputOf<M> = M extends TypeLike
  ? InstanceOf<M>
  : M extends { '~field': { output: infer Output } }
    ? Output
    : M extends object
      ? OutputOfFields<M>
      : M;

/**
 * What a caller gives for the member `M`.
 * @hidden
 */
export type InputOf<M> = M extends TypeLike
  ? InputOr<M, InstanceOf<M>>
  : M extends { '~field': { input: infer Input } }
    ? Input
    : M extends object
      ? InputOfFields<M>
      : M;

/**
 * `Key`, if a field that is declared as `M`, and holds a `T`, may be absent. A bare `Type<T>` may not, so that generic
 * code can read it.
 * @hidden
 */
export type MayBeAbsent<M, T, Key> = M extends undefined | { '~input': unknown } | { '~field': unknown }
  ? undefined extends T
    ? Key
    : never
  : M extends { '~instance': unknown }
    ? IsSame<M, Type> extends true
      ? Key
      : never
    : never;

/**
 * `Values` as one object, in which the fields `Absent` are optional.
 * @hidden
 */
export type WithAbsent<Values, Absent> = [Absent] extends [never]
  ? Values
  : Omit<Values, Absent & keyof Values> & Partial<Pick<Values, Absent & keyof Values>> extends infer Both
    ? { [K in keyof Both]: Both[K] }
    : never;

/** @hidden */
export type OutputOfFields<F> = WithAbsent<
  { -readonly [K in keyof F]: OutputOf<F[K]> },
  { [K in keyof F]: MayBeAbsent<F[K], OutputOf<F[K]>, K> }[keyof F]
>;

/** @hidden */
export type InputOfFields<F> = WithAbsent<
  { -readonly [K in keyof F]: InputOf<F[K]> },
  { [K in keyof F]: MayBeAbsent<F[K], InputOf<F[K]>, K> }[keyof F]
>;
