import { decont } from '@rakuish/containers';
import { invalidArgument, isArray, isHashLike, isListLike, isPair } from '@rakuish/containers/internal';
import { toMap } from '../everyday/to-map';
import type { Ending } from '../everyday/typing';

/** The key and the value of an array of two, a row or a Pair. */
export function partsOfEntry(action: string, entry: unknown): [key: unknown, value: unknown] {
  if (isPair(entry)) return [entry.key, entry.value];
  const parts = isListLike(entry) && !isHashLike(entry) && !entry.isLazy() ? [...entry] : entry;
  if (isArray(parts) && parts.length === 2) return [decont(parts[0]), decont(parts[1])];
  throw invalidArgument(`Each element for ${action}`, 'a [key, value] or a Pair', entry);
}

/** A list's `toMap`, whose entries may be Raku's own. */
export function toMapOf(given: unknown[]): Ending<never, Map<unknown, unknown>> {
  let parts: unknown[] = [];
  const keyOf = (entry: unknown): unknown => (parts = partsOfEntry('toMap()', entry))[0];
  const callbacks = given.every((each) => each === undefined) ? [keyOf, () => parts[1]] : given;
  // It checks them itself.
  return toMap(...(callbacks as [() => unknown]));
}
