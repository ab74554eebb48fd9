export { gist, item, pair, raku, setCodeGeneration } from '@rakuish/containers';
export { Last, Next, Redo } from '@rakuish/iterator-core';
export { List, RakuArray, RakuHash, RakuIterable, Range, Seq, Slip } from './family/members';
export { array, Empty, flat, hash, list, seq, slip } from './makers/collections';
export { cross, roundrobin, zip, type Tuple } from './makers/combine';
export { gather, repeat, repeatWith } from './makers/generate';
export { range, upto } from './makers/range';
export { sequence, type SequenceOptions } from './makers/sequence';
