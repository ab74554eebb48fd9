// A record of the state that a module's exports lead to, which can be set beside another thread's.
import { types } from 'node:util';
import { inspecting } from '../inspect/inspector';
import { privateFieldsOf } from '../inspect/internals';
import { ScopeReader, type Constancy } from '../inspect/scope-reader';
import { UNINITIALISED, valueIn, type Scope } from '../inspect/scopes';
import { expectObject } from '../../invariants';
import { isRequire, nodeModule, requireFile } from '../../modules/require';
import {
  classesOf,
  isEnginesKey,
  isFunction,
  isNative,
  mayHavePrivates,
  prototypeOf,
  prototypesOf,
  slotOf,
  sourceOf,
} from '../../reflection';
import { intrinsicAddress, noteLoadedIntrinsics } from '../transfer/intrinsics';
import { imprintOf, keysOf, kindNamed, kindNameOf } from '../transfer/kinds/table';
import { isLive, isQuietEmitter } from '../transfer/live';
import { isPrimitive, type Primitive } from '../transfer/wire';

/** A primitive, or `[index]` of an entry. */
export type Held = Primitive | [index: number];

export interface Entry {
  /** An `engine` is what a package starts for its own work, and `unseen` any other native state or part of Node. */
  sort: 'object' | 'function' | 'scope' | 'bytes' | 'engine' | 'unseen';
  /** What must be equal besides the slots. */
  mark?: Primitive;
  slots: Map<string, Held>;
}

/** The first entry is the module's exports. */
export type Survey = Entry[];

/** The closures of this many functions are compared, those nearest to the exports. */
const MOST_CLOSURES = 3000;

function digestOf(bytes: Uint8Array): string {
  return process.getBuiltinModule('node:crypto').createHash('sha1').update(bytes).digest('base64');
}

function isEngine(value: object): boolean {
  const places = prototypesOf(value).map((link) => intrinsicAddress(link)?.[1]);
  return places.some(
    (place) => place === 'WebAssembly' || place === 'worker_threads' || place === 'child_process',
  );
}

const nativeSortOf = (value: object): Entry['sort'] => (isEngine(value) ? 'engine' : 'unseen');

/** A part of the language, of Node, or of its module system. */
const isNodes = (value: object): boolean =>
  !!intrinsicAddress(value) || isRequire(value) || value instanceof nodeModule();

class Surveyor {
  readonly entries: Entry[] = [];
  private readonly indices = new Map<object, number>();
  private readonly scopes = new Set<object>();
  private functions = 0;

  constructor(
    root: unknown,
    private readonly reader: ScopeReader,
  ) {
    this.hold(root);
    // The loop also meets what it adds.
    for (const value of this.indices.keys()) this.entries.push(this.entryOf(value));
  }

  private hold(value: unknown): Held {
    if (isPrimitive(value)) return value;
    if (typeof value === 'symbol') return value === UNINITIALISED ? undefined : value.toString();
    const held = expectObject(value);
    const index = this.indices.get(held) ?? this.indices.size;
    this.indices.set(held, index);
    return [index];
  }

  private isScope(value: object): value is Scope {
    return this.scopes.has(value);
  }

  private entryOf(value: object): Entry {
    const slots = new Map<string, Held>();
    if (this.isScope(value)) {
      for (const name of Object.keys(value.variables)) slots.set(name, this.hold(valueIn(value, name)));
      return { sort: 'scope', slots };
    }
    // Asking a proxy what it is would run its traps.
    if (!types.isProxy(value) && isNodes(value)) return { sort: 'unseen', slots };
    const name = kindNameOf(value);
    if (name === 'object') {
      if (isFunction(value)) return this.functionEntry(value, slots);
      if (isLive(value) && !isQuietEmitter(value)) return { sort: nativeSortOf(value), slots };
    }
    const kind = kindNamed(name);
    const imprint = imprintOf(value, kind);
    switch (imprint.form) {
      case 'unseen':
        return { sort: nativeSortOf(value), slots };
      case 'bytes':
        return { sort: 'bytes', mark: digestOf(imprint.bytes), slots };
      case 'slots':
        for (const [slot, held] of imprint.slots) slots.set(slot, this.hold(held));
        return { sort: 'object', slots };
      case 'state':
        imprint.parts?.forEach((part, i) => slots.set(`[${i}]`, this.hold(part)));
        this.addSurface(value, keysOf(value, kind), slots, classesOf(value).some(mayHavePrivates));
        return { sort: 'object', mark: `${name} ${JSON.stringify(imprint.data)}`, slots };
    }
  }

  private functionEntry(fn: object, slots: Entry['slots']): Entry {
    if (isNative(fn)) return { sort: 'unseen', slots };
    // Each further function would have the inspector copy the huge scope again.
    if (!this.reader.hasMetHugeScope && ++this.functions <= MOST_CLOSURES) {
      const scopes = this.reader.scopesOf(fn);
      if (this.reader.scriptOf(fn)?.url.startsWith('node:')) return { sort: 'unseen', slots };
      for (const [depth, scope] of scopes.toReversed().entries()) {
        if (!Object.keys(scope.variables).length) continue;
        this.scopes.add(scope);
        slots.set(`[[scope ${depth}]]`, this.hold(scope));
      }
    }
    const keys = Reflect.ownKeys(fn).filter((key) => !isEnginesKey(fn, key));
    this.addSurface(fn, keys, slots, mayHavePrivates(fn));
    return { sort: 'function', mark: sourceOf(fn).length, slots };
  }

  private addSurface(value: object, keys: PropertyKey[], slots: Entry['slots'], hasPrivates: boolean): void {
    for (const key of keys) {
      const slot = slotOf(value, key);
      slots.set(`.${String(key)}`, this.hold(slot?.get ?? slot?.value));
    }
    if (hasPrivates) for (const [name, held] of privateFieldsOf(value)) slots.set(name, this.hold(held));
    slots.set('[[prototype]]', this.hold(prototypeOf(value)));
  }
}

/** Loads the module, if this thread has not yet. */
export function surveyOf(file: string, constancy?: Constancy): Survey {
  const exported = requireFile(file);
  noteLoadedIntrinsics();
  return inspecting(() => new Surveyor(exported, new ScopeReader(constancy)).entries);
}
