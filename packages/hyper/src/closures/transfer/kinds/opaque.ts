// Objects whose state only the inspector shows.
import { callbackify, promisify, types } from 'node:util';
import { Refusal } from '../../../errors';
import { internalsOf, weakEntriesOf } from '../../inspect/internals';
import { readScopes } from '../../inspect/scopes';
import { expectArray, expectFunction, expectObject } from '../../../invariants';
import {
  isFunction,
  isNative,
  isObject,
  propertyOf,
  prototypeOf,
  sourceOf,
  type AnyFunction,
} from '../../../reflection';
import { fillMap } from './collections';
import { onlyProperties, type Kind } from './kind';

export const proxy: Kind = {
  matches: types.isProxy,
  stateOf(value) {
    const internals = internalsOf(value);
    if (internals.get('[[IsRevoked]]')) throw new Refusal('it is a revoked Proxy');
    return { parts: [internals.get('[[Target]]'), internals.get('[[Handler]]')] };
  },
  make: (_, making) => new Proxy(expectObject(making.part(0)), expectObject(making.part(1))),
  imprintOf: (value) => ({ form: 'slots', slots: internalsOf(value) }),
  isOpaque: true,
  hasNoSurface: true,
  isFacade: true,
  text: 'a Proxy',
};

export const bound: Kind<AnyFunction, number> = {
  matches: (value) => isFunction(value) && isNative(value) && internalsOf(value).has('[[TargetFunction]]'),
  stateOf(value) {
    const internals = internalsOf(value);
    const given = Array.from(expectArray(internals.get('[[BoundArgs]]')));
    const parts = [internals.get('[[TargetFunction]]'), internals.get('[[BoundThis]]'), ...given];
    return { data: parts.length, parts };
  },
  make(count, making) {
    const [target, self, ...given] = Array.from({ length: count }, (_, i) => making.part(i));
    return expectFunction(Function.prototype.bind.call(expectFunction(target), self, ...given));
  },
  isOpaque: true,
  isFacade: true,
};

const WRAPPERS: Record<string, (fn: () => Promise<void>) => object> = { promisify, callbackify };
let wrapperSources: Map<string, string> | undefined;

function wrapperOf(fn: object): string | undefined {
  wrapperSources ??= new Map(
    Object.entries(WRAPPERS).map(([name, wrap]) => [sourceOf(wrap(async () => {})), name]),
  );
  return wrapperSources.get(sourceOf(fn));
}

/** What `promisify` or `callbackify` made. */
export const wrapped: Kind<object, string> = {
  matches: (value) => isFunction(value) && wrapperOf(value) !== undefined,
  stateOf(value) {
    const [innermost] = readScopes(value).scopes;
    return { data: wrapperOf(value), parts: [Object.values(innermost?.variables ?? {}).find(isFunction)] };
  },
  make(name, making) {
    const wrap = expectFunction(WRAPPERS[name]);
    return expectFunction(wrap(making.part(0)));
  },
  isOpaque: true,
};

export const promise: Kind<Promise<unknown>> = {
  matches: types.isPromise,
  stateOf(value) {
    const internals = internalsOf(value);
    if (internals.get('[[PromiseState]]') !== 'fulfilled')
      throw new Refusal('it is a promise that has not been fulfilled', 'Await it first, and use its value');
    return { parts: [internals.get('[[PromiseResult]]')] };
  },
  make: (_, making) => new Promise((resolve) => making.finally(() => resolve(making.part(0)))),
  imprintOf: (value) => ({
    form: 'slots',
    slots: [['[[result]]', internalsOf(value).get('[[PromiseResult]]')]],
  }),
  // The symbols are Node's, for async hooks.
  keysOf: (value) => Object.keys(value),
  isOpaque: true,
};

const canBeHeldWeakly = (value: unknown): value is WeakKey => isObject(value) || typeof value === 'symbol';

export const weakRef: Kind<WeakRef<WeakKey>> = {
  matches: (value) => value instanceof WeakRef,
  stateOf: (value) => ({ parts: [value.deref()] }),
  make(_, making) {
    const target = making.part(0);
    return canBeHeldWeakly(target)
      ? new WeakRef(target)
      : Object.assign(new WeakRef({}), { deref: () => undefined });
  },
  // What anything weak holds depends on the collector.
  imprintOf: onlyProperties,
  isOpaque: true,
};

/** The methods of the built-in prototypes, which take any key and check it themselves. */
interface WeakMethods {
  has(key: unknown): boolean;
  delete(key: unknown): boolean;
}
const weakMaps: WeakMethods & { get(key: unknown): unknown } = WeakMap.prototype;
const weakSets: WeakMethods & { add(key: unknown): unknown } = WeakSet.prototype;

/** A weak collection cannot be listed, so its copy keeps its first keys, and counts those added since. */
const ledgers = new WeakMap<object, { keys: unknown[]; added: number }>();

function keepLedger(target: object, keys: unknown[], methods: WeakMethods, adder: 'set' | 'add'): void {
  const ledger = { keys, added: 0 };
  ledgers.set(target, ledger);
  for (const name of [adder, 'delete']) {
    const counted = (key: unknown, ...rest: unknown[]): unknown => {
      const wasHeld = methods.has.call(target, key);
      const method = expectFunction(propertyOf(prototypeOf(target), name));
      const result = method.call(target, key, ...rest);
      const isHeld = methods.has.call(target, key);
      if (isHeld !== wasHeld) ledger.added += isHeld ? 1 : -1;
      return result;
    };
    Object.defineProperty(target, name, { value: counted, writable: true, configurable: true });
  }
}

function ledgerOf(value: object, read: (key: unknown) => unknown): unknown[] | undefined {
  const ledger = ledgers.get(value);
  return ledger && [ledger.added, ...ledger.keys.map(read)];
}

const weakPairsOf = (value: object): unknown[] =>
  weakEntriesOf(value).flatMap((entry) => [entry.key, entry.value]);
const weakMembersOf = (value: object): unknown[] => weakEntriesOf(value).map((entry) => entry.value);

export const weakMap: Kind = {
  matches: types.isWeakMap,
  stateOf: (value) => ({ parts: weakPairsOf(value) }),
  make: () => new WeakMap(),
  fill(target, parts) {
    fillMap(target, parts);
    const keys = parts.filter((_, i) => i % 2 === 0);
    keepLedger(target, keys, weakMaps, 'set');
  },
  contentsOf: (value) => ledgerOf(value, (key) => weakMaps.get.call(value, key)) ?? weakPairsOf(value),
  restore(value, contents) {
    for (const { key } of weakEntriesOf(value)) weakMaps.delete.call(value, key);
    fillMap(value, [...contents]);
  },
  imprintOf: onlyProperties,
  isOpaque: true,
};

export const weakSet: Kind = {
  matches: types.isWeakSet,
  stateOf: (value) => ({ parts: weakMembersOf(value) }),
  make: () => new WeakSet(),
  fill(target, parts) {
    for (const part of parts) weakSets.add.call(target, part);
    keepLedger(target, parts, weakSets, 'add');
  },
  contentsOf: (value) => ledgerOf(value, (key) => weakSets.has.call(value, key)) ?? weakMembersOf(value),
  restore(value, contents) {
    for (const member of weakMembersOf(value)) weakSets.delete.call(value, member);
    for (const member of contents) weakSets.add.call(value, member);
  },
  imprintOf: onlyProperties,
  isOpaque: true,
};
