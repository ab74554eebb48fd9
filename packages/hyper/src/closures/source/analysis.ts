import type { Methods, PrivateNames } from './classes';
import type { Variable } from './free-variables';
import type { Edit } from './syntax';
import type { Forwarding, Usage } from './usage';

/** What a function's source says of it. */
export interface Analysis {
  /** An expression for the function, in parentheses. `codeOf` makes it ready for a worker. */
  text: string;
  edits: Edit[];
  form: 'arrow' | 'function' | 'method' | 'class';
  isStrict: boolean;
  /** The function's own name is among them, as it may stand for a variable that holds something else by now. */
  free: Map<string, Variable>;
  ownName: string | undefined;
  /** The `length` that its code gives it. */
  length: number;
  /** One for each use of `this`, which for an arrow function is the one around it. */
  thisUses: (Forwarding | undefined)[];
  thisUsage: Usage;
  /** Whether it uses `super` outside of a class, and so can travel only with that class. */
  usesSuper: boolean;
  extendsParent: boolean;
  privates: PrivateNames | undefined;
  methods: Methods | undefined;
  /** The modules that it names in an `import()`; `undefined` stands for a computed name. */
  imports: Set<string | undefined>;
  usesImportMeta: boolean;
  /** The keys that it uses of any object, and those that it assigns to. */
  keys: Set<string>;
  assignedKeys: Set<string>;
  /** The names of the functions and methods that it calls. */
  calls: Set<string>;
  /** How it uses its first argument; nothing if that cannot be told. */
  argument: Usage | undefined;
  /** Whether a class assigns to a `#private` field outside its constructor. */
  changesPrivates: boolean;
  /** Whether a call with arguments for every parameter runs none of its code before the body. */
  isPausable: boolean;
}
