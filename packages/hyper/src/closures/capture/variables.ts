// Finds the value that each of a function's free names stands for.
import { NoInspector } from '../inspect/inspector';
import type { ScopeReader } from '../inspect/scope-reader';
import { UNINITIALISED, valueIn, type Scope } from '../inspect/scopes';
import type { Script } from '../inspect/scripts';
import { callingFiles } from '../../modules/callers';
import { originOf } from '../packages/origin';
import { fs } from '../../realm';
import { sourceOf, type AnyFunction } from '../../reflection';
import type { Analysis } from '../source/analysis';
import { declarationsIn } from '../source/outline';
import { isStandardGlobal } from '../transfer/intrinsics';
import { constantIn, isUninitialised, mayNameExpression } from './frames';
import { keyOfMethod } from './methods';

/** Without `scope`, it is a global, or with `isConstant`, a computed key or the name of a function expression. */
export interface FoundVariable {
  value: unknown;
  scope?: Scope;
  isConstant?: boolean;
}

export interface Surroundings {
  script: Script | undefined;
  /** Missing if it names nothing, and so they have not been read. */
  scopes?: Scope[];
  /** The free names that are not globals. */
  found: Map<string, FoundVariable>;
}

/** Without an inspector, a name is known for a built-in's if the file that has the function's text never declares it. */
function namesOnlyBuiltIns(fn: object, names: string[]): boolean {
  const source = sourceOf(fn);
  const texts = [...callingFiles].flatMap((file) => {
    try {
      return fs().readFileSync(file, 'utf8');
    } catch {
      return [];
    }
  });
  const declared = texts.filter((text) => text.includes(source)).map(declarationsIn);
  const isBuiltIn = (name: string): boolean =>
    isStandardGlobal(name) && declared.every((each) => each && !each.has(name));
  return declared.length > 0 && names.every(isBuiltIn);
}

function find(
  fn: AnyFunction,
  name: string,
  analysis: Analysis,
  scopes: Scope[],
  script: Script,
): FoundVariable | undefined {
  const scope = scopes.find(({ variables }) => Object.hasOwn(variables, name));
  const value = scope && valueIn(scope, name);
  const isOwnName = name === analysis.ownName;
  if (isOwnName && !scope) return { value: fn, isConstant: true };
  if (!(isOwnName && value === fn) && mayNameExpression(fn, name, script)) {
    const seen = constantIn(fn, name);
    if (!scope || !Object.is(seen, value)) return { value: seen, isConstant: true };
  }
  if (!scope) return undefined;
  // A package is done loading by the time that it is used.
  const isEmpty = value === undefined && originOf(fn, script).kind === 'user';
  return {
    scope,
    value: isEmpty && isUninitialised(fn, name, script, scope.isModule) ? UNINITIALISED : value,
  };
}

export function surroundingsOf(fn: AnyFunction, analysis: Analysis, reader: ScopeReader): Surroundings {
  const found = new Map<string, FoundVariable>();
  for (const [name, source] of analysis.methods?.keyedMethods ?? [])
    found.set(name, { value: keyOfMethod(fn, source), isConstant: true });
  const names = [...analysis.free.keys()].filter((name) => !found.has(name));
  if (!names.length) return { script: undefined, found };
  try {
    const scopes = reader.scopesOf(fn, names);
    const script = reader.scriptOf(fn);
    if (script?.url.startsWith('node:')) return { script, found };
    for (const name of names) {
      const variable = script && find(fn, name, analysis, scopes, script);
      if (variable) found.set(name, variable);
    }
    return { script, scopes, found };
  } catch (error) {
    const { ownName } = analysis;
    const others = names.filter((name) => name !== ownName);
    if (!(error instanceof NoInspector) || (others.length && !namesOnlyBuiltIns(fn, others))) throw error;
    if (ownName && analysis.free.has(ownName)) found.set(ownName, { value: fn, isConstant: true });
    return { script: undefined, found };
  }
}
