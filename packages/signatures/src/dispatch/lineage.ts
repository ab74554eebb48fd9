// What a multi method inherits.
import { isFunction } from '@rakuish/containers/internal';
import { STATE } from '../parameters/callbacks';
import type { Entry, RoutineState } from './routine-state';

function prototypesAbove({ owner }: RoutineState): object[] {
  const prototypes = [];
  for (let above = owner && Reflect.getPrototypeOf(owner); above; above = Reflect.getPrototypeOf(above))
    prototypes.push(above);
  return prototypes;
}

/** The methods of the same name in the classes above, nearest first. */
function methodsAbove(multi: RoutineState): (Entry & { [STATE]?: RoutineState })[] {
  return prototypesAbove(multi)
    .map((above): unknown => Object.getOwnPropertyDescriptor(above, multi.name)?.value)
    .filter(isFunction);
}

/** By prototype: the multi methods below it that have been ranked, and so must hear if it gains one. */
const heirs = /* @__PURE__ */ new WeakMap<object, WeakRef<RoutineState>[]>();

/** `known` with `added`, and without those that have been collected. */
export function including(
  known: WeakRef<RoutineState>[] | undefined,
  added: RoutineState,
): WeakRef<RoutineState>[] {
  return [new WeakRef(added), ...(known?.filter((each) => (each.deref() ?? added) !== added) ?? [])];
}

export function noteHeir(multi: RoutineState): void {
  for (const above of prototypesAbove(multi)) heirs.set(above, including(heirs.get(above), multi));
}

export function tellHeirs(prototype: object): void {
  heirs.get(prototype)?.forEach((heir) => heir.deref()?.invalidate());
}

const isMulti = (state: RoutineState | undefined): state is RoutineState => !!state && !state.body;

/** `multi`, and the multis that it has the candidates of. As in Raku, one with a proto of its own starts afresh. */
export function lineageOf(multi: RoutineState): RoutineState[] {
  const line = [
    multi,
    ...methodsAbove(multi)
      .map((method) => method[STATE])
      .filter(isMulti),
  ];
  const founder = line.findIndex(({ options }) => !options.isUnchecked);
  return founder < 0 ? line : line.slice(0, founder + 1);
}

/** Where a redispatch goes after the last candidate: to an ordinary method that the multi has overridden. */
export function overriddenBy(multi: RoutineState): Entry | undefined {
  return methodsAbove(multi).find((method) => !isMulti(method[STATE]));
}
