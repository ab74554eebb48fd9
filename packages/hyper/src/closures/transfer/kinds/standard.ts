// JavaScript's and Node's own objects, whose state their public methods show.
import { types } from 'node:util';
import { expectObject } from '../../../invariants';
import { prototypesOf, setOwn, slotOf } from '../../../reflection';
import { keysBut, onlyProperties, type Kind } from './kind';

export const object: Kind = {
  matches: () => true,
  make: () => ({}),
  isOrdinary: true,
  isDivisible: true,
};

/** The short form of an object that has only ordinary properties, as most bulk data does. The encoder picks it. */
export const record: Kind<Record<string, unknown>, string[]> = {
  matches: () => false,
  make: () => ({}),
  fill(target, parts, keys) {
    keys.forEach((key, i) => setOwn(target, key, parts[i]));
  },
  isOrdinary: true,
};

export const date: Kind<Date, number> = {
  matches: types.isDate,
  stateOf: (value) => ({ data: Date.prototype.getTime.call(value) }),
  make: (time) => new Date(time),
  contentsOf: (value) => [Date.prototype.getTime.call(value)],
  restore: (value, [time]) => void Date.prototype.setTime.call(value, Number(time)),
};

/** A change of `lastIndex` is no write. */
export const regExp: Kind<RegExp, [source: string, flags: string, lastIndex: number]> = {
  matches: types.isRegExp,
  stateOf: ({ source, flags, lastIndex }) => ({ data: [source, flags, lastIndex] }),
  make: ([source, flags, lastIndex]) => Object.assign(new RegExp(source, flags), { lastIndex }),
  imprintOf: (value) => ({ form: 'state', data: String(value) }),
  rewind(target, [, , lastIndex]) {
    Reflect.set(target, 'lastIndex', lastIndex);
  },
  keysOf: (value) => keysBut(value, 'lastIndex'),
};

export const boxed: Kind = {
  matches: types.isBoxedPrimitive,
  stateOf: (value) => ({ parts: [value.valueOf()] }),
  make: (_, making) => expectObject(Object(making.part(0))),
  keysOf: (value) =>
    types.isStringObject(value) ? keysBut(value, 'length').slice(value.length) : Reflect.ownKeys(value),
};

const ERROR_TEXTS = ['stack', 'message'] as const;

/** Its texts may be behind native getters, so they travel as parts. */
export const error: Kind<Error> = {
  matches: (value) => types.isNativeError(value) || isDomException(value),
  stateOf: (value) => ({ parts: ERROR_TEXTS.map((key) => value[key]) }),
  make: () => new Error(),
  fill(target, parts) {
    ERROR_TEXTS.forEach((key, i) =>
      Object.defineProperty(target, key, { value: parts[i], writable: true, configurable: true }),
    );
  },
  contentsOf: (value) => [value.message],
  imprintOf: onlyProperties,
  keysOf: (value) => (isDomException(value) ? [] : keysBut(value, ...ERROR_TEXTS)),
};

/** This test comes before `instanceof`, as naming one of Node's classes can load it. */
const hasTag = (value: object, tag: string): boolean =>
  prototypesOf(value).some((link) => slotOf(link, Symbol.toStringTag)?.value === tag);

/** The prototype of a subclass passes for an instance too, but has no name or message to read. */
export const isDomException = (value: object): boolean =>
  hasTag(value, 'DOMException') && value instanceof DOMException && !Object.hasOwn(value, 'constructor');

export const url: Kind<URL, string> = {
  matches: (value) => hasTag(value, 'URL') && value instanceof URL,
  stateOf: (value) => ({ data: value.href }),
  make: (href) => new URL(href),
  contentsOf: (value) => [value.href],
  restore: (value, [href]) => void Reflect.set(value, 'href', href),
  keysOf: (value) => Object.keys(value),
};

export const searchParams: Kind<URLSearchParams, string> = {
  matches: (value) => hasTag(value, 'URLSearchParams') && value instanceof URLSearchParams,
  stateOf: (value) => ({ data: value.toString() }),
  make: (text) => new URLSearchParams(text),
  contentsOf: (value) => [value.toString()],
  restore(value, [text]) {
    for (const key of [...value.keys()]) value.delete(key);
    for (const [key, each] of new URLSearchParams(String(text))) value.append(key, each);
  },
  keysOf: (value) => Object.keys(value),
};

type Decoder = InstanceType<typeof TextDecoder>;

export const textEncoder: Kind = {
  matches: (value) => hasTag(value, 'TextEncoder') && value instanceof TextEncoder,
  make: () => new TextEncoder(),
  keysOf: (value) => Object.keys(value),
};

export const textDecoder: Kind<Decoder, [encoding: string, options: { fatal: boolean; ignoreBOM: boolean }]> =
  {
    matches: (value) => hasTag(value, 'TextDecoder') && value instanceof TextDecoder,
    stateOf: ({ encoding, fatal, ignoreBOM }) => ({ data: [encoding, { fatal, ignoreBOM }] }),
    make: ([encoding, options]) => new TextDecoder(encoding, options),
    keysOf: (value) => Object.keys(value),
  };

const diagnostics = (): typeof import('node:diagnostics_channel') =>
  process.getBuiltinModule('node:diagnostics_channel');

/** Each thread has its own subscribers. */
export const channel: Kind<{ name: string | symbol }, string | symbol> = {
  matches: (value) => value instanceof diagnostics().Channel,
  stateOf: ({ name }) => ({ data: name }),
  make: (name) => diagnostics().channel(name),
  hasNoSurface: true,
};

/** What never changes, and structured cloning keeps whole. */
export const cloned: Kind<object, object> = {
  matches: (value) =>
    types.isKeyObject(value) || types.isCryptoKey(value) || hasTag(value, 'WebAssembly.Module'),
  stateOf: (value) => ({ data: value }),
  make: (data) => data,
  imprintOf: () => ({ form: 'unseen' }),
  isLocal: true,
  hasNoSurface: true,
};
