import { CONTAINER, FAILURE, isPlainObject, JUNCTION, kindOf, SLIP, TYPE } from '../core/kinds';
import type { RakuValue } from '../core/raku-value';
import type { Container } from '../containers/container';
import type { Type } from '../types/type';
import type { Failure } from '../values/failure';
import type { Junction } from '../values/junction';

/**
 * Whether a value is an instance: anything but a type object, `Nil` and `null`.
 * @example
 * [definite(0), definite(Int), definite(fail('no'))]; // => (True False True)
 */
export function definite(value: unknown): boolean {
  const kind = kindOf(value);
  if (kind & CONTAINER) return definite((value as Container).value);
  return value !== undefined && value !== null && !(kind & TYPE);
}

/**
 * Whether a value is definite, and neither a Failure nor `Empty`. Asking marks a Failure as handled.
 * @example
 * [defined(0), defined(Int), defined(fail('no'))]; // => (True False False)
 */
export function defined<T>(value: T): value is Exclude<T, undefined | null | Type | Failure> {
  const kind = kindOf(value);
  if (kind & CONTAINER) return defined((value as Container).value);
  if (kind & JUNCTION) return (value as Junction).collapse(defined);
  return kind & (FAILURE | SLIP) ? (value as RakuValue).truth() : definite(value);
}

/**
 * Raku's `//`: `value` if it is defined, otherwise `fallback`.
 * @example
 * definedOr(numeric('many'), 0); // => 0
 */
export function definedOr<T, F>(
  value: T,
  fallback: F,
): Exclude<T extends Container<infer Held> ? Held : T, undefined | null | Type | Failure> | F;
export function definedOr(value: unknown, fallback: unknown): unknown {
  const held = kindOf(value) & CONTAINER ? (value as Container).value : value;
  return defined(held) ? held : fallback;
}

/**
 * Raku's truth. Zero, the empty string, empty collections and what is not defined are false; `NaN` is true.
 * @example
 * [so('0'), so([]), so(anyOf(0, 1))]; // => (True False True)
 */
export function so(value: unknown): boolean {
  if (typeof value !== 'object') return !!value || Number.isNaN(value);
  if (kindOf(value)) return (value as RakuValue).truth();
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof Map || value instanceof Set) return value.size > 0;
  return isPlainObject(value) ? Object.keys(value).length > 0 : value !== null;
}
