// Whether calling a function as a method lets it see its owner. If not, the owner's other members can stay behind.
import type { ScopeReader } from '../inspect/scope-reader';
import { valueIn } from '../inspect/scopes';
import { isFunction, isNative, sourceOf } from '../../reflection';
import { analyse } from '../source/analyse';

/** How many wrappers to look through. */
const MOST_WRAPPERS = 4;

/** Whether all that a helper does with its second parameter is to make it the `this` of a call to its first. */
function onlyApplies(helper: unknown): boolean {
  const [, target, receiver, body] =
    (isFunction(helper) && /^function[^(]*\(([\w$]+),\s*([\w$]+)[^)]*\)([^]*)/.exec(sourceOf(helper))) || [];
  if (!body) return false;
  const rest = body
    .replaceAll(`${target}.call(${receiver}`, '')
    .replaceAll(`${target}.apply(${receiver}`, '');
  return !rest.match(/[\w$]+/g)?.some((word) => word === receiver || word === 'arguments');
}

export function mayUseThis(fn: unknown, reader: ScopeReader, depth = 0): boolean {
  if (!isFunction(fn) || !/\b(this|super|eval)\b|\[native code\]/.test(sourceOf(fn))) return false;
  if (isNative(fn) || depth > MOST_WRAPPERS) return true;
  try {
    const { form, usesSuper, free, thisUses } = analyse(fn);
    if (form === 'arrow') return false;
    if (usesSuper || free.has('eval')) return true;
    const valueOf = (name: string): unknown => {
      const isFixed = free.get(name)?.isWritten === false;
      const scope =
        isFixed && reader.scopesOf(fn, [name]).find(({ variables }) => Object.hasOwn(variables, name));
      return scope && valueIn(scope, name);
    };
    return thisUses.some((use) => {
      const target = use && valueOf(use.target);
      if (!use || !isFunction(target) || (use.helper && !onlyApplies(valueOf(use.helper)))) return true;
      return mayUseThis(target, reader, depth + 1);
    });
  } catch {
    return true;
  }
}
