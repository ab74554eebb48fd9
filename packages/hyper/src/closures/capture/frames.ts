// What a function can see that the inspector's list of its scopes leaves out.
import { Refusal, REMEDIES } from '../../errors';
import { expectFunction } from '../../invariants';
import { evaluateIn, type Reading } from '../inspect/frame';
import { offsetOf } from '../inspect/scopes';
import type { Script } from '../inspect/scripts';
import { functionsOf, isFunction, isNative, isObject, sourceOf, type AnyFunction } from '../../reflection';
import { analyse } from '../source/analyse';
import { declarationAt, expressionsNamed, isInsideExpressionNamed, MOST_PARSED } from '../source/outline';

function isPausable(fn: AnyFunction): boolean {
  try {
    return !isNative(fn) && analyse(fn).isPausable;
  } catch {
    return false;
  }
}

/** A function in whose frame `name` means what it does in `fn`. For a class, that is one of its methods. */
function pausableFor(fn: AnyFunction, name: string): AnyFunction | undefined {
  if (isPausable(fn)) return fn;
  const source = sourceOf(fn);
  const members = [fn, fn.prototype].filter(isObject).flatMap(functionsOf);
  return members.find(
    (member) => isPausable(member) && source.includes(sourceOf(member)) && analyse(member).free.has(name),
  );
}

/** Evaluates `expression` where `name` means what it does in `fn`. Gives nothing if there is no such frame to enter. */
export function whereNamed(fn: AnyFunction, name: string, expression = name): Reading | undefined {
  const pausable = pausableFor(fn, name);
  return pausable && evaluateIn(pausable, expression);
}

/** Assigns to a variable, and gives what that held. */
export type Swap = (given: unknown) => unknown;

/** For the variable that `name` stands for in `holder`. */
export function swapFor(holder: object, name: string): Swap | undefined {
  const code = `($$given) => {
    const $$held = ${name};
    ${name} = $$given;
    return $$held;
  }`;
  const read = isFunction(holder) && whereNamed(holder, name, code);
  return typeof read === 'object' ? expectFunction(read.value) : undefined;
}

/** These never change, so each is read once. */
const constants = new WeakMap<object, Map<string, unknown>>();

/** An arrow function's `this`, or the function expression that `name` stands for. */
export function constantIn(fn: AnyFunction, name: string): unknown {
  const known = constants.get(fn) ?? new Map<string, unknown>();
  if (known.has(name)) return known.get(name);
  const read = whereNamed(fn, name);
  if (typeof read !== 'object')
    throw new Refusal(`it uses ${name}, whose value cannot be read from outside the function`, REMEDIES.copy);
  constants.set(fn, known.set(name, read.value));
  return read.value;
}

/** Whether `name` may be that of a function expression that `fn` is, or is in. */
export function mayNameExpression(fn: object, name: string, script: Script): boolean {
  return expressionsNamed(name, script).length > 0 && isInsideExpressionNamed(name, script, offsetOf(fn));
}

const SHOWS_DEAD_ZONE = Number.parseInt(process.versions.node) >= 22;

/** For a function, or for a module's script: the names that have been seen initialised. */
const initialised = new WeakMap<object, Set<string>>();

function mayBeInDeadZone(fn: object, name: string, script: Script): boolean {
  if (script.length > MOST_PARSED) return true;
  const offset = offsetOf(fn);
  return !!declarationAt(script, offset, name)?.deadZones.some(
    ({ start, end }) => start <= offset && offset < end,
  );
}

/** For a variable that reads as `undefined`: whether that is because its declaration has not run yet. */
export function isUninitialised(
  fn: AnyFunction,
  name: string,
  script: Script,
  isModuleLevel: boolean,
): boolean {
  const key = isModuleLevel ? script : fn;
  if (SHOWS_DEAD_ZONE || initialised.get(key)?.has(name) || !mayBeInDeadZone(fn, name, script)) return false;
  if (whereNamed(fn, name) === 'threw') return true;
  initialised.set(key, (initialised.get(key) ?? new Set<string>()).add(name));
  return false;
}
