// Checks plain data. Unlike a variable or a parameter, a field holds neither a container nor its type object.
import { smartmatch } from '../match/smartmatch';
import { brief } from '../protocol/brief';
import { definite } from '../protocol/definite';
import { RakuError } from '../protocol/errors';
import { FAILURE, kindOf, TYPE } from '../protocol/kinds';
import { describeIssue, Report, type TypeIssue } from './report';
import type { Type } from './type';

/** What `take` gives for a value that does not fit. */
export const REFUSED: unique symbol = /* @__PURE__ */ Symbol.for('rakuish.refused');

export function refuse(type: Type, value: unknown, report: Report | undefined): typeof REFUSED {
  report?.note(`expected ${type.name}, but got ${brief(value)}`);
  return REFUSED;
}

/** What a coercion makes of a value that is not yet of its target type; `REFUSED` if it is not of its source type. */
export function coerced(type: Type, value: unknown): unknown {
  const { convert, from } = type.refinement;
  const source = from ? take(from, value) : value;
  return source === REFUSED || !convert ? source : convert(source);
}

/** In data, what cannot be converted is a value that does not fit, rather than an error. */
function takeCoerced(type: Type, given: unknown, report: Report | undefined): unknown {
  let value;
  try {
    value = (type.refinement.from ?? definite(given)) ? coerced(type, given) : REFUSED;
  } catch (error) {
    if (error instanceof RakuError && error.code === 'X::Data::TooDeep') throw error;
    const reason = error instanceof Error && !(error instanceof RakuError) ? ` (${error.message})` : '';
    report?.note(`expected ${type.name}, but got ${brief(given)}${reason}`);
    return REFUSED;
  }
  const taken = value === REFUSED || kindOf(value) & FAILURE ? REFUSED : takeAsItIs(type, value);
  return taken === REFUSED ? refuse(type, given, report) : taken;
}

/** `take`, with no coercion at the top. */
export function takeAsItIs(type: Type, given: unknown, report?: Report): unknown {
  const { nominal, refinement } = type;
  const { definiteness, tests } = refinement;
  if (definiteness !== undefined && definite(given) !== definiteness) return refuse(type, given, report);
  let value = given;
  if (definiteness === false) {
    if (!type.admits(given)) return refuse(type, given, report);
  } else if (nominal.takeData) {
    value = nominal.takeData(given, report);
    if (value === REFUSED) return REFUSED;
  } else if (!nominal.holds(given)) return refuse(type, given, report);
  for (let i = 0; i < tests.length; i++) if (!smartmatch(value, tests[i])) return refuse(type, given, report);
  return value;
}

/**
 * `given` as `type` hands it on, with its defaults, coercions and schemas applied, or `REFUSED`. It never changes
 * `given`. With a `report`, it notes why.
 */
export function take(type: Type, given: unknown, report?: Report): unknown {
  const needsConverting = type.refinement.convert && !type.nominal.holds(given);
  return needsConverting ? takeCoerced(type, given, report) : takeAsItIs(type, given, report);
}

/** Why `take` has refused `value`. Looking again keeps the cost of paths and messages out of every other check. */
export function issuesOf(type: Type, value: unknown, most: number): TypeIssue[] {
  const report = new Report(most);
  take(type, value, report);
  // A test or a getter may answer otherwise the second time.
  if (!report.issues.length) refuse(type, value, report);
  return report.issues;
}

/** The first of those, in words. */
export function whyRefused(type: Type, value: unknown): string {
  return issuesOf(type, value, 1).map(describeIssue).join();
}

/** Whether `type` looks inside `value`. A type object has no inside, and is judged by its ancestry. */
export function isDataCheck(type: Type, value: unknown): boolean {
  return type.nominal.takeData !== undefined && !(kindOf(value) & TYPE);
}
