import { types } from 'node:util';
import { notSendable, Refusal } from '../errors';
import { inspecting, NoInspector } from '../inspect/inspector';
import { privateFieldsOf } from '../inspect/internals';
import { isRequire } from '../modules/require';
import { exportsOf, isAddon, noteRequired } from '../packages/exports';
import type { Loading } from '../packages/loading';
import { originOf } from '../packages/origin';
import type { Usage } from '../source/usage';
import { TASK, type TaskAddress } from '../task-address';
import type { Decoder } from '../transfer/decoder';
import { Encoder } from '../transfer/encoder';
import { addressBehindGetter, intrinsicAddress, noteLoadedIntrinsics } from '../transfer/intrinsics';
import { kindNamed, kindNameOf } from '../transfer/kinds/table';
import type { Library } from '../transfer/library';
import { isQuietEmitter, liveRefusal } from '../transfer/live';
import type { Context } from '../transfer/pack';
import { step, type Path } from '../transfer/path';
import { isPrimitive, type Address, type Node, type Ref, type ValueNode } from '../transfer/wire';
import {
  classesOf,
  classOwning,
  isFunction,
  isModule,
  isNative,
  isObject,
  prototypeOf,
  slotOf,
  type AnyFunction,
} from '../values';
import { blameFor, foreignOwnerOf, textFor } from './blame';
import { Cells } from './cells';
import { FunctionEncoder, type Collaborators, type Copied } from './functions';
import { Members } from './members';
import { isDeclaredMethod, methodNode } from './methods';
import { Needs } from './needs';
import { isReplacement, Patches } from './patches';
import { privateClassesOf, Reconstruction } from './private-fields';
import { StartOver } from './traits';

const ROUTINE = Symbol.for('rakuish.routine');

/** Whether the built-ins have been searched, which is slow the first time. */
let hasSearched = false;

/** A run's callbacks and all that they name, as they are at one moment. */
export class Snapshot extends Encoder implements Context, Collaborators {
  readonly encoder = this;
  readonly mustRebuild = false;
  readonly needs = new Needs();
  readonly cells = new Cells(this);
  readonly copied = new Map<number, Copied>();
  /** The items that travel as captured values. */
  readonly items: number[] = [];
  // These are made anew for each attempt.
  members!: Members;
  patches!: Patches;
  private functions!: FunctionEncoder;
  private readonly refusals = new Map<number, Refusal>();
  /** For each prototype of the items so far, whether its objects must be captured. */
  private readonly capturedClasses = new Map<object | null, boolean>([[Object.prototype, false]]);
  private hasNotedModules = false;

  constructor(
    library: Library,
    readonly loading: Loading,
  ) {
    super(library, true);
  }

  idOf(value: unknown): number | undefined {
    return this.ids.get(value);
  }

  valueAt(id: number): unknown {
    return this.values[id];
  }

  /** Adds `values`, with all that they lead to. If it throws, it has added nothing. */
  adopt(values: unknown[], path: Path): Ref[] {
    return inspecting(() => {
      const start = this.nodes.length;
      // Each attempt but the last has found a package that is better loaded than copied, or the reverse.
      for (;;) {
        try {
          const refs = this.attempt(values, path, start);
          if (refs) return refs;
        } catch (error) {
          if (!(error instanceof StartOver)) {
            this.rollBack(start);
            throw error;
          }
        }
        this.rollBack(start);
      }
    });
  }

  adoptIfNeeded(value: object | symbol, path: Path): Ref | undefined {
    if (!this.mustCapture(value)) return undefined;
    if (typeof value === 'object') this.items.push(this.nodes.length);
    return this.adopt([value], { ...path, isDirect: true })[0];
  }

  reconstruct(decoder: Decoder): Reconstruction {
    return new Reconstruction(decoder);
  }

  override refer(value: unknown, path: Path): Ref {
    const part = isPrimitive(value) ? undefined : this.members.takeOver(value);
    if (part === undefined) return super.refer(value, path);
    this.ids.set(value, part);
    this.redescribe(part);
    return this.refTo(part);
  }

  override refTo(id: number): Ref {
    return [~id];
  }

  isSettled(value: object): boolean {
    return this.ids.has(value) || Object.hasOwn(value, ROUTINE) || !!this.addressOf(value);
  }

  noteUse(value: object, usage: Usage): void {
    if (usage.members.size && value !== globalThis && this.addressOf(value) && intrinsicAddress(value))
      this.patches.noteUse(value, usage);
  }

  protected override rollBack(start: number): void {
    for (let id = start; id < this.values.length; id++) this.copied.delete(id);
    this.cells.rollBack();
    super.rollBack(start);
  }

  protected refuse(id: number, refusal: Refusal): Node {
    this.refusals.set(id, refusal);
    return { type: 'refused', message: '', isCallable: isFunction(this.values[id]) };
  }

  protected override describe(value: unknown, path: Path): Node {
    const address = this.addressOf(value);
    if (address) return this.known(address);
    if (!isObject(value) || isFunction(value) || types.isProxy(value))
      return this.describeCopy(value as symbol, path);
    if (isModule(value)) return this.members.describeModule(value, this.ids.get(value) ?? 0, path);
    try {
      return this.describeCopy(value, path);
    } catch (error) {
      const behindGetter = error instanceof Refusal && addressBehindGetter(value);
      if (behindGetter) return this.known(behindGetter);
      throw error;
    }
  }

  protected override refuseLive(value: object): void {
    if (!isQuietEmitter(value) || !foreignOwnerOf(value)) super.refuseLive(value);
    // Node's inner classes, and an addon's, have no address.
    const isNatives = (owner: AnyFunction): boolean =>
      !intrinsicAddress(owner) && (isNative(owner) || originOf(owner).kind === 'node');
    if (!(value instanceof Error) && classesOf(value).some(isNatives)) throw liveRefusal(value);
  }

  protected describeFunction(fn: AnyFunction, path: Path): Node {
    const kind = kindNameOf(fn);
    if (kind !== 'object') return this.describeAs(kind, fn, path);
    const task = slotOf(fn, TASK)?.value as TaskAddress | undefined;
    if (task) {
      this.needs.noteUnseenCode();
      return { type: 'task', ...task };
    }
    const routine = slotOf(fn, ROUTINE)?.value;
    if (routine) return { type: 'member', of: this.refer(routine, path), key: 'routine' };
    if (isRequire(fn)) return this.functions.describeRequire(fn, path);
    try {
      if (isNative(fn)) throw new Refusal('it is a native function');
      return this.functions.describe(fn, this.ids.get(fn) ?? 0, path);
    } catch (error) {
      const address = error instanceof Refusal && this.addressOfNative(fn, path);
      if (address) return this.known(address);
      throw error;
    }
  }

  protected privatesOf(value: object, path: Path): Pick<ValueNode, 'privates'> | undefined {
    if (isFunction(value)) return undefined;
    const classes = this.privateClassesOf(value);
    const fields = classes.length ? privateFieldsOf(value) : [];
    // An object can have a class's prototype without having been through its constructor.
    if (!classes.length || fields.length < classes.flatMap(({ names }) => names).length) return undefined;
    const privates = classes.map(({ owner, names }): NonNullable<ValueNode['privates']>[number] => {
      const origin = this.loading.exportOf(owner) && originOf(owner);
      // Only a copy of the class can be given an instance with such fields.
      if (origin?.kind === 'package') this.loading.drop(origin);
      const values = names.map((name) => {
        const [field] = fields.splice(
          fields.findIndex(([each]) => each === name),
          1,
        );
        return this.refer(field?.[1], step(path, value, name));
      });
      return [this.refer(owner, step(path, value)), names, values];
    });
    return { privates };
  }

  private attempt(values: unknown[], path: Path, start: number): Ref[] | undefined {
    this.loading.hasChanged = false;
    this.refusals.clear();
    this.members = new Members(this);
    if (!start) this.patches = new Patches(this);
    this.functions = new FunctionEncoder(this);
    const refs = values.map((value) => this.refer(value, path));
    do this.finish();
    while (this.patches.addNodes());
    this.joinClasses(start);
    const refused = [...this.refusals].map(([id, refusal]) => ({
      id,
      refusal,
      blame: blameFor(this.paths[id] as Path, this.values[id]),
    }));
    for (const { blame } of refused)
      for (const owner of blame.owners) if (owner.kind === 'package') this.loading.want(owner, 'live');
    if (this.loading.hasChanged) return undefined;
    for (const { id, refusal, blame } of refused) {
      const isInner = blame.owners.length > 0 && !(refusal instanceof NoInspector);
      const reason = isInner
        ? 'it holds something that stays in its thread, such as a stream, a timer or native state'
        : refusal.message;
      const error = notSendable(textFor(blame), reason, isInner ? undefined : refusal.remedy);
      // What the callback reaches only through other values, such as an unused method's socket, fails only if it is used.
      if (this.paths[id]?.isDirect || refusal instanceof NoInspector) throw error;
      Object.assign(this.nodes[id] as Node, { message: error.message });
    }
    this.cells.settle(start);
    this.finish();
    this.needs.noteNodes(this.nodes, this.values, start);
    return refs;
  }

  /** A class's methods and prototype may have been met before the class, and described as if they stood alone. */
  private joinClasses(start: number): void {
    if (!this.values.slice(start).some(isFunction)) return;
    const classes = [...this.copied].filter(([, { analysis }]) => analysis.form === 'class');
    const replace = (id: number | undefined, node: Node | undefined): void => {
      if (id === undefined || id < start || !node) return;
      this.nodes[id] = node;
      this.refusals.delete(id);
    };
    for (const [id, { fn }] of classes)
      replace(this.ids.get(fn.prototype), { type: 'member', of: this.refTo(id), key: 'prototype' });
    for (let id = start; id < this.nodes.length; id++) {
      const value = this.values[id];
      if (isDeclaredMethod(value) && this.ids.get(value) === id)
        replace(id, methodNode(value, this.paths[id] as Path, classes, this));
    }
    this.finish();
  }

  private known(address: Address): Node {
    this.needs.noteAddress(address);
    return { type: 'known', address };
  }

  /** Where a worker has the value of its own. */
  private addressOf(value: unknown): Address | undefined {
    const ours = this.library.addressOf(value);
    if (ours) return ours;
    // Until then, one of Node's functions shows itself by its script.
    const canWait = !hasSearched && isFunction(value) && !isNative(value);
    const builtIn = canWait ? undefined : this.builtInAddressOf(value);
    if (builtIn) return builtIn;
    const place = this.loading.exportOf(value);
    return place && (['package', ...place] as Address);
  }

  private builtInAddressOf(value: unknown): Address | undefined {
    if (!this.hasNotedModules) noteLoadedIntrinsics();
    this.hasNotedModules = hasSearched = true;
    const address = intrinsicAddress(value);
    return address && isFunction(value) && isReplacement(value, address) ? undefined : address;
  }

  /** For a function of the engine's, Node's or an addon's that is at none of the usual addresses. */
  private addressOfNative(fn: AnyFunction, path: Path): Address | undefined {
    const builtIn = this.builtInAddressOf(fn);
    if (builtIn || (!isNative(fn) && originOf(fn).kind !== 'node')) return builtIn;
    noteRequired(isAddon);
    const place = exportsOf(fn).find(([file]) => isAddon(file));
    if (!place) return addressBehindGetter(fn) ?? this.patches.addressOfReplaced(fn);
    // A package may set its addon up as it loads.
    for (const owner of blameFor(path, fn).owners)
      if (owner.kind === 'package') this.loading.want(owner, 'live');
    return ['package', ...place] as Address;
  }

  private privateClassesOf(value: object): ReturnType<typeof privateClassesOf> {
    return privateClassesOf(value, (owner) => !!(this.library.addressOf(owner) ?? intrinsicAddress(owner)));
  }

  /** Code, unique symbols and state that only the inspector shows cannot travel in a batch. */
  private mustCapture(value: object | symbol): boolean {
    if (typeof value === 'symbol') return Symbol.keyFor(value) === undefined;
    if (isFunction(value) || types.isProxy(value)) return true;
    const prototype = prototypeOf(value);
    let isNeeded = this.capturedClasses.get(prototype);
    if (isNeeded === undefined) {
      isNeeded = !!kindNamed(kindNameOf(value)).isOpaque || this.privateClassesOf(value).length > 0;
      this.capturedClasses.set(prototype, isNeeded);
    }
    return isNeeded && !classOwning(value);
  }
}
