import { cannotLazy } from '../protocol/errors';
import { isHashLike, isLazyList, isListy, isMap, isPlainObject, rereadable } from '../protocol/guards';
import { eqv } from './eqv';

/** A plain object, a Map or a hash, as a Map. */
function tableOf(value: unknown): Map<unknown, unknown> | undefined {
  if (isMap(value)) return value;
  if (isHashLike(value)) return new Map(Array.from(value, (pair) => [pair.key, pair.value]));
  return isPlainObject(value) ? new Map(Object.entries(value)) : undefined;
}

/** Whether `topic` is a plain object, a Map or a hash too, with the same keys and `eqv` values. */
export function hasSameEntries(topic: unknown, matcher: object): boolean {
  if (isPlainObject(topic) && isPlainObject(matcher)) return eqv(topic, matcher);
  const table = tableOf(topic);
  return !!table && eqv(table, tableOf(matcher));
}

/** A plain object matches as a hash does in Raku: an equal one, one of its keys, or a list with one of them. */
export function matchObject(topic: unknown, matcher: object): boolean {
  const isKey = (key: unknown): boolean =>
    (typeof key === 'string' || typeof key === 'number') && Object.hasOwn(matcher, key);
  if (!isListy(topic)) return isKey(topic) || topic === matcher || hasSameEntries(topic, matcher);
  if (isLazyList(topic)) throw cannotLazy('look for a key in');
  for (const element of rereadable(topic)) if (isKey(element)) return true;
  return false;
}
