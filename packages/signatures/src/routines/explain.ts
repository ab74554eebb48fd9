import { decont } from '@rakuish/containers';
import { brief } from '@rakuish/containers/internal';
import type { Arguments } from '../arguments/arguments';
import type { Entrant } from '../dispatch/entrants';
import type { RoutineState } from '../dispatch/routine-state';
import { contenders } from '../dispatch/select';
import { Refusal } from '../parameters/binding';
import type { Signature } from '../parameters/signature';
import type { Sub, Verdict } from './typing';

/** A candidate with two places is judged in the one that these arguments give it. */
function isJudgedAt(entrant: Entrant, args: Arguments, values: readonly unknown[]): boolean {
  if (entrant.isExact) return !entrant.signature.precheck(args, values);
  return !entrant.exact || !!entrant.exact.precheck(args, values);
}

/** A call never gets past the winner, so there an error from a coercion or a test only counts against its candidate. */
function tryOn(signature: Signature, args: Arguments, isPastWinner: boolean): unknown {
  try {
    return signature.bind(args);
  } catch (error) {
    if (!isPastWinner) throw error;
    return new Refusal(() => `trying it throws: ${error instanceof Error ? error.message : brief(error)}`);
  }
}

/** A verdict on each candidate, in the order that dispatch tries them. */
export function explain(multi: RoutineState, args: Arguments): Verdict[] {
  const values = args.positional.map(decont);
  const proto = multi.options.isUnchecked || multi.signature.bind(args);
  let isSettled = false;
  return multi.tiers.flatMap((tier) => {
    const [fitting, isTie] = contenders(tier, args, values);
    const isOutranked = isSettled;
    const judged = tier.filter((entrant) => isJudgedAt(entrant, args, values));
    return judged.map((entrant): Verdict => {
      const { candidate } = entrant;
      const verdict = (outcome: Verdict['outcome'], reason: string): Verdict => ({
        // `routineFor` has given it the members of a Sub.
        candidate: candidate.routine as Sub,
        outcome,
        reason,
      });
      const bound = proto instanceof Refusal ? proto : tryOn(candidate.signature, args, isSettled);
      if (bound instanceof Refusal)
        return verdict('refused', (bound === proto ? 'by the proto, ' : '') + bound.reason());
      if (isOutranked) return verdict('outranked', 'a narrower candidate matches');
      if (!fitting.includes(entrant))
        return verdict('outranked', 'another is the default, or has the exact arity');
      if (isSettled && !isTie) return verdict('outranked', 'one as narrow was declared first');
      isSettled = true;
      return isTie
        ? verdict('ambiguous', 'another that matches is as narrow')
        : verdict('won', 'it is the narrowest that matches');
    });
  });
}
