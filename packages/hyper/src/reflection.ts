// Questions about a value that run none of its code.
export type AnyFunction = ((...given: unknown[]) => unknown) & { prototype?: unknown };

export const isObject = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

export const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function';

export const prototypeOf = (value: object): object | null => Reflect.getPrototypeOf(value);

export function objectInheriting(prototype: object | null): object {
  // The standard library types the result as `any`.
  return Object.create(prototype) as object;
}

/** Nothing for a primitive. Unlike the rest here, it runs a getter. */
export const propertyOf = (owner: unknown, key: PropertyKey): unknown =>
  isObject(owner) ? Reflect.get(owner, key) : undefined;

// eslint-disable-next-line @typescript-eslint/unbound-method
const { toString } = Function.prototype;

export const sourceOf = (fn: object): string => toString.call(fn);

/** Bound functions and proxies count too. */
export const isNative = (fn: object): boolean =>
  /^function\b[^{]*\{\s*\[native code\]\s*\}$/.test(sourceOf(fn));

export interface Slot {
  value?: unknown;
  get?: AnyFunction;
  set?: AnyFunction;
  writable?: boolean;
  enumerable?: boolean;
  configurable?: boolean;
}

export const slotOf = (owner: object, key: PropertyKey): Slot | undefined =>
  Reflect.getOwnPropertyDescriptor(owner, key);

/** Gives `owner` an ordinary property, without running a setter that it inherits. */
export function setOwn(owner: object, key: PropertyKey, value: unknown): void {
  if (key in owner && !Object.hasOwn(owner, key))
    Object.defineProperty(owner, key, { value, writable: true, enumerable: true, configurable: true });
  // Any object takes any key, and assigning is the quickest way.
  else (owner as Record<PropertyKey, unknown>)[key] = value;
}

/** The class whose `prototype` this is. */
export function classOwning(prototype: object): AnyFunction | undefined {
  const owner = slotOf(prototype, 'constructor')?.value;
  return isFunction(owner) && slotOf(owner, 'prototype')?.value === prototype ? owner : undefined;
}

/** The prototypes of `value`, nearest first. */
export function prototypesOf(value: object): object[] {
  const chain = [];
  for (let link = prototypeOf(value); link; link = prototypeOf(link)) chain.push(link);
  return chain;
}

/** The classes of `value`, nearest first. */
export const classesOf = (value: object): AnyFunction[] =>
  prototypesOf(value).flatMap((link) => classOwning(link) ?? []);

/** The engine gives a sloppy function these, and reads the call stack for them. */
export const isEnginesKey = (owner: object, key: PropertyKey): boolean =>
  (key === 'caller' || key === 'arguments') && isFunction(owner) && !isClass(owner);

/** The functions that `owner` holds as values, getters and setters. */
export function functionsOf(owner: object): AnyFunction[] {
  return Reflect.ownKeys(owner).flatMap((key) => {
    const slot = isEnginesKey(owner, key) ? undefined : slotOf(owner, key);
    return [slot?.value, slot?.get, slot?.set].filter(isFunction);
  });
}

/** Real namespaces, and the objects that compilers and test runners put in their place. */
export const isModule = (value: object): boolean =>
  slotOf(value, Symbol.toStringTag)?.value === 'Module' || Object.hasOwn(value, '__esModule');

const privateness = new WeakMap<object, boolean>();

/** Whether this is a class whose text uses a `#private` name. */
export function mayHavePrivates(owner: object): boolean {
  if (!privateness.has(owner)) privateness.set(owner, /^class\b[^]*?\.#[\p{L}_$]/u.test(sourceOf(owner)));
  return privateness.get(owner) ?? false;
}

/** A compiler's getter for an export. One that calls anything may load code, or change its module. */
function isPlainGetter(get: object): boolean {
  const body = sourceOf(get).replace(/^[^(]*\(\s*\)/, '');
  return body.length < 200 && !/(?<!\b(return|catch)\s*)(?<=[\w$)\]]\s*)[(`]|\bthis\b/.test(body);
}

/** A module's member, unless it takes more than a plain getter to read, or the module has not got that far. */
export function memberOfModule(module: object, key: PropertyKey): [unknown] | undefined {
  try {
    const slot = slotOf(module, key);
    if (module === globalThis) return key in module ? [Reflect.get(module, key)] : undefined;
    return slot && (!slot.get || isPlainGetter(slot.get)) ? [Reflect.get(module, key)] : undefined;
  } catch {
    return undefined;
  }
}

export const isClass = (value: unknown): value is AnyFunction =>
  isFunction(value) && sourceOf(value).startsWith('class');
