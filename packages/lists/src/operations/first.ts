import { decont, so } from '@rakuish/containers';
import { isPair } from '@rakuish/containers/internal';
import { IterationEnd } from '@rakuish/iterator-core';
import type { Elements, Source } from '../elements';
import { isSignal } from '../iterators/signals';
import { expectOnly } from '../iterators/sources';
import { GREP, Pause } from '../pipeline/callback-stages';
import { HEAD } from '../pipeline/own-stages';
import { addStage, Pipeline } from '../pipeline/pipeline';
import type { StageFunction } from '../pipeline/state';
import { matches, testFor, type MatchOptions } from './grep';
import { reverse } from './reverse';

/** The first element of `elements`, or `IterationEnd`. It closes them. */
function takeFirst(elements: Elements): unknown {
  return Pipeline.over(elements).add(HEAD, undefined, 1).pullOne();
}

/** The first value of `elements`, or `Nil`. It closes them. */
export function firstValue(elements: Elements): unknown {
  const element = takeFirst(expectOnly(1, elements));
  return element === IterationEnd ? undefined : decont(element);
}

/** Options of `first`. */
export interface FirstOptions extends MatchOptions {
  /** Whether to search from the end. */
  end?: boolean;
}

/** Options of `first` that leave its result the value. */
export interface FirstValueOptions extends FirstOptions {
  k?: false;
  kv?: false;
  p?: false;
}

function matchesFromEnd(elements: Elements, test: StageFunction): Elements {
  const reversed = reverse(elements);
  return matches(reversed, test, reversed.countOnly() - 1, -1);
}

export function first(
  source: Source,
  matcher: unknown,
  options: FirstOptions | undefined,
  list: (items: unknown[]) => unknown,
): unknown {
  const test = testFor('first', matcher);
  if (!options) return firstValue(addStage(source.iterator(), GREP, test));
  const found = takeFirst((options.end ? matchesFromEnd : matches)(source.iterator(), test));
  if (!isPair(found)) return undefined;
  if (options.k) return found.key;
  if (options.kv) return list([found.key, found.slot]);
  return options.p ? found : found.value;
}

export function some(source: Source, matcher: unknown): boolean {
  const test = testFor('some', matcher);
  return takeFirst(addStage(source.iterator(), GREP, test)) !== IterationEnd;
}

/** The test that an element passes if it fails `test`. */
export const failing =
  (test: StageFunction): StageFunction =>
  (value) => {
    const result = test(value);
    return isSignal(result) || result === Pause ? result : !so(result);
  };

export function every(source: Source, matcher: unknown): boolean {
  return !some(source, failing(testFor('every', matcher)));
}
