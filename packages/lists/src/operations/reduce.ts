import { decont } from '@rakuish/containers';
import { cannotLazy } from '@rakuish/containers/internal';
import { IterationEnd } from '@rakuish/iterator-core';
import { checkCallback, checkSyncCallback } from '../checks';
import type { Elements, Source } from '../elements';
import { nothingToReduce } from '../everyday/reduce';
import { PRODUCE } from '../pipeline/callback-stages';
import { addStageWith, Pipeline } from '../pipeline/pipeline';
import { foldAll } from './collect';
import { abandon } from '../iterators/abandon';

export function reduce(source: Source, reducer: unknown, hasStart: boolean, start: unknown): unknown {
  const fn = checkCallback('reduce', reducer);
  const pipeline = Pipeline.over(source.iterator());
  if (!hasStart) {
    if (pipeline.isLazy()) abandon(pipeline, cannotLazy('reduce'));
    start = decont(pipeline.pullOne());
    if (start === IterationEnd) throw nothingToReduce();
  }
  return foldAll('reduce', pipeline, fn, start);
}

export function produce(source: Source, reducer: unknown, hasStart: boolean, start: unknown): Elements {
  const fn = checkCallback('produce', reducer);
  return addStageWith(source.iterator(), PRODUCE, fn, { total: hasStart ? start : IterationEnd });
}

/** Serially there is one part, and so nothing to merge. */
export function fold(source: Source, start: unknown, step: unknown, merge: unknown): unknown {
  const [makeStart, reducer] = [checkSyncCallback('fold', start), checkSyncCallback('fold', step)];
  if (merge !== undefined) checkSyncCallback('fold', merge);
  const first = makeStart();
  return foldAll('fold', source.iterator(), reducer, first);
}
