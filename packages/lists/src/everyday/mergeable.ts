import { countBy } from './count-by';
import { groupBy } from './group-by';
import { maxBy, minBy } from './min-by';

export type MergeableName = 'countBy' | 'groupBy' | 'minBy' | 'maxBy';

/** The endings whose state is `Mergeable`, and which a HyperSeq so finishes on its threads. A thread finds one by its name. */
export const MERGEABLE: Record<MergeableName, (key: (value: unknown) => unknown) => unknown> = {
  countBy,
  groupBy,
  minBy,
  maxBy,
};
