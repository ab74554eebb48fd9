// What the functions in a parameter's options are called with.
import type { Signature } from './signature';

/** Where a routine keeps its `RoutineState`. */
export const STATE: unique symbol = /* @__PURE__ */ Symbol.for('rakuish.routine');

interface MaybeRoutine {
  signature?: Signature;
  candidates?: readonly MaybeRoutine[];
}

/** The signatures that a function made by `sub` or `multi` takes its calls by; none for any other function. */
export function signaturesOf(callback: object): Signature[] {
  if (!(STATE in callback)) return [];
  const routine: object & MaybeRoutine = callback;
  return (routine.candidates ?? [routine]).flatMap(({ signature }) => signature ?? []);
}

/**
 * A `where` or a `defaultFrom` gets its `own` arguments, and then the body's `earlier` ones. A routine refuses what it
 * has no parameter for, so it gets as many as it takes; as in Raku, a `where` that can take its value alone gets that.
 */
export function argumentsFor<A>(callback: object, own: A[], earlier: readonly A[]): A[] {
  const signatures = signaturesOf(callback);
  if (!signatures.length) return [...own, ...earlier];
  if (own.length && signatures.some(({ arity, count }) => arity <= 1 && count >= 1)) return own;
  return [...own, ...earlier].slice(0, Math.max(...signatures.map(({ count }) => count)));
}
