// Finds writes by comparing an object with what it held. Unlike freezing or proxies, that costs the callback nothing,
// covers Maps and typed arrays, and cannot be swallowed by the callback's own `catch`.
import { isEnginesKey, prototypeOf, setOwn, slotOf, type Slot } from '../../reflection';
import { outOfPlace } from '../transfer/kinds/collections';
import type { Kind } from '../transfer/kinds/kind';
import { keysOf } from '../transfer/kinds/table';
import type { Change } from '../transfer/wire';

/** What an object held at one moment. */
export interface Held {
  keys: readonly PropertyKey[];
  /** For an accessor, its getter. */
  values: unknown[];
  /** Missing if all its properties are ordinary. */
  slots?: Slot[];
  contents?: unknown[] | Uint8Array;
  privates?: unknown[];
}

/** The way to one object's `#private` fields. */
export interface Privates {
  read(): unknown[];
  write?(values: unknown[]): void;
}

export type Difference = [change: Change, key?: PropertyKey];

type Properties = Record<PropertyKey, unknown>;

function startsWith(now: readonly unknown[], before: readonly unknown[]): boolean {
  if (now.length < before.length) return false;
  for (let i = 0; i < before.length; i++) if (!Object.is(now[i], before[i])) return false;
  return true;
}

export const areSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && startsWith(a, b);

function changeIn(now: Held['contents'], before: Held['contents']): Change | undefined {
  if (!now || !before) return undefined;
  if (!Array.isArray(now) || !Array.isArray(before))
    return !Array.isArray(now) && !Array.isArray(before) && !Buffer.compare(now, before)
      ? undefined
      : 'overwritten';
  if (!startsWith(now, before)) return 'overwritten';
  return now.length > before.length ? 'grown' : undefined;
}

const isOrdinary = (slot: Slot): boolean => !!(slot.writable && slot.enumerable && slot.configurable);

/** Only a function can be a getter, which a value made on first use may replace. */
const isUnset = (held: unknown): boolean =>
  held === undefined || held === null || held === false || typeof held === 'function';

/** `slice` keeps holes, but would run a subclass's constructor. */
const copyOfElements = (array: unknown[]): unknown[] =>
  prototypeOf(array) === Array.prototype ? array.slice() : Array.from(array);

export class Watched {
  held: Held;

  constructor(
    readonly value: object,
    readonly kind: Kind,
    private readonly privates?: Privates,
    held?: Held,
  ) {
    this.held = held ?? this.read();
  }

  /** Without `copiesBytes`, those are the object's own, and so valid only until it changes again. */
  read(copiesBytes = true): Held {
    const { value, kind } = this;
    const keys = this.keys();
    const slots = keys.map((key) => slotOf(value, key) ?? {});
    let contents = kind.contentsOf?.(value);
    // A Map's or a Set's are listed afresh, but an array's are the array.
    if (contents === value && Array.isArray(contents)) contents = copyOfElements(contents);
    else if (copiesBytes && contents && !Array.isArray(contents)) contents = new Uint8Array(contents);
    return {
      keys,
      values: slots.map((slot) => slot.get ?? slot.value),
      slots: slots.every(isOrdinary) ? undefined : slots,
      contents,
      privates: this.privates?.read(),
    };
  }

  /** Takes the present for what it holds, and gives how that differs. */
  advance(): Difference[] {
    const now = this.read(false);
    const differences = this.differencesOf(now);
    const [before, after] = [this.held.contents, now.contents];
    // Fresh memory is slow to touch, and a package's heap may change with every batch.
    if (after && !Array.isArray(after)) {
      const fits = before && !Array.isArray(before) && before.length === after.length;
      now.contents = fits ? before : new Uint8Array(after.length);
      now.contents.set(after);
    }
    this.held = now;
    return differences;
  }

  hasChanged(): boolean {
    const { value, held } = this;
    const { keys, values, slots, contents, privates } = held;
    const holds = Array.isArray(contents) ? this.kind.holds?.(value, contents) : undefined;
    if (contents && !(holds ?? !changeIn(this.kind.contentsOf?.(value), contents))) return true;
    if (!areSame(this.keys(), keys)) return true;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i] ?? '';
      // Any object has any key, and reading it is far quicker than asking for its slot.
      const now =
        slots?.[i] && !('value' in (slots[i] ?? {})) ? slotOf(value, key)?.get : (value as Properties)[key];
      if (!Object.is(now, values[i])) return true;
    }
    return !!privates && !areSame(this.privates?.read() ?? [], privates);
  }

  /** How `now` differs from what it held. */
  differencesOf(now: Held): Difference[] {
    const { held } = this;
    const differences: Difference[] = [];
    const compare = (key: PropertyKey, before: unknown, after: unknown): void => {
      if (!Object.is(before, after)) differences.push([isUnset(before) ? 'filled in' : 'overwritten', key]);
    };
    const inContents = changeIn(now.contents, held.contents);
    if (inContents) differences.push([inContents]);
    held.privates?.forEach((before, i) => compare(i, before, now.privates?.[i]));
    const unmatched = new Map(now.keys.map((key, i) => [key, now.values[i]]));
    held.keys.forEach((key, i) => {
      if (unmatched.has(key)) compare(key, held.values[i], unmatched.get(key));
      else differences.push(['overwritten', key]);
      unmatched.delete(key);
    });
    for (const key of unmatched.keys()) differences.push(['added', key]);
    return differences;
  }

  /** Makes `target` hold that, as far as it has not been frozen since. */
  restore({ keys, values, slots, contents, privates }: Held, target = this.value): void {
    if (contents && !(Array.isArray(target) && !Object.isExtensible(target)))
      this.kind.restore?.(target, contents);
    for (const key of outOfPlace(this.keys(target), keys).reverse()) Reflect.deleteProperty(target, key);
    keys.forEach((key, i) => {
      const slot = slots?.[i];
      if (slot) Reflect.defineProperty(target, key, slot);
      else if (slotOf(target, key)?.writable ?? Object.isExtensible(target)) setOwn(target, key, values[i]);
    });
    if (privates) this.privates?.write?.(privates);
  }

  private keys(value = this.value): PropertyKey[] {
    const keys = keysOf(value, this.kind);
    return typeof value === 'function' ? keys.filter((key) => !isEnginesKey(value, key)) : keys;
  }
}
