// The conditions in generated code that `precheck` stands for. Each function takes the variable that holds an argument.
import type { Type } from '@rakuish/containers';
import {
  all,
  braced,
  isClosed,
  isDataType,
  isOpaque,
  writeHolds,
  type Code,
  type Constants,
  type DataType,
} from '@rakuish/containers/internal';
import { SPECIAL } from '../../arguments/arguments';
import { Refusal } from '../binding';
import type { Parameter } from '../parameter';

/** The variables that hold a call's positional arguments. */
export interface Places {
  args: string[];
  /** An array of any further ones. */
  more?: string;
}

/** Special arguments fail every generated test, and so fall through to the plain path. */
export const isOrdinary = (arg: string): string =>
  `!(typeof ${arg} === 'object' && ${arg}?.[KIND] & ${SPECIAL} /* SPECIAL */)`;

/** The expression for what `take` gives. */
export function writeTake(constants: Constants, data: DataType, arg: string): string {
  const checker = data.compiled();
  return checker
    ? `${constants.name('check', checker)}(${arg})`
    : `${constants.name('data', data)}.takeData(${arg})`;
}

/** What `mayFit` asks. With `keep`, what a type for data gives is left in that variable. */
export function hasType(constants: Constants, nominal: Type, arg: string, keep?: string): string {
  if (isClosed(nominal)) return writeHolds(constants, nominal, arg);
  if (nominal.key === 'Any' || isOpaque(nominal)) return isOrdinary(arg);
  if (!isDataType(nominal)) return all([isOrdinary(arg), writeHolds(constants, nominal, arg)]);
  const taken = writeTake(constants, nominal, arg);
  return all([isOrdinary(arg), `${keep ? `(${keep} = ${taken})` : taken} !== REFUSED`]);
}

export function hasDefiniteness({ type }: Parameter, arg: string): string | undefined {
  const { definiteness } = type.refinement;
  if (definiteness === undefined) return undefined;
  return definiteness ? `${arg} != null` : `${arg} == null`;
}

/** What `precheck` asks of an argument. */
export function fitsParameter(
  constants: Constants,
  parameter: Parameter,
  arg: string,
  keep?: string,
): string {
  const { nominal, coerceType = nominal } = parameter;
  const own = hasType(constants, nominal, arg, keep);
  const either = coerceType === nominal ? own : `(${own} || ${hasType(constants, coerceType, arg)})`;
  const fits = all([either, hasDefiniteness(parameter, arg)]);
  return parameter.takesUndefined ? `(${arg} === undefined || ${fits})` : fits;
}

/** Leaves for the plain path, which may skip the entrants that are already refused. */
export const handOver = (refused: number | string): Code => [`refused = ${refused};`, 'break fast;'];

export function when(condition: string, ...code: Code[]): Code {
  return condition === 'true' ? code : braced(`if (${condition})`, code);
}

/** What a binding does with a refusal. `make` gives it for the value in `variable`. */
export type OnRefusal = (variable: string, make: (value: unknown) => Refusal | undefined) => string;

export function unlessRefusal(variable: string, onRefusal: OnRefusal): string {
  const refuse = onRefusal(variable, (refusal) => (refusal instanceof Refusal ? refusal : undefined));
  return `if (${variable} instanceof Refusal) ${refuse}`;
}
