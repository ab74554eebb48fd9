// A call with nothing prepared. The fast paths, compile.ts and table.ts, must give the same results.
import { decont, type Junction } from '@rakuish/containers';
import { isJunction, threadIndex } from '@rakuish/containers/internal';
import { join, split, type Arguments } from '../arguments/arguments';
import { Refusal } from '../parameters/binding';
import type { Dispatcher } from '../parameters/dispatcher';
import type { Signature } from '../parameters/signature';
import type { Entrant } from './entrants';
import { adviceOnCallback, ambiguous, noMatch } from './failures';
import type { Redispatch } from './layer';
import { overriddenBy } from './lineage';
import type { Entry, RoutineState } from './routine-state';
import { contenders } from './select';

interface Call {
  self: unknown;
  args: Arguments;
  /** The positional arguments, out of their containers. */
  values: readonly unknown[];
  /** What `samewith` calls. */
  routine: RoutineState;
}

/** Goes on to whatever a redispatch reaches. */
type Onward = (call: Call) => unknown;

/** What `dispatch` gives when no candidate is left. */
const NO_CANDIDATE: unique symbol = Symbol();

const callOf = (routine: RoutineState, self: unknown, args: Arguments): Call => ({
  self,
  args,
  values: args.positional.map(decont),
  routine,
});

/** A function that calls `routine`, from its wrapper at `depth` inwards. */
export function plainEntry(routine: RoutineState, depth: number): Entry {
  return function (...args) {
    return enter(routine, callOf(routine, this, split(args)), depth);
  };
}

/** A function for a call that has passed the wrappers and the proto of `multi`, and that some entrants have `refused`. */
export function choosingEntry(multi: RoutineState, refused: number): Entry {
  return function (...args) {
    return choose(multi, callOf(multi, this, split(args)), multi.wrappers?.length ?? 0, refused);
  };
}

/** What `callsame` calls, when the first `skipped` entrants have had their turn. */
export function onwardEntry(multi: RoutineState, tiers: Entrant[][], skipped: number): Entry {
  return function (...args) {
    const call = callOf(multi, this, split(args));
    return redispatch(multi, tiers, call, call, skipped);
  };
}

/** The same for `callwith`. */
export function redispatchWith(
  multi: RoutineState,
  tiers: Entrant[][],
  skipped: number,
): Redispatch['callWith'] {
  return (self, original, given) =>
    redispatch(
      multi,
      tiers,
      callOf(multi, self, split(original)),
      callOf(multi, self, split(given)),
      skipped,
    );
}

/** Runs the wrappers from `depth` inwards, then the routine. */
function enter(routine: RoutineState, call: Call, depth: number, onward?: Onward): unknown {
  const wrapper = routine.wrappers?.[depth];
  if (wrapper) return enter(wrapper, call, 0, (inner) => enter(routine, inner, depth + 1, onward));
  const { signature, body } = routine;
  const { args, values } = call;
  const bound = routine.options.isUnchecked
    ? join(args)
    : (signature.precheck(args, values) ?? signature.bind(args, values, () => dispatcherFor(call, onward)));
  if (bound instanceof Refusal) {
    const threaded = autothread(routine, call, depth, signature, onward);
    if (threaded) return threaded;
    throw bound.toError(routine.name, adviceOnCallback(routine.name, values));
  }
  return body ? routine.checkResult(body.apply(call.self, bound), bound) : choose(routine, call, depth, 0);
}

function choose(multi: RoutineState, call: Call, depth: number, refused: number): unknown {
  const result = dispatch(multi, multi.tiers, call, call, refused);
  if (result !== NO_CANDIDATE) return result;
  const threaded = autothread(multi, call, depth);
  if (threaded) return threaded;
  throw noMatch(multi, call.args, call.values);
}

/** As `dispatch`, but after the last candidate comes the method that the multi overrides, or nothing. */
function redispatch(
  multi: RoutineState,
  tiers: Entrant[][],
  original: Call,
  call: Call,
  skipped: number,
): unknown {
  const result = dispatch(multi, tiers, original, call, skipped);
  return result === NO_CANDIDATE ? overriddenBy(multi)?.apply(call.self, join(call.args)) : result;
}

/** Runs the best candidate, leaving out the first `skipped`. Even in a redispatch, they are those of the `original` call. */
function dispatch(
  multi: RoutineState,
  tiers: Entrant[][],
  original: Call,
  call: Call,
  skipped: number,
): unknown {
  let end = 0;
  for (const tier of tiers) {
    const start = end;
    end += tier.length;
    if (skipped >= end) continue;
    const [fitting, isTie] = contenders(tier, original.args, original.values);
    if (isTie) throw ambiguous(multi, call.args, fitting);
    for (const entrant of fitting) {
      const { candidate, home } = entrant;
      const { signature } = candidate;
      const place = start + tier.indexOf(entrant);
      if (place < skipped) continue;
      const after = signature.isConstrained || fitting.length > 1 ? place + 1 : end;
      const onward: Onward = (again) => redispatch(multi, tiers, original, again, after);
      const prechecked = call === original ? call.values : undefined;
      const bound = signature.bind(call.args, prechecked, () =>
        dispatcherFor(call, onward, home === multi ? call.routine : home),
      );
      if (!(bound instanceof Refusal)) {
        if (candidate.wrappers) return enter(candidate, call, 0, onward);
        return candidate.checkResult(candidate.body?.apply(call.self, bound), bound);
      }
      if (call !== original && !signature.isConstrained) throw bound.toError(multi.name);
    }
  }
  return NO_CANDIDATE;
}

/** Repeats a refused call for each value of a junction among its arguments, if there is one. */
function autothread(
  refuser: RoutineState,
  { self, args, values, routine }: Call,
  depth: number,
  signature?: Signature,
  onward?: Onward,
): Junction | undefined {
  const takers = [
    ...values.map((_, i) => signature?.parameterAt(i)),
    ...[...args.named.keys()].map((name) => signature?.named.find(({ names }) => names.includes(name))),
  ];
  // A multi threads over any junction; a signature only over one that its parameter does not take.
  const refused = [...values, ...args.named.values()].map(
    (arg, i) => (!signature || takers[i]?.admits(decont(arg)) === false) && decont(arg),
  );
  const at = threadIndex(refused);
  const junction = refused[at];
  if (!isJunction(junction)) return undefined;
  return junction.map((value) => {
    const positional = args.positional.map((arg, i) => (i === at ? value : arg));
    const named = new Map(
      [...args.named].map(([name, arg], i) => [name, i + positional.length === at ? value : arg]),
    );
    return enter(refuser, callOf(routine, self, { positional, named }), depth, onward);
  });
}

function dispatcherFor(call: Call, onward: Onward | undefined, afresh = call.routine): Dispatcher {
  const { routine, self } = call;
  return {
    callsame: () => onward?.(call),
    callwith: (...args) => onward?.(callOf(routine, self, split(args))),
    samewith: (...args) => afresh.entry.apply(self, args),
  };
}
