// Values on their way between threads. Structured cloning alone would lose classes, functions and symbols.

/** A primitive as it is, or `[id]` of a node. A negative id, `~n`, is node `n` of the run's captured values. */
export type Ref = string | number | bigint | boolean | null | undefined | [id: number];

/** Writable, enumerable and configurable, as bits; then a value, or a getter and a setter. */
export type Property = [key: Ref, flags: number, value: Ref] | [key: Ref, flags: number, get: Ref, set: Ref];

/** Where both threads have a value: the kind of place, and the names that lead to it. */
export type Address = [root: 'library' | 'global' | 'node' | 'package' | 'require', ...names: string[]];

export interface ObjectNode {
  type: 'object';
  /** The built-in that holds its internal state. */
  base:
    'object' | 'record' | 'array' | 'map' | 'set' | 'error' | 'url' | 'params' | 'clone' | 'sub' | 'multi';
  /** For `clone`, a value that structured cloning keeps whole; for `url` and `params`, its text; for `record`, its keys. */
  data?: unknown;
  /** The elements; a record's values; or a map's keys and values in turn. */
  entries?: Ref[];
  /** Missing if it is the base's own. */
  prototype?: Ref;
  properties: Property[];
  /** How a captured value was reached. */
  path?: string;
}

export interface FunctionNode {
  type: 'function';
  /** An expression whose free names are `variables`. */
  code: string;
  isStrict: boolean;
  name: string;
  variables: [name: string, value: Ref][];
  /** The variables that the code assigns to. */
  assigned: string[];
  /** What a class extends, and an arrow function's `this`. */
  parent?: Ref;
  self?: Ref;
  properties: Property[];
  /** What its `prototype` has besides what the code declares. */
  methods?: { parent: Ref; properties: Property[] };
  path: string;
}

export type Node =
  | ObjectNode
  | FunctionNode
  | { type: 'symbol'; key?: string; description?: string }
  | { type: 'known'; address: Address }
  | { type: 'member'; of: Ref; key: string }
  | { type: 'class-type'; owner: Ref }
  | { type: 'task'; url: string; name: string }
  /** Stands in for a value that cannot travel, and fails the run if it is used. */
  | { type: 'refused'; what: string; reason: string; isCallable: boolean };

export type Packed = { plain: ArrayLike<unknown> } | { nodes: Node[]; roots: Ref[] };

/** The name under which a class's code gets what it extends. */
export const PARENT = '$$hyperParent';
