// What the program has added to the built-ins, or replaced in them. A worker gets that for the length of the run.
import { expectObject } from '../../invariants';
import { originOf } from '../packages/origin';
import { isFunction, isNative, isObject, prototypeOf, slotOf, sourceOf } from '../../reflection';
import type { Usage } from '../source/usage';
import type { Encoder } from '../transfer/encoder';
import { intrinsicAddress, isStandardGlobal } from '../transfer/intrinsics';
import type { Address } from '../transfer/wire';

type Patch = [target: object, key: string | symbol];

const CLASSES = [
  Object,
  Function,
  Array,
  String,
  Number,
  Boolean,
  BigInt,
  Symbol,
  Date,
  RegExp,
  Error,
  Map,
  Set,
  Promise,
  Uint8Array,
];

/** What the engine looks up by itself, so that no code need mention it. */
const IMPLICIT = ['toJSON', 'toString', 'valueOf', Symbol.toPrimitive, Symbol.iterator];
/** These shape only a stack trace, and Node and test runners set them. */
const STACK_KEYS: unknown[] = ['prepareStackTrace', 'captureStackTrace', 'stackTraceLimit'];
/** Test runners and tracers wrap these, and a thread has its own. */
const HOST_GLOBALS = /^(console|process|performance|queueMicrotask|(set|clear)(Immediate|Interval|Timeout))$/;

const engines = new WeakSet<object>();

/** The engine's own functions have names, and a bound function or a proxy has none in its text. */
function isEngines(fn: object): boolean {
  if (!engines.has(fn) && isNative(fn) && !sourceOf(fn).startsWith('function (')) engines.add(fn);
  return engines.has(fn) || fn === Function.prototype;
}

function isPatched(target: object, key: PropertyKey): boolean {
  const slot = slotOf(target, key);
  if (!slot || STACK_KEYS.includes(key)) return false;
  if (isFunction(slot.value)) return !isEngines(slot.value);
  return slot.get ? !isNative(slot.get) : !!slot.enumerable;
}

const above = (value: object): object => prototypeOf(value) ?? {};

const LANGUAGE: object[] = [
  Math,
  JSON,
  Reflect,
  ...CLASSES,
  ...CLASSES.map(({ prototype }) => expectObject(prototype)),
  // The prototypes of all iterators, and of all typed arrays.
  above(above([].values())),
  above(Uint8Array.prototype),
];

function patchesAt(key: string | symbol): Patch[] {
  return LANGUAGE.filter((target) => Object.hasOwn(target, key) && isPatched(target, key)).map((target) => [
    target,
    key,
  ]);
}

const isUsers = (value: unknown): boolean =>
  isFunction(value) && !isNative(value) && originOf(value).kind === 'user';

/** Whether a function that stands at one of the built-ins' addresses is the program's, and so must travel. */
export function isReplacement(fn: object, [root, name]: Address): boolean {
  if (isNative(fn)) return false;
  const { kind } = originOf(fn);
  if (kind === 'node' || kind === 'unread') return false;
  const isHosts = root === 'node' || (typeof name === 'string' && HOST_GLOBALS.test(name));
  return kind === 'user' || !isHosts;
}

export class Patches {
  /** Those that have no node yet. */
  private readonly wanted: Patch[] = [];
  private readonly known: Patch[] = [];
  private readonly keys = new Set<string | symbol>(IMPLICIT);

  constructor(private readonly encoder: Encoder) {
    // A package's version of a standard method is a polyfill, which does what the engine's does.
    for (const [target, key] of IMPLICIT.flatMap((each) => patchesAt(each)))
      if (key === 'toJSON' || isUsers(slotOf(target, key)?.value)) this.want([target, key]);
  }

  /** Code that mentions a key may be using a patch to one of the language's objects. */
  noteKeys(keys: Set<string>): void {
    for (const key of keys) {
      if (!this.keys.has(key)) for (const patch of patchesAt(key)) this.want(patch);
      this.keys.add(key);
    }
  }

  /** For the members that code uses of one of Node's objects, only the user's own replacements count. */
  noteUse(target: object, usage: Usage): void {
    for (const [key, used] of usage.members) {
      const value = slotOf(target, key)?.value;
      if (isUsers(value)) this.want([target, key]);
      else if (isObject(value) && intrinsicAddress(value)) this.noteUse(value, used);
    }
  }

  /** Adds those of the program's globals that `mayRead` picks. */
  noteGlobals(mayRead: (key: string | symbol, value: unknown) => boolean): void {
    for (const key of Reflect.ownKeys(globalThis)) {
      const slot = slotOf(globalThis, key) ?? {};
      const isPrograms =
        typeof key === 'string' && isStandardGlobal(key)
          ? slot.enumerable && isUsers(slot.value)
          : 'value' in slot;
      if (isPrograms && key !== Symbol.toStringTag && mayRead(key, slot.value)) this.want([globalThis, key]);
    }
  }

  /** Whether the program has put a function of its own in place of this standard global. */
  isReplacedGlobal(name: string): boolean {
    const value = slotOf(globalThis, name)?.value;
    const isReplaced = isFunction(value) && isReplacement(value, ['global', name]);
    if (isReplaced) this.known.push([globalThis, name]);
    return isReplaced;
  }

  /** A replacement may call the built-in that it has pushed out, which a worker has in the old place. */
  addressOfReplaced(fn: { name: string }): Address | undefined {
    const places = new Map([...this.known.filter(([, key]) => key === fn.name), ...patchesAt(fn.name)]);
    const address = places.size === 1 && intrinsicAddress([...places.keys()][0]);
    return address ? [...address, fn.name] : undefined;
  }

  /** Adds the nodes for the patches found since the last call. False if there were none. */
  addNodes(): boolean {
    const patches = this.wanted.splice(0);
    for (const [target, key] of patches) {
      const [, ...keys] = intrinsicAddress(target) ?? [];
      const path = { label: keys.filter((each) => typeof each === 'string').join('.') || 'globalThis' };
      const { encoder } = this;
      encoder.add(undefined, path, () => ({
        type: 'patch',
        target: encoder.refer(target, path),
        properties: encoder.propertiesOf(target, [key], path),
      }));
    }
    return patches.length > 0;
  }

  private want(patch: Patch): void {
    if (this.known.some(([target, key]) => target === patch[0] && key === patch[1])) return;
    this.known.push(patch);
    this.wanted.push(patch);
  }
}
