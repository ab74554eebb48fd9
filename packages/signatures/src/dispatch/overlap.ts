// Which candidates may take the same call, as far as their types tell.
import type { Type } from '@rakuish/containers';
import { isDataType } from '@rakuish/containers/internal';
import { areDisjoint } from '../parameters/compare';
import type { Parameter } from '../parameters/parameter';
import type { Entrant } from './entrants';

/** Entrants of one tier that share the test of their first argument's type. */
export interface Group {
  firstType: Type | undefined;
  entrants: Entrant[];
}

/** The type of the first argument, where one short test decides it. */
function firstTypeOf({ signature }: Entrant): Type | undefined {
  const [first] = signature.positional;
  return first && !first.coerceType && !first.takesUndefined && !isDataType(first.nominal)
    ? first.nominal
    : undefined;
}

/** Puts entrants of one first type together, wherever that changes no outcome. */
export function groupByFirstType(rivals: Entrant[], count: number): Group[] {
  const groups: Group[] = [];
  for (const entrant of rivals) {
    const firstType = count ? firstTypeOf(entrant) : undefined;
    const nearest = groups.findLast((earlier) => !areDisjoint(earlier.firstType, firstType));
    if (nearest && nearest.firstType === firstType) nearest.entrants.push(entrant);
    else groups.push({ firstType, entrants: [entrant] });
  }
  return groups;
}

function excludeEachOther(a: Parameter | undefined, b: Parameter | undefined): boolean {
  if (!a || !b || (a.takesUndefined && b.takesUndefined)) return false;
  const typesOf = ({ nominal, coerceType = nominal }: Parameter): Type[] => [nominal, coerceType];
  const takesUndefined = (ours: Parameter, theirs: Parameter): boolean =>
    ours.takesUndefined && theirs.admits(undefined);
  if (takesUndefined(a, b) || takesUndefined(b, a)) return false;
  return typesOf(a).every((ours) => typesOf(b).every((theirs) => areDisjoint(ours, theirs)));
}

export function mayTie(
  { signature: ours }: Entrant,
  { signature: theirs }: Entrant,
  args: string[],
): boolean {
  return (
    !ours.isConstrained && !args.some((_, i) => excludeEachOther(ours.parameterAt(i), theirs.parameterAt(i)))
  );
}
