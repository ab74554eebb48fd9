// Import the classes from here, so that the knot is tied before any of them is used.
import { AsyncSeq, asyncSeqOver } from './async-seq';
import { exemplars } from './exemplars';
import { make } from './knot';
import { List, listOf, Slip } from './list';
import { RakuArray } from './raku-array';
import { RakuHash } from './raku-hash';
import { RakuIterable } from './raku-iterable';
import { Range } from './range';
import { groupOf, Row, rowOf, rowOfTwo } from './row';
import { Seq } from './seq';

make.seq = (elements) => new Seq(elements);
make.listOf = listOf;
make.group = groupOf;
make.list = (storage) => new List(storage);
make.slip = (storage) => new Slip(storage);
make.array = () => new RakuArray();
make.hash = () => new RakuHash();
make.asyncSeq = asyncSeqOver;
make.range = (low, high, options) => new Range(low, high, options);
make.like = (like, results) => {
  const list = listOf(results);
  if (like instanceof RakuHash) return new RakuHash().store(list);
  return like instanceof RakuArray ? new RakuArray().store(list) : list;
};
make.exemplars = exemplars();

export {
  AsyncSeq,
  asyncSeqOver,
  List,
  listOf,
  Row,
  rowOf,
  rowOfTwo,
  RakuArray,
  RakuHash,
  RakuIterable,
  Range,
  Seq,
  Slip,
};
