import { inspect, isDeepStrictEqual, types } from 'node:util';
import { classOwning, prototypeOf } from '../../../reflection';
import type { Kind } from './kind';

/** Listing the keys of a longer list would take more time than copying it. */
const SHORT = 64;

const MOST_COMPARED = 2 ** 16;

/** A subclass's constructor may not make views. */
function isPlainView(list: object): list is Uint8Array {
  if (!types.isTypedArray(list)) return false;
  const owner = classOwning(prototypeOf(list) ?? {});
  return !!owner && Reflect.get(globalThis, owner.name) === owner;
}

/** `inspect` can list named properties without the indices, and shows them after the elements. */
function mayHaveNames(list: ArrayLike<unknown>): boolean {
  // Comparing with a new view of the same bytes is far quicker, where there are not too many.
  if (isPlainView(list) && list.length <= MOST_COMPARED) return !isDeepStrictEqual(list, list.subarray());
  const showHidden = Array.isArray(list);
  const shown = inspect(list, {
    maxArrayLength: 0,
    depth: 0,
    breakLength: Infinity,
    customInspect: false,
    colors: false,
    compact: 3,
    sorted: false,
    showHidden,
  });
  return !/ more items(, \[length\]: \d+)? \]$/.test(shown);
}

/** The keys of an array or typed array that are not its indices or its length. */
export function namedKeysOf(list: ArrayLike<unknown>): PropertyKey[] {
  if (list.length > SHORT && !mayHaveNames(list)) return [];
  const keys = Reflect.ownKeys(list);
  return keys.slice(Array.isArray(list) ? keys.lastIndexOf('length') + 1 : list.length);
}

/** A subclass's own `set` may expect fields that are not there yet. */
export function fillMap(target: object, parts: unknown[]): void {
  const { prototype } = types.isMap(target) ? Map : WeakMap;
  const adding: { set(key: unknown, value: unknown): unknown } = prototype;
  for (let i = 0; i < parts.length; i += 2) adding.set.call(target, parts[i], parts[i + 1]);
}

function entriesOf(map: Map<unknown, unknown>): unknown[] {
  const parts = new Array<unknown>(2 * Number(Reflect.get(Map.prototype, 'size', map)));
  let at = 0;
  Map.prototype.forEach.call(map, (value, key) => {
    parts[at++] = key;
    parts[at++] = value;
  });
  return parts;
}

function membersOf(set: Set<unknown>): unknown[] {
  const parts: unknown[] = [];
  Set.prototype.forEach.call(set, (member) => parts.push(member));
  return parts;
}

function copyElements(from: ArrayLike<unknown>, to: unknown[]): unknown[] {
  // `forEach` passes over holes, which so stay holes.
  Array.prototype.forEach.call(from, (element: unknown, i) => {
    to[i] = element;
  });
  to.length = from.length;
  return to;
}

/** What must be taken out to bring back an earlier order. Clearing all would restart a loop that is reading it. */
export function outOfPlace<T>(now: readonly T[], before: ArrayLike<unknown>): T[] {
  const first = now.findIndex((each, i) => i >= before.length || !Object.is(each, before[i]));
  return first < 0 ? [] : now.slice(first);
}

export const array: Kind<unknown[]> = {
  matches: Array.isArray,
  stateOf: (value) => ({
    parts: Reflect.getPrototypeOf(value) === Array.prototype ? value : copyElements(value, []),
  }),
  make: () => [],
  fill(target, parts) {
    copyElements(parts, target);
  },
  contentsOf: (value) => value,
  restore(value, contents) {
    value.length = 0;
    copyElements(contents, value);
  },
  keysOf: namedKeysOf,
  isDivisible: true,
  isIndexed: true,
  usualPrototype: Array.prototype,
};

export const map: Kind<Map<unknown, unknown>> = {
  matches: types.isMap,
  stateOf: (value) => ({ parts: entriesOf(value) }),
  make: () => new Map(),
  clear: (target) => Map.prototype.clear.call(target),
  fill: fillMap,
  contentsOf: entriesOf,
  holds(value, contents) {
    let [at, isSame] = [0, true];
    Map.prototype.forEach.call(value, (held, key) => {
      isSame &&= Object.is(key, contents[at++]) && Object.is(held, contents[at++]);
    });
    return isSame && at === contents.length;
  },
  restore(value, contents) {
    const keys = (entries: unknown[]): unknown[] => entries.filter((_, i) => i % 2 === 0);
    const parts = [...contents];
    for (const key of outOfPlace(keys(entriesOf(value)), keys(parts))) Map.prototype.delete.call(value, key);
    fillMap(value, parts);
  },
};

export const set: Kind<Set<unknown>> = {
  matches: types.isSet,
  stateOf: (value) => ({ parts: membersOf(value) }),
  make: () => new Set(),
  clear: (target) => Set.prototype.clear.call(target),
  fill: (target, parts) => parts.forEach((part) => Set.prototype.add.call(target, part)),
  contentsOf: membersOf,
  restore(value, contents) {
    for (const member of outOfPlace(membersOf(value), contents)) Set.prototype.delete.call(value, member);
    for (const member of contents) Set.prototype.add.call(value, member);
  },
};
