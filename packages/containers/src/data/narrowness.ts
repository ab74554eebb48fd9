// How types for data compare. None of it runs the user's tests.
import { explained } from '../protocol/depth';
import { Any } from '../types/built-in';
import type { Type } from '../types/type';
import { isClosed } from '../types/write-tests';
import { isDataType, isLiteralType, isOpaque } from './guards';

/** The types that `type` is a choice of, if it is one. A coercion takes its target or its source. */
function alternativesOf({ nominal, refinement }: Type): readonly Type[] | undefined {
  if (refinement.convert) return [nominal, refinement.from ?? Any];
  return isDataType(nominal) ? nominal.alternatives?.() : undefined;
}

function isNominallyWithin(narrow: Type, wide: Type, comparison: Comparison): boolean {
  if (narrow.key === wide.key) return true;
  if (!isDataType(wide)) return narrow.isa(wide);
  return isDataType(narrow) && !!wide.contains?.(narrow, (a, b) => comparison.isWithin(a, b));
}

/** Tests do not count: a literal that fails them shares no value with `wide`, and then their rank does not matter. */
export function isLiteralWithin(literal: unknown, wide: Type): boolean {
  const members = alternativesOf(wide);
  if (members) return members.some((member) => isLiteralWithin(literal, member));
  return !isOpaque(wide.nominal) && wide.nominal.holds(literal);
}

class Comparison {
  /** A pair that is still being compared counts as holding, which lets recursive types end. */
  private readonly known = new Map<Type, Map<Type, boolean>>();

  constructor(private readonly ignoresTests: boolean) {}

  isWithin(narrow: Type, wide: Type): boolean {
    if (narrow === wide) return true;
    const answers = this.known.get(narrow) ?? new Map<Type, boolean>();
    if (!answers.has(wide)) {
      this.known.set(narrow, answers.set(wide, true));
      answers.set(wide, this.compare(narrow, wide));
    }
    return !!answers.get(wide);
  }

  private compare(narrow: Type, wide: Type): boolean {
    if (isLiteralType(narrow)) return isLiteralWithin(narrow.literal, wide);
    const passesTests =
      this.ignoresTests || wide.refinement.tests.every((test) => narrow.refinement.tests.includes(test));
    const [ours, theirs] = [alternativesOf(narrow), alternativesOf(wide)];
    if (passesTests && theirs?.some((member) => this.isWithin(narrow, member))) return true;
    const remaining = passesTests && !wide.refinement.convert ? wide.nominal : wide;
    if (ours) return ours.every((member) => this.isWithin(member, remaining));
    return passesTests && !theirs && isNominallyWithin(narrow.nominal, wide.nominal, this);
  }
}

/** Whether `wide` takes all that `narrow` does. As in a multi's ranking, `.D` and `.U` do not count. */
export function isWithin(narrow: Type, wide: Type, ignoresTests = false): boolean {
  try {
    return new Comparison(ignoresTests).isWithin(narrow, wide);
  } catch (error) {
    throw explained(error);
  }
}

/** Whether no value has both types. When in doubt, no. */
export function areDisjoint(a: Type, b: Type): boolean {
  if (a.refinement.convert ?? b.refinement.convert) return false;
  const [ours, theirs] = [a.nominal, b.nominal];
  if (!isDataType(ours)) {
    if (isDataType(theirs)) return areDisjoint(b, a);
    return isClosed(ours) && isClosed(theirs) && !ours.isa(theirs) && !theirs.isa(ours);
  }
  // It may not be defined yet, and may contain itself.
  if ('define' in ours) return false;
  const members = ours.alternatives?.();
  if (members) return members.every((member) => areDisjoint(member, b));
  if (!isDataType(theirs)) return !!ours.excludes?.(theirs);
  if (theirs.alternatives) return areDisjoint(b, a);
  return !!(ours.excludes?.(theirs) || (isLiteralType(theirs) && theirs.excludes(ours)));
}
