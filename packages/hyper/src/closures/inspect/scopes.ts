import { hostGlobal } from '../../realm';
import { inspecting, inspector } from './inspector';
import { hiddenPartsOf } from './internals';
import { scriptWithId, type Script } from './scripts';

/** The variables of one scope, as they were when it was read. */
export interface Scope {
  variables: Record<string, unknown>;
  isModule: boolean;
}

/** Where a function is written. */
export interface Place {
  script: Script;
  line: number;
  column: number;
}

/** From `valueIn`: the variable's declaration has not run yet. Before Node 22, such a one reads as `undefined`. */
export const UNINITIALISED = Symbol('uninitialised');

export function valueIn({ variables }: Scope, name: string): unknown {
  try {
    return variables[name];
  } catch {
    return UNINITIALISED;
  }
}

type Location = { scriptId: string; lineNumber: number; columnNumber: number };

type ListedScope = { description: string; object: Scope['variables'] };

const locations = new WeakMap<object, Location | undefined>();

/** A `vm` context's global object has that context's variables. */
const isOtherGlobal = ({ Object: own }: Scope['variables']): boolean =>
  own !== Object && own !== hostGlobal().Object;

/** The scopes that a function can see, innermost first, without this program's globals. */
export function readScopes(fn: object): { scopes: Scope[]; scriptId: string } {
  return inspecting(() => {
    const { internalProperties = [] } = hiddenPartsOf(fn);
    const [list, location] = ['[[Scopes]]', '[[FunctionLocation]]'].map(
      (wanted) => internalProperties.find(({ name }) => name === wanted)?.value,
    );
    // The protocol gives a function's location by value, in this form.
    locations.set(fn, location?.value as Location | undefined);
    // The engine lists a function's scopes in this form.
    const [found = []] = inspector().valuesOf([list]) as ListedScope[][];
    const scopes = Array.from(found)
      .filter(({ description, object }) => description !== 'Global' || isOtherGlobal(object))
      .map(({ description, object }) => ({
        variables: description === 'Global' ? { ...object } : object,
        isModule: description === 'Module',
      }));
    return { scopes, scriptId: locations.get(fn)?.scriptId ?? '' };
  });
}

/** Native and bound functions have none. */
export function placeOf(fn: object): Place | undefined {
  if (!locations.has(fn)) readScopes(fn);
  const location = locations.get(fn);
  return (
    location && {
      script: scriptWithId(location.scriptId),
      line: location.lineNumber,
      column: location.columnNumber,
    }
  );
}

/** Where in its script's source a function is. */
export function offsetOf(fn: object): number {
  const place = placeOf(fn);
  return place ? place.script.offsetOf(place.line, place.column) : -1;
}
