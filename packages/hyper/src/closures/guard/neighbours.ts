// The variables around a run's own functions that those do not name. A function that a package calls back, such as a
// plugin, may change one.
import { isObject, type AnyFunction } from '../../reflection';
import { offsetOf } from '../inspect/scopes';
import type { Script } from '../inspect/scripts';
import { bundleOf, type Bundle } from '../packages/bundles';
import { isLibrary } from '../packages/origin';
import { declarationAt, MOST_PARSED } from '../source/outline';

export interface Neighbour {
  name: string;
  /** Whether code assigns to it, and whether a function changes the object that it holds. */
  isAssigned: boolean;
  isChanged: boolean;
  /** What the program calls it, if a minifier has renamed it. */
  originalName?: () => string | undefined;
  /** Where that is a guess, a slow way to know. It is asked once the variable has changed. */
  confirm?: () => boolean;
}

/** Whether a script is all the program's own, and short enough to parse. */
export const isOutlined = (script: Script): boolean =>
  script.length <= MOST_PARSED && !isLibrary(script) && !bundleOf(script);

const ASSIGNMENT = /(?:\+\+|--)([\w$]+)(?![\w$.[])|(?<![\w$.])([\w$]+)\s*(?:\+\+|--|[-+*/|&?]+=|=(?![=>]))/g;

const assignments = new WeakMap<Script, Map<string, number[]>>();

/** Where each name seems to be assigned to. */
function assignmentsIn(script: Script): Map<string, number[]> {
  let found = assignments.get(script);
  if (!found) {
    found = new Map();
    for (const { index, 1: after, 2: name = after ?? '' } of script.source.matchAll(ASSIGNMENT))
      if (!found.get(name)?.push(index)) found.set(name, [index]);
    assignments.set(script, found);
  }
  return found;
}

/** A bundle is too long to parse, and only the variables of the holder's own module count. */
function inBundle(holder: AnyFunction, script: Script, bundle: Bundle, name: string): Neighbour[] {
  const moduleAt = (offset: number): string | undefined => bundle.sourceAt(...script.positionAt(offset));
  const home = moduleAt(offsetOf(holder));
  const own = (assignmentsIn(script).get(name) ?? []).filter((offset) => home && moduleAt(offset) === home);
  const confirm = (): boolean => {
    const declaration = declarationAt(script, offsetOf(holder), name);
    return own.some((offset) => declarationAt(script, offset, name) === declaration);
  };
  const originalName = (): string | undefined =>
    own
      .map((offset) => bundle.nameAt?.(...script.positionAt(script.source.indexOf(name, offset))))
      .find(Boolean);
  return own.length ? [{ name, isAssigned: true, isChanged: false, confirm, originalName }] : [];
}

/** Those of `variables`, which `holder` can see, that may change. */
export function neighboursAmong(
  variables: [name: string, value: unknown][],
  holder: AnyFunction,
  script: Script,
): Neighbour[] {
  if (isOutlined(script))
    return variables.flatMap(([name]) => {
      const { isAssigned = false, isChanged = false } = declarationAt(script, offsetOf(holder), name) ?? {};
      return isAssigned || isChanged ? { name, isAssigned, isChanged } : [];
    });
  const bundle = isLibrary(script) ? undefined : bundleOf(script);
  if (!bundle) return [];
  return variables.flatMap(([name, value]) =>
    isObject(value) ? [] : inBundle(holder, script, bundle, name),
  );
}
