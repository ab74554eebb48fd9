import { types } from 'node:util';
import { brokenInvariant, expectPresent } from '../../invariants';
import { isEnginesKey, isObject, prototypeOf, slotOf } from '../../reflection';
import type { Kind } from '../transfer/kinds/kind';
import { object } from '../transfer/kinds/standard';
import { keysOf, kindNamed, kindNameOf } from '../transfer/kinds/table';
import { CHANGES, type Write } from '../transfer/wire';
import type { Bulk, Departure } from './bulk';
import { privateValuesOf } from './private-members';

type Change = Write[1];

interface Watched {
  id: number;
  value: object;
  kind: Kind;
  hasPrivates: boolean;
  contents: unknown[] | Uint8Array | undefined;
  /** Keys and values in turn. */
  surface: unknown[];
  /** The place in `CHANGES` of the gravest change reported, or -1. */
  reported: number;
}

function surfaceOf(value: object, kind: Kind, hasPrivates: boolean): unknown[] {
  const surface: unknown[] = [];
  if (hasPrivates) privateValuesOf(value).forEach((held, i) => surface.push(i, held));
  for (const key of keysOf(value, kind)) {
    if (isEnginesKey(value, key)) continue;
    const slot = slotOf(value, key);
    surface.push(key, slot?.get ?? slot?.value);
  }
  return surface;
}

function startsWith(now: unknown[], before: unknown[]): boolean {
  for (let i = 0; i < before.length; i++) if (!Object.is(now[i], before[i])) return false;
  return now.length >= before.length;
}

function changeInContents({ value, kind, contents }: Watched): Change | undefined {
  const now = kind.contentsOf?.(value);
  if (!now || !contents) return undefined;
  if (!Array.isArray(now) && !Array.isArray(contents))
    return Buffer.compare(now, contents) ? 'overwritten' : undefined;
  if (!Array.isArray(now) || !Array.isArray(contents)) throw brokenInvariant('contents that keep their form');
  if (!startsWith(now, contents)) return 'overwritten';
  return now.length > contents.length ? 'grown' : undefined;
}

/** Only a function can be a getter, which a value made on first use may replace. */
const isUnset = (held: unknown): boolean =>
  held === undefined || held === null || held === false || typeof held === 'function';

/** With the key of a property that was overwritten. */
function changeInSurface({ value, kind, hasPrivates, surface }: Watched): [Change, string?] | undefined {
  const now = surfaceOf(value, kind, hasPrivates);
  if (now.length === surface.length && startsWith(now, surface)) return undefined;
  const held = new Map<unknown, unknown>();
  for (let i = 0; i < now.length; i += 2) held.set(now[i], now[i + 1]);
  for (let i = 0; i < surface.length; i += 2)
    if (!isUnset(surface[i + 1]) && !Object.is(held.get(surface[i]), surface[i + 1]))
      return ['overwritten', String(surface[i])];
  return ['filled in'];
}

/** What `watch` would have noted of it. */
function watchedAs({ id, value, keys, held }: Departure): Watched {
  const noted = { id, value, hasPrivates: false, reported: -1 };
  if (!keys) return { ...noted, kind: kindNamed('array'), contents: held, surface: [] };
  return {
    ...noted,
    kind: kindNamed('record'),
    contents: undefined,
    surface: keys.flatMap((key, i) => [key, held[i]]),
  };
}

/**
 * Finds writes by comparing with a snapshot. Unlike freezing or proxies, that costs the callback nothing, covers
 * Maps and typed arrays, and cannot be swallowed by the callback's own `catch`.
 */
export class WriteGuard {
  private readonly bulks: Bulk[] = [];
  private readonly watched: Watched[] = [];

  /** Watches `items` and all that they hold. What copies share, such as a locale, is left out, unless they are captured themselves. */
  static overItems(items: unknown[], isCaptured: (value: object) => boolean): WriteGuard {
    const guard = new WriteGuard();
    const found = new Set(items);
    const isShared = items.some((item) => isObject(item) && isCaptured(item))
      ? (): boolean => false
      : isCaptured;
    for (const value of found) {
      if (!isObject(value) || typeof value === 'function' || types.isProxy(value) || isShared(value))
        continue;
      const kind = prototypeOf(value) === Object.prototype ? object : kindNamed(kindNameOf(value));
      const { contents, surface } = guard.watch(0, value, kind);
      for (const part of Array.isArray(contents) ? [...contents, ...surface] : surface) found.add(part);
    }
    return guard;
  }

  watch(id: number, value: object, kind = object, hasPrivates = false): Watched {
    const held = kind.contentsOf?.(value);
    let contents = held;
    // A Map's or a Set's are listed afresh, but an array's are the array.
    if (held && held === value) contents = Array.from(held);
    else if (held && !Array.isArray(held)) contents = new Uint8Array(held);
    const watched = {
      id,
      value,
      kind,
      hasPrivates,
      contents,
      surface: surfaceOf(value, kind, hasPrivates),
      reported: -1,
    };
    this.watched.push(watched);
    return watched;
  }

  watchAll(bulk: Bulk): void {
    this.bulks.push(bulk);
  }

  /** The changes that are graver than any reported before for their value. */
  findWrites(): Write[] {
    for (const departure of this.bulks.flatMap((bulk) => bulk.takeChanged()))
      this.watched.push(watchedAs(departure));
    const writes: Write[] = [];
    for (const watched of this.watched) {
      if (watched.reported === CHANGES.length - 1) continue;
      const inContents = changeInContents(watched);
      const [inSurface, key] = changeInSurface(watched) ?? [];
      if (!inContents && !inSurface) continue;
      const gravity = CHANGES.findLastIndex((change) => change === inContents || change === inSurface);
      if (gravity <= watched.reported) continue;
      watched.reported = gravity;
      writes.push([watched.id, expectPresent(CHANGES[gravity], 'a known change'), key]);
    }
    return writes;
  }
}
