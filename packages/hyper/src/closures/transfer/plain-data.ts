// Most items and results are records, arrays and instances of captured classes, and nothing but their properties. As a
// few flat lists they travel several times as fast as by the encoder, or by structured cloning, which spells out each key.
import { types } from 'node:util';
import { kindOf } from '@rakuish/containers/internal';
import { expectObject, expectPresent } from '../../invariants';
import {
  classesOf,
  classOwning,
  mayHavePrivates,
  objectInheriting,
  propertyOf,
  prototypeOf,
  setOwn,
  slotOf,
} from '../../reflection';
import { areSame } from '../watch/watched';
import { kindNameOf } from './kinds/table';
import { isLive } from './live';
import { recordWith, type Outline } from './outline';
import { isPrimitive, type PlainData, type Primitive, type Shape } from './wire';

export interface Known {
  idOf(value: unknown): number | undefined;
  valueAt(id: number): unknown;
  /** In a worker: an object of a copied class, to be filled. */
  instanceOf?(prototype: object, outline: Outline): object;
}

// Any other code is the index of a shape. The last three are followed by a length or a number.
const PRIMITIVE = -1;
const ARRAY = -2;
const REPEAT = -3;
const CAPTURED = -4;

/** Deeper data takes the slower path, which needs no stack. */
const MOST_DEPTH = 64;
/** A record with more keys must be made whole, or the engine turns it into a dictionary. */
const FEW_KEYS = 8;

const isOnlyProperties = (value: object): boolean =>
  kindNameOf(value) === 'object' &&
  !kindOf(value) &&
  !(value instanceof Error) &&
  !isLive(value) &&
  !classesOf(value).some(mayHavePrivates);

class Flattener {
  readonly shapes: Shape[] = [];
  readonly codes: number[] = [];
  readonly primitives: Primitive[] = [];
  private readonly seen = new Map<object, number>();
  /** By prototype: the number of the class, and the latest shapes by their last key. */
  private readonly classes = new Map<
    object | null,
    { owner?: number; shapes: Map<unknown, number> } | undefined
  >([[Object.prototype, { shapes: new Map() }]]);

  constructor(private readonly known: Known) {}

  /** False if it is anything more. */
  add(value: unknown, depth: number): boolean {
    const { codes, seen } = this;
    if (isPrimitive(value)) {
      this.primitives.push(value);
      return codes.push(PRIMITIVE) > 0;
    }
    const id = this.known.idOf(value);
    if (id !== undefined) return codes.push(CAPTURED, id) > 0;
    if (typeof value !== 'object' || !value || depth > MOST_DEPTH || types.isProxy(value)) return false;
    const index = seen.get(value);
    if (index !== undefined) return codes.push(REPEAT, index) > 0;
    seen.set(value, seen.size);
    const prototype = prototypeOf(value);
    return prototype === Array.prototype && Array.isArray(value)
      ? this.addArray(value, depth)
      : this.addRecord(value, prototype, depth);
  }

  private addArray(value: unknown[], depth: number): boolean {
    // It must have no holes and no named properties.
    if (Object.values(value).length !== value.length) return false;
    this.codes.push(ARRAY, value.length);
    for (let i = 0; i < value.length; i++) if (!(i in value) || !this.add(value[i], depth + 1)) return false;
    return true;
  }

  private addRecord(value: object, prototype: object | null, depth: number): boolean {
    const keys = Object.getOwnPropertyNames(value);
    const shape = this.shapeOf(value, prototype, keys);
    if (shape === undefined || !Object.isExtensible(value) || Object.getOwnPropertySymbols(value).length)
      return false;
    this.codes.push(shape);
    for (const key of keys) {
      const slot = slotOf(value, key);
      if (!slot?.enumerable || !slot.writable || !slot.configurable || !this.add(slot.value, depth + 1))
        return false;
    }
    return true;
  }

  private shapeOf(value: object, prototype: object | null, keys: string[]): number | undefined {
    if (!this.classes.has(prototype)) {
      const made = prototype && classOwning(prototype);
      const owner = made && isOnlyProperties(value) ? this.known.idOf(made) : undefined;
      this.classes.set(prototype, owner === undefined ? undefined : { owner, shapes: new Map() });
    }
    const { owner, shapes } = this.classes.get(prototype) ?? {};
    const known = shapes?.get(keys[keys.length - 1]);
    if (!shapes || (known !== undefined && areSame(keys, this.shapes[known]?.[0] ?? []))) return known;
    if (keys.includes('__proto__')) return undefined;
    shapes.set(keys[keys.length - 1], this.shapes.length);
    return this.shapes.push([keys, owner]) - 1;
  }
}

/** Nothing if any of the values is more than that. */
export function flattened(values: unknown[], known: Known): PlainData | undefined {
  const flattener = new Flattener(known);
  for (const value of values) if (!flattener.add(value, 0)) return undefined;
  const { shapes, codes, primitives } = flattener;
  return { length: values.length, shapes, codes: Int32Array.from(codes), primitives };
}

export function unflattened({ length, shapes, codes, primitives }: PlainData, known: Known): unknown[] {
  const made: object[] = [];
  let [code, primitive] = [0, 0];

  const emptyOf = ([keys, owner]: Shape): object => {
    if (owner === undefined) return keys.length > FEW_KEYS ? recordWith(keys, () => 0) : {};
    const prototype = expectObject(propertyOf(known.valueAt(owner), 'prototype'));
    return known.instanceOf?.(prototype, { keys, values: [] }) ?? objectInheriting(prototype);
  };

  const nextArray = (count: number): unknown[] => {
    const array: unknown[] = [];
    made.push(array);
    for (let i = 0; i < count; i++) array.push(next());
    return array;
  };

  const next = (): unknown => {
    const what = codes[code++] ?? PRIMITIVE;
    if (what === PRIMITIVE) return primitives[primitive++];
    if (what === ARRAY) return nextArray(codes[code++] ?? 0);
    if (what === REPEAT) return made[codes[code++] ?? 0];
    if (what === CAPTURED) return known.valueAt(codes[code++] ?? 0);
    const shape = expectPresent(shapes[what], 'a shape for each record');
    const record = emptyOf(shape);
    made.push(record);
    for (const key of shape[0]) setOwn(record, key, next());
    return record;
  };

  const values = [];
  for (let i = 0; i < length; i++) values.push(next());
  return values;
}
