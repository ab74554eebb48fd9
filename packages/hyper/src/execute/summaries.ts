// The endings that finish on the workers: how a batch makes its part, and beside that how the reader joins the parts.
import { isArray, isType } from '@rakuish/containers/internal';
import {
  bestByKey,
  Counts,
  DRAINING,
  GREP,
  Groups,
  KEYED,
  REDUCING,
  type Collector,
} from '@rakuish/lists/internal';
import type { Summary } from '../executor';
import { expectFunction } from '../invariants';
import type { AnyFunction } from '../reflection';
import type { Results, Sink } from './results';

type Keyed = Exclude<Summary['kind'], 'fold'>;

/** A part of a keyed summary: its keys, and what it has under each. */
type Part = [keys: unknown[], entries: unknown[]];

/** A collector that can also take in what another has gathered. */
interface Gatherer {
  collector: Collector;
  toPart(): Part;
  absorb(key: unknown, entry: unknown): void;
  result(): unknown;
}

const partOf = (map: Map<unknown, unknown>): Part => [[...map.keys()], [...map.values()]];

function counting(): Gatherer {
  const counts = new Counts();
  return {
    collector: counts,
    toPart: () => partOf(counts.finish()),
    absorb: (key, count) => counts.raise(key, Number(count)),
    result: () => counts.finish(),
  };
}

function grouping(): Gatherer {
  const groups = new Groups();
  return {
    collector: groups,
    toPart: () => partOf(groups.byKey),
    absorb(key, members) {
      if (isArray(members)) for (const member of members) groups.add(key, member);
    },
    result: () => groups.byKey,
  };
}

function choosing(direction: -1 | 1): Gatherer {
  const best = bestByKey(direction);
  return {
    collector: best,
    toPart: () => [best.found.map(() => best.key), best.found],
    absorb: (key, value) => best.add(key, value),
    result: () => best.found[0],
  };
}

const GATHERERS: Record<Keyed, () => Gatherer> = {
  countBy: counting,
  groupBy: grouping,
  minBy: () => choosing(-1),
  maxBy: () => choosing(1),
};

function gathering(
  kind: Keyed,
  keyOf: AnyFunction,
  results: Results,
  keepsIdentity: (value: object) => boolean,
): Sink<unknown> {
  const gatherer = GATHERERS[kind]();
  const { collector } = gatherer;
  // A Map tells objects apart by identity, and the copies in two batches would be two keys.
  const isCopied = (key: unknown): boolean =>
    typeof key === 'object' && key !== null && !isType(key) && !keepsIdentity(key);
  return {
    ending: DRAINING,
    reducer: () => undefined,
    start: () => undefined,
    attach: (pipeline) => pipeline.add(collector.stage ?? KEYED, keyOf, 0, collector),
    finish(_, hasFailed) {
      if (hasFailed) return undefined;
      const part = gatherer.toPart();
      if ((kind === 'countBy' || kind === 'groupBy') && part[0].some(isCopied))
        return `a key of ${kind} is an object, of which each batch has its own copy. Use a string or a number, such as its id`;
      results.add(part);
      return undefined;
    },
  };
}

/** A batch in which nothing gets as far as `step` has no part, so `merge` never sees a bare start. */
function folding(start: AnyFunction, step: AnyFunction, results: Results): Sink<unknown> {
  let isEmpty = true;
  const note = (): boolean => {
    isEmpty = false;
    return true;
  };
  return {
    ending: REDUCING,
    reducer: step,
    start: () => start(),
    attach: (pipeline) => pipeline.add(GREP, note),
    finish(total, hasFailed) {
      if (!isEmpty && !hasFailed) results.add([total]);
    },
  };
}

export function summarising(
  { kind, callbacks }: Summary,
  results: Results,
  keepsIdentity: (value: object) => boolean,
): Sink<unknown> {
  const first = expectFunction(callbacks[0]);
  return kind === 'fold'
    ? folding(first, expectFunction(callbacks[1]), results)
    : gathering(kind, first, results, keepsIdentity);
}

/** Takes the parts in source order. */
export interface Joiner {
  add(part: unknown): void;
  result(): unknown;
}

export function joinerFor(kind: Keyed): Joiner {
  const gatherer = GATHERERS[kind]();
  return {
    add(part) {
      // `toPart` made it.
      const [keys, entries] = part as Part;
      keys.forEach((key, i) => gatherer.absorb(key, entries[i]));
    },
    result: () => gatherer.result(),
  };
}

export function foldJoiner(start: AnyFunction, merge: AnyFunction): Joiner {
  let joined: [unknown] | undefined;
  return {
    add(part) {
      // `folding` made it.
      const [total] = part as [unknown];
      joined = [joined ? merge(joined[0], total) : total];
    },
    result: () => (joined ? joined[0] : start()),
  };
}
