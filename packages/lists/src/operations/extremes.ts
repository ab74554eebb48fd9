import { cmp, defined, RakuError, type Pair } from '@rakuish/containers';
import { brief, isPair, isPlainObject } from '@rakuish/containers/internal';
import { checkOptions, checkSyncCallback, chosenAmong } from '../checks';
import type { Source } from '../elements';
import { DEFINED, GREATEST, LEAST, type Bounded } from '../pipeline/keyed-stages';
import { addStage } from '../pipeline/pipeline';
import type { StageKind } from '../pipeline/state';
import { numericKey } from '../sorting/numeric-key';
import { Growth } from '../storage/growth';
import { ADVERBS, reported } from './adverbs';
import { collectInto } from './collect';
import { orderingBy, type Compare } from './ordering';

/** -1 for the least, and 1 for the greatest. */
export type Direction = -1 | 1;

/** What stands for a key whose element is passed over. */
const PASS_OVER: unique symbol = Symbol();

interface Contest {
  direction: Direction;
  compare: Compare;
  /** Turns a key into what is compared, or `PASS_OVER`. */
  usable?: (key: unknown) => unknown;
  /** Whether a number must go to `compare` too, as when that is the user's, or when ties count. */
  comparesAll?: boolean;
  keepsTies?: boolean;
}

export const actionOf = (direction: Direction): string =>
  `find the ${direction < 0 ? 'least' : 'greatest'} of`;

/** The first of the best values, or with `keepsTies` all of them. */
export class Best implements Bounded {
  readonly found: unknown[] = [];
  key: unknown = undefined;
  /** The best key, if it is a number that another can be compared with as it is. */
  bound = NaN;
  readonly stage: StageKind<Bounded>;
  private growth: Growth | undefined = undefined;

  constructor(private readonly contest: Contest) {
    this.stage = contest.direction < 0 ? LEAST : GREATEST;
  }

  add(given: unknown, value: unknown): void {
    const { found, contest, bound } = this;
    const { direction } = contest;
    if (typeof given === 'number' && given * direction <= bound * direction) return;
    const isClearWin = typeof given === 'number' && given * direction > bound * direction;
    const key = contest.usable && !isClearWin ? contest.usable(given) : given;
    if (typeof key === 'symbol' && key === PASS_OVER) return;
    const lead = isClearWin || !found.length ? 1 : contest.compare(key, this.key) * direction;
    if (lead > 0) {
      this.key = key;
      this.bound = typeof key === 'number' && !contest.comparesAll ? key : NaN;
      if (found.length > 1) found.length = 1;
      found[0] = value;
    } else if (lead === 0 && contest.keepsTies) {
      found.push(value);
      this.growth ??= new Growth(actionOf(direction));
      this.growth.note();
    }
  }
}

export const nameOf = (direction: Direction): string => (direction < 0 ? 'min' : 'max');

/** The Pairs of all the best values. As in Raku, one that is not defined is passed over. */
export function bestPairs(source: { pairs(): Source<Pair> }, direction: Direction, by?: unknown): Pair[] {
  const [keyOf, compare] = orderingBy(nameOf(direction), by);
  const keyOfPair = (pair: unknown): unknown =>
    isPair(pair) && defined(pair.value) ? keyOf(pair.value) : PASS_OVER;
  const best = new Best({ direction, compare, comparesAll: true, keepsTies: true });
  return collectInto(actionOf(direction), source.pairs().iterator(), keyOfPair, best).found.filter(isPair);
}

/** `min` or `max`, given a key function, options, or both. Of no elements, it is an infinity. */
export function extreme(
  source: Source & { pairs(): Source<Pair> },
  direction: Direction,
  [first, second]: readonly unknown[],
  list: (items: unknown[]) => unknown,
): unknown {
  const [by, options] = isPlainObject(first) ? [undefined, first] : [first, second];
  const action = nameOf(direction);
  if (isPlainObject(options)) checkOptions(action, options, ADVERBS);
  const adverb = isPlainObject(options) && chosenAmong(action, options, ADVERBS);
  if (adverb)
    return list(bestPairs(source, direction, by).flatMap((pair) => reported(adverb, pair.key, pair.slot)));
  const [keyOf, best] = contestBy(direction, by);
  const elements = addStage(source.iterator(), DEFINED, defined);
  return winnerOf(collectInto(actionOf(direction), elements, keyOf, best), direction);
}

/** The key of `min` or `max`, and what it gathers in. */
export function contestBy(
  direction: Direction,
  by: unknown,
): [keyOf: (value: unknown) => unknown, best: Best] {
  const [keyOf, compare] = orderingBy(nameOf(direction), by);
  return [keyOf, new Best({ direction, compare, comparesAll: compare !== cmp })];
}

export const winnerOf = ({ found }: Best, direction: Direction): unknown =>
  found.length ? found[0] : -direction * Infinity;

/** As `<` and `>` compare, except that a list or an object is not turned into text. */
function compareNatively(a: unknown, b: unknown): number {
  if (typeof a === 'object' || typeof b === 'object') return cmp(a, b);
  // Text and numbers together have no order, so the winner would depend on which came first.
  if ((typeof a === 'string') !== (typeof b === 'string'))
    throw new RakuError(
      'X::TypeCheck',
      `Cannot compare the keys ${brief(b)} and ${brief(a)}, as only one is text; make each a Number(key), which passes over text that is no number`,
    );
  // These operators take any two primitives.
  const [left, right] = [a as number, b as number];
  if (left < right) return -1;
  return left > right ? 1 : 0;
}

function usableKey(given: unknown): unknown {
  const key = numericKey(given);
  return key === undefined || key === null || Number.isNaN(key) ? PASS_OVER : key;
}

/** What `minBy` and `maxBy` gather in. */
export const bestByKey = (direction: Direction): Best =>
  new Best({ direction, compare: compareNatively, usable: usableKey });

/** `minBy` or `maxBy`. */
export function extremeBy(source: Source, direction: Direction, by: unknown): unknown {
  const keyOf = checkSyncCallback(`${nameOf(direction)}By`, by);
  return collectInto(actionOf(direction), source.iterator(), keyOf, bestByKey(direction)).found[0];
}
