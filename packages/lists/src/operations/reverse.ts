import { checkCount } from '../checks';
import type { Elements, Source } from '../elements';
import { ArrayIterator, ComputedIterator, IndexedIterator, OwnedIterator } from '../iterators/sources';
import { checkRoomFor } from '../storage/growth';
import { elementsOf, indexable } from './collect';

export function reverse(elements: Elements): IndexedIterator {
  if (elements instanceof IndexedIterator && elements.isPure) {
    const size = elements.countOnly();
    return new ComputedIterator(size, (index): unknown => elements.peek(size - 1 - index));
  }
  const whole = elements instanceof ArrayIterator ? elements.unreadArray() : undefined;
  if (whole) checkRoomFor('reverse', whole.length);
  return new OwnedIterator(whole ? whole.toReversed() : elementsOf('reverse', elements).reverse());
}

export function rotate(source: Source, places: number): Elements {
  const by = checkCount('The count of rotate', places % Infinity);
  const all = indexable('rotate', source.iterator());
  const size = all.countOnly();
  return new ComputedIterator(size, (index) => all.peek((index + (by % size) + size) % size));
}
