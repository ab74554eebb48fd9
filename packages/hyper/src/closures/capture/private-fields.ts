// Instances with #private fields, on the calling thread.
import { privateFieldsOf } from '../inspect/internals';
import { classesOf, mayHavePrivates, prototypeOf, type AnyFunction } from '../../reflection';
import { analyse } from '../source/analyse';
import type { AddressBook } from '../transfer/address-book';

export interface PrivateClass {
  owner: AnyFunction;
  names: string[];
}

const byPrototype = new WeakMap<object, PrivateClass[]>();

/** The classes that give `value` `#private` members, the base class first. */
export function privateClassesOf(value: object, addressBook: AddressBook): PrivateClass[] {
  const prototype = prototypeOf(value);
  if (!prototype) return [];
  let found = byPrototype.get(prototype);
  if (!found) {
    const candidates = classesOf(value).filter(
      (owner) => mayHavePrivates(owner) && !addressBook.isEverywhere(owner),
    );
    found = candidates.reverse().flatMap((owner) => {
      const { privates } = analyse(owner);
      return privates?.marksInstances ? { owner, names: privates.fields } : [];
    });
    byPrototype.set(prototype, found);
  }
  return found;
}

/** The values of the fields that those classes have given it. */
export function privateStateOf(
  value: object,
  classes: PrivateClass[],
): (PrivateClass & { values: unknown[] })[] {
  const fields = classes.length ? privateFieldsOf(value) : [];
  // An object can have a class's prototype without having been through its constructor.
  if (fields.length < classes.flatMap(({ names }) => names).length) return [];
  // Two classes may use one name, and the base class's field then comes first.
  const take = (name: string): unknown => {
    const index = fields.findIndex(([each]) => each === name);
    return fields.splice(index, 1)[0]?.[1];
  };
  return classes.map((each) => ({ ...each, values: each.names.map(take) }));
}
