// The variables of the program's own that a run on the calling thread watches.
import type { AnyFunction } from '../../reflection';
import { swapFor, type Swap } from '../capture/frames';
import { readScopes, valueIn, type Scope } from '../inspect/scopes';

export interface Variable {
  /** What a message calls it. */
  label(): string;
  /** As the run started. */
  first: unknown;
  /** `scopesOf` spares reading one function's scopes twice. */
  read(scopesOf: (fn: object) => Scope[]): unknown;
  write(value: unknown): void;
  /** Present if it may turn out not to be the program's. */
  confirm?: () => boolean;
}

export function closedOver(holder: AnyFunction, name: string, first: unknown, label: () => string): Variable {
  let swap: Swap | undefined;
  return {
    label,
    first,
    read(scopesOf) {
      const scope = scopesOf(holder).find(({ variables }) => Object.hasOwn(variables, name));
      return scope && valueIn(scope, name);
    },
    write(value) {
      swap ??= swapFor(holder, name);
      swap?.(value);
    },
  };
}

const ABSENT = Symbol('absent');

/** One property of an object that is not watched as a whole, such as the global one. */
export function propertyOfShared(owner: object, key: string, label: string): Variable {
  const read = (): unknown => (key in owner ? Reflect.get(owner, key) : ABSENT);
  return {
    label: () => label,
    first: read(),
    read,
    write: (value) =>
      value === ABSENT ? Reflect.deleteProperty(owner, key) : Reflect.set(owner, key, value),
  };
}

/** Those that differ from what they were, each with its value now. */
export function changedAmong(variables: Iterable<Variable>): [Variable, unknown][] {
  const read = new Map<object, Scope[]>();
  const scopesOf = (fn: object): Scope[] => {
    const scopes = read.get(fn) ?? readScopes(fn).scopes;
    read.set(fn, scopes);
    return scopes;
  };
  return Array.from(variables, (variable): [Variable, unknown] => [variable, variable.read(scopesOf)]).filter(
    ([{ first }, now]) => !Object.is(first, now),
  );
}
