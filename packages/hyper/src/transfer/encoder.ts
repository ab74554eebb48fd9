import { types } from 'node:util';
import { DynamicVar, type Type } from '@rakuish/containers';
import { kindOf, ONE_SHOT, TYPE } from '@rakuish/containers/internal';
import type { Seq } from '@rakuish/lists';
import { LAZY_LIMIT, type Storage } from '@rakuish/lists/internal';
import { notSendable, pathText, type Path } from '../errors';
import { intrinsicAddress } from './intrinsics';
import type { Library } from './library';
import type { Node, ObjectNode, Property, Ref } from './wire';

/** Thrown while describing a value that cannot travel. */
export class Refusal extends Error {}

export const isPrimitive = (value: unknown): value is Exclude<Ref, object> =>
  value === null || !['object', 'function', 'symbol'].includes(typeof value);

export const step = (parent: Path, key: PropertyKey): Path => ({
  label: String(key),
  parent,
  isIndirect: true,
});

/** The class whose `prototype` this is. */
export function ownerOf(value: object): object | undefined {
  const owner = Object.getOwnPropertyDescriptor(value, 'constructor')?.value as unknown;
  return typeof owner === 'function' && owner.prototype === value ? owner : undefined;
}

const NO_PROPERTIES: Property[] = [];

const privateness = new WeakMap<object, boolean>();

function hasPrivateState(owner: object): boolean {
  if (!privateness.has(owner))
    privateness.set(
      owner,
      /^class\b[^]*?[\w$)\]?]\.#[\p{L}_$]/u.test(Function.prototype.toString.call(owner)),
    );
  return privateness.get(owner) as boolean;
}

/** Turns values into nodes, breadth first, so that depth is no limit. Subclasses decide about functions. */
export abstract class Encoder {
  readonly nodes: Node[] = [];
  /** The value behind each node. */
  protected readonly values: unknown[] = [];
  protected readonly ids = new Map<unknown, number>();
  private readonly waiting: [describe: () => Node, path: Path][] = [];
  private described = 0;
  /** Records of one shape share their keys, which are then sent once. */
  private lastKeys: PropertyKey[] = [];

  constructor(readonly library: Library) {}

  /** A reference to `value`. Its node is ready after `finish`. */
  protected refer(value: unknown, path: Path): Ref {
    if (isPrimitive(value)) return value;
    const known = this.ids.get(value);
    if (known !== undefined) return this.refTo(known);
    this.ids.set(value, this.values.length);
    return this.add(value, path, () => this.describe(value, path));
  }

  protected add(value: unknown, path: Path, describe: () => Node): Ref {
    this.waiting.push([describe, path]);
    return this.refTo(this.values.push(value) - 1);
  }

  protected finish(): void {
    for (let next; (next = this.waiting[this.described]); this.described++) {
      try {
        this.nodes.push(next[0]());
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.nodes.push(this.refuse(this.values[this.nodes.length], next[1], error.message));
      }
    }
    this.waiting.length = this.described = 0;
  }

  /** Forgets the values from `start` on, after `finish` has thrown. */
  protected rollBack(start: number): void {
    for (const value of this.values.splice(start)) this.ids.delete(value);
    this.nodes.length = start;
    this.waiting.length = this.described = 0;
  }

  protected refTo(id: number): Ref {
    return [id];
  }

  protected refuse(_value: unknown, path: Path, reason: string): Node {
    throw notSendable(pathText(path), reason);
  }

  protected abstract describeFunction(fn: object, path: Path): Node;

  protected describe(value: unknown, path: Path): Node {
    const address = this.library.addressOf(value) ?? intrinsicAddress(value);
    if (address) return { type: 'known', address };
    if (typeof value === 'symbol')
      return { type: 'symbol', key: Symbol.keyFor(value), description: value.description };
    if (types.isProxy(value)) throw new Refusal('it is a Proxy');
    if (typeof value === 'function') return this.describeFunction(value, path);
    const object = value as object;
    const owner = ownerOf(object);
    if (owner) return { type: 'member', of: this.refer(owner, path), key: 'prototype' };
    if (kindOf(object) & TYPE && typeof (object as Type).key === 'function')
      return { type: 'class-type', owner: this.refer((object as Type).key, path) };
    return this.describeObject(object, path);
  }

  protected describeObject(value: object, path: Path): ObjectNode {
    const prototype = this.prototypeOf(value);
    const record = prototype === Object.prototype && this.recordOf(value, path);
    if (record) return record;
    if (kindOf(value)) settle(value);
    const { hidden = [], ...state } = this.stateOf(value, path);
    // Listing the keys of a long array would take longer than copying it.
    const { length } = value as unknown[];
    const isLong = (Array.isArray(value) || ArrayBuffer.isView(value)) && length > 64;
    const isIndex = (key: PropertyKey): boolean =>
      state.base !== 'object' &&
      length !== undefined &&
      typeof key === 'string' &&
      /^(\d+|length)$/.test(key);
    const keys =
      isLong || state.base === 'url' || state.base === 'params'
        ? []
        : Reflect.ownKeys(value).filter((key) => !isIndex(key) && !hidden.includes(key));
    const properties = this.propertiesOf(value, keys, path);
    if (value instanceof Error) {
      // An error's text may be behind native getters, and its class may not have come along.
      for (const key of [
        'stack',
        'message',
        ...(prototype === Object.getPrototypeOf(value) && !(value instanceof DOMException) ? [] : ['name']),
      ] as const) {
        properties.push([key, 5, this.refer(value[key as 'name'], path)]);
      }
    }
    if (value instanceof DynamicVar)
      properties.push(['outermost', 7, this.refer({ value: value.value as unknown }, step(path, 'value'))]);
    if (kindOf(value) & TYPE && (value as Type).nominal !== value) {
      properties.push([
        'holds',
        7,
        this.add(undefined, path, () => ({
          type: 'member',
          of: this.refer((value as Type).nominal, path),
          key: 'holds',
        })),
      ]);
    }
    return {
      type: 'object',
      ...state,
      properties,
      ...(prototype !== Object.prototype &&
        prototype !== Array.prototype && { prototype: this.refer(prototype, path) }),
    };
  }

  /** The short form of an object that has only ordinary properties, as most bulk data does. */
  private recordOf(value: object, path: Path): ObjectNode | undefined {
    const keys = Reflect.ownKeys(value);
    const isOrdinary = (key: PropertyKey): boolean => {
      const found = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
      return (
        typeof key === 'string' &&
        key !== '__proto__' &&
        !!(found.writable && found.enumerable && found.configurable)
      );
    };
    if (!keys.every(isOrdinary)) return undefined;
    if (keys.length !== this.lastKeys.length || keys.some((key, i) => key !== this.lastKeys[i]))
      this.lastKeys = keys;
    const entries = keys.map((key) => {
      const part = (value as Record<PropertyKey, unknown>)[key];
      return isPrimitive(part) ? part : this.refer(part, step(path, key));
    });
    return { type: 'object', base: 'record', data: this.lastKeys, entries, properties: NO_PROPERTIES };
  }

  protected propertiesOf(owner: object, keys: PropertyKey[], path: Path): Property[] {
    return keys.map((key) => {
      const found = Object.getOwnPropertyDescriptor(owner, key) as {
        value?: unknown;
        get?: unknown;
        set?: unknown;
      } & Omit<PropertyDescriptor, 'get' | 'set'>;
      const flags = +!!found.writable + 2 * +!!found.enumerable + 4 * +!!found.configurable;
      const refer = (part: unknown): Ref => (isPrimitive(part) ? part : this.refer(part, step(path, key)));
      return 'value' in found
        ? [refer(key), flags, refer(found.value)]
        : [refer(key), flags, refer(found.get), refer(found.set)];
    });
  }

  /** The prototype for the copy, once it is clear that the copy can be whole. */
  protected prototypeOf(value: object): object | null {
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (prototype === Object.prototype || prototype === Array.prototype) return prototype;
    if (value instanceof DOMException) return Error.prototype;
    const tag = Object.prototype.toString.call(value).slice(8, -1);
    if (/Iterator|Generator/.test(tag)) throw new Refusal('it is an iterator or a generator');
    for (
      let link = prototype;
      link && link !== Object.prototype;
      link = Object.getPrototypeOf(link) as object | null
    ) {
      const owner = ownerOf(link);
      if (owner && this.library.addressOf(owner)) break;
      if (intrinsicAddress(link)) {
        if (
          value instanceof Error ||
          value instanceof URL ||
          value instanceof URLSearchParams ||
          isCopyable(value)
        )
          break;
        throw new Refusal(`it is a ${value.constructor.name}, whose state stays in its thread`);
      }
      if (owner && hasPrivateState(owner))
        throw new Refusal(`it is a ${value.constructor.name}, which has #private state`);
    }
    return prototype;
  }

  private stateOf(
    value: object,
    path: Path,
  ): Pick<ObjectNode, 'base' | 'data' | 'entries'> & { hidden?: PropertyKey[] } {
    const refer = (part: unknown, i: number): Ref =>
      isPrimitive(part) ? part : this.refer(part, step(path, i));
    if (Array.isArray(value))
      return {
        base: 'array',
        entries: Array.prototype.map.call(
          Object.getPrototypeOf(value) === Array.prototype ? value : Array.from(value),
          refer,
        ) as Ref[],
      };
    if (types.isMap(value))
      return { base: 'map', entries: [...Map.prototype.entries.call(value)].flat().map(refer) };
    if (types.isSet(value)) return { base: 'set', entries: [...Set.prototype.values.call(value)].map(refer) };
    if (value instanceof Error)
      return {
        base: 'error',
        hidden: value instanceof DOMException ? Reflect.ownKeys(value) : ['stack', 'message'],
      };
    if (value instanceof URL || value instanceof URLSearchParams)
      return { base: value instanceof URL ? 'url' : 'params', data: value.toString() };
    if (isCopyable(value)) return { base: 'clone', data: snapshotOf(value), hidden: ['lastIndex'] };
    if (value instanceof DynamicVar) return { base: 'object', hidden: ['outermost'] };
    if (kindOf(value) & TYPE && (value as Type).nominal !== value)
      return { base: 'object', hidden: ['holds'] };
    const { portable, transient } = (ownerOf((Object.getPrototypeOf(value) as object | null) ?? {}) ??
      {}) as { portable?: string; transient?: string[] };
    return portable === 'Core'
      ? { base: 'body' in value && value.body ? 'sub' : 'multi', hidden: transient }
      : { base: 'object' };
  }
}

function isCopyable(value: object): boolean {
  const { isMap, isSet, isDate, isRegExp, isAnyArrayBuffer, isBoxedPrimitive, isKeyObject } = types;
  return (
    Array.isArray(value) ||
    ArrayBuffer.isView(value) ||
    [isMap, isSet, isDate, isRegExp, isAnyArrayBuffer, isBoxedPrimitive, isKeyObject].some((test) =>
      test(value),
    )
  );
}

/** A copy as of now, since a worker may be sent it later. Of a view, only its own bytes; shared memory stays shared. */
function snapshotOf(value: object): unknown {
  if (!ArrayBuffer.isView(value) || value.buffer instanceof SharedArrayBuffer) return structuredClone(value);
  const kind =
    (globalThis as unknown as Record<string, new (bytes: ArrayBufferLike) => object>)[
      (value as Uint8Array)[Symbol.toStringTag]
    ] ?? DataView;
  return new kind(value.buffer.slice(value.byteOffset, value.byteOffset + value.byteLength));
}

/** Makes a list produce its elements, since what would produce them cannot travel. */
function settle(value: object): void {
  const isRead = kindOf(value) & ONE_SHOT && !(value as Seq).source;
  const { storage } = (kindOf(value) & ONE_SHOT && !isRead ? (value as Seq).cache() : value) as {
    storage?: Storage;
  };
  if (storage?.source && (storage.isLazy() || storage.reify(LAZY_LIMIT)))
    throw new Refusal('it is a lazy list, of which only a head() can be sent');
}
