// The stages that make few items of many. Each is one ending of the library, so on threads it finishes there.
import { cmp } from '@rakuish/containers';
import { brief, commonNumber, isListy, toNumber } from '@rakuish/containers/internal';
import type { Awaitable } from '@rakuish/lists';
import { detached } from '@rakuish/lists/internal';
import { parseJson, toJson, toSortedJson } from './json';
import type { Step } from './stages';

/** What a Seq and an AsyncSeq have in common. */
export type Items = (Iterable<unknown> | AsyncIterable<unknown>) & {
  map(fn: (item: unknown) => unknown): Items;
  grep(fn: (item: unknown) => unknown): Items;
  head(count: number): Items;
  toAsync(): Items;
  count(): Awaitable<number>;
  sum(): Awaitable<number | bigint>;
  countBy(key: (item: unknown) => unknown): Awaitable<Map<unknown, number>>;
  fold<A>(start: () => A, step: (acc: A, item: unknown) => A, merge: (left: A, right: A) => A): Awaitable<A>;
};

export interface Summary {
  /** Run with the stages before it, so that their errors name a line. */
  steps: Step[];
  of(items: Items): Promise<unknown[]>;
  /** The same, item by item, where one thread does the work. */
  streaming?: () => Step[];
}

/** An item of `--count-by`. */
export class Tally {
  constructor(
    readonly key: unknown,
    readonly count: number,
  ) {}

  toString(): string {
    return `${this.count}\t${typeof this.key === 'string' ? this.key : toJson(this.key)}`;
  }
}

/** Half a character, which no decoded text has. It marks the JSON that stands for an object. */
const OBJECT = '\udc02';

/** A primitive that equal data have in common. */
function identityOf(value: unknown): unknown {
  if (value === undefined || value === null) return null;
  return typeof value === 'object' ? OBJECT + toSortedJson(value) : value;
}

const valueOf = (identity: unknown): unknown =>
  typeof identity === 'string' && identity.startsWith(OBJECT) ? parseJson(identity.slice(1)) : identity;

const itself = (value: unknown): unknown => value;

const mapping = (fn: Step['fn']): Step => ({ kind: 'map', fn });

/** To Raku a list is its length, which is never what is meant here. */
function termOf(item: unknown): number | bigint {
  if (Number.isNaN(item) || isListy(item))
    throw new Error(`Expected a number for --sum, but got ${brief(item)}`);
  return toNumber(item);
}

export const SUM: Summary = {
  steps: [mapping(termOf)],
  of: async (items) => [await items.sum()],
};

export const countBy = (key: Step['fn']): Summary => ({
  steps: [mapping(key), mapping(identityOf)],
  async of(items) {
    const counts = [...(await items.countBy(itself))];
    return counts
      .sort(([, a], [, b]) => b - a)
      .map(([identity, count]) => new Tally(valueOf(identity), count));
  },
});

export const DISTINCT: Summary = {
  steps: [mapping(identityOf)],
  of: async (items) => [...(await items.countBy(itself)).keys()].map(valueOf),
  streaming() {
    const seen = new Set<unknown>();
    const isNew = (identity: unknown): boolean =>
      !seen.has(identity) && !!seen.add(typeof identity === 'string' ? detached(identity) : identity);
    return [{ kind: 'grep', fn: isNew }, mapping(valueOf)];
  },
};

/** As in awk, text that reads as a number is one. What is missing has no rank. */
function rankOf(key: unknown): unknown {
  if (key instanceof Tally) return key.count;
  if (key instanceof Date) return rankOf(key.getTime());
  if (typeof key === 'object' && key !== null && !isListy(key))
    throw new Error(`--top cannot rank ${brief(key)}; give --by a function that picks a number or text`);
  if (typeof key !== 'string') return Number.isNaN(key) ? undefined : (key ?? undefined);
  if (key.trim() === '') return undefined;
  const number = commonNumber(key);
  return Number.isNaN(number) ? key : toNumber(key);
}

type Ranked = [rank: unknown, item: unknown];

const isNumeric = (rank: unknown): boolean => typeof rank === 'number' || typeof rank === 'bigint';

/** Any number beats any text, such as the `-` that a log has for no size. */
function compareRanks(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return Number(a > b) - Number(a < b);
  return Number(isNumeric(a)) - Number(isNumeric(b)) || cmp(a, b);
}

interface Leaders {
  ranked: Ranked[];
  /** The rank that a later item must beat, once there are enough. */
  least: unknown;
}

export function top(count: number, key: Step['fn'] = itself): Summary {
  const cut = (all: Ranked[]): Leaders => {
    const ranked = all.sort(([a], [b]) => compareRanks(b, a)).slice(0, count);
    return { ranked, least: ranked[count - 1]?.[0] };
  };
  const start = (): Leaders => ({ ranked: [], least: undefined });
  const step = (leaders: Leaders, item: unknown): Leaders => {
    const rank = rankOf(key(item));
    if (rank === undefined || (leaders.least !== undefined && compareRanks(rank, leaders.least) <= 0))
      return leaders;
    return leaders.ranked.push([rank, item]) > 2 * count ? cut(leaders.ranked) : leaders;
  };
  const merge = (left: Leaders, right: Leaders): Leaders => cut([...left.ranked, ...right.ranked]);
  return {
    steps: [],
    of: async (items) => cut((await items.fold(start, step, merge)).ranked).ranked.map(([, item]) => item),
  };
}
