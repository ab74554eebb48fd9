import type { Elements } from '../elements';
import { CollectionIterator, IndexedIterator } from '../iterators/sources';
import { Pipeline } from './pipeline';

/** The collection that a chain reads from, if it holds all its elements already. */
export function collectionBehind(elements: Elements): unknown {
  const source = elements instanceof Pipeline ? elements.source : elements;
  if (source instanceof CollectionIterator) return source.collection;
  return source instanceof IndexedIterator ? source.stored : undefined;
}
