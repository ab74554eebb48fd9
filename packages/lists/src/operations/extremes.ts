import { cmp, defined, type Pair } from '@rakuish/containers';
import { isPair, isPlainObject } from '@rakuish/containers/internal';
import { checkOptions, chosenAmong } from '../checks';
import type { Source } from '../elements';
import { Best, choosing, type Direction } from '../everyday/min-by';
import { Operation, type Kind } from '../everyday/operation';
import { DEFINED } from '../pipeline/keyed-stages';
import { addStage } from '../pipeline/pipeline';
import { Growth } from '../storage/growth';
import { ADVERBS, reported } from './adverbs';
import { foldAll } from './collect';
import { ended } from './everyday';
import { orderingBy, type Compare } from './ordering';

export const nameOf = (direction: Direction): string => (direction < 0 ? 'min' : 'max');

/** Of no elements, the best is an infinity. */
class RakuBest extends Best {
  override result(): unknown {
    return this.found.length ? this.found[0] : -this.direction * Infinity;
  }
}

const contest = (direction: Direction): Kind<Compare> => ({
  ...choosing(nameOf(direction), direction),
  start: ({ argument: compare }) => new RakuBest(direction, compare, compare !== cmp),
});

const MIN = /* @__PURE__ */ contest(-1);
const MAX = /* @__PURE__ */ contest(1);

/** `min` or `max`, by a key or a comparison. */
export function contestBy(direction: Direction, by: unknown): Operation {
  const [keyOf, compare] = orderingBy(nameOf(direction), by);
  return new Operation(direction < 0 ? MIN : MAX, [keyOf], compare);
}

/** As in Raku, an element that is not defined takes no part. */
export const definedIn = (source: Source): Source => ({
  iterator: () => addStage(source.iterator(), DEFINED, defined),
});

/** The Pairs of all the best values. */
export function bestPairs(source: { pairs(): Source<Pair> }, direction: Direction, by?: unknown): Pair[] {
  const [keyOf, compare] = orderingBy(nameOf(direction), by);
  const action = `run ${nameOf(direction)} on`;
  const pairs = source.pairs().iterator();
  const growth = new Growth(action, pairs);
  let bestKey: unknown;
  const weigh = (found: Pair[], pair: unknown): Pair[] => {
    if (!isPair(pair) || !defined(pair.value)) return found;
    const key = keyOf(pair.value);
    const lead = found.length ? compare(key, bestKey) * direction : 1;
    if (lead > 0) {
      bestKey = key;
      return [pair];
    }
    if (lead === 0) {
      found.push(pair);
      growth.note();
    }
    return found;
  };
  return foldAll(action, pairs, weigh, []);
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
  return ended(definedIn(source), contestBy(direction, by));
}
