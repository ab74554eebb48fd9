import { Pair } from '@rakuish/containers';
import { CountingIterator, iterate, MovingIterator, OwnedIterator, sourceOf } from '../iterators/sources';
import { valuesOf } from '../iterators/values';
import { bestByKey } from '../operations/extremes';
import { Counts, Groups } from '../operations/group';
import { MAP } from '../pipeline/callback-stages';
import { Crossing } from '../pipeline/pairing-stages';
import { Pipeline } from '../pipeline/pipeline';
import { Keys } from '../sorting/column';
import { Storage } from '../storage/storage';
import { listOf } from './list';
import { rowOf } from './row';
import { Seq } from './seq';

/**
 * One of each object that a pipeline makes and drops. An engine forgets the layout of a class that has no instance left,
 * and with it all the optimised code that relied on it; without these, every full collection would slow the next runs.
 */
export function exemplars(): unknown[] {
  const chain = new Seq(new Pipeline(iterate([])).add(MAP));
  const sources = [
    new CountingIterator(0, 0),
    new OwnedIterator([]),
    sourceOf(new Set()),
    new MovingIterator(new Storage([])),
  ];
  const collectors = [
    bestByKey(1),
    new Groups(),
    new Counts(),
    new Keys(0),
    new Crossing(iterate([]), false),
  ];
  const row = rowOf([]);
  return [
    chain,
    sources,
    collectors,
    valuesOf(iterate([])),
    row,
    row[Symbol.iterator](),
    listOf([]),
    new Pair(0, 0),
  ];
}
