// A package that draws from the system's secure random source may keep what it has drawn, as id generators do. No two
// threads may then have copies of that.
import { isFunction, slotOf } from '../../reflection';
import type { Analysis } from '../source/analysis';

/** The functions of `crypto` that draw. */
const DRAWS = ['getRandomValues', 'randomBytes', 'randomFill', 'randomFillSync', 'randomInt', 'randomUUID'];

interface Code {
  fn: object;
  analysis: Analysis;
  values: Map<string, unknown>;
}

export function draws({ analysis, values }: Code): boolean {
  // A minifier renames an import, but not the function.
  const isDraw = ([name, value]: [string, unknown]): boolean =>
    analysis.calls.has(name) && isFunction(value) && DRAWS.includes(String(slotOf(value, 'name')?.value));
  return DRAWS.some((name) => analysis.calls.has(name)) || [...values].some(isDraw);
}

/** The variables, and the `.keys`, that are assigned to by the functions that draw, their callers, and what those call. */
export function placesFedIn(functions: Code[]): Set<string> {
  const calls = (caller: Code, { fn }: Code): boolean =>
    [...caller.values].some(([name, value]) => value === fn && caller.analysis.calls.has(name)) ||
    caller.analysis.calls.has(String(slotOf(fn, 'name')?.value));
  const drawing = functions.filter(draws);
  const callers = functions.filter((each) => drawing.some((other) => each === other || calls(each, other)));
  const involved = functions.filter((each) => callers.some((other) => each === other || calls(other, each)));
  return new Set(
    involved.flatMap(({ analysis }) => [
      ...[...analysis.free].flatMap(([name, { isWritten }]) => (isWritten ? name : [])),
      ...Array.from(analysis.assignedKeys, (key) => `.${key}`),
    ]),
  );
}
