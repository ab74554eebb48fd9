import { decont, identical, so } from '@rakuish/containers';
import { Interner, invalidArgument, isFunction } from '@rakuish/containers/internal';
import { Next } from '@rakuish/iterator-core';
import { checkSyncCallback } from '../checks';
import type { Elements, Source } from '../elements';
import { addStep } from '../pipeline/pipeline';
import { Growth, ROOM } from '../storage/growth';

/** How elements are told apart. */
export interface SamenessOptions<T, K = T> {
  /** Gives what to compare, in place of the element. */
  as?: (value: T) => K;
  /** Compares, in place of `identical`. */
  with?: (a: K, b: K) => unknown;
}

type Options = { [Name in keyof SamenessOptions<unknown>]?: unknown };

/** The whole numbers below this are tracked in a table, which is several times quicker than a `Set`. */
const SMALL = 2 ** 20;
/** Most lists are short, and not worth a table. */
const TABLE_AFTER = 64;

class Seen {
  private readonly others = new Set<unknown>();
  private readonly interner = new Interner();
  private readonly growth: Growth;
  private table: Uint8Array | undefined = undefined;

  constructor(source: Elements) {
    this.growth = new Growth('remember the elements of', source, ROOM.table);
  }

  /** Notes `key`; true if it is new. */
  add(key: unknown): boolean {
    const { others, table } = this;
    if (table && typeof key === 'number' && (key & (SMALL - 1)) === key) {
      const byte = table[key >> 3] ?? 0;
      const bit = 1 << (key & 7);
      if (byte & bit) return false;
      table[key >> 3] = byte | bit;
      return true;
    }
    const known = typeof key === 'object' ? this.interner.intern(key) : key;
    if (others.has(known)) return false;
    others.add(known);
    this.growth.note();
    if (others.size === TABLE_AFTER && typeof key === 'number') {
      this.table = new Uint8Array(SMALL >> 3);
      for (const earlier of others) if (typeof earlier === 'number') this.add(earlier);
    }
    return true;
  }
}

function prepare(
  action: string,
  options: Options,
): [key: (value: unknown) => unknown, same?: (a: unknown, b: unknown) => unknown] {
  if (isFunction(options))
    throw invalidArgument(`The options of ${action}`, 'an object, such as { as: key }', options);
  const as = options.as ? checkSyncCallback(action, options.as) : undefined;
  return [
    as ? (element) => decont(as(decont(element))) : decont,
    options.with ? checkSyncCallback(action, options.with) : undefined,
  ];
}

/** Keeps the first of each kind of element, or else all but the first. */
export function unique(source: Source, firsts: boolean, options?: Options): Elements {
  const [keyOf, same] = options ? prepare('unique', options) : [];
  const elements = source.iterator();
  const seen = new Seen(elements);
  if (!keyOf) return addStep(elements, (element) => (seen.add(decont(element)) === firsts ? element : Next));
  const keys: unknown[] = [];
  const isNew = (key: unknown): boolean => {
    if (!same) return seen.add(key);
    if (keys.some((known) => so(same(key, known)))) return false;
    keys.push(key);
    return true;
  };
  return addStep(elements, (element) => (isNew(keyOf(element)) === firsts ? element : Next));
}

export function squish(source: Source, options: Options = {}): Elements {
  const [keyOf, same = identical] = prepare('squish', options);
  let started = false;
  let previous: unknown;
  return addStep(source.iterator(), (element) => {
    const key = keyOf(element);
    const repeats = started && so(same(previous, key));
    started = true;
    previous = key;
    return repeats ? Next : element;
  });
}

export function uniqueBy(source: Source, keys: readonly unknown[]): Elements {
  const [first, ...others] = keys;
  const keyOf = checkSyncCallback('uniqueBy', first);
  if (!others.length) return unique(source, true, { as: keyOf });
  const keysOf = keys.map((key) => checkSyncCallback('uniqueBy', key));
  const combinations = new Interner();
  const combinationOf = (value: unknown): unknown =>
    combinations.internAs(
      keysOf.map((key) => decont(key(value))),
      {},
    );
  return unique(source, true, { as: combinationOf });
}
