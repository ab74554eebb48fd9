import { type, type TypeLike } from '@rakuish/containers';
import type { Library } from './library';
import type { Node, ObjectNode, Property, Ref } from './wire';

/** Turns nodes back into values. Each is made empty first and filled later, so cycles and depth are no trouble. */
export abstract class Decoder {
  protected readonly nodes: Node[] = [];
  protected readonly made = new Map<number, unknown>();
  private readonly unfilled: (() => void)[] = [];

  constructor(readonly library: Library) {}

  /** The finished value behind `ref`. */
  resolve(ref: Ref): unknown {
    const value = this.shell(ref);
    for (let fill; (fill = this.unfilled.pop());) fill();
    return value;
  }

  /** The value behind `ref`, which may not be filled yet. */
  protected shell(ref: Ref): unknown {
    if (!Array.isArray(ref)) return ref;
    const [id] = ref;
    let value = this.made.get(id);
    if (value === undefined) this.made.set(id, (value = this.make(this.nodeAt(id))));
    return value;
  }

  protected nodeAt(id: number): Node {
    return this.nodes[id] as Node;
  }

  protected later(fill: () => void): void {
    this.unfilled.push(fill);
  }

  protected make(node: Node): unknown {
    switch (node.type) {
      case 'known':
        return this.library.resolve(node.address);
      case 'symbol':
        return node.key === undefined ? Symbol(node.description) : Symbol.for(node.key);
      case 'member':
        return this.memberOf(node.of, node.key);
      case 'class-type':
        return type(this.shell(node.owner) as TypeLike);
      default:
        return this.makeObject(node as ObjectNode);
    }
  }

  protected define(target: object, properties: Property[]): void {
    for (const [key, flags, first, ...second] of properties) {
      const access = second.length
        ? { get: this.shell(first), set: this.shell(second[0]) }
        : { value: this.shell(first), writable: !!(flags & 1) };
      Object.defineProperty(
        target,
        this.shell(key) as PropertyKey,
        { ...access, enumerable: !!(flags & 2), configurable: !!(flags & 4) } as PropertyDescriptor,
      );
    }
  }

  private memberOf(owner: Ref, key: string): unknown {
    const node = Array.isArray(owner) && !this.isForeign(owner) ? this.nodeAt(owner[0]) : undefined;
    const declared = node?.type === 'object' ? node.properties.find(([name]) => name === key) : undefined;
    return declared ? this.shell(declared[2]) : (this.shell(owner) as Record<string, unknown>)[key];
  }

  /** Whether `ref` belongs to another decoder, and so is finished already. */
  protected isForeign(_ref: [number]): boolean {
    return false;
  }

  private makeObject(node: ObjectNode): object {
    const { base, entries = [], properties } = node;
    const target = this.emptyOf(node);
    this.later(() => {
      if (base === 'array')
        entries.forEach((entry, i) => Array.isArray(entry) && (entries[i] = this.shell(entry) as Ref));
      else if (base === 'record')
        (node.data as string[]).forEach(
          (key, i) => ((target as Record<string, unknown>)[key] = this.shell(entries[i])),
        );
      else if (base === 'set') for (const entry of entries) (target as Set<unknown>).add(this.shell(entry));
      else
        for (let i = 0; i < entries.length; i += 2)
          (target as Map<unknown, unknown>).set(this.shell(entries[i]), this.shell(entries[i + 1]));
      if ('prototype' in node) Object.setPrototypeOf(target, this.shell(node.prototype) as object | null);
      this.define(target, properties);
    });
    return target;
  }

  private emptyOf({ base, data, entries, prototype }: ObjectNode): object {
    switch (base) {
      case 'object':
      case 'record':
        return prototype ? (Object.create(this.shell(prototype) as object) as object) : {};
      case 'array':
        return entries as Ref[];
      case 'map':
        return new Map();
      case 'set':
        return new Set();
      case 'error':
        return new Error();
      case 'url':
        return new URL(data as string);
      case 'params':
        return new URLSearchParams(data as string);
      case 'clone':
        return data as object;
      default:
        return (
          this.library.resolve(['library', 'signatures', 'reviveRoutine']) as (isMulti: boolean) => object
        )(base === 'multi');
    }
  }
}
