import { checkCount, checkNoMore, checkSize } from '../checks';
import type { Elements, Source } from '../elements';
import { CHUNKS } from '../everyday/chunks';
import { Operation } from '../everyday/operation';
import { stepped } from './everyday';

export function batch(source: Source, size: number, wrap: (group: unknown[]) => unknown): Elements {
  return stepped(source, new Operation(CHUNKS, [], checkCount('The count of batch', size, 1)), wrap);
}

export function chunks(source: Source, given: readonly [size: number]): Elements {
  checkNoMore('chunks', given.length, 1);
  return stepped(source, new Operation(CHUNKS, [], checkSize('The size of chunks', given[0])));
}
