import type { Elements } from '../elements';
import type { Storage } from '../storage/storage';
import type { AsyncSeq, List, RakuArray, RakuHash, Range, Seq, Slip } from './members';
import type { RangeOptions } from './range';

interface Makers {
  seq: <T>(elements: Elements) => Seq<T>;
  /** A List that takes over `items`. */
  listOf: <T>(items: unknown[]) => List<T>;
  /** The same, for a group of elements that is one element of a list. */
  group: (items: unknown[]) => List;
  list: <T>(storage: Storage) => List<T>;
  slip: <T>(storage: Storage) => Slip<T>;
  array: <T>() => RakuArray<T>;
  hash: () => RakuHash;
  asyncSeq: <T>(source: Iterable<unknown>) => AsyncSeq<T>;
  range: <T>(low: T, high: T, options: RangeOptions) => Range<T>;
  /** Never read: they are here to stay alive. */
  exemplars: unknown[];
  /** A collection of the same kind as `like`, for `deepmap`. */
  like: (like: unknown, results: unknown[]) => List | RakuHash;
}

/**
 * Every kind of list extends RakuIterable, whose operations make every kind of list. To keep imports one-way, the
 * base makes them through this table, which members.ts fills in.
 */
// Empty only until members.ts has run, and nothing reaches the classes but through that.
export const make = {} as Makers;
