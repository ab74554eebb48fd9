import { isFunction } from '../../../reflection';
import { buffer, view } from './bytes';
import { array, map, set } from './collections';
import { intl } from './intl';
import type { Imprint, Kind } from './kind';
import { bound, promise, proxy, weakMap, weakRef, weakSet, wrapped } from './opaque';
import { dataType, dynamicVar, perThread, refinedType, routine, seq } from './raku';
import {
  boxed,
  channel,
  cloned,
  date,
  error,
  object,
  record,
  regExp,
  searchParams,
  textDecoder,
  textEncoder,
  url,
} from './standard';

const FUNCTION_KINDS: Record<string, Kind> = { proxy, bound, wrapped };

/** The first that matches counts. */
const OBJECT_KINDS: Record<string, Kind> = {
  proxy,
  perThread,
  array,
  map,
  set,
  view,
  buffer,
  date,
  regExp,
  error,
  boxed,
  dynamicVar,
  refinedType,
  dataType,
  routine,
  seq,
  weakMap,
  weakSet,
  weakRef,
  promise,
  url,
  searchParams,
  textEncoder,
  textDecoder,
  cloned,
  intl,
  channel,
};

const KINDS: Record<string, Kind> = { ...FUNCTION_KINDS, ...OBJECT_KINDS, record, object };
const FUNCTION_ENTRIES = Object.entries(FUNCTION_KINDS);
const OBJECT_ENTRIES = Object.entries(OBJECT_KINDS);

export const kindNamed = (name: string): Kind => KINDS[name] ?? object;

/** An ordinary function, too, is an `object`. */
export function kindNameOf(value: object): string {
  const entries = isFunction(value) ? FUNCTION_ENTRIES : OBJECT_ENTRIES;
  return entries.find(([, kind]) => kind.matches(value))?.[0] ?? 'object';
}

export function keysOf(value: object, kind: Kind): PropertyKey[] {
  if (kind.hasNoSurface) return [];
  return kind.keysOf?.(value) ?? Reflect.ownKeys(value);
}

export const imprintOf = (value: object, kind: Kind): Imprint =>
  kind.imprintOf?.(value) ?? { form: 'state', ...kind.stateOf?.(value, true) };
