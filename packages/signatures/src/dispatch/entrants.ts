import type { Arguments } from '../arguments/arguments';
import { Signature } from '../parameters/signature';
import type { RoutineState } from './routine-state';

/** A candidate's place in a ranking. */
export interface Entrant {
  candidate: RoutineState;
  /** What it is ranked and prechecked by. */
  signature: Signature;
  /** The multi that it was added to. */
  home: RoutineState;
  /** For a multi method, how many multis up the inheritance that one is. */
  remove: number;
  /** A candidate with coercions has two places. This is the one for calls that need no converting. */
  isExact: boolean;
  /** In its other place: the signature of the exact one, whose calls it leaves alone. */
  exact: Signature | undefined;
}

export function placesOf(candidate: RoutineState, home: RoutineState, remove = 0): Entrant[] {
  const { signature } = candidate;
  const usual = { candidate, signature, home, remove, isExact: false, exact: undefined };
  if (candidate === home || !signature.positional.some(({ coerceType }) => coerceType)) return [usual];
  const exact = new Signature(
    signature.parameters.map((each) => (each.positional ? each.unconverted() : each)),
  );
  return [
    { ...usual, signature: exact, isExact: true },
    { ...usual, exact },
  ];
}

export function passesPrecheck(
  { signature, exact }: Entrant,
  args: Arguments,
  values: readonly unknown[],
): boolean {
  return !signature.precheck(args, values) && (!exact || !!exact.precheck(args, values));
}
