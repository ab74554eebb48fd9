import { definite } from '@rakuish/containers';
import {
  cannotLazy,
  isArray,
  isHashLike,
  isListLike,
  isMap,
  isPair,
  kindOf,
} from '@rakuish/containers/internal';
import { NO_NAMES, partsOfCapture, type Arguments } from './arguments';

function byName(entries: Iterable<readonly [unknown, unknown]>): Arguments {
  return { positional: [], named: new Map(Array.from(entries, ([name, part]) => [String(name), part])) };
}

/** The `wanted` names, as named parameters have them. */
type Wanted = readonly { names: readonly string[] }[];

/** An object's fields, and those of its getters and inherited values that are wanted. The others are never run. */
function fieldsOf(object: object, wanted: Wanted): [string, unknown][] {
  const hidden = wanted
    .flatMap(({ names }) => names)
    .filter((name) => name in object && !(name in Object.prototype))
    .filter((name) => !Object.prototype.propertyIsEnumerable.call(object, name) && !isMethod(object, name));
  return [
    ...Object.entries(object),
    ...hidden.map((name): [string, unknown] => [name, Reflect.get(object, name)]),
  ];
}

function isMethod(owner: object | null, name: string): boolean {
  if (!owner) return false;
  const member = Object.getOwnPropertyDescriptor(owner, name);
  return member ? typeof member.value === 'function' : isMethod(Reflect.getPrototypeOf(owner), name);
}

/** A value's parts as arguments: a list's are positional, and a hash's or object's are named. */
export function unpack(value: unknown, wanted: Wanted): Arguments | undefined {
  if (typeof value !== 'object' || value === null || !definite(value)) return undefined;
  if (isArray(value)) return { positional: value, named: NO_NAMES };
  if (isHashLike(value)) return byName(Array.from(value, (pair) => [pair.key, pair.value]));
  if (isListLike(value)) {
    const list = value.cache?.() ?? value;
    if (list.isLazy()) throw cannotLazy('unpack');
    return { positional: [...list.iterator()], named: NO_NAMES };
  }
  if (isPair(value)) return byName(Object.entries({ key: value.key, value: value.value }));
  if (kindOf(value)) return partsOfCapture(value);
  return byName(isMap(value) ? value : fieldsOf(value, wanted));
}
