import { types } from 'node:util';
import { Refusal } from '../../errors';
import { inspecting } from '../inspect/inspector';
import { ScopeReader } from '../inspect/scope-reader';
import { isRequire, nodeModule } from '../../modules/require';
import { StartOver, type LoadingPolicy } from '../packages/loading-policy';
import { originOf } from '../packages/origin';
import {
  classesOf,
  isFunction,
  isModule,
  isNative,
  isObject,
  slotOf,
  type AnyFunction,
} from '../../reflection';
import { constancy } from '../source/constancy';
import type { Usage } from '../source/usage';
import { taskAddressOf } from '../../task-address';
import type { AddressBook } from '../transfer/address-book';
import type { Decoder } from '../transfer/decoder';
import { Encoder } from '../transfer/encoder';
import { addressBehindGetter, intrinsicAddress } from '../transfer/intrinsics';
import { kindNameOf } from '../transfer/kinds/table';
import { isQuietEmitter, liveRefusal } from '../transfer/live';
import type { CapturedValues } from '../transfer/pack';
import { step, type Path } from '../transfer/path';
import {
  isPrimitive,
  type Address,
  type Node,
  type PrivateFields,
  type Ref,
  type ValueNode,
} from '../transfer/wire';
import { AddressFinder } from './address-finder';
import type { Meter } from './allowance';
import { foreignOwnerOf } from './blame';
import { Cells } from './cells';
import { classPartsIn } from './class-parts';
import type { CopiedFunction } from './copied-function';
import { FunctionEncoder } from './function-encoder';
import { ItemScreen } from './item-screen';
import { MemberEncoder } from './member-encoder';
import { ModuleLinker } from './module-linker';
import { OutsideReach } from './outside-reach';
import { PackageReview } from './package-review';
import { Patches } from './patches';
import { privateClassesOf, privateStateOf } from './private-fields';
import { Reconstruction } from './reconstruction';
import { Refusals } from './refusals';
import type { SnapshotParts } from './snapshot-parts';

const ROUTINE = Symbol.for('rakuish.routine');
const TRANSPORT = Symbol.for('rakuish.transport');

/** How many elements it has, or for bytes, how many numbers' worth. */
function sizeOf(value: object): number {
  if (Array.isArray(value)) return value.length;
  // Hashing an entry takes as long as copying several.
  if (types.isMap(value) || types.isSet(value)) return 8 * value.size;
  return types.isArrayBuffer(value) ? value.byteLength / 64 : 0;
}

/** A run's callbacks and all that they name, as they are at one moment. */
export class Snapshot extends Encoder implements CapturedValues, SnapshotParts {
  readonly encoder = this;
  readonly cells = new Cells(this);
  readonly copied = new Map<number, CopiedFunction>();
  /** The items that travel as captured values. */
  readonly items: number[] = [];
  // These are made anew for each attempt.
  reach!: OutsideReach;
  review!: PackageReview;
  reader!: ScopeReader;
  linker!: ModuleLinker;
  members!: MemberEncoder;
  patches!: Patches;
  private functions!: FunctionEncoder;
  private refusals!: Refusals;
  private firstMembers: MemberEncoder | undefined;
  private readonly addresses: AddressFinder;
  private readonly screen: ItemScreen;

  constructor(
    addressBook: AddressBook,
    readonly loading: LoadingPolicy,
    public meter: Meter,
    isRemote: boolean,
  ) {
    super(addressBook, true, isRemote);
    this.addresses = new AddressFinder(addressBook, loading);
    this.screen = new ItemScreen(addressBook);
  }

  idOf(value: unknown): number | undefined {
    return this.ids.get(value);
  }

  /** Like `idOf`, and also for an object of which only some members travel. */
  nodeOf(value: unknown): number | undefined {
    return this.ids.get(value) ?? this.firstMembers?.idOfPart(value);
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
    if (!this.screen.mustCapture(value)) return undefined;
    const id = this.nodes.length;
    const [ref] = this.adopt([value], { ...path, isDirect: true });
    if (typeof value === 'object') this.items.push(id);
    return ref;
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

  override add(value: unknown, path: Path, describe?: () => Node): number {
    this.meter.noteValue();
    return super.add(value, path, describe);
  }

  override refTo(id: number): Ref {
    return [~id];
  }

  hasAddress(value: object): boolean {
    return !!this.addresses.of(value);
  }

  isSettled(value: object): boolean {
    return this.ids.has(value) || Object.hasOwn(value, ROUTINE) || this.hasAddress(value);
  }

  noteUse(value: object, usage: Usage): void {
    if (usage.members.size && value !== globalThis && this.addresses.of(value) && intrinsicAddress(value))
      this.patches.noteUse(value, usage);
  }

  protected override rollBack(start: number): void {
    for (let id = start; id < this.values.length; id++) this.copied.delete(id);
    this.cells.rollBack();
    super.rollBack(start);
  }

  protected refuse(id: number, refusal: Refusal): Node {
    return this.refusals.add(id, this.values[id], this.pathOf(id), refusal);
  }

  protected override describe(value: unknown, path: Path): Node {
    const address = this.addresses.of(value);
    if (address) return this.known(address, path);
    if (typeof value === 'symbol') this.review.noteSymbol(value, path);
    if (isObject(value) && !types.isProxy(value)) this.meter.notePrimitives(sizeOf(value));
    if (!isObject(value) || isFunction(value) || types.isProxy(value)) return this.describeCopy(value, path);
    if (Object.hasOwn(value, TRANSPORT))
      throw new Refusal(
        'it is a connection to a cluster, which holds the secret',
        'Leave it out of the callback',
      );
    if (value instanceof nodeModule()) return this.linker.describeModule(value, path);
    if (isModule(value)) return this.members.describeModule(value, this.ids.get(value) ?? 0, path);
    try {
      return this.describeCopy(value, path);
    } catch (error) {
      const behindGetter = error instanceof Refusal && addressBehindGetter(value);
      if (behindGetter) return this.known(behindGetter, path);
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
    const task = taskAddressOf(fn);
    if (task) {
      this.reach.noteUnseenCode();
      this.reach.hasTask = true;
      return { type: 'task', ...task };
    }
    const routine = slotOf(fn, ROUTINE)?.value;
    if (routine) return { type: 'member', of: this.refer(routine, path), key: 'routine' };
    if (isRequire(fn)) return this.linker.describeRequire(fn, path);
    try {
      if (isNative(fn)) throw new Refusal('it is a native function, which has no source to copy');
      return this.functions.describe(fn, this.ids.get(fn) ?? 0, path);
    } catch (error) {
      const address = error instanceof Refusal && this.addresses.ofUncopyable(fn, path, this.patches);
      if (address) return this.known(address, path);
      throw error;
    }
  }

  protected privatesOf(value: object, path: Path): Pick<ValueNode, 'privates'> | undefined {
    if (isFunction(value)) return undefined;
    const found = privateStateOf(value, privateClassesOf(value, this.addressBook));
    const privates = found.map(({ owner, names, values }): PrivateFields => {
      const origin = this.loading.exportOf(owner) && originOf(owner);
      // Only a copy of the class can be given an instance with such fields.
      if (origin?.kind === 'package') this.loading.drop(origin);
      const refs = values.map((held, i) => this.refer(held, step(path, value, names[i])));
      return [this.refer(owner, step(path, value)), names, refs];
    });
    return privates.length ? { privates } : undefined;
  }

  private attempt(values: unknown[], path: Path, start: number): Ref[] | undefined {
    if (this.loading.compares) this.meter.noteSlowStep();
    this.loading.begin();
    this.review = new PackageReview(this);
    this.refusals = new Refusals();
    this.reader = new ScopeReader(constancy);
    this.linker = new ModuleLinker(this);
    this.members = new MemberEncoder(this);
    if (!start) {
      this.reach = new OutsideReach();
      this.patches = new Patches(this);
      this.firstMembers = this.members;
    }
    this.functions = new FunctionEncoder(this);
    const refs = values.map((value) => this.refer(value, path));
    this.finish();
    while (this.addSurroundings(start)) this.finish();
    this.joinClasses(start);
    this.review.finish();
    // Such a run is better off where the package is, until it has proved long.
    if (this.refusals.isInPackage) this.meter.noteSlowStep();
    this.refusals.suggestLoading(this.loading);
    if (this.loading.hasChanged) return undefined;
    this.refusals.settle();
    this.cells.settle(start);
    this.finish();
    this.reach.noteNodes(this.nodes, this.values, start);
    return refs;
  }

  /** Adds what the code found so far can reach without naming it. False if there was nothing new. */
  private addSurroundings(start: number): boolean {
    // An item's function seldom needs these, and looking for each would be slow.
    if (start) return this.patches.addNodes();
    if (this.ids.has(globalThis)) this.patches.noteGlobals((key) => this.mentions(key));
    const isCopied = (value: object): boolean =>
      this.members.idOfPart(value) !== undefined ||
      (this.ids.has(value) && this.nodes[this.ids.get(value) ?? 0]?.type !== 'known');
    const hasModules = this.linker.addNodes(isCopied);
    const hasPatches = this.patches.addNodes();
    return hasModules || hasPatches;
  }

  private mentions(key: string | symbol): boolean {
    const text = typeof key === 'string' ? key : key.description;
    const isMentioned = ({ analysis, values }: CopiedFunction): boolean =>
      (!!text && analysis.text.includes(text)) || [...values.values()].includes(key);
    return this.ids.has(key) || [...this.copied.values()].some(isMentioned);
  }

  private joinClasses(start: number): void {
    for (const [id, node] of classPartsIn(this, start)) {
      this.nodes[id] = node;
      this.refusals.withdraw(id);
    }
    this.finish();
  }

  private known(address: Address, path: Path): Node {
    this.reach.noteAddress(address, path);
    const [root, file] = address;
    return root === 'package'
      ? { type: 'known', address, after: this.loading.loadedBefore(file) }
      : { type: 'known', address };
  }
}
