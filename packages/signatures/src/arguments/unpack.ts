import { definite, RakuError, type Pair } from '@rakuish/containers';
import { HASH, isListy, kindOf, PAIR } from '@rakuish/containers/internal';
import { NO_NAMES, type Arguments } from './arguments';
import type { Capture } from './capture';

interface List extends Iterable<unknown> {
  isLazy(): boolean;
  cache?(): List;
  iterator(): Iterable<unknown>;
}

/** A value's parts as arguments: a list's are positional, and a hash's or object's are named. */
export function unpack(value: unknown): Arguments | undefined {
  if (typeof value !== 'object' || !definite(value)) return undefined;
  if (Array.isArray(value)) return { positional: value, named: NO_NAMES };
  if (isListy(value)) {
    const list = (value as List).cache?.() ?? (value as List);
    if (list.isLazy())
      throw new RakuError('X::Cannot::Lazy', 'Cannot unpack a lazy list; take its head() first');
    return { positional: [...list.iterator()], named: NO_NAMES };
  }
  const kind = kindOf(value);
  if (kind && !(kind & (HASH | PAIR))) return (value as Partial<Capture>).parts;
  const fields = kind & PAIR ? { key: (value as Pair).key, value: (value as Pair).value } : value;
  const entries =
    kind & HASH || value instanceof Map
      ? [...(value as Map<unknown, unknown>)]
      : Object.entries(fields as object);
  return { positional: [], named: new Map(entries.map(([name, part]) => [String(name), part])) };
}
