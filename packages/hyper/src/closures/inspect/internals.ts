import type { Runtime } from 'node:inspector';
import { inspecting, inspector } from './inspector';

interface Described {
  name: string;
  value?: Runtime.RemoteObject;
}

/** What the inspector tells of an object besides its properties. */
export function hiddenPartsOf(value: object): {
  internalProperties?: Described[];
  privateProperties?: Described[];
} {
  const objectId = inspector().idOf(value);
  return inspector().ask('Runtime.getProperties', {
    objectId,
    ownProperties: true,
    nonIndexedPropertiesOnly: true,
  });
}

function namedValuesOf(value: object, pick: 'internalProperties' | 'privateProperties'): [string, unknown][] {
  return inspecting(() => {
    const found = (hiddenPartsOf(value)[pick] ?? []).filter((part) => part.value);
    const values = inspector().valuesOf(found.map((part) => part.value));
    return found.map(({ name }, i) => [name, values[i]]);
  });
}

/** The engine's own slots, such as `[[BoundThis]]`. */
export const internalsOf = (value: object): Map<string, unknown> =>
  new Map(namedValuesOf(value, 'internalProperties'));

/** In the order that they were added, so a base class's come first. */
export const privateFieldsOf = (value: object): [name: string, value: unknown][] =>
  namedValuesOf(value, 'privateProperties');

export function weakEntriesOf(collection: object): { key?: object; value: unknown }[] {
  // The engine lists a collection's entries in this form.
  return Array.from((internalsOf(collection).get('[[Entries]]') ?? []) as { value: unknown }[]);
}
