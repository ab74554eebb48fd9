// A list runs `take` and `drop` as its `head` and `skip`, which need not read a source that can be indexed.
import { Next } from '@rakuish/iterator-core';
import { checkNoMore, checkSize } from '../checks';
import type { Elements, Source } from '../elements';
import { countOf } from '../everyday/take';
import { computed, IndexedIterator } from '../iterators/sources';
import { addStep } from '../pipeline/pipeline';
import { allAfter, firstOf } from './head-tail-skip';

export const take = (source: Source, given: [count: number]): Elements =>
  firstOf(countOf('take', given), source.iterator());

export const drop = (source: Source, given: [count: number]): Elements =>
  allAfter(countOf('drop', given), source.iterator());

const everyNth = (all: IndexedIterator, stride: number): Elements =>
  computed(Math.ceil(all.countOnly() / stride), (index) => all.peek(index * stride));

export function stepBy(source: Source, given: [step: number]): Elements {
  checkNoMore('stepBy', given.length, 1, 'drop() sets where it starts');
  const stride = checkSize('The step of stepBy', given[0]);
  const elements = source.iterator();
  if (elements instanceof IndexedIterator && elements.isPure) return everyNth(elements, stride);
  let index = 0;
  return addStep<unknown, unknown>(elements, (element) => (index++ % stride === 0 ? element : Next));
}
