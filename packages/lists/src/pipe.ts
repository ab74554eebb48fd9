export { chunks, type ChunksOptions } from './everyday/chunks';
export { concat } from './everyday/concat';
export { count } from './everyday/count';
export { countBy } from './everyday/count-by';
export { descending, type DescendingKey } from './everyday/descending';
export { difference, intersection } from './everyday/difference';
export { drop } from './everyday/drop';
export { dropWhile } from './everyday/drop-while';
export { entries } from './everyday/entries';
export { filter } from './everyday/filter';
export { every, find, findIndex, includes, some } from './everyday/find';
export { flat, type Unnested } from './everyday/flat';
export { flatMap } from './everyday/flat-map';
export { forEach } from './everyday/for-each';
export { groupBy } from './everyday/group-by';
export { join } from './everyday/join';
export { map } from './everyday/map';
export { merge } from './everyday/merge';
export { maxBy, minBy } from './everyday/min-by';
export { partition } from './everyday/partition';
export { reduce, scan } from './everyday/reduce';
export { reverse } from './everyday/reverse';
export { sortBy } from './everyday/sort-by';
export { sum } from './everyday/sum';
export { take } from './everyday/take';
export { takeWhile } from './everyday/take-while';
export { toArray } from './everyday/to-array';
export { toMap } from './everyday/to-map';
export { toSet } from './everyday/to-set';
export type {
  AsyncEnding,
  AsyncPart,
  AsyncStep,
  Ending,
  Fn,
  Guard,
  Part,
  Step,
  Taking,
  Test,
} from './everyday/typing';
export { unique, uniqueBy } from './everyday/unique';
export { windows } from './everyday/windows';
export { zip } from './everyday/zip';
export type { ConcurrencyOptions, Signal } from './feeds/concurrency-options';
export { pipe } from './pipe/pipe';
export { pipeAsync } from './pipe/pipe-async';
export type { AsyncLast, AsyncPipeSource, Pipe, PipeAsync, SyncLast, SyncStep } from './pipe/typing';
