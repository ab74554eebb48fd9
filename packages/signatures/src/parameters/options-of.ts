import {
  Bool,
  Num,
  Str,
  type InputOf,
  type InputOfFields,
  type InstanceOf,
  type OutputOfFields,
  type TypeLike,
} from '@rakuish/containers';
import {
  invalidArgument,
  isFunction,
  isPlainObject,
  isType,
  refuseSchema,
  toMember,
  toType,
} from '@rakuish/containers/internal';
import { MaybeParameter, type Maybe } from './maybe';
import type { Parameter } from './parameter';
import type { Loosely } from './typing';

/** An option: its default, its type, or a `maybe` with both. */
export type OptionSpec =
  string | number | bigint | boolean | TypeLike | { readonly '~field': { output: unknown; input: unknown } };

/**
 * `3` gives `number`, `Str` gives `string | undefined`, and a `maybe` what it does in a shape.
 * @hidden
 */
export type FieldFor<O> = O extends { '~field': unknown }
  ? O
  : O extends TypeLike
    ? { '~field': { output: InstanceOf<O> | undefined; input: InputOf<O> | undefined } }
    : { '~field': { output: Widened<O>; input: Widened<O> | undefined } };

/** @hidden */
export type Widened<L> = L extends string
  ? string
  : L extends number
    ? number
    : L extends boolean
      ? boolean
      : bigint;

const TYPES_OF_DEFAULTS: Record<string, TypeLike> = {
  string: Str,
  number: Num,
  boolean: Bool,
  bigint: BigInt,
};

function fieldFor(name: string, spec: unknown): unknown {
  const typeOfDefault = TYPES_OF_DEFAULTS[typeof spec];
  if (typeOfDefault) return new MaybeParameter(toType(typeOfDefault), { default: spec });
  if (typeof spec === 'object' && spec !== null && 'asField' in spec) return spec;
  refuseSchema(spec);
  if (isType(spec) || (isFunction(spec) && 'prototype' in spec)) return new MaybeParameter(toType(spec), {});
  const expected = 'a string, a number or a boolean as its default, a type, or maybe(type, { default })';
  throw invalidArgument(`The option ${name}`, expected, spec);
}

/**
 * A parameter for an object of options, which may be left out, as may each option. An option is given as its default,
 * as its type, or as a `maybe` with both. It is also a field of a `shape`, and an option in its turn.
 * @example
 * const get = sub(
 *   [Str, optionsOf({ retries: 3, token: Str, port: maybe(UInt, { default: 80 }) })],
 *   (host, { retries, token, port }) => `${host}:${port} ${retries} ${token ?? 'anonymous'}`,
 * );
 * get('a'); // => a:80 3 anonymous
 * get('a', { retries: 0, token: 't' }); // => a:80 0 t
 */
export function optionsOf<O extends Record<string, OptionSpec>>(
  options: O,
): NoInfer<
  Maybe<
    OutputOfFields<{ [Name in keyof O]: FieldFor<O[Name]> }>,
    InputOfFields<{ [Name in keyof O]: FieldFor<O[Name]> }>,
    Loosely<InputOfFields<{ [Name in keyof O]: FieldFor<O[Name]> }>>
  >
>;
export function optionsOf(options: unknown): Parameter {
  if (!isPlainObject(options))
    throw invalidArgument('The argument of optionsOf', 'an object of options', options);
  const fields = Object.entries(options).map(([name, spec]) => [name, fieldFor(name, spec)]);
  return new MaybeParameter(toMember(Object.fromEntries(fields)), { default: {} });
}
