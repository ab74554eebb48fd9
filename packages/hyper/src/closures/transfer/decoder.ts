import { type, type TypeLike } from '@rakuish/containers';
import { brokenInvariant, expectFunction, expectKey, expectObject } from '../../invariants';
import { requireFile } from '../../modules/require';
import type { PerThread } from '../../per-thread';
import { slotOf, type AnyFunction } from '../../reflection';
import type { AddressBook } from './address-book';
import type { Lasting, Making } from './kinds/kind';
import { kindNamed } from './kinds/table';
import { outlineOf, type Outline } from './outline';
import {
  CONFIGURABLE,
  ENUMERABLE,
  LIVE,
  WRITABLE,
  type Node,
  type Property,
  type Ref,
  type Surface,
  type ValueNode,
} from './wire';

const { freeze, seal, preventExtensions } = Object;
const LOCKS: Record<NonNullable<Surface['lock']>, (target: object) => void> = {
  freeze,
  seal,
  preventExtensions,
};

const TAKEN_BY = { freeze: WRITABLE | CONFIGURABLE, seal: CONFIGURABLE, preventExtensions: 0 };

/** Turns nodes back into values. Each is made empty first and filled later, so cycles and depth are no trouble. */
export abstract class Decoder {
  /** By the number of each node, whichever its sign in a reference. */
  protected readonly made: unknown[] = [];
  private unfilled: (() => void)[] = [];
  private readonly unfinished: (() => void)[] = [];
  private readonly unlocked: [object, NonNullable<Surface['lock']>][] = [];

  constructor(
    readonly addressBook: AddressBook,
    private readonly isCaptured: boolean,
  ) {}

  /** The finished value behind `ref`. */
  resolve(ref: Ref): unknown {
    const value = this.shell(ref);
    this.fillAll();
    for (const finish of this.unfinished.splice(0)) finish();
    for (const [target, lock] of this.unlocked.splice(0)) LOCKS[lock](target);
    return value;
  }

  /** The value behind `ref`, with all that is newly made for it filled. */
  filled(ref: Ref): unknown {
    const outer = this.unfilled;
    this.unfilled = [];
    try {
      const value = this.shell(ref);
      this.fillAll();
      return value;
    } finally {
      this.unfilled = outer;
    }
  }

  /** The value behind `ref`, which may not be filled yet. */
  shell(ref: Ref): unknown {
    if (!Array.isArray(ref)) return ref;
    const [id] = ref;
    const index = id < 0 ? ~id : id;
    let value = this.made[index];
    if (value === undefined) {
      value = this.makeAt(index);
      this.made[index] = value;
    }
    return value;
  }

  objectAt(ref: Ref): object {
    return expectObject(this.shell(ref));
  }

  functionAt(ref: Ref): AnyFunction {
    return expectFunction(this.shell(ref));
  }

  keyAt(ref: Ref): string | symbol {
    return expectKey(this.shell(ref));
  }

  later(fill: () => void): void {
    this.unfilled.push(fill);
  }

  applySurface(target: object, surface: Surface): void {
    const { prototype } = surface;
    if (prototype !== undefined)
      Object.setPrototypeOf(target, prototype === null ? null : this.objectAt(prototype));
    // Locking takes these away again, and gives the hidden class that it gave the original.
    const lent = surface.lock ? TAKEN_BY[surface.lock] : 0;
    for (const [key, flags, ...held] of surface.properties ?? []) {
      const name = this.keyAt(key);
      const mayLend = lent && slotOf(target, name)?.configurable !== false;
      Object.defineProperty(target, name, this.descriptorOf([key, mayLend ? flags | lent : flags, ...held]));
    }
    if (surface.lock) this.unlocked.push([target, surface.lock]);
  }

  protected fill(target: object, node: ValueNode): void {
    kindNamed(node.kind).fill?.(target, node.parts?.map((part) => this.shell(part)) ?? [], node.data);
    this.applySurface(target, node);
  }

  protected descriptorOf([, flags, first, ...second]: Property): PropertyDescriptor {
    const shared = { enumerable: !!(flags & ENUMERABLE), configurable: !!(flags & CONFIGURABLE) };
    if (flags & LIVE) {
      const cell: { value?: unknown } = this.objectAt(first);
      return { ...shared, get: () => cell.value };
    }
    if (second.length) return { ...shared, get: this.accessorAt(first), set: this.accessorAt(second[0]) };
    return { ...shared, value: this.shell(first), writable: !!(flags & WRITABLE) };
  }

  protected abstract makeAt(index: number): unknown;

  /** An empty object for `node`, which has `#private` fields. `bare` makes one without them. */
  protected abstract makeWithPrivates(node: ValueNode, bare: () => object): object;

  protected abstract instanceOf(prototype: object, outline: Outline): object;

  protected make(node: Node): unknown {
    switch (node.type) {
      case 'value':
        return this.makeValue(node);
      case 'known':
        node.after?.forEach(requireFile);
        return this.addressBook.resolve(node.address);
      case 'symbol':
        return node.key === undefined ? Symbol(node.description) : Symbol.for(node.key);
      case 'member':
        return Reflect.get(this.objectAt(node.of), node.key);
      case 'class-type':
        // The encoder took the owner from a type object, so it is a class.
        return type(this.shell(node.owner) as TypeLike);
      default:
        throw brokenInvariant(`a node of type ${node.type} only among captured values`);
    }
  }

  protected lasting(_which: Lasting, _factory: () => unknown): PerThread<unknown> {
    throw brokenInvariant('a perThread value only among captured values');
  }

  private accessorAt(ref: Ref): AnyFunction | undefined {
    const accessor = this.shell(ref);
    return accessor === undefined ? undefined : expectFunction(accessor);
  }

  private fillAll(): void {
    for (let fill = this.unfilled.pop(); fill; fill = this.unfilled.pop()) fill();
  }

  private makeValue(node: ValueNode): object {
    const { data, parts } = node;
    const kind = kindNamed(node.kind);
    const making: Making = {
      isCaptured: this.isCaptured,
      part: (index) => this.shell(parts?.[index]),
      finally: (finish) => this.unfinished.push(finish),
      lasting: (which, factory) => this.lasting(which, factory),
      addressBook: this.addressBook,
    };
    const bare = (): object => kind.make(data, making);
    let target: object;
    if (node.privates) target = this.makeWithPrivates(node, bare);
    else if (kind.isOrdinary && node.prototype)
      target = this.instanceOf(this.objectAt(node.prototype), outlineOf(node));
    else target = bare();
    this.later(() => this.fill(target, node));
    return target;
  }
}
