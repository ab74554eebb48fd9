import { evaluateIn } from './frame';

export type Assignment = { target: object; name: string; value: unknown };

/** The debugger may name a `#private` field outside its class, and needs a frame to do it in. */
function enterHere(assignments: unknown): unknown {
  return assignments;
}

/** False if the fields cannot be set from outside. */
export function assignPrivates(assignments: Assignment[]): boolean {
  if (!assignments.length) return true;
  // A minifier may rename the parameter of `enterHere`, but not `arguments`.
  const lines = assignments.map(
    ({ name }, i) => `  arguments[0][${i}].target.${name} = arguments[0][${i}].value,`,
  );
  return typeof evaluateIn(enterHere, ['[', ...lines, ']'].join('\n'), [assignments]) === 'object';
}
