// The conditions in generated code. Each function takes the expression for a value, and gives one about it.
import { Constants } from '../code-generation';
import { smartmatch } from '../match/smartmatch';
import { passed } from '../match/verdict';
import { KIND } from '../protocol/kinds';
import { REFUSED } from './take';
import type { Type } from './type';

const PRIMITIVES = /* @__PURE__ */ new Map<unknown, string>([
  ['Int', 'number'],
  ['Num', 'number'],
  ['Str', 'string'],
  ['Bool', 'boolean'],
]);

/** Constants that start with those which the conditions here name. */
export const constantsForTests = (more?: object): Constants =>
  new Constants({ KIND, REFUSED, passed, smartmatch, ...more });

export const isPrimitiveType = ({ key }: Type): boolean => PRIMITIVES.has(key);

/** Whether `instanceof` alone decides the type, and rules out this library's own values too. */
const isPlainClass = ({ key }: Type): boolean =>
  typeof key === 'function' &&
  key !== Object &&
  key !== BigInt &&
  key !== Symbol &&
  !(KIND in key.prototype) &&
  key[Symbol.hasInstance] === Object[Symbol.hasInstance];

/** Whether all that belongs to the type is known: a primitive, or the instances of one class of the user's. */
export const isClosed = (type: Type): boolean => isPrimitiveType(type) || isPlainClass(type);

export const all = (tests: (string | false | undefined)[]): string =>
  tests.filter((test) => test && test !== 'true').join(' && ') || 'true';

/** What `nominal.holds` asks. */
export function writeHolds(constants: Constants, nominal: Type, value: string): string {
  const { key } = nominal;
  if (PRIMITIVES.has(key))
    return all([
      `typeof ${value} === '${PRIMITIVES.get(key)}'`,
      key === 'Int' && `Number.isInteger(${value})`,
    ]);
  if (isPlainClass(nominal)) return `${value} instanceof ${constants.name('Class', key)}`;
  const holds = `${constants.name('holds', nominal.holds)}(${value})`;
  if (key === 'Positional') return `(Array.isArray(${value}) || ${holds})`;
  if (key === 'Cool') return `(typeof ${value} === 'number' || typeof ${value} === 'string' || ${holds})`;
  return holds;
}

export function writeIsLiteral(constants: Constants, literal: unknown, value: string): string {
  return Number.isNaN(literal)
    ? `${value} !== ${value}`
    : `${value} === ${constants.name('literal', literal)}`;
}

/** A constraint on a value that is no junction. A function also gets `more`. It needs the variable `verdict`. */
export function writePasses(constants: Constants, test: unknown, value: string, more: string[] = []): string {
  if (typeof test !== 'function') return `smartmatch(${value}, ${constants.name('matcher', test)})`;
  const call = `${constants.name('where', test)}(${[value, ...more].join(', ')})`;
  return `((verdict = ${call}) === true || (verdict !== false && passed(verdict)))`;
}
