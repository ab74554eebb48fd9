// Objects whose state only the inspector shows.
import { callbackify, promisify, types } from 'node:util';
import { Refusal } from '../../errors';
import { internalsOf, weakEntriesOf } from '../../inspect/internals';
import { readScopes } from '../../inspect/scopes';
import { isFunction, isNative, sourceOf, type AnyFunction } from '../../values';
import { fillMap } from './collections';
import type { Kind } from './kind';

export const proxy: Kind = {
  matches: types.isProxy,
  stateOf(value) {
    const internals = internalsOf(value);
    if (internals.get('[[IsRevoked]]')) throw new Refusal('it is a revoked Proxy');
    return { parts: [internals.get('[[Target]]'), internals.get('[[Handler]]')] };
  },
  make: (_, making) => new Proxy(making.part(0) as object, making.part(1) as object),
  isOpaque: true,
  hasNoSurface: true,
};

export const bound: Kind<AnyFunction, number> = {
  matches: (value) => isFunction(value) && isNative(value) && internalsOf(value).has('[[TargetFunction]]'),
  stateOf(value) {
    const internals = internalsOf(value);
    const given = Array.from(internals.get('[[BoundArgs]]') as unknown[]);
    const parts = [internals.get('[[TargetFunction]]'), internals.get('[[BoundThis]]'), ...given];
    return { data: parts.length, parts };
  },
  make(count, making) {
    const [target, self, ...given] = Array.from({ length: count }, (_, i) => making.part(i));
    return Function.prototype.bind.call(target as AnyFunction, self, ...given) as AnyFunction;
  },
  isOpaque: true,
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
  make: (name, making) => WRAPPERS[name]?.(making.part(0) as () => Promise<void>) as object,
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
  // The symbols are Node's, for async hooks.
  keysOf: (value) => Object.keys(value),
  isOpaque: true,
};

export const weakRef: Kind<WeakRef<object>> = {
  matches: (value) => value instanceof WeakRef,
  stateOf: (value) => ({ parts: [value.deref()] }),
  make(_, making) {
    const target = making.part(0) as object | undefined;
    return target ? new WeakRef(target) : Object.assign(new WeakRef({}), { deref: () => undefined });
  },
  isOpaque: true,
};

type Weak = WeakMap<object, unknown> & WeakSet<object>;

/** A weak collection cannot be listed, so its copy keeps its first keys, and counts those added since. */
const ledgers = new WeakMap<object, { keys: object[]; added: number }>();

function keepLedger(target: Weak, keys: unknown[], adder: 'set' | 'add'): void {
  const ledger = { keys: keys as object[], added: 0 };
  ledgers.set(target, ledger);
  const { has } = (adder === 'set' ? WeakMap : WeakSet).prototype as { has: unknown };
  const holds = (key: unknown): number => Number(Reflect.apply(has as AnyFunction, target, [key]));
  for (const name of [adder, 'delete']) {
    const counted = (key: unknown, ...rest: unknown[]): unknown => {
      const before = holds(key);
      const method = Reflect.get(Reflect.getPrototypeOf(target) ?? {}, name) as AnyFunction;
      const result = method.call(target, key, ...rest);
      ledger.added += holds(key) - before;
      return result;
    };
    Object.defineProperty(target, name, { value: counted, writable: true, configurable: true });
  }
}

function ledgerOf(value: Weak, read: (key: object) => unknown): unknown[] {
  const { keys = [], added = 0 } = ledgers.get(value) ?? {};
  return [added, ...keys.map(read)];
}

export const weakMap: Kind<Weak> = {
  matches: types.isWeakMap,
  stateOf: (value) => ({ parts: weakEntriesOf(value).flatMap((entry) => [entry.key, entry.value]) }),
  make: () => new WeakMap() as Weak,
  fill(target, parts) {
    fillMap(target, parts);
    keepLedger(
      target,
      parts.filter((_, i) => i % 2 === 0),
      'set',
    );
  },
  contentsOf: (value) => ledgerOf(value, (key) => WeakMap.prototype.get.call(value, key)),
  isOpaque: true,
};

export const weakSet: Kind<Weak> = {
  matches: types.isWeakSet,
  stateOf: (value) => ({ parts: weakEntriesOf(value).map((entry) => entry.value) }),
  make: () => new WeakSet() as Weak,
  fill(target, parts) {
    for (const part of parts) WeakSet.prototype.add.call(target, part as object);
    keepLedger(target, parts, 'add');
  },
  contentsOf: (value) => ledgerOf(value, (key) => WeakSet.prototype.has.call(value, key)),
  isOpaque: true,
};
