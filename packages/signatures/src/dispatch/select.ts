import type { Arguments } from '../arguments/arguments';
import { passesPrecheck, type Entrant } from './entrants';

/**
 * The entrants of a tier that are worth binding, in order. Several unconstrained ones are a tie, unless just one
 * is the default, or just one has exactly the call's arity.
 */
export function contenders(
  tier: readonly Entrant[],
  args: Arguments,
  values: readonly unknown[],
): [Entrant[], isTie: boolean] {
  const fitting = tier.filter((entrant) => passesPrecheck(entrant, args, values));
  if (fitting.length < 2 || fitting.some(({ signature }) => signature.isConstrained)) return [fitting, false];
  const preferred = [
    fitting.filter(({ candidate }) => candidate.options.default),
    fitting.filter(({ signature }) => signature.arity === values.length && signature.count === values.length),
  ].find(({ length }) => length === 1);
  return [preferred ?? fitting, !preferred];
}
