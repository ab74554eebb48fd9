import { definite, so } from '../compare/truth';
import { brief, invalidArgument, RakuError } from '../core/errors';
import { FAILURE, ITERABLE, kindOf } from '../core/kinds';
import { str } from '../print/print';
import type { Failure } from '../values/failure';
import { numeric } from '../values/numeric';
import { type, type InstanceOf, type TypeLike } from './classes';
import type { Type } from './type';

/** A value in numeric context: strings are parsed, lists count, and what is not definite is 0. */
export function toNumber(value: unknown): number | bigint {
  if (typeof value === 'string') value = numeric(value);
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (kindOf(value) & FAILURE) throw (value as Failure).exception;
  if (typeof value === 'boolean' || value instanceof Date) return +value;
  if (Array.isArray(value)) return value.length;
  if (kindOf(value) & ITERABLE) return (value as { elems(): number }).elems();
  if (!definite(value)) return 0;
  throw new RakuError(
    'X::Cannot::Numeric',
    `Expected something numeric, but got ${brief(value)}; map it to a number first`,
  );
}

function toInt(value: unknown): unknown {
  const number = toNumber(value);
  // A bigint that would lose digits stays as it is, and the type check refuses it.
  if (typeof number === 'bigint') return Number.isSafeInteger(Number(number)) ? Number(number) : number;
  return Math.trunc(number) + 0;
}

const CONVERSIONS: Record<string, (value: unknown) => unknown> = {
  Int: toInt,
  Num: (value) => Number(toNumber(value)),
  Numeric: toNumber,
  Str: str,
  Bool: so,
};

/**
 * A type for variables and parameters that converts other values to `target`. `Int`, `Num`, `Numeric`, `Str` and
 * `Bool` convert as in Raku; for any other type, give `convert`.
 * @example
 * sub([coerce(Int)], (n) => n + 1)('41'); // => 42
 * sub([coerce(Date, (text) => new Date(String(text)))], (date) => date.getUTCFullYear())('2015-12-25'); // => 2015
 */
export function coerce<K extends TypeLike>(
  target: K,
  convert?: (value: unknown) => InstanceOf<K>,
): Type<InstanceOf<K>> & { readonly coerces: true } {
  const wanted = type(target);
  const { key } = wanted.nominal;
  const conversion = convert ?? (typeof key === 'string' ? CONVERSIONS[key] : undefined);
  if (!conversion) throw invalidArgument(`The conversion to ${wanted.name}`, 'a function', convert);
  return Object.assign(wanted.refine(`${wanted.name}(Any)`, { convert: conversion }), {
    coerces: true as const,
  });
}
