import { Any, RakuError, type Type } from '@rakuish/containers';
import { isShape, type DataType } from '@rakuish/containers/internal';
import { dataComparisons } from '../parameters/compare';
import { Parameter } from '../parameters/parameter';
import type { Signature } from '../parameters/signature';
import type { Entrant } from './entrants';

/** As in Rakudo, a role ranks below `Cool`, although what does it need not be `Cool`. */
const isWithin = (a: Type, b: Type): boolean =>
  a.isa(b) || (b.key === 'Cool' && (a.key === a || /Positional|Associative|Callable/.test(a.name)));

const compareFlags = (a: boolean, b: boolean): number => Number(a) - Number(b);

/** Where one of them is a type for data. A `where` on the other does not keep it from being the wider. */
function isDataWithin(ours: Parameter, theirs: Parameter, comparisons: DataType['comparisons']): boolean {
  if (theirs.literal !== undefined) return false;
  if (ours.literal !== undefined) return comparisons.isLiteralWithin(ours.literal, theirs.nominal);
  return comparisons.isWithin(ours.coerceType ? ours.nominal : ours.type, theirs.nominal);
}

/** Whether each one's type is within the other's. */
function containment(ours: Parameter, theirs: Parameter): [isOursWithin: boolean, isTheirsWithin: boolean] {
  if (ours.nominal.key === theirs.nominal.key) return [true, true];
  const comparisons = dataComparisons(ours.nominal, theirs.nominal);
  const [a, b] = [ours.nominal, theirs.nominal];
  if (!comparisons) return [isWithin(a, b), isWithin(b, a)];
  const [isOursWithin, isTheirsWithin] = [
    isDataWithin(ours, theirs, comparisons),
    isDataWithin(theirs, ours, comparisons),
  ];
  if (isOursWithin || isTheirsWithin || !isShape(a) || !isShape(b)) return [isOursWithin, isTheirsWithin];
  // Tests cannot be compared, but the fields that they are on can.
  return [comparisons.isWithin(a, b, true), comparisons.isWithin(b, a, true)];
}

/** Positive if `ours` is the narrower parameter, negative if `theirs` is, 0 if they are level, and NaN if unrelated. */
function leadOf(ours: Parameter, theirs: Parameter): number {
  const [isOursWithin, isTheirsWithin] = containment(ours, theirs);
  if (!isOursWithin && !isTheirsWithin) return NaN;
  if (isOursWithin !== isTheirsWithin) return isOursWithin ? 1 : -1;
  return ours.rw && !theirs.rw ? 1 : compareFlags(ours.isConstrained, theirs.isConstrained);
}

/** The leads in the positions that both have. A `rest` stands in every position after its own, as does a slurpy beside it. */
function leadsOf(a: Signature, b: Signature): number[] {
  const hasRest = !!(a.rest ?? b.rest);
  const at = (signature: Signature, i: number): Parameter | undefined =>
    signature.parameterAt(i) ?? (hasRest && i < signature.count ? new Parameter(Any) : undefined);
  const leads = [];
  for (let i = 0; i <= Math.max(a.positional.length, b.positional.length); i++) {
    const [ours, theirs] = [at(a, i), at(b, i)];
    if (ours && theirs) leads.push(leadOf(ours, theirs));
  }
  return leads;
}

/**
 * Rakudo's rule: narrower in one position and wider in none; failing that, not slurpy; failing that, constrained.
 * A method's class counts as a position.
 */
function isNarrower(ours: Entrant, theirs: Entrant): boolean {
  const [a, b] = [ours.signature, theirs.signature];
  const hasRest = !!(a.rest ?? b.rest);
  const slurpiness = compareFlags(b.count === Infinity, a.count === Infinity);
  if (!hasRest && a.positional.length !== b.positional.length && a.arity !== b.arity) return slurpiness > 0;
  const leads = [theirs.remove - ours.remove, ...leadsOf(a, b)];
  if (leads.some((lead) => lead < 0)) return false;
  if (leads.some((lead) => lead > 0)) return true;
  const areLevel = leads.every((lead) => lead === 0);
  // Between unrelated types, a preference for the one without a `rest` could close a circle.
  if (slurpiness) return slurpiness > 0 && (areLevel || !hasRest);
  if (a.isConstrained !== b.isConstrained) return a.isConstrained;
  return areLevel && theirs.isExact && !ours.isExact && !ours.exact;
}

/** Sorts candidates into tiers, narrowest first. Within a tier they keep their declared order. */
export function rank(candidates: readonly Entrant[]): Entrant[][] {
  const tiers: Entrant[][] = [];
  let waiting = candidates.map((candidate) => ({
    candidate,
    rivals: candidates.filter((rival) => rival !== candidate && isNarrower(rival, candidate)),
  }));
  const placed = new Set<Entrant>();
  while (waiting.length) {
    const tier = waiting
      .filter(({ rivals }) => rivals.every((rival) => placed.has(rival)))
      .map(({ candidate }) => candidate);
    if (!tier.length) {
      const listed = waiting.map(({ candidate }) => candidate.signature).join(', ');
      throw new RakuError(
        'X::Multi::Circularity',
        `Cannot rank candidates that outrank each other in a circle; narrow one of ${listed}`,
      );
    }
    tiers.push(tier);
    for (const candidate of tier) placed.add(candidate);
    waiting = waiting.filter(({ candidate }) => !placed.has(candidate));
  }
  return tiers;
}
