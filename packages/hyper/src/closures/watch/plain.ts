// Bulk data is watched by its enumerable properties alone, which is ten times as quick.
import { prototypeOf } from '../../reflection';
import { array } from '../transfer/kinds/collections';
import type { Kind } from '../transfer/kinds/kind';
import { object } from '../transfer/kinds/standard';
import { areSame, Watched, type Held } from './watched';

const NO_KEYS: PropertyKey[] = [];
const NO_VALUES: unknown[] = [];

const plainArray: Kind = { ...array, keysOf: () => NO_KEYS };
const plainRecord: Kind = { ...object, keysOf: Object.keys };

/** So many arrays are watched with their named properties, before the rest count as bulk. */
const FEW_ARRAYS = 16;

/** Makes the watchers of one graph. The first record with some keys is looked at closely, and those like it are not. */
export class PlainWatchers {
  /** By their last key. */
  private readonly keyLists = new Map<PropertyKey | undefined, readonly PropertyKey[]>();
  private arrays = 0;

  /** For an object that is nothing but its properties. */
  ofRecord(value: object): Watched {
    const keys = Object.keys(value);
    const known = this.knownAs(keys);
    if (known)
      return new Watched(value, plainRecord, undefined, { keys: known, values: Object.values(value) });
    const watched = new Watched(value, object);
    if (!watched.held.slots && areSame(keys, watched.held.keys)) this.keyLists.set(keys.at(-1), keys);
    return watched;
  }

  /** The same keys, if a record with them has been found ordinary. */
  knownAs(keys: readonly PropertyKey[]): readonly PropertyKey[] | undefined {
    const known = this.keyLists.get(keys[keys.length - 1]);
    return known && areSame(keys, known) ? known : undefined;
  }

  ofArray(value: unknown[]): Watched {
    if (++this.arrays <= FEW_ARRAYS || prototypeOf(value) !== Array.prototype)
      return new Watched(value, array);
    return new Watched(value, plainArray, undefined, {
      keys: NO_KEYS,
      values: NO_VALUES,
      contents: value.slice(),
    });
  }
}

type Visit = (part: object) => void;
type Properties = Record<PropertyKey, unknown>;

/** What many records and arrays hold, in a few flat lists. A watcher for each would keep the collector busy. */
export class PlainLog {
  private objects: object[] = [];
  /** For each, its keys, or for an array its length. */
  private shapes: (readonly PropertyKey[] | number)[] = [];
  private parts: unknown[] = [];

  addArray(value: unknown[], visit: Visit): void {
    this.objects.push(value);
    this.shapes.push(value.length);
    for (let i = 0; i < value.length; i++) this.addPart(value[i], visit);
  }

  /** False if no record with its keys has been looked at closely. */
  addRecord(value: object, watchers: PlainWatchers, visit: Visit): boolean {
    const keys = watchers.knownAs(Object.keys(value));
    if (!keys) return false;
    this.objects.push(value);
    this.shapes.push(keys);
    for (const part of Object.values(value)) this.addPart(part, visit);
    return true;
  }

  hasChanged(): boolean {
    const { objects, shapes, parts } = this;
    let at = 0;
    for (let i = 0; i < objects.length; i++) {
      // Any object has any key.
      const value = objects[i] as Properties;
      const shape = shapes[i] ?? 0;
      let count = 0;
      if (typeof shape === 'number') {
        if (value.length !== shape) return true;
        for (; count < shape; count++) if (!Object.is(value[count], parts[at + count])) return true;
      } else {
        for (const key in value) {
          if (key !== shape[count] || !Object.is(value[key], parts[at + count])) return true;
          count++;
        }
        if (count !== shape.length) return true;
      }
      at += count;
    }
    return false;
  }

  /** Empties it, and gives a watcher for each object. */
  take(): Watched[] {
    const { objects, shapes, parts } = this;
    [this.objects, this.shapes, this.parts] = [[], [], []];
    let at = 0;
    return objects.map((value, i) => {
      const shape = shapes[i] ?? 0;
      const held = parts.slice(at, (at += typeof shape === 'number' ? shape : shape.length));
      return typeof shape === 'number'
        ? new Watched(value, plainArray, undefined, { keys: NO_KEYS, values: NO_VALUES, contents: held })
        : new Watched(value, plainRecord, undefined, { keys: shape, values: held });
    });
  }

  private addPart(part: unknown, visit: Visit): void {
    this.parts.push(part);
    if ((typeof part === 'object' && part !== null) || typeof part === 'function') visit(part);
  }
}

/** Calls `visit` for each object that it holds, with the key if it has one. */
export function forEachPart(
  { keys, values, contents, privates }: Held,
  visit: (part: object, key?: PropertyKey) => void,
): void {
  const visitAll = (parts: unknown[], names?: readonly PropertyKey[]): void => {
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i];
      if ((typeof part === 'object' && part !== null) || typeof part === 'function') visit(part, names?.[i]);
    }
  };
  visitAll(values, keys);
  if (Array.isArray(contents)) visitAll(contents);
  if (privates) visitAll(privates);
}
