// The errors of a call that no candidate takes, or that several do.
import { decont, RakuError } from '@rakuish/containers';
import { isArray, isDataCheck, isMap, isTypedArray, type DataType } from '@rakuish/containers/internal';
import { describe, type Arguments } from '../arguments/arguments';
import type { Entrant } from './entrants';
import type { RoutineState } from './routine-state';

/** Whether these end as a native `map`, `forEach` or `reduce` ends its callback's: an element, its key, its collection. */
function isCallbackCall(values: readonly unknown[]): boolean {
  if (values.length !== 3 && values.length !== 4) return false;
  const [element, key, collection] = values.slice(-3);
  if (isMap(collection) || collection instanceof Set) return collection.has(key);
  const isIndexed = isArray(collection) || isTypedArray(collection);
  return (
    isIndexed && typeof key === 'number' && key in collection && Object.is(decont(collection[key]), element)
  );
}

/** What to add to the refusal of a routine that was handed straight to such a method. */
export function adviceOnCallback(routine: string, values: readonly unknown[]): string {
  if (!isCallbackCall(values)) return '';
  const name = routine === '<anon>' ? 'routine' : routine;
  const own = values.length === 3 ? 'x' : 'total, x';
  return `\nMethods such as an array's map also pass the index and the array, and a routine refuses what it has no parameter for; write (${own}) => ${name}(${own})`;
}

/** Where in the data a candidate has refused it. For other types, the signature says enough. */
function reasonInData({ signature }: RoutineState, values: readonly unknown[]): string {
  if (values.length < signature.arity || values.length > signature.count) return '';
  for (const [i, value] of values.entries()) {
    const parameter = signature.parameterAt(i);
    if (!parameter || !isDataCheck(parameter.type, value) || parameter.coerceType) continue;
    const data: Partial<DataType> = parameter.nominal;
    const isMeant = data.resembles?.(value) ?? true;
    if (isMeant && !parameter.type.accepts(value))
      return `: ${parameter.mistyped({ signature }, value).reason()}`;
  }
  return '';
}

const listOf = (lines: string[]): string => lines.map((line) => `\n  ${line}`).join('');

export function noMatch(multi: RoutineState, args: Arguments, values: readonly unknown[]): RakuError {
  const lines = multi.allCandidates.map((each) => each.signature.toString() + reasonInData(each, values));
  const problem = `none of these candidates matches:${listOf(lines)}${adviceOnCallback(multi.name, values)}`;
  return new RakuError('X::Multi::NoMatch', `Cannot call ${multi.name}${describe(args)}: ${problem}`);
}

export function ambiguous(multi: RoutineState, args: Arguments, tied: readonly Entrant[]): RakuError {
  const problem = 'these candidates all match; narrow one, or mark it default';
  const lines = tied.map(({ signature }) => signature.toString());
  return new RakuError(
    'X::Multi::Ambiguous',
    `Cannot call ${multi.name}${describe(args)}: ${problem}:${listOf(lines)}`,
  );
}
