// Values on their way between threads. Structured cloning alone would lose classes, functions and symbols.
export type Primitive = string | number | bigint | boolean | null | undefined;

/** A primitive as it is, or `[id]` of a node. A negative id, `~n`, is node `n` of the run's captured values. */
export type Ref = Primitive | [id: number];

export const isPrimitive = (value: unknown): value is Primitive =>
  value === null || (typeof value !== 'object' && typeof value !== 'function' && typeof value !== 'symbol');

export const WRITABLE = 1;
export const ENUMERABLE = 2;
export const CONFIGURABLE = 4;
/** The value is a cell, whose `value` the property reads, as a module's export does its variable. */
export const LIVE = 8;

/** The flags above; then a value, or a getter and a setter. */
export type Property = [key: Ref, flags: number, value: Ref] | [key: Ref, flags: number, get: Ref, set: Ref];

/** Where both threads have a value: the kind of place, and the keys that lead to it. */
export type Address =
  | [root: 'global' | 'hidden', ...keys: AddressKey[]]
  | [root: 'library' | 'node' | 'package', module: string, ...keys: AddressKey[]];

/** A name; the description of a symbol; or the getter or setter that another key has. */
export type AddressKey = string | { symbol: string } | { accessor: 'get' | 'set'; of: AddressKey };

/** What any object or function has, whatever it is inside. */
export interface Surface {
  /** Missing if it is the usual one. */
  prototype?: Ref;
  properties?: Property[];
  lock?: 'freeze' | 'seal' | 'preventExtensions';
}

/** The `#private` fields that one class gives an object, in the order declared. */
export type PrivateFields = [owner: Ref, names: string[], values: Ref[]];

export interface ValueNode extends Surface {
  type: 'value';
  /** Its entry in the table of kinds, which gives `data` and `parts` their meaning. */
  kind: string;
  data?: unknown;
  parts?: Ref[];
  /** The base class's first. */
  privates?: PrivateFields[];
  /** For a result with `privates`: an array of what the last of those classes was constructed with, unless anything will do. */
  constructedWith?: Ref;
}

export interface FunctionNode extends Surface {
  type: 'function';
  /** An expression whose free names are `names` and the built-ins. */
  code: string;
  isStrict: boolean;
  /** Missing if it is not a plain string, and so is among the properties. */
  name?: string;
  names: string[];
  /** The value of each name. */
  parts: Ref[];
  /** The names that making it reads: those in a class's computed keys. */
  eagerNames?: string[];
  isClass?: boolean;
  /** What a class extends. */
  parent?: Ref;
  /** What its `prototype` property has besides what the code declares. */
  instances?: Surface;
  /** A class's static `#private` fields. */
  statics?: Ref[];
  /** For `import()` and `import.meta`. */
  module?: ModuleLink;
  /** The same in every run, for a class. */
  serial?: number;
}

/** Where code loads modules from, and those that the calling thread has loaded already. */
export interface ModuleLink {
  file: string;
  loaded: [specifier: string, module: Ref][];
}

export type Node =
  | ValueNode
  | FunctionNode
  | { type: 'symbol'; key?: string; description?: string; serial?: number }
  /** `after` has the modules to load first. */
  | { type: 'known'; address: Address; after?: string[] }
  /** A part that comes with its owner: a class's prototype, or a routine's function. */
  | { type: 'member'; of: Ref; key: 'prototype' | 'routine' }
  /** What a class declares. */
  | { type: 'method'; of: Ref; isStatic: boolean; key: Ref; part: 'value' | 'get' | 'set' }
  | { type: 'class-type'; owner: Ref }
  /** A variable that is assigned to. Without `parts`, it is not yet initialised. */
  | { type: 'cell'; name: string; parts?: [Ref] }
  | { type: 'require'; module: ModuleLink; main?: Ref }
  /** By their files, the copies that a module loaded in the worker must get from `require`. */
  | { type: 'modules'; loaded: ModuleLink['loaded'] }
  /** What the program has put on a built-in. */
  | { type: 'patch'; target: Ref; properties: Property[] }
  | { type: 'task'; url: string; name: string }
  /** An export of a package that `setUp` has named. Without `name`, the whole module. */
  | { type: 'import'; url: string; name?: string }
  /** Stands in for a value that cannot travel, and fails the run if it is used. */
  | { type: 'refused'; message: string; isCallable: boolean };

/** The keys of some records, and the number of their captured class if they have one. */
export type Shape = [keys: string[], owner?: number];

/** Records, arrays and instances, as flat lists. */
export interface PlainData {
  length: number;
  shapes: Shape[];
  /** For each value in turn, depth first: what it is. */
  codes: Int32Array;
  primitives: Primitive[];
}

/** `plain` is all primitives. */
export type Packed = { plain: unknown[] | Float64Array } | PlainData | { nodes: Node[]; roots: Ref[] };

/** Names in a function's code: what a class extends, an arrow's `this`, and the helpers that a worker gives it. */
export const PARENT = '$$hyperParent';
export const OUTER_THIS = '$$this';
export const HELPERS = '$$hyper';
/** In a class's code: whether its constructor is to do nothing. */
export const REVIVING = '$$isReviving';

/** A lasting change. What is `filled in` had no value, a key is `added`, and a collection has `grown`. */
export type Change = 'filled in' | 'added' | 'grown' | 'overwritten';
export type Write = [id: number, change: Change, key?: string];

/** What a worker's trial has shown of a package's changes, where they are not harmless. */
export interface Finding {
  kind: 'carries over' | 'collects' | 'untested';
  /** A value that has changed. */
  id?: number;
  /** Whether earlier batches have made such changes, and have passed. */
  isLate?: boolean;
}

const surfaceRefs = ({ prototype, properties = [] }: Surface = {}): Ref[] => [
  prototype,
  ...properties.flatMap(([key, , ...held]) => [key, ...held]),
];

/** The references to what a node holds. */
function refsOf(node: Node): Ref[] {
  switch (node.type) {
    case 'value':
      return (node.parts ?? []).concat(
        surfaceRefs(node),
        (node.privates ?? []).flatMap(([owner, , values]) => [owner, ...values]),
      );
    case 'function':
      return [
        ...node.parts,
        node.parent,
        ...surfaceRefs(node),
        ...surfaceRefs(node.instances),
        ...(node.statics ?? []),
        ...loadedRefs(node.module),
      ];
    case 'member':
      return [node.of];
    case 'method':
      return [node.of, node.key];
    case 'class-type':
      return [node.owner];
    case 'cell':
      return node.parts ?? [];
    case 'require':
      return loadedRefs(node.module);
    case 'patch':
      return surfaceRefs(node);
    default:
      return [];
  }
}

/** The numbers of the captured values that a node holds. */
export function idsIn(node: Node | undefined): number[] {
  const ids = [];
  for (const ref of node ? refsOf(node) : []) if (Array.isArray(ref)) ids.push(~ref[0]);
  return ids;
}

const loadedRefs = (link: ModuleLink | undefined): Ref[] => link?.loaded.map(([, module]) => module) ?? [];

/** Whether it is a record or an array that has nothing but its parts, and perhaps a class. */
export const isBulk = (node: ValueNode): boolean =>
  (node.kind === 'record' || node.kind === 'array') && !(node.properties ?? node.privates ?? node.lock);
