import { decont } from '@rakuish/containers';
import { invalidArgument, isArray, isHashLike, isListLike, isPair } from '@rakuish/containers/internal';
import { checkCallback, checkSyncCallback, withIndex } from '../checks';
import type { Source } from '../elements';
import type { Collector } from '../pipeline/keyed-stages';
import { Growth, ROOM } from '../storage/growth';
import { collectInto, itself } from './collect';

/** As a Map has it. */
const keyIn = (key: unknown): unknown => (typeof key === 'object' ? decont(key) : key);

/** A part of a longer text keeps all of that alive, such as the block of a file that its line was read from. */
export const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1));

/** What `groupBy` gathers in. */
export class Groups implements Collector {
  readonly byKey = new Map<unknown, unknown[]>();
  private readonly keys = new Growth('run groupBy on', ROOM.table);
  private readonly members = new Growth('run groupBy on');

  add(given: unknown, value: unknown): void {
    const key = keyIn(given);
    const group = this.byKey.get(key);
    if (group === undefined) {
      this.byKey.set(key, [value]);
      this.keys.note();
    } else group.push(value);
    this.members.note();
  }
}

/** What `countBy` gathers in. Counting in an array takes one look-up for each value, where a Map of counts takes two. */
export class Counts implements Collector {
  private readonly places = new Map<unknown, number>();
  private readonly counts: number[] = [];
  private readonly growth = new Growth('run countBy on', ROOM.table);

  add(key: unknown): void {
    this.raise(keyIn(key), 1);
  }

  raise(key: unknown, by: number): void {
    const { counts } = this;
    const place = this.places.get(key);
    if (place === undefined) {
      this.places.set(typeof key === 'string' ? detached(key) : key, counts.push(by) - 1);
      this.growth.note();
    } else counts[place] = (counts[place] ?? 0) + by;
  }

  /** The count of each key. It takes no more after that. */
  finish(): Map<unknown, number> {
    const { places, counts } = this;
    places.forEach((place, key) => places.set(key, counts[place] ?? 0));
    return places;
  }
}

export class Entries implements Collector {
  readonly byKey = new Map<unknown, unknown>();
  private readonly growth = new Growth('run toMap on', ROOM.table);

  constructor(private readonly toValue: ((value: unknown) => unknown) | undefined) {}

  add(key: unknown, value: unknown): void {
    const { byKey, toValue } = this;
    const { size } = byKey;
    if (byKey.set(keyIn(key), toValue ? toValue(value) : value).size > size) this.growth.note();
  }
}

export function groupBy(source: Source, key: unknown): Map<unknown, unknown[]> {
  const keyOf = withIndex(checkSyncCallback('groupBy', key));
  return collectInto('run groupBy on', source.iterator(), keyOf, new Groups()).byKey;
}

export function countBy(source: Source, key: unknown): Map<unknown, number> {
  const keyOf = checkSyncCallback('countBy', key);
  return collectInto('run countBy on', source.iterator(), keyOf, new Counts()).finish();
}

/** The key and the value of an array of two, a row or a Pair. */
export function partsOfEntry(action: string, entry: unknown): [key: unknown, value: unknown] {
  if (isPair(entry)) return [entry.key, entry.value];
  const parts = isListLike(entry) && !isHashLike(entry) && !entry.isLazy() ? [...entry] : entry;
  if (isArray(parts) && parts.length === 2) return [decont(parts[0]), decont(parts[1])];
  throw invalidArgument(`Each element for ${action}`, 'a [key, value] or a Pair', entry);
}

/** The key of `toMap`, and what it gathers in. Without functions, each value is an entry. */
export function entriesBy(
  key?: unknown,
  value?: unknown,
): [keyOf: (value: unknown) => unknown, entries: Entries] {
  if (key !== undefined || value !== undefined)
    return [
      checkSyncCallback('toMap', key),
      new Entries(value === undefined ? undefined : checkCallback('toMap', value)),
    ];
  let parts: unknown[] = [];
  const keyOf = (entry: unknown): unknown => (parts = partsOfEntry('toMap()', entry))[0];
  return [keyOf, new Entries(() => parts[1])];
}

export function toMap(source: Source, key: unknown, value: unknown): Map<unknown, unknown> {
  const [keyOf, entries] = entriesBy(key, value);
  return collectInto('run toMap on', source.iterator(), keyOf, entries).byKey;
}

export class Members implements Collector {
  readonly set = new Set<unknown>();
  private readonly growth = new Growth('make a Set of', ROOM.table);

  add(value: unknown): void {
    const { size } = this.set;
    if (this.set.add(value).size > size) this.growth.note();
  }
}

export function toSet(source: Source): Set<unknown> {
  return collectInto('make a Set of', source.iterator(), itself, new Members()).set;
}

export class Sides implements Collector {
  readonly passed: unknown[] = [];
  readonly failed: unknown[] = [];
  private readonly growth = new Growth('partition');

  add(holds: unknown, value: unknown): void {
    if (holds) this.passed.push(value);
    else this.failed.push(value);
    this.growth.note();
  }
}

export function partition(source: Source, test: unknown): [unknown[], unknown[]] {
  const holds = checkSyncCallback('partition', test);
  const { passed, failed } = collectInto('partition', source.iterator(), holds, new Sides());
  return [passed, failed];
}
