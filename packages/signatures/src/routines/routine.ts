import { Mu, Whatever } from '@rakuish/containers';
import { invalidArgument, isFunction, toType } from '@rakuish/containers/internal';
import { join, split } from '../arguments/arguments';
import { RoutineState, type Entry } from '../dispatch/routine-state';
import { STATE } from '../parameters/callbacks';
import { Signature } from '../parameters/signature';

export function stateOfSub(given: unknown, what: string): RoutineState {
  const routine: (Entry & { [STATE]?: RoutineState }) | undefined = isFunction(given) ? given : undefined;
  const state = routine?.[STATE];
  if (!state?.body || state.options.isUnchecked)
    throw invalidArgument(what, 'a function made by sub()', given);
  return state;
}

function assuming(state: RoutineState, given: unknown[]): Entry {
  const fixed = split(given);
  const body: Entry = function (...args) {
    const { positional, named } = split(args);
    const later = [...positional];
    const merged = fixed.positional
      .flatMap((arg) => (arg === Whatever ? later.splice(0, 1) : [arg]))
      .concat(later);
    return state.entry.apply(this, join({ positional: merged, named: new Map([...fixed.named, ...named]) }));
  };
  const taken = state.signature.positional.filter(
    (_, i) => i < fixed.positional.length && fixed.positional[i] !== Whatever,
  );
  const open = state.signature.parameters.filter((parameter) => !taken.includes(parameter));
  return routineFor(new RoutineState(new Signature(open), { name: state.name, isUnchecked: true }, body));
}

function wrap(state: RoutineState, wrapper: unknown): { restore(): void } {
  const added = stateOfSub(wrapper, 'A wrapper');
  const use = (wrappers: RoutineState[]): void => {
    state.wrappers = wrappers.length ? wrappers : undefined;
    state.invalidate();
  };
  use([added, ...(state.wrappers ?? [])]);
  return { restore: () => use((state.wrappers ?? []).filter((other) => other !== added)) };
}

/** The function that users call. */
export function routineFor(state: RoutineState, made?: Entry): Entry {
  const { first } = state;
  const routine: Entry =
    made ??
    function (...args) {
      const { compiled, isStale } = first;
      return compiled === undefined || isStale ? state.entry.apply(this, args) : compiled.apply(this, args);
    };
  state.routine = Object.defineProperties(routine, {
    [STATE]: { value: state },
    name: { get: () => state.options.name ?? '' },
    signature: { get: () => state.signature },
    returns: { get: () => toType(state.options.returns ?? Mu) },
    assuming: { value: (...given: unknown[]) => assuming(state, given) },
    wrap: { value: (wrapper: unknown) => wrap(state, wrapper) },
  });
  return state.routine;
}
