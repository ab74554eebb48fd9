import { types } from 'node:util';
import { isType, kindOf } from '@rakuish/containers/internal';
import { Refusal, REMEDIES } from '../../errors';
import { expectObject, expectPresent } from '../../invariants';
import {
  classesOf,
  classOwning,
  isFunction,
  mayHavePrivates,
  propertyOf,
  prototypeOf,
  prototypesOf,
  slotOf,
  type AnyFunction,
} from '../../reflection';
import type { AddressBook } from './address-book';
import { intrinsicAddress } from './intrinsics';
import { namedKeysOf } from './kinds/collections';
import { settle } from './kinds/raku';
import { isDomException } from './kinds/standard';
import { keysOf, kindNamed, kindNameOf } from './kinds/table';
import { classText, isLive, liveRefusal } from './live';
import { step, type Path } from './path';
import {
  CONFIGURABLE,
  ENUMERABLE,
  isPrimitive,
  WRITABLE,
  type Node,
  type Property,
  type Ref,
  type Surface,
  type ValueNode,
} from './wire';

/** Turns values into nodes, breadth first, so that depth is no limit. Subclasses decide about functions. */
export abstract class Encoder {
  readonly nodes: Node[] = [];
  /** The value behind each node, and how it was first reached. */
  readonly values: unknown[] = [];
  readonly paths: Path[] = [];
  protected readonly ids = new Map<unknown, number>();
  private readonly waiting: number[] = [];
  /** For those of `waiting` that were added with their own way to a node. */
  private readonly describers = new Map<number, () => Node>();
  /** The prototypes whose objects have turned out to be nothing but their properties. */
  private readonly ordinary = new Set<object | null>([Object.prototype]);
  /** Records of one shape share their keys, which are then sent once. */
  private readonly keyLists = new Map<PropertyKey | undefined, PropertyKey[]>();

  constructor(
    readonly addressBook: AddressBook,
    private readonly isCaptured: boolean,
    readonly isRemote: boolean,
  ) {}

  /** A reference to `value`. Its node is ready after `finish`. */
  refer(value: unknown, path: Path): Ref {
    if (isPrimitive(value)) return value;
    const known = this.ids.get(value);
    if (known !== undefined) return this.refTo(known);
    this.ids.set(value, this.values.length);
    return this.refTo(this.add(value, path));
  }

  /** Adds a node that `describe` makes, and gives its id. */
  add(value: unknown, path: Path, describe?: () => Node): number {
    const id = this.values.push(value) - 1;
    this.paths.push(path);
    this.waiting.push(id);
    if (describe) this.describers.set(id, describe);
    return id;
  }

  pathOf(id: number): Path {
    return expectPresent(this.paths[id], 'a path to each value');
  }

  hasWhole(value: unknown): boolean {
    return this.ids.has(value);
  }

  refTo(id: number): Ref {
    return [id];
  }

  propertiesOf(owner: object, keys: PropertyKey[], path: Path): Property[] {
    return keys.map((key) => {
      const slot = slotOf(owner, key) ?? {};
      const flags =
        (slot.writable ? WRITABLE : 0) |
        (slot.enumerable ? ENUMERABLE : 0) |
        (slot.configurable ? CONFIGURABLE : 0);
      const refer = (part: unknown): Ref => this.referToPart(part, path, owner, key);
      return 'value' in slot
        ? [refer(key), flags, refer(slot.value)]
        : [refer(key), flags, refer(slot.get), refer(slot.set)];
    });
  }

  surfaceOf(value: object, keys: PropertyKey[], path: Path, usualPrototype: unknown): Surface {
    const surface: Surface = {};
    const prototype = this.prototypeFor(value);
    if (prototype !== usualPrototype) surface.prototype = this.refer(prototype, step(path, value));
    if (keys.length) surface.properties = this.propertiesOf(value, keys, path);
    // An error that leaves its class behind keeps its name.
    if (prototype !== prototypeOf(value)) {
      surface.properties ??= [];
      surface.properties.push(['name', WRITABLE | CONFIGURABLE, String(propertyOf(value, 'name'))]);
    }
    if (!Object.isExtensible(value)) surface.lock = lockOf(value);
    return surface;
  }

  /** Describes the value of node `id` anew. */
  protected redescribe(id: number): void {
    this.waiting.push(id);
  }

  protected finish(): void {
    // The loop also meets what it adds.
    for (const id of this.waiting) {
      const describe = this.describers.get(id);
      if (describe) this.describers.delete(id);
      try {
        this.nodes[id] = describe ? describe() : this.describe(this.values[id], this.pathOf(id));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.nodes[id] = this.refuse(id, error);
      }
    }
    this.waiting.length = 0;
  }

  /** Forgets the values from `start` on. */
  protected rollBack(start: number): void {
    for (const value of this.values.splice(start))
      if ((this.ids.get(value) ?? -1) >= start) this.ids.delete(value);
    this.nodes.length = start;
    this.paths.length = start;
    this.describers.clear();
    this.waiting.length = 0;
  }

  /** The prototype for the copy. */
  protected prototypeFor(value: object): object | null {
    return isDomException(value) ? Error.prototype : prototypeOf(value);
  }

  protected abstract refuse(id: number, refusal: Refusal): Node;

  protected abstract describeFunction(fn: AnyFunction, path: Path): Node;

  /** The `#private` state of an instance. */
  protected abstract privatesOf(
    value: object,
    path: Path,
  ): Pick<ValueNode, 'privates' | 'constructedWith'> | undefined;

  protected describe(value: unknown, path: Path): Node {
    const address = this.addressBook.addressOf(value) ?? intrinsicAddress(value);
    return address ? { type: 'known', address } : this.describeCopy(value, path);
  }

  protected describeCopy(value: unknown, path: Path): Node {
    if (typeof value === 'symbol')
      return { type: 'symbol', key: Symbol.keyFor(value), description: value.description };
    return isFunction(value)
      ? this.describeFunction(value, path)
      : this.describeObject(expectObject(value), path);
  }

  private describeObject(value: object, path: Path): Node {
    if (types.isProxy(value)) return this.describeAs('proxy', value, path);
    const owner = classOwning(value);
    if (owner) return { type: 'member', of: this.refer(owner, path), key: 'prototype' };
    const prototype = prototypeOf(value);
    const record = this.ordinary.has(prototype) && this.recordOf(value, prototype, path);
    if (record) return record;
    if (prototype === Array.prototype && isOrdinaryArray(value))
      return {
        type: 'value',
        kind: 'array',
        parts: value.map((part, i) => this.referToPart(part, path, value, i)),
      };
    const kind = kindNameOf(value);
    if (kind !== 'object') return this.describeAs(kind, value, path);
    if (this.isLibraryValue(value)) {
      if (isType(value) && isFunction(value.key))
        return { type: 'class-type', owner: this.refer(value.key, path) };
      settle(value);
      return this.describeAs(kind, value, path);
    }
    this.refuseLive(value);
    const node = this.describeAs(kind, value, path);
    if (!node.privates && !(value instanceof Error) && !classesOf(value).some(mayHavePrivates))
      this.ordinary.add(prototype);
    return node;
  }

  /** Throws a `Refusal` if an object of no known kind has state that a copy would lack. */
  protected refuseLive(value: object): void {
    if (isLive(value)) throw liveRefusal(value);
  }

  protected describeAs(name: string, value: object, path: Path): ValueNode {
    const kind = kindNamed(name);
    if (kind.isOpaque && !this.isCaptured)
      throw new Refusal(`it is ${kind.text ?? classText(value)}, whose state stays in its thread`);
    if (this.isRemote && kind.isShared?.(value))
      throw new Refusal('it is shared memory, which cannot leave this machine', REMEDIES.unshared);
    if (this.isRemote && kind.isLocal)
      throw new Refusal(`it is ${classText(value)}, which cannot leave this machine`);
    const { data, parts } = kind.stateOf?.(value, this.isCaptured) ?? {};
    const { isIndexed, usualPrototype = Object.prototype } = kind;
    const node: ValueNode = { type: 'value', kind: name, data };
    node.parts = parts?.map((part, i) => this.referToPart(part, path, value, isIndexed ? i : ''));
    if (kind.hasNoSurface) return node;
    return Object.assign(
      node,
      this.surfaceOf(value, keysOf(value, kind), path, usualPrototype),
      this.privatesOf(value, path),
    );
  }

  private isLibraryValue(value: object): boolean {
    // A proxy among the prototypes could answer anything.
    return !prototypesOf(value).some(types.isProxy) && kindOf(value) !== 0;
  }

  private referToPart(part: unknown, path: Path, holder: object, key: PropertyKey): Ref {
    return isPrimitive(part) ? part : this.refer(part, step(path, holder, key));
  }

  /** The last list that ended in the same key, if it is equal. */
  private shared(keys: PropertyKey[]): PropertyKey[] {
    const known = this.keyLists.get(keys.at(-1));
    if (known?.length === keys.length && keys.every((key, i) => key === known[i])) return known;
    this.keyLists.set(keys.at(-1), keys);
    return keys;
  }

  private recordOf(value: object, prototype: object | null, path: Path): ValueNode | undefined {
    if (Array.isArray(value) || types.isNativeError(value)) return undefined;
    const keys = Reflect.ownKeys(value);
    const isOrdinary = (key: PropertyKey): boolean => {
      const slot = slotOf(value, key);
      return (
        typeof key === 'string' &&
        key !== '__proto__' &&
        !!(slot?.writable && slot.enumerable && slot.configurable)
      );
    };
    if (!keys.every(isOrdinary) || !Object.isExtensible(value)) return undefined;
    const parts = keys.map((key) => this.referToPart(Reflect.get(value, key), path, value, key));
    const node: ValueNode = { type: 'value', kind: 'record', data: this.shared(keys), parts };
    if (prototype !== Object.prototype) node.prototype = this.referToPart(prototype, path, value, '');
    return node;
  }
}

const isOrdinaryArray = (value: object): value is unknown[] =>
  Array.isArray(value) && Object.isExtensible(value) && !namedKeysOf(value).length;

function lockOf(value: object): Surface['lock'] {
  if (Object.isFrozen(value)) return 'freeze';
  return Object.isSealed(value) ? 'seal' : 'preventExtensions';
}
