// Nodes as a few long arrays. Structured cloning pays for each object, and a table's nodes have several for each record.
import { expectPresent } from '../../invariants';
import { isBulk, type Node, type Primitive, type Ref, type ValueNode } from './wire';

/** What a value node has besides its parts. Records of one shape, and ordinary arrays, share one. */
type Head = Node;

export interface FlatNodes {
  heads: Head[];
  /** For each node: the index of its head, and its number of parts, or -1 if the head is all of it. */
  layout: Int32Array;
  /** The parts of all nodes in turn. A reference stands here as its bare id. */
  parts: Primitive[];
  /** 1 for each of those that is a reference. */
  isRef: Uint8Array;
}

const idIn = (ref: Ref): number | undefined => (Array.isArray(ref) ? ref[0] : undefined);

const areAlike = (a: ValueNode, b: Head | undefined): boolean =>
  b?.type === 'value' &&
  a.kind === b.kind &&
  idIn(a.prototype) === idIn(b.prototype) &&
  (a.prototype === null) === (b.prototype === null);

/** Holes are not kept, so an array that has any stays as it is. */
function isDense(parts: Ref[]): boolean {
  for (let i = 0; i < parts.length; i++) if (parts[i] === undefined && !(i in parts)) return false;
  return true;
}

export function flatten(nodes: readonly Node[]): FlatNodes {
  const heads: Head[] = [];
  const headsByKeys = new Map<unknown, number>();
  const headOf = (node: ValueNode): number => {
    const known = isBulk(node) ? headsByKeys.get(node.data) : undefined;
    if (known !== undefined && areAlike(node, heads[known])) return known;
    if (isBulk(node)) headsByKeys.set(node.data, heads.length);
    return heads.push({ ...node, parts: undefined }) - 1;
  };
  const layout = new Int32Array(2 * nodes.length);
  const most = nodes.reduce((sum, node) => sum + (node.type === 'value' ? (node.parts?.length ?? 0) : 0), 0);
  const parts: Primitive[] = [];
  const isRef = new Uint8Array(most);
  nodes.forEach((node, id) => {
    const own = node.type === 'value' && node.parts && isDense(node.parts) ? node.parts : undefined;
    layout[2 * id] = own && node.type === 'value' ? headOf(node) : heads.push(node) - 1;
    layout[2 * id + 1] = own?.length ?? -1;
    for (const part of own ?? []) {
      if (Array.isArray(part)) isRef[parts.length] = 1;
      parts.push(Array.isArray(part) ? part[0] : part);
    }
  });
  return { heads, layout, parts, isRef };
}

/** Flat nodes as a worker reads them. Records and arrays are filled straight from here, and never become nodes again. */
export class NodeTable {
  /** Where the parts of each node start. */
  private readonly starts: Int32Array;

  constructor(readonly flat: FlatNodes) {
    this.starts = new Int32Array(flat.layout.length / 2);
    for (let i = 1; i < this.starts.length; i++)
      this.starts[i] = (this.starts[i - 1] ?? 0) + Math.max(0, this.countAt(i - 1));
  }

  get length(): number {
    return this.starts.length;
  }

  headAt(index: number): Head {
    return expectPresent(this.flat.heads[this.flat.layout[2 * index] ?? -1], 'a head for each node');
  }

  /** How many parts it has besides its head, or -1. */
  countAt(index: number): number {
    return this.flat.layout[2 * index + 1] ?? -1;
  }

  partAt(index: number, offset: number): Ref {
    const place = (this.starts[index] ?? 0) + offset;
    const part = this.flat.parts[place];
    return this.flat.isRef[place] ? [Number(part)] : part;
  }

  nodeAt(index: number): Node {
    const [head, count] = [this.headAt(index), this.countAt(index)];
    if (count < 0 || head.type !== 'value') return head;
    const parts = new Array<Ref>(count);
    for (let offset = 0; offset < count; offset++) parts[offset] = this.partAt(index, offset);
    return { ...head, parts };
  }
}
