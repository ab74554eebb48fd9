// What the methods of a RakuArray share. They are no methods, since a subclass might override one unawares.
import { RakuError } from '@rakuish/containers';
import { IterationEnd } from '@rakuish/iterator-core';
import { outOfRange } from '../checks';
import type { Elements } from '../elements';
import { joinValues, readStorage } from '../iterators/stored';
import { elementsOf } from '../operations/collect';
import { addStep } from '../pipeline/pipeline';
import type { Slots } from '../storage/slots';
import type { Storage } from '../storage/storage';

interface SlottedList {
  readonly storage: Storage;
  readonly rakuSlots: Slots;
}

/** Engines abort, rather than throw, on much longer arrays. */
const MOST_HOLES = 2 ** 26;

export function slotAt({ storage, rakuSlots }: SlottedList, position: number): unknown {
  const slot = storage.at(position);
  return slot === IterationEnd ? rakuSlots.hole : slot;
}

export function put<A extends SlottedList>(array: A, position: number, slot: unknown): A {
  const { storage } = array;
  if (position > storage.length + MOST_HOLES)
    throw outOfRange('The index', `one at most ${MOST_HOLES} past the end`, position);
  storage.reify(position + 1);
  while (storage.length < position) storage.items.push(array.rakuSlots.hole);
  storage.items[storage.start + position] = slot;
  return array;
}

/** The slots for all of `source`, so that none is stored if one is refused. */
export function admitAll({ rakuSlots }: SlottedList, source: Elements): unknown[] {
  return elementsOf(
    'add',
    addStep(source, (value) => rakuSlots.admit(value)),
  );
}

export function extend<A extends SlottedList>(array: A, source: Elements): A {
  for (const slot of admitAll(array, source)) array.storage.items.push(slot);
  return array;
}

export function needElement({ storage }: SlottedList, action: string): void {
  if (!storage.reify(1))
    throw new RakuError('X::Cannot::Empty', `Cannot ${action} from an empty array; check elems() first`);
}

/** It takes its values spread, so that a `push` of one need not make an array of them. */
export function pushAll<A extends SlottedList>(array: A, ...values: unknown[]): A {
  return extend(array, readStorage(joinValues(values)));
}
