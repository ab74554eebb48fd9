import { decont, Pair, RakuError, so } from '@rakuish/containers';
import { predicateFor } from '@rakuish/containers/internal';
import { IterationEnd } from '@rakuish/iterator-core';
import type { Elements, Source } from '../core/types';
import { addStage, Pipeline } from '../pipeline/pipeline';
import { GREP, HEAD, isSignal, STEP, type StageFunction } from '../pipeline/stage';
import { reverse } from './reorder';
import { spread } from './subscripts';

/** What to give for a match, in place of the value: its index (`k`), both (`kv`), or a Pair of both (`p`). */
export interface MatchOptions {
  k?: boolean;
  kv?: boolean;
  p?: boolean;
}

export function checkMatcher(matcher: unknown): StageFunction {
  if (typeof matcher !== 'boolean') return predicateFor(matcher);
  throw new RakuError('X::Match::Bool', `Expected a matcher, but got ${matcher}; give a function`);
}

/** Pairs of index and element, for the elements that pass. Indices run from `index`, by `step`. */
function matches(elements: Elements, test: StageFunction, index = 0, step = 1): Pipeline {
  index -= step;
  return addStage(elements, STEP, (element) => ((index += step), element))
    .add(GREP, test)
    .add(STEP, (element) => new Pair(index, element));
}

export function grep(source: Source, matcher: unknown, options?: MatchOptions): Elements {
  const test = checkMatcher(matcher);
  if (!options || !(options.k || options.kv || options.p)) return addStage(source.iterator(), GREP, test);
  const pairs = matches(source.iterator(), test);
  return options.k ? pairs.add(STEP, (pair) => (pair as Pair).key) : options.kv ? spread(pairs) : pairs;
}

/** The first element of `elements`, or `IterationEnd`. It closes them. */
export function takeFirst(elements: Elements): unknown {
  return Pipeline.over(elements).add(HEAD, undefined, 1).pullOne();
}

export function first(
  source: Source,
  matcher: unknown,
  options: (MatchOptions & { end?: boolean }) | undefined,
  list: (items: unknown[]) => unknown,
): unknown {
  const test = checkMatcher(matcher);
  let found;
  if (options) {
    const reversed = options.end ? reverse(source.iterator()) : undefined;
    found = takeFirst(
      reversed ? matches(reversed, test, reversed.countOnly() - 1, -1) : matches(source.iterator(), test),
    );
    if (found === IterationEnd) return undefined;
    const { key, value, slot } = found as Pair;
    return options.k ? key : options.kv ? list([key, slot]) : options.p ? found : value;
  }
  found = takeFirst(addStage(source.iterator(), GREP, test));
  return found === IterationEnd ? undefined : decont(found);
}

export function some(source: Source, matcher: unknown): boolean {
  return takeFirst(grep(source, matcher)) !== IterationEnd;
}

export function every(source: Source, matcher: unknown): boolean {
  const test = checkMatcher(matcher);
  return !some(source, (value: unknown) => {
    const result = test(value);
    return isSignal(result) ? result : !so(result);
  });
}
