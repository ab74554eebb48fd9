import { expectObject, expectPresent } from '../../invariants';
import { addressOfExport, exportsOf, noteImported, noteRequiredPackages } from '../packages/exports';
import type { PerThread } from '../../per-thread';
import { isObject, propertyOf, slotOf } from '../../reflection';
import { exportOf } from '../../task-address';
import type { AddressBook } from '../transfer/address-book';
import { Decoder } from '../transfer/decoder';
import { NodeTable, type FlatNodes } from '../transfer/flat-nodes';
import { intrinsicAddress, noteLoadedIntrinsics } from '../transfer/intrinsics';
import type { Lasting } from '../transfer/kinds/kind';
import { kindNamed } from '../transfer/kinds/table';
import { outlineOf, recordWith, type Outline } from '../transfer/outline';
import type { CapturedValues, PrivateState } from '../transfer/pack';
import type { Node, ValueNode } from '../transfer/wire';
import { Bulk } from './bulk';
import { forgetCompiledCode, loadedOf, makeFunction } from './functions';
import { instanceOf, revive } from './instances';
import { LastingValues } from './lasting-values';
import { lastingSymbol, noteCopy, serialOf } from './lasting-copies';
import { ModuleOverlay, requireAs } from './modules';
import { privatesOf, refuseHiddenState, setPrivate } from './private-members';
import { isWorthKeeping, unchangedIn } from './reuse';
import { isStandIn, standIn, takeTouched } from './stand-ins';
import { WriteGuard } from './write-guard';

const memberNamed = (module: unknown, name: string | undefined): unknown =>
  name === undefined ? module : propertyOf(module, name);

type NodeOf<T> = Extract<Node, { type: T }>;

/** What a worker has for all its runs. */
export interface Surroundings {
  addressBook: AddressBook;
  importModule: (url: string) => Promise<unknown>;
}

/** A run's captured values, as a worker has rebuilt them. */
export class Replica extends Decoder implements CapturedValues {
  readonly guard = new WriteGuard((value) => this.idOf(value) !== undefined);
  private readonly loads: Bulk[] = [];
  /** The records and arrays that have been made but not filled. */
  private readonly unfilledBulk: number[] = [];
  /** Of the first `indexed` values. A run whose results are primitives never needs it. */
  private readonly ids = new Map<unknown, number>();
  private indexed = 0;
  private readonly idsBySerial = new Map<number | undefined, number>();
  private readonly imported = new Map<Node, unknown>();
  private readonly overlay = new ModuleOverlay();
  private readonly patches: [target: object, key: PropertyKey, PropertyDescriptor][] = [];

  readonly lastingValues: LastingValues;
  readonly isRemote: boolean;
  private readonly isSpare: boolean;

  constructor(
    private readonly surroundings: Surroundings,
    { isRemote, isSpare }: { isRemote: boolean; isSpare: boolean },
    /** An earlier run's, from which it takes what has not changed. */
    private earlier?: Replica,
  ) {
    super(surroundings.addressBook, true);
    this.lastingValues = new LastingValues(isSpare);
    this.isRemote = isRemote;
    this.isSpare = isSpare;
  }

  /** How many values it has. */
  get size(): number {
    return this.made.length;
  }

  async load(flat: FlatNodes): Promise<void> {
    const { made } = this;
    const first = made.length;
    const table = new NodeTable(flat);
    const bulk = new Bulk(table, first, this);
    this.loads.push(bulk);
    made.length += table.length;
    if (!first && !this.isSpare) this.takeOverUnchanged(table);
    for (const node of flat.heads) {
      if (node.type !== 'task' && node.type !== 'import') continue;
      const module = await this.surroundings.importModule(node.url);
      if (node.type === 'task') this.addressBook.expectCopyUsedBy(node.url);
      else noteImported(node.url, module);
      this.imported.set(node, node.type === 'task' ? exportOf(module, node) : memberNamed(module, node.name));
    }
    for (let id = first; id < made.length; id++) this.shell([~id]);
    this.resolve(undefined);
    for (let id = first; id < made.length; id++)
      if (!bulk.headOf(id)) this.watch(table.headAt(id - first), id);
    this.guard.watchAll(bulk);
    takeTouched();
  }

  /** Whether it is small enough to hold on to for the next run. */
  get isWorthKeeping(): boolean {
    return isWorthKeeping(this.loads[0]?.table);
  }

  /** Puts the run's patches on the built-ins and its modules in the cache, and gives a function that undoes that. */
  applyPatches(): () => void {
    const originals = this.patches.map(([target, key]) => slotOf(target, key));
    for (const [target, key, descriptor] of this.patches)
      Reflect.defineProperty(target, key, { ...descriptor, configurable: true });
    const removeOverlay = this.overlay.apply();
    return () => {
      removeOverlay();
      this.patches.forEach(([target, key], i) => {
        const original = originals[i];
        if (original) Reflect.defineProperty(target, key, original);
        else Reflect.deleteProperty(target, key);
      });
    };
  }

  idOf(value: unknown): number | undefined {
    for (; this.indexed < this.made.length; this.indexed++)
      this.ids.set(this.made[this.indexed], this.indexed);
    return (
      this.ids.get(value) ?? (typeof value === 'function' ? this.idsBySerial.get(serialOf(value)) : undefined)
    );
  }

  valueAt(id: number): unknown {
    return this.made[id];
  }

  locate(fn: object): Node | undefined {
    noteLoadedIntrinsics();
    noteRequiredPackages();
    const [place] = exportsOf(fn);
    const address = intrinsicAddress(fn) ?? (place && addressOfExport(place));
    return address && { type: 'known', address };
  }

  privateStateOf(value: object): PrivateState[] {
    refuseHiddenState(value, (owner) => this.addressBook.isEverywhere(owner));
    return privatesOf(value);
  }

  instanceOf(prototype: object, outline: Outline): object {
    return instanceOf(prototype, outline);
  }

  protected override lasting(which: Lasting, factory: () => unknown): PerThread<unknown> {
    return this.lastingValues.adopt(which, factory);
  }

  protected makeAt(id: number): unknown {
    const head = this.loadOf(id).headOf(id);
    if (!head) return this.make(this.nodeAt(id));
    this.unfilledBulk.push(id);
    this.later(this.fillBulk);
    if (head.kind === 'array') return [];
    const { table, first } = this.loadOf(id);
    if (!head.prototype) return recordWith(head.data ?? [], (offset) => table.partAt(id - first, offset));
    const node = table.nodeAt(id - first);
    return instanceOf(this.objectAt(head.prototype), outlineOf(node.type === 'value' ? node : head));
  }

  /** One function serves them all, as they are filled last first. */
  private readonly fillBulk = (): void => {
    const id = expectPresent(this.unfilledBulk.pop(), 'a value to fill');
    this.loadOf(id).fill(id);
  };

  private loadOf(id: number): Bulk {
    const { loads } = this;
    // Items add loads as the run goes on, and they refer mostly to their own nodes.
    let place = loads.length - 1;
    while ((loads[place]?.first ?? 0) > id) place--;
    return expectPresent(loads[place], 'a node for each reference');
  }

  private nodeAt(id: number): Node {
    const { first, table } = this.loadOf(id);
    return table.nodeAt(id - first);
  }

  protected override make(node: Node): unknown {
    try {
      return this.makeCaptured(node);
    } catch (error) {
      // What is made out of a value that could not travel, as a class is of its base class, cannot either.
      const touched = takeTouched();
      if (!touched || error !== touched) throw error;
      return standIn(touched.message, true);
    }
  }

  protected makeWithPrivates(node: ValueNode, bare: () => object): object {
    const { privates = [], prototype } = node;
    const classes = privates.map(([owner]) => this.functionAt(owner));
    const target = revive(this.objectAt(prototype), outlineOf(node), classes, bare);
    this.later(() =>
      privates.forEach(([owner, names, values]) =>
        names.forEach((name, i) => setPrivate(this.objectAt(owner), target, name, this.shell(values[i]))),
      ),
    );
    return target;
  }

  private makeCaptured(node: Node): unknown {
    switch (node.type) {
      case 'function':
        return makeFunction(node, this, this.isSpare);
      case 'method': {
        const owner = this.functionAt(node.of);
        const holder = node.isStatic ? owner : expectObject(owner.prototype);
        return slotOf(holder, this.keyAt(node.key))?.[node.part];
      }
      case 'cell':
        return this.makeCell(node);
      case 'require': {
        const require = requireAs(node.module.file, loadedOf(node.module, this));
        this.later(() => Object.assign(require, { main: this.shell(node.main) }));
        return require;
      }
      case 'modules':
        this.later(() =>
          node.loaded.forEach(([file, exports]) => this.overlay.add(file, this.shell(exports))),
        );
        return {};
      case 'patch':
        return this.makePatch(node);
      case 'task':
      case 'import':
        return this.imported.get(node);
      case 'refused':
        return standIn(node.message, node.isCallable);
      case 'symbol':
        return node.serial && node.key === undefined
          ? lastingSymbol(node.serial, node.description)
          : super.make(node);
      default:
        return super.make(node);
    }
  }

  private takeOverUnchanged(table: NodeTable): void {
    const { earlier, made } = this;
    this.earlier = undefined;
    const before = earlier?.loads[0]?.table;
    for (const id of before ? unchangedIn(table, before) : []) {
      const head = table.headAt(id);
      made[id] = earlier?.made[id];
      if (head.type === 'value') kindNamed(head.kind).rewind?.(expectObject(made[id]), head.data);
    }
    for (let id = 0; id < table.length; id++) {
      const head = table.headAt(id);
      if (head.type === 'function' && (head.instances ?? head.isClass) && !made[id])
        return forgetCompiledCode();
    }
  }

  private makeCell({ name, parts }: NodeOf<'cell'>): object {
    if (!parts) {
      const refuse = (): never => {
        throw new ReferenceError(`Cannot access '${name}' before initialization`);
      };
      return Object.defineProperty({}, 'value', { get: refuse, set: refuse });
    }
    const cell: { value: unknown } = { value: undefined };
    this.later(() => {
      cell.value = this.shell(parts[0]);
    });
    return cell;
  }

  private makePatch({ target, properties }: NodeOf<'patch'>): object {
    this.later(() => {
      for (const property of properties)
        this.patches.push([this.objectAt(target), this.keyAt(property[0]), this.descriptorOf(property)]);
    });
    return {};
  }

  private watch(node: Node, id: number): void {
    const value = this.valueAt(id);
    if (!isObject(value) || isStandIn(value)) return;
    if (node.type === 'value') {
      const kind = kindNamed(node.kind);
      // The bytes of a view are watched once, in its buffer.
      const isWindow = node.kind === 'view' && !propertyOf(node.data, 'bytes');
      this.guard.watch(id, value, isWindow ? { ...kind, contentsOf: undefined } : kind, !!node.privates);
    }
    if (node.type === 'cell') this.guard.watch(id, value);
    if (node.type !== 'function') return;
    if (node.serial) {
      if (!this.isSpare) noteCopy(value, node.serial);
      this.idsBySerial.set(node.serial, id);
    }
    this.guard.watch(id, value, undefined, !!node.statics);
    if (node.instances) this.guard.watch(id, expectObject(propertyOf(value, 'prototype')));
  }
}
