import { Pair, RakuError } from '@rakuish/containers';
import { predicateFor } from '@rakuish/containers/internal';
import type { RakuIterator } from '@rakuish/iterator-core';
import { checkOptions, isOrdinaryFunction, refuseAsync } from '../checks';
import type { Elements, Source } from '../elements';
import { GREP } from '../pipeline/callback-stages';
import { addStage, addStep } from '../pipeline/pipeline';
import type { StageFunction } from '../pipeline/state';
import { ADVERBS } from './adverbs';
import { spread } from './keys-and-pairs';

/** What to give for a match, in place of the value: its index (`k`), both (`kv`), or a Pair of both (`p`). */
export interface MatchOptions {
  k?: boolean;
  kv?: boolean;
  p?: boolean;
}

export function checkMatcher(matcher: unknown): StageFunction {
  if (typeof matcher !== 'boolean') return predicateFor(matcher);
  throw new RakuError(
    'X::Match::Bool',
    `Expected something to match with, but got ${matcher}; give a function, such as (n) => n > 1`,
  );
}

/** `matcher` as a test whose answer is needed at once. */
export function testFor(action: string, matcher: unknown): StageFunction {
  if (isOrdinaryFunction(matcher)) return matcher;
  refuseAsync(action, matcher);
  return checkMatcher(matcher);
}

/** Pairs of index and element, for the elements that pass. Indices run from `start`, by `step`. */
export function matches(elements: Elements, test: StageFunction, start = 0, step = 1): RakuIterator<Pair> {
  let index = start - step;
  const counted = addStep(elements, (element) => {
    index += step;
    return element;
  });
  return addStep(addStage(counted, GREP, test), (element) => new Pair(index, element));
}

function grepWith(options: MatchOptions, source: Source, test: StageFunction): Elements {
  checkOptions('grep', options, ADVERBS);
  const elements = source.iterator();
  if (options.k) return addStep(matches(elements, test), (pair) => pair.key);
  if (options.kv) return spread(matches(elements, test));
  return options.p ? matches(elements, test) : addStage(elements, GREP, test);
}

export function grep(source: Source, matcher: unknown, options?: MatchOptions): Elements {
  const test = testFor('grep or filter', matcher);
  return options ? grepWith(options, source, test) : addStage(source.iterator(), GREP, test);
}
