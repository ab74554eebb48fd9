// Takes an object type apart along the unions in its fields. Types only: nothing here runs.
/** @hidden */
export type FieldOf<Wanted, Key> = Wanted extends unknown ? Wanted[Key & keyof Wanted] : never;

/**
 * The fields of `T` that some of `Wanted` take only a part of.
 * @hidden
 */
export type Dividing<T, Wanted> = Wanted extends unknown
  ? { [Key in keyof T & keyof Wanted]-?: [T[Key]] extends [Wanted[Key]] ? never : Key }[keyof T &
      keyof Wanted]
  : never;

/**
 * One member of a union. Of overloads, inference sees the last.
 * @hidden
 */
export type OneOf<Keys> = (Keys extends unknown ? (overload: () => Keys) => void : never) extends (
  all: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never;

/** @hidden */
export type WithField<T, Key extends keyof T, Value> = Value extends unknown
  ? Omit<T, Key> & Record<Key, Value> extends infer Both
    ? { [Field in keyof Both]: Both[Field] }
    : never
  : never;

/** @hidden */
export type CasesBy<T, Wanted, Keys, Depth extends unknown[], Key = OneOf<Keys>> = [Keys] extends [never]
  ? T
  : T extends unknown
    ? CasesBy<
        WithField<T, Key & keyof T, Cases<T[Key & keyof T], FieldOf<Wanted, Key>, [...Depth, unknown]>>,
        Wanted,
        Exclude<Keys, Key>,
        Depth
      >
    : never;

/**
 * Where `Wanted` looks at `k`, `{ p: { k: 'a' | 'b' } }` gives `{ p: { k: 'a' } } | { p: { k: 'b' } }`. It goes four
 * levels down.
 * @hidden
 */
export type Cases<T, Wanted, Depth extends unknown[] = []> = T extends object
  ? T extends Iterable<unknown> | CallableFunction
    ? T
    : Depth['length'] extends 4
      ? T
      : CasesBy<
          T,
          Extract<Wanted, Record<string, unknown>>,
          Dividing<T, Extract<Wanted, Record<string, unknown>>>,
          Depth
        >
  : T;
