import { types } from 'node:util';
import { capturedWrite } from '../errors';

type Contents = ArrayLike<unknown>;

function bytesOf(value: object): Buffer | undefined {
  if (types.isArrayBuffer(value)) return Buffer.from(value);
  return ArrayBuffer.isView(value) && types.isArrayBuffer(value.buffer)
    ? Buffer.from(value.buffer, value.byteOffset, value.byteLength)
    : undefined;
}

/** All that a write could change in `value` itself. A RegExp's `lastIndex` and a routine's caches do not count. */
function contentsOf(value: object): Contents {
  if (Array.isArray(value)) return value as unknown[];
  if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)) return bytesOf(value) ?? [];
  if (types.isRegExp(value)) return [];
  if (value instanceof URL || value instanceof URLSearchParams) return [value.toString()];
  const contents: unknown[] = types.isDate(value) ? [value.getTime()] : [];
  if (types.isMap(value) || types.isSet(value))
    (value as Map<unknown, unknown>).forEach((held, key) => contents.push(key, held));
  const { transient } =
    (Object.getPrototypeOf(value) as { constructor?: { transient?: PropertyKey[] } } | null)?.constructor ??
    {};
  for (const key of Reflect.ownKeys(value)) {
    const { value: held, get } = Object.getOwnPropertyDescriptor(value, key) as Record<string, unknown>;
    if (!transient?.includes(key)) contents.push(key, held ?? get);
  }
  return contents;
}

function firstDifference(now: Contents, before: Contents): number {
  if (Buffer.isBuffer(now)) return now.equals(before as Buffer) ? -1 : 0;
  for (let i = 0; i < before.length; i++) if (now[i] !== before[i] && !Object.is(now[i], before[i])) return i;
  return now.length === before.length ? -1 : before.length;
}

/**
 * Finds writes by comparing with a snapshot. Unlike freezing or proxies, that costs the callback nothing, covers
 * Maps and typed arrays, and cannot be swallowed by the callback's own `catch`.
 */
export class WriteGuard {
  private readonly watched: { read: () => Contents; before: Contents; name: (index: number) => string }[] =
    [];

  /** Watches `items`, and all that they hold. */
  static overItems(items: unknown[]): WriteGuard {
    const guard = new WriteGuard();
    const found = new Set(items);
    for (const value of found) {
      if (typeof value !== 'object' || value === null || types.isProxy(value)) continue;
      guard.watch(value, 'an item');
      const contents = contentsOf(value);
      if (Array.isArray(contents)) for (const part of contents) found.add(part);
    }
    return guard;
  }

  watch(value: object, name: string): void {
    const contents = contentsOf(value);
    const before = Buffer.isBuffer(contents) ? Buffer.from(contents) : Array.from(contents);
    this.watched.push({ read: () => contentsOf(value), before, name: () => name });
  }

  watchVariables(names: string[], read: () => unknown[]): void {
    if (names.length)
      this.watched.push({ read, before: read(), name: (index) => `the variable ${names[index]}` });
  }

  findWrite(): Error | undefined {
    for (const { read, before, name } of this.watched) {
      const index = firstDifference(read(), before);
      if (index >= 0) return capturedWrite(name(index));
    }
    return undefined;
  }
}
