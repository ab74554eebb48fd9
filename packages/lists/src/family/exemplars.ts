import { Pair } from '@rakuish/containers';
import { countBy } from '../everyday/count-by';
import { groupBy } from '../everyday/group-by';
import { maxBy } from '../everyday/min-by';
import { checkOperation } from '../everyday/operation';
import { CountingIterator, iterate, MovingIterator, OwnedIterator, sourceOf } from '../iterators/sources';
import { valuesOf } from '../iterators/values';
import { itself } from '../operations/collect';
import { stateOf } from '../operations/everyday';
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
  const endings = [maxBy(itself), groupBy(itself), countBy(itself)];
  const collectors = [
    endings.map(checkOperation).map(stateOf),
    new Keys(1, 0),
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
