// Which functions mean the same variable by a name. The inspector does not say, so where it matters the variable is
// given a marker for an instant, to see who else then has that.
import { readScopes, valueIn, type Scope } from '../inspect/scopes';
import type { Script } from '../inspect/scripts';
import { isFunction, sourceOf } from '../values';
import { whereNamed } from './frames';

/** One function's mention of a variable, or a module object's export of one. */
export interface Mention {
  holder: object;
  name: string;
  value: unknown;
  isWritten: boolean;
  /** Missing for a global, and for an export. */
  scope?: Scope;
  script?: Script;
  isExport?: boolean;
}

const isGlobal = ({ scope, isExport }: Mention): boolean => !scope && !isExport;

function areAlike(a: Scope, b: Scope): boolean {
  const names = Object.keys(a.variables);
  const isAlike = (name: string): boolean =>
    name in b.variables && Object.is(valueIn(a, name), valueIn(b, name));
  return names.length === Object.keys(b.variables).length && names.every(isAlike);
}

/** For two mentions of one value: `undefined` if only a marker can tell. */
function evidentlyShare(writer: Mention, other: Mention): boolean | undefined {
  if (isGlobal(writer) || isGlobal(other))
    return isGlobal(writer) && isGlobal(other) && writer.name === other.name;
  if (!writer.scope || !other.scope) return undefined;
  if (writer.scope === other.scope) return writer.name === other.name;
  // An import may have any name.
  if (writer.script !== other.script)
    return writer.scope.isModule && other.scope.isModule && !other.isWritten ? undefined : false;
  return writer.name === other.name && areAlike(writer.scope, other.scope) ? undefined : false;
}

function currentValueOf({ holder, name, isExport }: Mention): unknown {
  if (isExport) return Reflect.get(holder, name);
  const scope = readScopes(holder).scopes.find(({ variables }) => Object.hasOwn(variables, name));
  return scope && valueIn(scope, name);
}

/** Those of `others` that see a change to the writer's variable. */
function whoSeesMarker(writer: Mention, others: Mention[]): Mention[] | undefined {
  const { holder, name } = writer;
  if (!isFunction(holder)) return undefined;
  return whereNamed(holder, name, (evaluate) => {
    const swap = evaluate(`($$given) => { const $$held = ${name}; ${name} = $$given; return $$held; }`) as (
      given: unknown,
    ) => unknown;
    const marker = {};
    const held = swap(marker);
    try {
      return others.filter((other) => currentValueOf(other) === marker);
    } finally {
      swap(held);
    }
  })?.result;
}

/** Failing a marker: scopes with the same values are one, unless the same code made both functions. */
const probablyShare = (writer: Mention, other: Mention): boolean =>
  writer.script === other.script && sourceOf(writer.holder) !== sourceOf(other.holder);

/** By writer, by other holder, and by their two names. Scopes never change, so neither does an answer. */
const answers = new WeakMap<object, WeakMap<object, Map<string, boolean>>>();

function answersFor(writer: Mention, other: Mention): Map<string, boolean> {
  const byOther = answers.get(writer.holder) ?? new WeakMap<object, Map<string, boolean>>();
  const byNames = byOther.get(other.holder) ?? new Map<string, boolean>();
  answers.set(writer.holder, byOther.set(other.holder, byNames));
  return byNames;
}

/** Those of `candidates`, which all have the writer's value, that are of the writer's variable. */
export function sharersOf<M extends Mention>(writer: M, candidates: M[]): M[] {
  const keyOf = (other: Mention): string => `${writer.name} ${other.name}`;
  const verdictOn = (other: Mention): boolean | undefined =>
    other === writer || (evidentlyShare(writer, other) ?? answersFor(writer, other).get(keyOf(other)));
  const open = candidates.filter((other) => verdictOn(other) === undefined);
  if (open.length) {
    let seeing: Mention[] | undefined;
    try {
      seeing = whoSeesMarker(writer, open);
    } catch {
      // The variable is a constant, or is not initialised yet.
    }
    for (const other of open)
      answersFor(writer, other).set(keyOf(other), seeing?.includes(other) ?? probablyShare(writer, other));
  }
  return candidates.filter(verdictOn);
}
