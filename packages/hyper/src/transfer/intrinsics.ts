import { isBuiltin } from 'node:module';
import type { Address } from './wire';

/** Node's own globals are not enumerable, but for these. */
const ENUMERABLE =
  /^(global|(set|clear)(Immediate|Interval|Timeout)|queueMicrotask|structuredClone|atob|btoa|performance|fetch|navigator|crypto|(local|session)Storage)$/;
/** Other getters load code or print warnings when read. One that has been read is a plain value by then. */
const QUIET_GETTERS = /^(process|Buffer|performance|env|promises)$/;

const addresses = new Map<unknown, Address>();
const scanned = new Set<string>();

const isObject = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

/** Whether every thread has this global of its own. */
export function isStandardGlobal(name: string): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, name);
  return (
    !!descriptor &&
    (!descriptor.enumerable || ENUMERABLE.test(name)) &&
    !(descriptor.get && name !== 'process' && name !== 'crypto' && isBuiltin(name))
  );
}

function memberOf(owner: object, key: string): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(owner, key);
  return descriptor?.get && QUIET_GETTERS.test(key)
    ? (owner as Record<string, unknown>)[key]
    : descriptor?.value;
}

/** Breadth first, so that a value gets its shortest address. */
function scan(root: object, address: Address, keys: string[]): void {
  let level: [object, Address, string[]][] = [[root, address, keys]];
  if (!addresses.has(root)) addresses.set(root, address);
  for (let depth = 0; depth < 3; depth++) {
    const found: typeof level = [];
    for (const [owner, path, names] of level) {
      for (const name of names) {
        const value = /^(_|mainModule$|constructor$)/.test(name) ? undefined : memberOf(owner, name);
        if (!(isObject(value) || typeof value === 'symbol') || addresses.has(value)) continue;
        addresses.set(value, [...path, name]);
        if (isObject(value) && !Array.isArray(value) && name !== 'env')
          found.push([value, [...path, name], Object.getOwnPropertyNames(value)]);
      }
    }
    level = found;
  }
}

/** Where every thread finds this part of the language or of Node. */
export function intrinsicAddress(value: unknown): Address | undefined {
  if (!addresses.size)
    scan(globalThis, ['global'], Object.getOwnPropertyNames(globalThis).filter(isStandardGlobal));
  return addresses.get(value);
}

/** Takes note of what has been loaded since the last call. Nothing else can have been captured. */
export function noteLoadedIntrinsics(): void {
  const loaded = (process as { moduleLoadList?: string[] }).moduleLoadList ?? [];
  if (loaded.length === scanned.size) return;
  scan(globalThis, ['global'], Object.getOwnPropertyNames(globalThis).filter(isStandardGlobal));
  for (const entry of loaded) {
    if (scanned.has(entry)) continue;
    scanned.add(entry);
    const name = /^NativeModule ([a-z].*)/.exec(entry)?.[1];
    const module = name && isBuiltin(name) && process.getBuiltinModule(name);
    if (module) scan(module, ['node', name], Object.getOwnPropertyNames(module));
  }
}
