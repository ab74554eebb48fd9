import { types } from 'node:util';
import { pathText, type Path } from '../errors';
import { TASK, type TaskAddress } from '../task';
import { Encoder, ownerOf, step } from '../transfer/encoder';
import { intrinsicAddress, isStandardGlobal, noteLoadedIntrinsics } from '../transfer/intrinsics';
import type { Context } from '../transfer/pack';
import { noteLoadedPackages, noteModule, packageAddress, requireFile } from '../transfer/packages';
import type { FunctionNode, Node, ObjectNode, Property, Ref } from '../transfer/wire';
import { analyse, type Analysis, type Usage } from './analyse';
import { closureOf, type Closure } from './scopes';

const ROUTINE = Symbol.for('rakuish.routine');

let isCold = true;

const sourceOf = (fn: unknown): string => Function.prototype.toString.call(fn);
const mayUseThis = (fn: unknown): boolean =>
  typeof fn === 'function' && /\b(this|super)\b|\[native code\]/.test(sourceOf(fn));

/** Real namespaces, and the objects that compilers and test runners put in their place. */
const isModule = (value: object): boolean =>
  value === globalThis ||
  (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'Module' ||
  Object.hasOwn(value, '__esModule');

/** Takes the snapshot of a run's callbacks, and of all that they name. */
export class ContextEncoder extends Encoder implements Context {
  /** Whether any code reads `process`, and so needs the environment as it is now. */
  usesProcess = false;
  /** Whether any code is loaded by the worker, unseen here. */
  hasOpaqueCode = false;
  private hasNotedModules = false;

  idOf(value: unknown): number | undefined {
    return this.ids.get(value);
  }

  valueAt(id: number): unknown {
    return this.values[id];
  }

  adopt(value: unknown, path: Path): Ref {
    const start = this.nodes.length;
    const ref = this.refer(value, { ...path, isIndirect: false });
    try {
      this.finish();
    } catch (error) {
      this.rollBack(start);
      throw error;
    }
    return ref;
  }

  protected override refTo(id: number): Ref {
    return [~id];
  }

  /** What the callback reaches only through other values, such as an unused method's socket, fails only if it is used. */
  protected override refuse(value: unknown, path: Path, reason: string): Node {
    if (!path.isIndirect) return super.refuse(value, path, reason);
    return { type: 'refused', what: pathText(path), reason, isCallable: typeof value === 'function' };
  }

  protected override describe(value: unknown, path: Path): Node {
    if (
      isCold &&
      typeof value === 'function' &&
      !types.isProxy(value) &&
      !this.library.addressOf(value) &&
      isPlainlyOurs(value)
    )
      return this.describeFunction(value, path);
    this.noteModules();
    const address =
      typeof value === 'symbol' || this.library.addressOf(value) || intrinsicAddress(value)
        ? undefined
        : packageAddress(value as object);
    if (value === process || value === process.env) this.usesProcess = true;
    return address ? { type: 'known', address } : super.describe(value, path);
  }

  protected override describeObject(value: object, path: Path): ObjectNode {
    if (isModule(value)) return this.membersOf(value, Object.keys(value), path);
    return Object.assign(super.describeObject(value, path), { path: pathText(path) });
  }

  protected describeFunction(fn: object, path: Path): Node {
    const marked = fn as { [TASK]?: TaskAddress; [ROUTINE]?: object; cache?: unknown };
    if (marked[TASK]) {
      this.hasOpaqueCode = this.usesProcess = true;
      return { type: 'task', ...marked[TASK] };
    }
    if (marked[ROUTINE]) return { type: 'member', of: this.refer(marked[ROUTINE], path), key: 'routine' };
    const analysis = analyse(sourceOf(fn));
    const closure = analysis.free.size ? closureOf(fn) : undefined;
    const requirer =
      marked.cache === requireFile.cache && (closure?.scopes[0]?.mod as NodeJS.Module | undefined)?.filename;
    if (requirer) return { type: 'known', address: ['require', requirer] };
    const file =
      closure?.isInModule &&
      [...analysis.free.keys()].some((name) => scopeOf(closure, name)) &&
      closure.file();
    if (file) noteModule(file);
    const address = packageAddress(fn);
    return address ? { type: 'known', address } : this.describeSource(fn, analysis, closure, path);
  }

  private describeSource(
    fn: object,
    analysis: Analysis,
    closure: Closure | undefined,
    path: Path,
  ): FunctionNode {
    const { code, assigned } = analysis;
    const { name, prototype } = fn as { name: unknown; prototype?: object };
    // What a class declares comes with its code, unless it has been replaced since.
    const extras = (owner: object, skipped: RegExp): Property[] => {
      const isDeclared = (key: PropertyKey): boolean => {
        const { value, get, set } = Object.getOwnPropertyDescriptor(owner, key) as Record<string, unknown>;
        const parts = [value, get, set].filter((part) => part !== undefined);
        return (
          code.startsWith('class') &&
          parts.length > 0 &&
          parts.every((part) => typeof part === 'function' && code.includes(sourceOf(part)))
        );
      };
      return this.propertiesOf(
        owner,
        Reflect.ownKeys(owner).filter(
          (key) => !(typeof key === 'string' && skipped.test(key)) && !isDeclared(key),
        ),
        path,
      );
    };
    const hasOwnPrototype = !!prototype && ownerOf(prototype) === fn;
    const keepsPrototype = hasOwnPrototype || types.isGeneratorFunction(fn);
    const node: FunctionNode = {
      type: 'function',
      code,
      isStrict: analysis.isStrict && !Object.hasOwn(fn, 'caller'),
      name: typeof name === 'string' ? name : '',
      variables: [...analysis.free].flatMap(([variable, usage]) =>
        this.capture(variable, usage, closure, assigned, path),
      ),
      assigned,
      properties: extras(
        fn,
        keepsPrototype ? /^(length|name|caller|arguments|prototype)$/ : /^(length|name|caller|arguments)$/,
      ),
      path: pathText(path),
    };
    if (analysis.extendsParent)
      node.parent = this.refer(Object.getPrototypeOf(fn), { ...path, label: `${path.label}'s base class` });
    const isBare =
      hasOwnPrototype &&
      Reflect.ownKeys(prototype).length === 1 &&
      Object.getPrototypeOf(prototype) === Object.prototype;
    if (hasOwnPrototype && !isBare)
      node.methods = {
        parent: this.refer(Object.getPrototypeOf(prototype), step(path, 'prototype')),
        properties: extras(prototype, /^constructor$/),
      };
    if (analysis.usesOuterThis) {
      // Compiled async functions pass `this` along without using it, so it is refused only on use.
      const reason =
        "the inspector does not show an arrow function's this; copy what it needs to a variable first";
      node.self = this.add(undefined, path, () => ({
        type: 'refused',
        what: 'this',
        reason,
        isCallable: false,
      }));
    }
    return node;
  }

  private capture(
    name: string,
    usage: Usage,
    closure: Closure | undefined,
    assigned: string[],
    from: Path,
  ): [string, Ref][] {
    const scope = closure && scopeOf(closure, name);
    const path = { label: name, isIndirect: from.label !== 'the callback' || !!from.parent };
    if (scope)
      return [
        [
          name,
          /^cov_\w+$/.test(name)
            ? this.refer(this.library.coverageSink, path)
            : this.referAsUsed(scope[name], usage, path),
        ],
      ];
    if (name === 'process') this.usesProcess = true;
    const global = globalThis as Record<string, unknown>;
    // A worker has its own built-ins, but not what the program has put on the global object.
    const isOurs = isStandardGlobal(name) ? /^global(This)?$/.test(name) && !usage.isWhole : name in global;
    return isOurs || assigned.includes(name) ? [[name, this.referAsUsed(global[name], usage, path)]] : [];
  }

  /** Of a namespace or other object that is used only by member, just those members travel. */
  private referAsUsed(value: unknown, usage: Usage, path: Path): Ref {
    if (usage.isWhole || Object(value) !== value || !this.isDivisible(value as object, usage))
      return this.refer(value, path);
    return this.add(undefined, path, () =>
      this.membersOf(value as object, [...usage.members.keys()], path, usage),
    );
  }

  private isDivisible(value: object, usage: Usage): boolean {
    if (isModule(value)) return true;
    this.noteModules();
    const isKnown = this.library.addressOf(value) ?? intrinsicAddress(value) ?? packageAddress(value);
    if (isKnown || types.isProxy(value) || ROUTINE in value) return false;
    return [...usage.members].every(([name, { isMethod }]) => {
      const found = Object.getOwnPropertyDescriptor(value, name) as Record<string, unknown> | undefined;
      if (!found) return !(name in value);
      return !mayUseThis(found.get) && !mayUseThis(found.set) && !(isMethod && mayUseThis(found.value));
    });
  }

  private membersOf(owner: object, names: string[], path: Path, usage?: Usage): ObjectNode {
    const properties = names.flatMap((name): Property[] => {
      if (!(name in owner)) return [];
      if (!isModule(owner) && !('value' in (Object.getOwnPropertyDescriptor(owner, name) ?? {})))
        return this.propertiesOf(owner, [name], path);
      const value = (owner as Record<string, unknown>)[name];
      const used = usage?.members.get(name);
      return [
        [
          name,
          7,
          used
            ? this.referAsUsed(value, used, { ...step(path, name), isIndirect: path.isIndirect })
            : this.refer(value, step(path, name)),
        ],
      ];
    });
    return { type: 'object', base: 'object', properties, path: pathText(path) };
  }

  private noteModules(): void {
    if (this.hasNotedModules) return;
    this.hasNotedModules = true;
    isCold = false;
    noteLoadedIntrinsics();
    noteLoadedPackages();
  }
}

const scopeOf = ({ scopes }: Closure, name: string): Record<string, unknown> | undefined =>
  scopes.find((scope) => Object.hasOwn(scope, name));

/** Whether a function is plainly neither Node's nor a CommonJS package's. Searching those is slow the first time. */
function isPlainlyOurs(fn: object): boolean {
  const source = sourceOf(fn);
  if (source.length > 4096 || source.includes('[native code]')) return false;
  return analyse(source).free.size
    ? closureOf(fn).isInModule
    : !source.startsWith('class') && !Object.keys(fn).length;
}
