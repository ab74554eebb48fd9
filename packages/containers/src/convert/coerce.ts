import { str } from '../print/print';
import { invalidArgument } from '../protocol/errors';
import { isFunction } from '../protocol/guards';
import { so } from '../protocol/truth';
import { toType, type, type InstanceOf, type TypeLike } from '../types/classes';
import type { Converting, InputOr, Type } from '../types/type';
import { numeric } from './numeric';
import { toNumber } from './to-number';

const toNumeric = (value: unknown): number | bigint =>
  toNumber(typeof value === 'string' ? numeric(value) : value);

function toInt(value: unknown): unknown {
  const number = toNumeric(value);
  // A bigint that would lose digits stays as it is, and the type check refuses it.
  if (typeof number === 'bigint') return Number.isSafeInteger(Number(number)) ? Number(number) : number;
  return Math.trunc(number) + 0;
}

const CONVERSIONS: Record<string, (value: unknown) => unknown> = {
  Int: toInt,
  Num: (value) => Number(toNumeric(value)),
  Numeric: toNumeric,
  Str: str,
  Bool: so,
};

/** Options of `coerce`. */
export interface CoerceOptions<From extends TypeLike = TypeLike, T = unknown> {
  /** What may be converted. Without it, any definite value may. */
  from: From;
  /** Needed unless the target is `Int`, `Num`, `Numeric`, `Str` or `Bool`. */
  convert?: (value: InstanceOf<From>) => T;
}

/**
 * A type for variables, parameters and fields that converts other values to `target`. `Int`, `Num`, `Numeric`, `Str`
 * and `Bool` convert as in Raku; for any other type, give `convert`. With `from` it is Raku's `Int(Str)`.
 * @example
 * sub([coerce(Int)], (n) => n + 1)('41'); // => 42
 * const Day = coerce(Date, { from: Str, convert: (text) => new Date(text) });
 * sub([Day], (date) => date.getUTCFullYear())('2015-12-25'); // => 2015
 */
export function coerce<K extends TypeLike, From extends TypeLike>(
  target: K,
  options: CoerceOptions<From, InstanceOf<K>>,
): Converting<InstanceOf<K>, InstanceOf<K> | InputOr<From, InstanceOf<From>>>;
export function coerce<K extends TypeLike>(
  target: K,
  convert?: (value: unknown) => InstanceOf<K>,
): Type<InstanceOf<K>> & { readonly coerces: true };
export function coerce(target: TypeLike, how?: CoerceOptions | ((value: unknown) => unknown)): Type {
  const wanted = type(target);
  const from = how && typeof how === 'object' ? toType(how.from) : undefined;
  const convert = how && typeof how === 'object' ? how.convert : how;
  const { key } = wanted.nominal;
  const conversion = convert ?? (typeof key === 'string' ? CONVERSIONS[key] : undefined);
  if (!isFunction(conversion)) {
    const what = `There is no built-in conversion to ${wanted.name}, so the second argument of coerce`;
    throw invalidArgument(what, 'a function, or { from, convert }', convert);
  }
  const coercion = wanted.refine(`${wanted.name}(${from?.name ?? 'Any'})`, { convert: conversion, from });
  return Object.assign(coercion, { coerces: true });
}
