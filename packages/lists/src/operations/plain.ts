import { isHashLike, isListLike, isType, type ListLike } from '@rakuish/containers/internal';
import type { Elements, Source } from '../elements';
import { ArrayIterator, IndexedIterator, sourceOf } from '../iterators/sources';
import { addStep } from '../pipeline/pipeline';
import type { Slots } from '../storage/slots';

/**
 * The elements as a JavaScript programmer expects them. In a RakuArray, one that is missing or was assigned `undefined`
 * is a type object such as `Any`; here it is `undefined`.
 */
export function plainElementsOf(list: unknown): Elements {
  const elements = sourceOf(list);
  if (!isListLike(list) || isHashLike(list)) return elements;
  const { rakuSlots: slots }: ListLike & { rakuSlots?: Slots } = list;
  if (!slots || !isType(slots.default)) return elements;
  if (elements instanceof ArrayIterator) return new PlainIterator(elements, slots);
  return addStep(elements, (slot) => slots.plain(slot));
}

/** Keeps an array's power to count and to skip. */
class PlainIterator extends IndexedIterator {
  constructor(
    private readonly elements: ArrayIterator,
    private readonly slots: Slots,
  ) {
    super();
  }

  override get isPure(): boolean {
    return false;
  }

  override get stored(): unknown[] {
    return this.elements.stored;
  }

  get size(): number {
    return this.elements.size;
  }

  valueAt(index: number): unknown {
    return this.slots.plain(this.elements.valueAt(index));
  }
}

export const plain = (list: Source): Source => ({ iterator: () => plainElementsOf(list) });
