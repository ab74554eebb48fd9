// Which functions mean the same variable by a name. The inspector does not say, so where it matters the variable is
// given a marker for an instant, to see who else then has that.
import { readScopes, valueIn, type Scope } from '../inspect/scopes';
import type { Script } from '../inspect/scripts';
import { expectPresent } from '../../invariants';
import { sourceOf } from '../../reflection';
import { swapFor } from './frames';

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
  /** Whether the scope is one call's, rather than a module's. */
  isLocal?: boolean;
}

export function grouped<T, K>(all: Iterable<T>, keyOf: (each: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const each of all) {
    const key = keyOf(each);
    const group = groups.get(key);
    if (group) group.push(each);
    else groups.set(key, [each]);
  }
  return groups;
}

/** Mentions of one name in one script, whose scopes hold the same values. Only these can be of one variable, imports aside. */
function lookalikes<M extends Mention>(mentions: M[]): M[][] {
  const numbers = new Map<unknown, number>();
  const numberOf = (value: unknown): number => {
    const number = numbers.get(value) ?? numbers.size;
    numbers.set(value, number);
    return number;
  };
  const signatures = new Map<Scope | undefined, number>();
  const signatureOf = (scope: Scope | undefined): number => {
    if (scope && !signatures.has(scope)) {
      const parts = Object.keys(scope.variables).map((name) => `${name} ${numberOf(valueIn(scope, name))}`);
      signatures.set(scope, numberOf(parts.join()));
    }
    return signatures.get(scope) ?? -1;
  };
  const written = new Set(mentions.filter(({ isWritten }) => isWritten).map(({ name }) => name));
  const named = mentions.filter(({ name, isExport }) => !isExport && written.has(name));
  const groups = grouped(
    named,
    ({ name, scope, script }) => `${name} ${scope ? numberOf(script) : ''} ${signatureOf(scope)}`,
  );
  return [...groups.values()].filter((group) => group.some(({ isWritten }) => isWritten));
}

function currentValueOf({ holder, name, isExport }: Mention): unknown {
  if (isExport) return Reflect.get(holder, name);
  const scope = readScopes(holder).scopes.find(({ variables }) => Object.hasOwn(variables, name));
  return scope && valueIn(scope, name);
}

/** Stands for one variable. */
class Marker {}

/** Gives each variable that one of `mentions` assigns to a marker, and finds which each mention sees. */
function markersSeenBy(mentions: Mention[]): Map<Mention, Marker | undefined> {
  const undo: (() => void)[] = [];
  const seenBy = (mention: Mention): Marker | undefined => {
    const value = currentValueOf(mention);
    return value instanceof Marker ? value : undefined;
  };
  try {
    for (const writer of mentions.filter((mention) => mention.isWritten)) {
      try {
        const swap = seenBy(writer) ? undefined : swapFor(writer.holder, writer.name);
        const held = swap?.(new Marker());
        undo.push(() => swap?.(held));
      } catch {
        // The variable is a constant, or is not initialised yet.
      }
    }
    return new Map(mentions.map((mention) => [mention, seenBy(mention)]));
  } finally {
    for (const restore of undo.reverse()) restore();
  }
}

interface Answer {
  /** The same for all the mentions that were tried together. */
  trial: object;
  marker: Marker | undefined;
}

/** By holder and name. Scopes never change, so mentions that have been tried together need not be again. */
const answers = new WeakMap<object, Map<string, Answer>>();

const answerFor = ({ holder, name }: Mention): Answer | undefined => answers.get(holder)?.get(name);

function tryTogether(mentions: Mention[]): void {
  const trials = new Set(mentions.map((mention) => answerFor(mention)?.trial));
  if (trials.size <= 1 && !trials.has(undefined)) return;
  const trial = {};
  for (const [{ holder, name }, marker] of markersSeenBy(mentions))
    answers.set(holder, (answers.get(holder) ?? new Map<string, Answer>()).set(name, { trial, marker }));
}

/** Failing a marker: scopes with the same values are one, unless the same code made two of the functions. */
function guessed<M extends Mention>(unmarked: M[]): M[][] {
  const hasTwins = new Set(unmarked.map(({ holder }) => sourceOf(holder))).size < unmarked.length;
  return hasTwins ? unmarked.map((mention) => [mention]) : [unmarked];
}

/** Of mentions that all have one value: those of each variable that any of them assigns to. */
export function writtenVariablesOf<M extends Mention>(mentions: M[]): M[][] {
  // An import or an export may have any name.
  const mayBeImported = ({ scope, script, isLocal }: M): M[] =>
    !scope || isLocal
      ? []
      : mentions.filter(
          (other) =>
            other.isExport ??
            (scope.isModule && other.scope?.isModule && other.script !== script && !other.isWritten),
        );
  const certain: M[][] = [];
  const doubtful: M[][] = [];
  const outsiders = new Set<M>();
  for (const group of lookalikes(mentions)) {
    const others = mayBeImported(expectPresent(group[0], 'a mention in each group'));
    for (const other of others) outsiders.add(other);
    const isOneScope = new Set(group.map(({ scope }) => scope)).size === 1;
    if (isOneScope && !others.length) certain.push(group);
    else doubtful.push(group);
  }
  const tried = [...new Set([...doubtful.flat(), ...outsiders])];
  tryTogether(tried);
  const isMarked = (mention: M): boolean => !!answerFor(mention)?.marker;
  const marked = grouped(tried.filter(isMarked), (mention) => answerFor(mention)?.marker).values();
  const unmarked = doubtful.flatMap((group) => guessed(group.filter((mention) => !isMarked(mention))));
  return [...certain, ...marked, ...unmarked].filter((group) => group.some(({ isWritten }) => isWritten));
}
