// The program's own functions, as far as a walk from the callbacks has met them.
import { Refusal } from '../../errors';
import { isRequire } from '../../modules/require';
import type { AnyFunction } from '../../reflection';
import type { CopiedFunction } from '../capture/copied-function';
import { constantIn } from '../capture/frames';
import { originalNameOf } from '../capture/original-names';
import { surroundingsOf } from '../capture/variables';
import { ScopeReader } from '../inspect/scope-reader';
import { offsetOf, UNINITIALISED, valueIn, type Scope } from '../inspect/scopes';
import type { Script } from '../inspect/scripts';
import { analyse } from '../source/analyse';
import { constancy } from '../source/constancy';
import { declarationAt } from '../source/outline';
import type { Usage } from '../source/usage';
import { isStandardGlobal } from '../transfer/intrinsics';
import type { Path } from '../transfer/path';
import { isOutlined, neighboursAmong } from './neighbours';
import { closedOver, propertyOfShared, type Variable } from './variables';

export interface Visitor {
  visit(value: unknown, path: Path, usage?: Usage): void;
  /** For what the callbacks do not name, but a function beside them changes. */
  visitNeighbour(value: unknown, path: Path): void;
}

export class OwnCode {
  readonly functions = new Map<object, CopiedFunction>();
  /** Those that its functions name, and that can change. */
  readonly variables = new Set<Variable>();
  /** The others around them. */
  readonly neighbours = new Set<Variable>();
  private readonly reader = new ScopeReader(constancy);
  private readonly seen = new Map<Scope, { holder: AnyFunction; script: Script; names: Set<string> }>();

  constructor(private readonly visitor: Visitor) {}

  add(fn: AnyFunction, path: Path): void {
    try {
      this.read(fn, path);
    } catch (error) {
      // What cannot be read could not travel either, and runs here as it is.
      if (!(error instanceof Refusal)) throw error;
    }
  }

  /** Call it once all the functions are known. */
  addNeighbours(): void {
    for (const [scope, { holder, script, names }] of this.seen) {
      const others = Object.keys(scope.variables)
        .filter((name) => !names.has(name))
        .map((name): [string, unknown] => [name, valueIn(scope, name)]);
      for (const { name, isAssigned, isChanged, confirm, originalName } of neighboursAmong(
        others,
        holder,
        script,
      )) {
        const value = valueIn(scope, name);
        if (isAssigned && value !== UNINITIALISED)
          this.neighbours.add({
            ...closedOver(holder, name, value, () => `the variable ${originalName?.() ?? name}`),
            confirm,
          });
        if (isChanged) this.visitor.visitNeighbour(value, { label: name, holder, isVariable: true });
      }
    }
  }

  private read(fn: AnyFunction, path: Path): void {
    const analysis = analyse(fn);
    const { script, scopes = [], found } = surroundingsOf(fn, analysis, this.reader);
    const values = new Map<string, unknown>();
    this.functions.set(fn, { fn, analysis, script, values, locals: [] });
    const visit = (label: string, value: unknown, usage: Usage): void => {
      values.set(label, value);
      if (!isRequire(value))
        this.visitor.visit(value, { label, parent: path, holder: fn, isVariable: true }, usage);
    };
    for (const scope of scopes)
      if (script && !this.seen.has(scope)) this.seen.set(scope, { holder: fn, script, names: new Set() });
    for (const [name, { usage, isWritten }] of analysis.free) {
      const { value, scope } = found.get(name) ?? {};
      if (!found.has(name)) this.addGlobal(name, usage, isWritten, visit);
      else if (value !== UNINITIALISED) visit(name, value, usage);
      const names = scope && this.seen.get(scope)?.names;
      const mayChange =
        isWritten ||
        (!!script && !!names && isOutlined(script) && declarationAt(script, offsetOf(fn), name)?.isAssigned);
      if (!names || names.has(name) || !mayChange || value === UNINITIALISED) continue;
      names.add(name);
      this.variables.add(variableOf(fn, name, value));
    }
    if (analysis.form === 'arrow' && analysis.thisUses.length)
      visit('this', constantIn(fn, 'this'), analysis.thisUsage);
  }

  private addGlobal(
    name: string,
    usage: Usage,
    isWritten: boolean,
    visit: (label: string, value: unknown, usage: Usage) => void,
  ): void {
    if (isWritten) this.variables.add(propertyOfShared(globalThis, name, `the variable ${name}`));
    if (!isStandardGlobal(name)) return visit(name, Reflect.get(globalThis, name), usage);
    const addAssigned = (owner: object, label: string, used: Usage | undefined): void => {
      for (const [key, { isAssigned }] of used?.members ?? [])
        if (isAssigned) this.variables.add(propertyOfShared(owner, key, `${label}.${key}`));
    };
    if (name === 'process') addAssigned(process.env, 'process.env', usage.members.get('env'));
    if (name !== 'globalThis' && name !== 'global') return;
    addAssigned(globalThis, 'globalThis', usage);
    for (const [key, used] of usage.members)
      if (!isStandardGlobal(key)) visit(key, Reflect.get(globalThis, key), used);
  }
}

const variableOf = (holder: AnyFunction, name: string, value: unknown): Variable =>
  closedOver(holder, name, value, () => `the variable ${originalNameOf(name, holder)}`);
