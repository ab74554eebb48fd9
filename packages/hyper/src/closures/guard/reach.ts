// The program's own state that a run's callbacks reach. The walk stops at each package, and so costs little.
import { types } from 'node:util';
import { kindOf } from '@rakuish/containers/internal';
import { Refusal } from '../../errors';
import { recipeOf } from '../../per-thread';
import {
  classOwning,
  functionsOf,
  isClass,
  isFunction,
  isModule,
  isNative,
  isObject,
  mayHavePrivates,
  memberOfModule,
  prototypeOf,
  slotOf,
  sourceOf,
  type AnyFunction,
} from '../../reflection';
import { taskAddressOf } from '../../task-address';
import { foreignOwnerOf, isCoverage } from '../capture/blame';
import { collectorsAmong, isInline, type Callbacks } from '../capture/calls';
import { privateClassesOf } from '../capture/private-fields';
import { assignPrivates } from '../inspect/assign-privates';
import { privateFieldsOf } from '../inspect/internals';
import { originOf, type Package } from '../packages/origin';
import { analyse } from '../source/analyse';
import type { Usage } from '../source/usage';
import type { AddressBook } from '../transfer/address-book';
import { settle } from '../transfer/kinds/raku';
import { kindNamed, kindNameOf } from '../transfer/kinds/table';
import { isLive } from '../transfer/live';
import { step, type Path } from '../transfer/path';
import { forEachPart, PlainLog, PlainWatchers } from '../watch/plain';
import { Watched, type Held, type Privates } from '../watch/watched';
import { OwnCode, type Visitor } from './own-code';

const ROUTINE = Symbol.for('rakuish.routine');

/** Whose a value is. A `collector` and what is `held` are a package's objects, of which only the data counts. */
type Role = 'named' | 'neighbour' | 'collector' | 'held';

const isPackages = (role: Role): boolean => role === 'collector' || role === 'held';

/** A package's object may lead to all of the package, so only this many values are watched behind those that are held. */
const MOST_HELD = 500;

export interface Reached {
  watched: Watched;
  path: Path;
  role: Role;
}

/** A collection with more is a table. */
const LEAST_ROWS = 256;

function sizeOf(value: object): number {
  if (types.isMap(value) || types.isSet(value)) return value.size;
  if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)) return value.byteLength / 8;
  return !types.isProxy(value) && Array.isArray(value) ? value.length : 0;
}

const assignsBelow = ({ members }: Usage): boolean =>
  [...members.values()].some((used) => used.isAssigned || assignsBelow(used));

export class Reach implements Visitor {
  readonly objects = new Map<object, Reached>();
  private readonly tables = new Set<{ log: PlainLog; path: Path; role: Role }>();
  readonly code = new OwnCode(this);
  /** The packages at which the walk has stopped. */
  readonly packages = new Set<Package>();
  /** The packages' functions that the program's own code can get at. */
  readonly foreignFunctions = new Set<AnyFunction>();
  /** The factories of the `setUp` values. */
  readonly factories: unknown[] = [];
  hasTask = false;
  private readonly entered = new Set<object>();
  /** Of those, the ones that are met only as neighbours or in collectors. */
  private readonly unnamed = new Set<object>();
  private held = 0;
  private readonly waiting: [value: object, path: Path, role: Role][] = [];
  private readonly plain = new PlainWatchers();
  /** For each prototype, what its objects are. */
  private readonly classes = new Map<object | null, 'record' | 'special' | 'foreign'>([
    [Object.prototype, 'record'],
  ]);

  constructor(
    private readonly callbacks: Callbacks,
    private readonly addressBook: AddressBook,
  ) {
    for (const callback of callbacks.steps) this.visit(callback, { label: 'the callback' });
    this.finish();
  }

  /** Whether the callbacks can get at it by a name. */
  isNamed(value: object): boolean {
    return this.entered.has(value) && !this.unnamed.has(value);
  }

  /** The objects that have changed. */
  changed(): Reached[] {
    for (const table of this.tables) {
      if (!table.log.hasChanged()) continue;
      for (const watched of table.log.take())
        this.objects.set(watched.value, { watched, path: table.path, role: table.role });
      this.tables.delete(table);
    }
    const changed = [];
    for (const reached of this.objects.values()) if (reached.watched.hasChanged()) changed.push(reached);
    return changed;
  }

  /** Adds what the callbacks may change without naming it. */
  addSurroundings(): void {
    for (const [value, path] of collectorsAmong(this.code.functions.values(), this.callbacks))
      if (foreignOwnerOf(value)) this.waiting.push([value, path, 'collector']);
    this.finish();
    // As in `cache.get(name).hits++`.
    const own = [...this.code.functions.values()];
    for (const { fn, values } of own.some(({ analysis }) => analysis.assignedKeys.size) ? own : [])
      for (const [label, value] of values)
        if (isObject(value) && !this.objects.has(value) && !isFunction(value) && foreignOwnerOf(value))
          this.waiting.push([value, { label, holder: fn, isVariable: true }, 'held']);
    this.code.addNeighbours();
    this.finish();
  }

  visit(value: unknown, path: Path, usage?: Usage): void {
    if (!isObject(value)) return;
    if (isFunction(value) && usage?.members.size && this.isForeignFunction(value))
      this.foreignFunctions.add(value);
    const members = [...(usage?.members ?? [])];
    if (!usage || !members.length || types.isProxy(value) || recipeOf(value))
      return this.enter(value, path, 'named');
    const isWhole =
      usage.isWhole ||
      members.some(([key, { isMethod }]) => isMethod || !('value' in (slotOf(value, key) ?? {})));
    // A module's members are as good as variables, and only those that are used count.
    if (isModule(value) && !usage.isWhole)
      return members.forEach(([key, used]) =>
        this.visit(memberOfModule(value, key)?.[0], step(path, value, key), used),
      );
    const isOwn = !this.isBorder(value);
    if (isOwn && (isWhole || !kindNamed(kindNameOf(value)).isDivisible || kindOf(value)))
      return this.enter(value, path, 'named');
    // What the program assigns to is its own, even in a package's object.
    if (!this.objects.has(value) && (isOwn || members.some(([, used]) => used.isAssigned)))
      this.objects.set(value, {
        watched: new Watched(value, kindNamed(kindNameOf(value))),
        path,
        role: 'named',
      });
    for (const [key, used] of members)
      if (isOwn || assignsBelow(used)) this.visit(slotOf(value, key)?.value, step(path, value, key), used);
  }

  visitNeighbour(value: unknown, path: Path): void {
    if (isObject(value) && !this.objects.has(value)) this.enter(value, path, 'neighbour');
  }

  private enter(value: object, path: Path, role: Role): void {
    if (this.isNew(value, role)) this.waiting.push([value, path, role]);
  }

  private isNew(value: object, role: Role): boolean {
    const { entered } = this;
    if (entered.size === entered.add(value).size) return false;
    if (role !== 'named') this.unnamed.add(value);
    return true;
  }

  private finish(): void {
    for (let next = this.waiting.pop(); next; next = this.waiting.pop()) this.attempt(...next);
  }

  private attempt(value: object, path: Path, role: Role): void {
    try {
      this.describe(value, path, role);
    } catch (error) {
      // Such as a lazy list, which may go on producing its elements.
      if (!(error instanceof Refusal)) throw error;
    }
  }

  private describe(value: object, path: Path, role: Role): void {
    if (isFunction(value) && role !== 'named') return;
    if (role === 'held' && (this.held += 1 + sizeOf(value)) > MOST_HELD) return;
    const watched = isFunction(value) ? this.watchFunction(value, path) : this.watchObject(value, path, role);
    if (!watched) return;
    this.objects.set(value, { watched, path, role });
    const isTable = Array.isArray(watched.held.contents) && watched.held.contents.length > LEAST_ROWS;
    if (isTable) return this.addRows(watched.held, step(path, value), role);
    forEachPart(watched.held, (part, key) => {
      if (!isDeclaredIn(value, part)) this.enter(part, step(path, value, key), role);
    });
  }

  /** The plain records and arrays in a table, however deep, go in one log and share one name. */
  private addRows(held: Held, path: Path, role: Role): void {
    const log = new PlainLog();
    this.tables.add({ log, path, role });
    const rows: object[] = [];
    const add = (part: object): void => {
      if (this.isNew(part, role)) rows.push(part);
    };
    forEachPart(held, add);
    for (let row = rows.pop(); row; row = rows.pop()) {
      const prototype = isFunction(row) || types.isProxy(row) ? undefined : prototypeOf(row);
      const isRecord = prototype !== undefined && this.classes.get(prototype) === 'record';
      if (prototype === Array.prototype && Array.isArray(row)) log.addArray(row, add);
      // The first of its sort is looked at closely, and those like it then go in the log.
      else if (!isRecord || !log.addRecord(row, this.plain, add)) this.attempt(row, path, role);
    }
  }

  private watchFunction(fn: AnyFunction, path: Path): Watched | undefined {
    this.hasTask ||= !!taskAddressOf(fn);
    if (taskAddressOf(fn) || this.addressBook.addressOf(fn)) return undefined;
    const routine = slotOf(fn, ROUTINE)?.value;
    if (routine) this.visit(routine, path);
    else if (kindNameOf(fn) !== 'object') this.enterParts(fn, path);
    else if (this.isForeignFunction(fn)) this.foreignFunctions.add(fn);
    else if (!isNative(fn)) {
      this.code.add(fn, path);
      this.visit(prototypeOf(fn), path);
      return new Watched(fn, kindNamed('object'), this.privatesOf(fn, [fn], path));
    }
    return undefined;
  }

  private watchObject(value: object, path: Path, role: Role): Watched | undefined {
    if (types.isProxy(value)) return void this.enterParts(value, path);
    const recipe = recipeOf(value);
    if (recipe?.isSetUp) return void this.factories.push(recipe.factory);
    if (recipe) return void this.visit(recipe.factory, path);
    const prototype = prototypeOf(value);
    if (prototype === Array.prototype && Array.isArray(value)) return this.plain.ofArray(value);
    const sort = this.classes.get(prototype) ?? this.noteClass(value, prototype, path, role);
    if (sort === 'foreign' && !isPackages(role)) return undefined;
    if (isCoverage(value)) return undefined;
    if (isModule(value)) return void this.enterMembers(value, path, role);
    const watched = sort === 'record' ? this.plain.ofRecord(value) : this.watchSpecial(value, path);
    // An object without a class is a package's if that gave it methods.
    const hasMethods =
      !isPackages(role) && prototype === Object.prototype && this.meetsForeign(watched?.held.values ?? []);
    return hasMethods || (sort !== 'record' && this.addressBook.isEverywhere(value)) ? undefined : watched;
  }

  private watchSpecial(value: object, path: Path): Watched | undefined {
    const name = kindNameOf(value);
    const kind = kindNamed(name);
    if (name === 'object' && isLive(value)) return undefined;
    if (kindOf(value)) settle(value);
    if (kind.isOpaque && !kind.contentsOf) return void this.enterParts(value, path);
    const owners = privateClassesOf(value, this.addressBook).map(({ owner }) => owner);
    return new Watched(value, kind, this.privatesOf(value, owners, path));
  }

  private noteClass(
    value: object,
    prototype: object | null,
    path: Path,
    role: Role,
  ): 'record' | 'special' | 'foreign' {
    const owner = prototype && classOwning(prototype);
    const isForeign = owner
      ? !!foreignOwnerOf(value) && this.isForeignFunction(owner)
      : !!prototype && this.isBorder(prototype);
    const isRecord =
      kindNameOf(value) === 'object' &&
      !kindOf(value) &&
      !isLive(value) &&
      !privateClassesOf(value, this.addressBook).length;
    if (!isForeign && prototype && role === 'named' && !this.addressBook.isEverywhere(prototype))
      this.enter(owner ?? prototype, step(path, value), role);
    const own = isRecord ? 'record' : 'special';
    this.classes.set(prototype, isForeign ? 'foreign' : own);
    return isForeign ? 'foreign' : own;
  }

  /** The fields are read just once unless the code of `owners` assigns to them, as each reading is dear. */
  private privatesOf(value: object, owners: AnyFunction[], path: Path): Privates | undefined {
    const declaring = owners.filter(mayHavePrivates).map(analyse);
    const fields = declaring.length ? privateFieldsOf(value) : [];
    for (const [name, held] of fields) this.visit(held, step(path, value, name));
    if (!fields.length || !declaring.some(({ changesPrivates }) => changesPrivates)) return undefined;
    return {
      read: () => privateFieldsOf(value).map(([, held]) => held),
      write: (values) =>
        assignPrivates(fields.map(([name], i) => ({ target: value, name, value: values[i] }))),
    };
  }

  private enterParts(value: object, path: Path): void {
    const parts = kindNamed(kindNameOf(value)).stateOf?.(value, true).parts ?? [];
    for (const part of parts) this.visit(part, step(path, value));
  }

  private enterMembers(module: object, path: Path, role: Role): void {
    const members = Object.keys(module).map((key) => [key, memberOfModule(module, key)?.[0]] as const);
    if (this.meetsForeign(members.map(([, held]) => held))) return;
    for (const [key, held] of members) if (isObject(held)) this.enter(held, step(path, module, key), role);
  }

  /** Whether a package's function is among an object's members. One plain function stands for them all. */
  private meetsForeign(members: readonly unknown[]): boolean {
    if (!members.some(this.isForeignFunction)) return false;
    const plain = members.find((member) => !isClass(member) && this.isForeignFunction(member));
    if (isFunction(plain)) this.foreignFunctions.add(plain);
    return true;
  }

  /** Whether it is a package's or Node's, by its code, its class or its methods. */
  private isBorder(value: object): boolean {
    if (isFunction(value))
      return isNative(value) || this.isForeignFunction(value) || !!this.addressBook.addressOf(value);
    const prototype = prototypeOf(value);
    if (prototype !== Object.prototype && prototype !== null)
      return (
        (this.classes.get(prototype) ?? this.noteClass(value, prototype, { label: '' }, 'named')) ===
          'foreign' ||
        (kindNameOf(value) === 'object' && isLive(value))
      );
    return isCoverage(value) || this.meetsForeign(functionsOf(value));
  }

  private readonly isForeignFunction = (value: unknown): boolean => {
    if (!isFunction(value) || isNative(value)) return false;
    const origin = originOf(value);
    if (origin.kind === 'unknown') return !isInline(value, this.callbacks);
    if (origin.kind === 'package') this.packages.add(origin);
    // Generated code, such as a compiled validator, is a package's as a rule.
    return origin.kind !== 'user' && origin.kind !== 'unread';
  };
}

/** A class's text has its methods, whose variables are so known already. */
function isDeclaredIn(holder: object, part: object): boolean {
  if (!isFunction(part)) return false;
  const owner = isFunction(holder) ? holder : classOwning(holder);
  return isClass(owner) && !Object.hasOwn(part, 'prototype') && sourceOf(owner).includes(sourceOf(part));
}
