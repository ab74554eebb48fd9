// A callback on the calling thread gets the items themselves, as a package may know them by identity. A change to one is
// taken out of it afterwards, and lives on only in the results.
import { types } from 'node:util';
import { kindOf } from '@rakuish/containers/internal';
import { classesOf, isObject, mayHavePrivates, objectInheriting, prototypeOf } from '../../reflection';
import type { Kind } from '../transfer/kinds/kind';
import { object } from '../transfer/kinds/standard';
import { kindNamed, kindNameOf } from '../transfer/kinds/table';
import { isLive } from '../transfer/live';
import { forEachPart, PlainLog, PlainWatchers } from './plain';
import { areSame, Watched, type Held } from './watched';

export interface Borders {
  /** Whether an object is watched already, as the program's own state. */
  isCaptured(value: object): boolean;
  /** Whether it is an instance of a package's class. */
  isForeign(value: object): boolean;
}

/** A copy can be made of these by restoring what they hold into an empty one. */
function emptyLike(value: object, kind: Kind): object {
  if (kind.isOrdinary) return objectInheriting(prototypeOf(value));
  const made = blankOf(value);
  Object.setPrototypeOf(made, prototypeOf(value));
  return made;
}

function blankOf(value: object): object {
  if (Array.isArray(value)) return [];
  if (types.isMap(value)) return new Map();
  if (types.isSet(value)) return new Set();
  // Cloning a view would take along all of its buffer.
  return types.isTypedArray(value) ? Uint8Array.prototype.slice.call(value) : structuredClone(value);
}

/** Watches the items of one batch, and all that they hold. */
export class ItemWatch {
  private readonly seen = new Set<object>();
  private readonly log = new PlainLog();
  /** Those that are not plain, and all the others once any has changed. */
  private readonly watched = new Map<object, Watched>();
  private readonly changed = new Set<Watched>();
  /** Still to be looked into; and of those, what is in a package's object. */
  private readonly waiting: object[] = [];
  private readonly inForeign = new Set<object>();
  private isInForeign = false;

  constructor(
    private readonly borders: Borders,
    private readonly plain = new PlainWatchers(),
  ) {}

  add(item: object): void {
    const { waiting, inForeign, borders, visit } = this;
    this.isInForeign = false;
    visit(item);
    for (let value = waiting.pop(); value; value = waiting.pop()) {
      const prototype = prototypeOf(value);
      const isPlain = prototype === Object.prototype || prototype === Array.prototype;
      const isForeign = !isPlain && borders.isForeign(value);
      const isInside = inForeign.size > 0 && inForeign.has(value);
      // What a package's object holds of the package's other objects, such as a locale, is no part of the item.
      const kind = isForeign && isInside ? undefined : kindOfItem(value, prototype);
      if (!kind) continue;
      this.isInForeign = isForeign || isInside;
      if (Array.isArray(value)) this.log.addArray(value, visit);
      else if (!kind.isOrdinary || !this.log.addRecord(value, this.plain, visit)) {
        const watched = kind.isOrdinary ? this.plain.ofRecord(value) : new Watched(value, kind);
        this.watched.set(value, watched);
        forEachPart(watched.held, visit);
      }
    }
  }

  /** The changes so far are the callbacks'. Whether there are any. */
  noteChanges(): boolean {
    for (const watched of this.allIfChanged()) if (watched.hasChanged()) this.changed.add(watched);
    return this.changed.size > 0;
  }

  /** Those since are other code's, and stay. */
  forgiveChanges(): void {
    for (const watched of this.allIfChanged())
      if (!this.changed.has(watched) && watched.hasChanged()) watched.held = watched.read();
  }

  /** Puts the items back as they were; `results` then holds copies, which have the changes. False if there were none. */
  undo(results: object): boolean {
    const { changed } = this;
    if (!changed.size) return false;
    this.leaveLog();
    const copies = this.copiesFor(changed);
    const found = new Set<object>([results]);
    const copyOf = (part: unknown): unknown => {
      if (!isObject(part)) return part;
      if (copies.has(part) || !(this.watched.has(part) || this.borders.isCaptured(part))) found.add(part);
      return copies.get(part) ?? part;
    };
    // The loop also meets what it adds.
    for (const value of found) {
      const watched = this.watched.get(value) ?? this.watcherOfResult(value);
      const copy = copies.get(value);
      const held = watched && (copy ? watched.read() : watched.held);
      const moved = held && withParts(held, copyOf);
      if (held && (moved ?? copy)) watched.restore(moved ?? held, copy);
      if (copy && !Object.isExtensible(value)) Object.preventExtensions(copy);
    }
    for (const watched of changed) watched.restore(watched.held);
    return true;
  }

  /** Empty copies of what has changed, and of what leads to that. */
  private copiesFor(changed: Set<Watched>): Map<object, object> {
    const holders = new Map<object, Watched[]>();
    for (const watched of this.watched.values())
      forEachPart(watched.held, (part) => holders.get(part)?.push(watched) ?? holders.set(part, [watched]));
    const affected = new Set(changed);
    // The loop also meets what it adds.
    for (const { value } of affected) for (const holder of holders.get(value) ?? []) affected.add(holder);
    return new Map(Array.from(affected, ({ value, kind }) => [value, emptyLike(value, kind)]));
  }

  private readonly visit = (value: object): void => {
    const { seen } = this;
    if (typeof value === 'function' || seen.size === seen.add(value).size) return;
    if (types.isProxy(value) || this.borders.isCaptured(value)) return;
    this.waiting.push(value);
    if (this.isInForeign) this.inForeign.add(value);
  };

  private allIfChanged(): Iterable<Watched> {
    if (this.log.hasChanged()) this.leaveLog();
    return this.watched.values();
  }

  private leaveLog(): void {
    for (const watched of this.log.take()) this.watched.set(watched.value, watched);
  }

  private watcherOfResult(value: object): Watched | undefined {
    const kind =
      typeof value === 'function' || types.isProxy(value) ? undefined : kindOfItem(value, prototypeOf(value));
    if (Array.isArray(value)) return kind && this.plain.ofArray(value);
    return kind?.isOrdinary ? this.plain.ofRecord(value) : kind && new Watched(value, kind);
  }
}

const COPIABLE = new Set(['array', 'map', 'set', 'view', 'buffer', 'date']);

const kinds = new WeakMap<object, Kind | undefined>();

/** Nothing for an object of which no copy can be made. */
function kindOfItem(value: object, prototype: object | null): Kind | undefined {
  if (prototype === Object.prototype || !prototype) return object;
  if (!kinds.has(prototype)) {
    const name = kindNameOf(value);
    const isCopiable = COPIABLE.has(name) || (name === 'object' && !kindOf(value) && !isLive(value));
    kinds.set(prototype, isCopiable && !classesOf(value).some(mayHavePrivates) ? kindNamed(name) : undefined);
  }
  return kinds.get(prototype);
}

/** Nothing if no part is replaced. */
function withParts(held: Held, replace: (part: unknown) => unknown): Held | undefined {
  const values = held.values.map(replace);
  const contents = Array.isArray(held.contents) ? held.contents.map(replace) : undefined;
  if (
    areSame(values, held.values) &&
    !(contents && Array.isArray(held.contents) && !areSame(contents, held.contents))
  )
    return undefined;
  const slots = held.slots?.map((slot, i) => ('value' in slot ? { ...slot, value: values[i] } : slot));
  return { ...held, values, slots, contents: contents ?? held.contents };
}
