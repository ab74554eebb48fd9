export { gist, item, pair, raku, setCodeGeneration, Whatever } from '@rakuish/containers';
export { Last, Next, Redo } from '@rakuish/iterator-core';
export { descending, type DescendingKey, type SortKey } from './everyday/descending';
export { AsyncSeq, List, RakuArray, RakuHash, RakuIterable, Range, Seq, Slip } from './family/members';
export type { RangeOptions } from './family/range';
export type { ConcurrencyOptions, Signal } from './feeds/concurrency-options';
export type { StreamValue, WebStream } from './feeds/open-source';
export { hyperOp, type HyperOpOptions, type Operand, type Reshaped } from './functions/hyper-op';
export { duckmap, nodemap } from './functions/maps';
export { dimensions, Dimensions } from './functions/places';
export { grab, pairup, snip } from './functions/regroup';
export {
  assignSubscript,
  subscript,
  type KeyOf,
  type OneKey,
  type Slice,
  type Subscripted,
  type SubscriptOptions,
  type ValueAt,
} from './functions/subscript';
export { asyncSeq } from './makers/async-seq';
export { array, Empty, flat, hash, list, seq, slip } from './makers/collections';
export {
  cross,
  roundrobin,
  zip,
  type CombineOptions,
  type ElementOf,
  type ElementsOf,
  type Tuple,
  type TupleOptions,
} from './makers/combine';
export { gather, repeat, repeatWith } from './makers/generate';
export { range, upto } from './makers/range';
export { sequence, type SequenceOptions } from './makers/sequence';
export type { ClassifyOptions, KeyTable } from './operations/classify';
export type { Spliced } from './operations/concat';
export type { FirstOptions, FirstValueOptions } from './operations/first';
export type { MatchOptions } from './operations/grep';
export type { LoopOptions } from './operations/loop';
export type { RandomOptions } from './operations/random';
export type { RotorOptions, RotorStep } from './operations/rotor';
export type { SortOptions } from './operations/sort';
export { toNative, type Native, type NativeWithin } from './operations/to-native';
export type { ToggleOptions } from './operations/toggle';
export type { SamenessOptions } from './operations/unique';
export type {
  Assignable,
  Awaitable,
  Count,
  ElementOptions,
  Flattened,
  FlatTo,
  Innermost,
  Inverted,
  Leaf,
  OneAdverb,
  Produced,
  Reported,
  Streamed,
  Supplied,
} from './typing';
