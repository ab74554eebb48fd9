// The parts of JavaScript and Node, which every thread has its own of.
import { expectObject } from '../../invariants';
import { nodeModule } from '../../modules/require';
import { hostGlobal, hostProcess, isSandboxed } from '../../realm';
import { isObject, propertyOf, prototypeOf, slotOf } from '../../reflection';
import type { Address, AddressKey } from './wire';

/** Node's own globals are not enumerable, but for these. */
const ENUMERABLE =
  /^(global|(set|clear)(Immediate|Interval|Timeout)|queueMicrotask|structuredClone|atob|btoa|performance|fetch|navigator|crypto|(local|session)Storage)$/;
const UNTAGGED = /^(globalThis|console|process|NaN|Infinity|undefined)$/;
/** Other getters load code or print warnings when read. One that has been read is a plain value by then. */
const QUIET_GETTERS = /^(process|Buffer|performance|env|promises)$/;
const DEPTH = 3;

const addresses = new Map<unknown, Address>();
const scanned = new Set<string>();
const modules: [object, Address][] = [];

/** The prototypes that no global leads to. */
function hiddenIntrinsics(): Record<string, unknown> {
  const above = (value: object): object => expectObject(prototypeOf(value));
  const generator = above(function* () {});
  const asyncGenerator = above(async function* () {});
  return {
    TypedArray: above(Uint8Array),
    AsyncFunction: above(async () => {}).constructor,
    GeneratorFunction: generator.constructor,
    AsyncGeneratorFunction: asyncGenerator.constructor,
    generator: propertyOf(generator, 'prototype'),
    asyncGenerator: propertyOf(asyncGenerator, 'prototype'),
    iterator: above(above([].values())),
    asyncIterator: above(expectObject(propertyOf(asyncGenerator, 'prototype'))),
    arrayIterator: above([].values()),
    mapIterator: above(new Map().values()),
    setIterator: above(new Set().values()),
    stringIterator: above(''[Symbol.iterator]()),
  };
}

/** Whether every thread has this global of its own. */
export function isStandardGlobal(name: string): boolean {
  const slot = slotOf(globalThis, name);
  if (!slot) return false;
  // The REPL and --eval put Node's modules there.
  const isModuleName = !!slot.get && nodeModule().isBuiltin(name);
  if (ENUMERABLE.test(name) || UNTAGGED.test(name)) return true;
  // A hidden global that is neither a function nor a namespace, as `Math` is, holds the program's data.
  const isData =
    'value' in slot &&
    typeof slot.value !== 'function' &&
    !(isObject(slot.value) && Symbol.toStringTag in slot.value);
  return !slot.enumerable && !isModuleName && !isData;
}

function addressKeyOf(key: string | symbol): AddressKey {
  return typeof key === 'string' ? key : { symbol: key.description ?? '' };
}

/** Breadth first, so that a value gets its shortest address. */
function scan(root: object, address: Address, rootKeys = Reflect.ownKeys(root)): void {
  let level: [object, Address, (string | symbol)[]][] = [[root, address, rootKeys]];
  for (let depth = 0; depth < DEPTH; depth++) {
    const found: typeof level = [];
    for (const [owner, path, keys] of level) {
      const note = (value: unknown, key: AddressKey): boolean => {
        const isNew = (isObject(value) || typeof value === 'symbol') && !addresses.has(value);
        if (isNew) addresses.set(value, [...path, key]);
        return isNew;
      };
      for (const key of keys) {
        const name = typeof key === 'string' ? key : '';
        if (/^(_[^_]|mainModule$|main$|constructor$)/.test(name)) continue;
        const slot = slotOf(owner, key) ?? {};
        const value: unknown =
          slot.get && QUIET_GETTERS.test(name) && !depth ? Reflect.get(owner, key) : slot.value;
        const at = addressKeyOf(key);
        if (slot.get) note(slot.get, { accessor: 'get', of: at });
        if (slot.set) note(slot.set, { accessor: 'set', of: at });
        // Behind a symbol, only a method is sure to be the same on every thread.
        if (!name && typeof value !== 'function') continue;
        if (
          note(value, at) &&
          isObject(value) &&
          (name === 'prototype' || !Array.isArray(value)) &&
          name !== 'env'
        )
          found.push([value, [...path, at], Reflect.ownKeys(value)]);
      }
    }
    level = found;
  }
}

function scanGlobals(): void {
  for (const global of isSandboxed() ? [globalThis, hostGlobal()] : [globalThis]) {
    addresses.set(global, ['global']);
    scan(global, ['global'], Object.getOwnPropertyNames(globalThis).filter(isStandardGlobal));
  }
  for (const name of ['env', 'argv', 'execArgv'] as const)
    addresses.set(process[name], ['global', 'process', name]);
}

/** Where every thread finds this part of the language or of Node. */
export function intrinsicAddress(value: unknown): Address | undefined {
  if (!addresses.size) {
    // A polyfill may lead to these too, by a way that a worker does not have.
    scan(hiddenIntrinsics(), ['hidden']);
    scanGlobals();
  }
  return addresses.get(value);
}

/** The same as a test, which starts no search. */
export const isKnownIntrinsic = (value: unknown): boolean => addresses.has(value);

/** Takes note of what has been loaded since the last call. Nothing else can have been captured. */
export function noteLoadedIntrinsics(): void {
  const host: NodeJS.Process & { moduleLoadList?: string[] } = hostProcess();
  const loaded = host.moduleLoadList ?? [];
  if (loaded.length === scanned.size) return;
  if (addresses.size) scanGlobals();
  else intrinsicAddress(globalThis);
  for (const entry of loaded) {
    if (scanned.has(entry)) continue;
    scanned.add(entry);
    if (entry.endsWith('/webcrypto')) scan({ crypto: globalThis.crypto }, ['global']);
    const name = /^NativeModule ([a-z].*)/.exec(entry)?.[1];
    const module = name && nodeModule().isBuiltin(name) && host.getBuiltinModule(name);
    if (!module) continue;
    if (!addresses.has(module)) addresses.set(module, ['node', name]);
    modules.push([module, ['node', name]]);
    scan(module, ['node', name]);
  }
}

/** For what a getter gives, which the scans leave unread. */
export function addressBehindGetter(value: object): Address | undefined {
  const name = typeof value === 'function' ? slotOf(value, 'name')?.value : undefined;
  const names = typeof name === 'string' ? [name] : ['stdout', 'stderr'];
  const owners: [object, Address][] = [
    [globalThis, ['global']],
    [process, ['global', 'process']],
    ...modules,
  ];
  for (const [owner, address] of owners) {
    const key = names.find((each) => slotOf(owner, each)?.get && Reflect.get(owner, each) === value);
    if (key) scan({ [key]: value }, address);
  }
  return addresses.get(value);
}

export const intrinsicRoots = { global: (): object => globalThis, hidden: hiddenIntrinsics };
