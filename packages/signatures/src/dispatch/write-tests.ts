// The conditions in generated code. Each function takes the expression for an argument, and gives one about it.
import type { Type } from '@rakuish/containers';
import { KIND, type Code } from '@rakuish/containers/internal';
import { SPECIAL } from '../arguments/arguments';
import type { Parameter } from '../parameters/parameter';
import type { Constants } from './constants';

const PRIMITIVES = /* @__PURE__ */ new Map<unknown, string>([
  ['Int', 'number'],
  ['Num', 'number'],
  ['Str', 'string'],
  ['Bool', 'boolean'],
]);

/** Whether `instanceof` alone decides the type, and rules out special arguments too. */
const isPlainClass = ({ key }: Type): boolean =>
  typeof key === 'function' &&
  key !== Object &&
  key !== BigInt &&
  key !== Symbol &&
  !(KIND in key.prototype) &&
  key[Symbol.hasInstance] === Object[Symbol.hasInstance];

const isClosed = (type: Type): boolean => PRIMITIVES.has(type.key) || isPlainClass(type);

/** Whether no value can have both types. When in doubt, no. */
export function areDisjoint(a: Type | undefined, b: Type | undefined): boolean {
  return !!a && !!b && isClosed(a) && isClosed(b) && !a.isa(b) && !b.isa(a);
}

export const all = (tests: (string | false | undefined)[]): string =>
  tests.filter(Boolean).join(' && ') || 'true';

/** Special arguments fail every generated test, and so fall through to the plain path. */
export const isOrdinary = (arg: string): string =>
  `!(typeof ${arg} === 'object' && ${arg}?.[KIND] & ${SPECIAL} /* SPECIAL */)`;

export function hasType(constants: Constants, nominal: Type, arg: string): string {
  const { key } = nominal;
  if (PRIMITIVES.has(key))
    return all([`typeof ${arg} === '${PRIMITIVES.get(key)}'`, key === 'Int' && `Number.isInteger(${arg})`]);
  if (isPlainClass(nominal)) return `${arg} instanceof ${constants.name('Class', key)}`;
  return all([isOrdinary(arg), key !== 'Any' && `${constants.name('hasType', nominal.holds)}(${arg})`]);
}

export function hasDefiniteness({ type }: Parameter, arg: string): string | undefined {
  const { definiteness } = type.refinement;
  if (definiteness === undefined) return undefined;
  return definiteness ? `${arg} != null` : `${arg} == null`;
}

/** What `precheck` asks of an argument. */
export function fitsParameter(constants: Constants, parameter: Parameter, arg: string): string {
  return all([hasType(constants, parameter.nominal, arg), hasDefiniteness(parameter, arg)]);
}

export function isLiteral(constants: Constants, literal: unknown, arg: string): string {
  return Number.isNaN(literal) ? `${arg} !== ${arg}` : `${arg} === ${constants.name('literal', literal)}`;
}

/** A constraint on `arg`. A function also gets the `earlier` arguments. It needs the variable `verdict`. */
export function passes(constants: Constants, test: unknown, arg: string, earlier: string[] = []): string {
  if (typeof test !== 'function') return `smartmatch(${arg}, ${constants.name('matcher', test)})`;
  const call = `${constants.name('where', test)}(${[arg, ...earlier].join(', ')})`;
  return `((verdict = ${call}) === true || (verdict !== false && passed(verdict)))`;
}

/** Leaves for the plain path, which may skip the candidates that are already refused. */
export const handOver = (refused: number | string): Code => [`refused = ${refused};`, 'break fast;'];
