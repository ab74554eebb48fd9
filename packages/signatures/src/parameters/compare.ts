// How parameters and signatures compare with one another.
import { Any, smartmatch, type Type } from '@rakuish/containers';
import { isClosed, isDataType, type DataType } from '@rakuish/containers/internal';
import type { BuiltParameter } from './built-parameter';
import type { Parameter } from './parameter';
import type { Signature } from './signature';

/** What compares types for data, if either of these is one. */
export function dataComparisons(a: Type, b: Type): DataType['comparisons'] | undefined {
  return [a, b].find(isDataType)?.comparisons;
}

/** Whether no value has both nominal types. When in doubt, no. */
export function areDisjoint(a: Type | undefined, b: Type | undefined): boolean {
  if (!a || !b) return false;
  return dataComparisons(a, b)?.areDisjoint(a, b) ?? (isClosed(a) && isClosed(b) && !a.isa(b) && !b.isa(a));
}

function isTypeWithin(narrow: Parameter, wide: Type): boolean {
  const { nominal } = narrow.type;
  const comparisons = dataComparisons(nominal, wide);
  if (!comparisons) return nominal.isa(wide);
  if (narrow.literal !== undefined) return comparisons.isLiteralWithin(narrow.literal, wide);
  return comparisons.isWithin(narrow.coerceType ?? narrow.type, wide);
}

/** Only a literal can be put to a test of the type; for anything else, it must be the very same test. */
function meets(narrow: Parameter, constraint: unknown, wide: Parameter): boolean {
  if (narrow.constraints.includes(constraint)) return true;
  const isOfType = wide.type.refinement.tests.includes(constraint);
  return isOfType && narrow.literal !== undefined && smartmatch(narrow.literal, constraint);
}

/** Whether `wide` takes every argument that `narrow` does. */
function takesAllOf(wide: Parameter, narrow: Parameter): boolean {
  const [theirParts, ourParts] = [wide.subSignature, narrow.subSignature];
  return (
    (isTypeWithin(narrow, wide.nominal) || isTypeWithin(narrow, wide.type.nominal)) &&
    (!wide.modifier || wide.modifier === narrow.modifier) &&
    wide.constraints.every((constraint) => meets(narrow, constraint, wide)) &&
    (narrow.required || !wide.required) &&
    (narrow.rw || !wide.rw) &&
    (!theirParts || (!!ourParts && takesAllCallsOf(theirParts, ourParts)))
  );
}

function takesPositionals(wide: Signature, narrow: Signature): boolean {
  if (narrow.arity < wide.arity || narrow.count > wide.count) return false;
  const places = Math.max(narrow.positional.length, wide.positional.length) + 1;
  for (let i = 0; i < Math.min(places, narrow.count); i++) {
    const [theirs, ours] = [wide.parameterAt(i), narrow.parameterAt(i)];
    if (theirs && !(ours ? takesAllOf(theirs, ours) : Any.isa(theirs.nominal) && !theirs.isConstrained))
      return false;
  }
  return true;
}

function takesNames(wide: Signature, narrow: Signature): boolean {
  const partnerOf = ({ names }: BuiltParameter): BuiltParameter | undefined =>
    wide.named.find((theirs) => names.every((name) => theirs.names.includes(name)));
  const partners = narrow.named.map(partnerOf);
  return (
    (wide.takesAnyName || !narrow.parameters.some(({ kind }) => kind === 'slurpyNamed')) &&
    wide.named.every((theirs) => !theirs.required || partners.includes(theirs)) &&
    narrow.named.every((ours, i) => (partners[i] ? takesAllOf(partners[i], ours) : wide.takesAnyName))
  );
}

/** Raku's `$narrow ~~ $wide` for signatures. */
export function takesAllCallsOf(wide: Signature, narrow: Signature): boolean {
  return takesPositionals(wide, narrow) && takesNames(wide, narrow);
}
