// What a multi method inherits.
import { isFunction } from '@rakuish/containers/internal';
import { STATE } from '../parameters/callbacks';
import type { Entry, RoutineState } from './routine-state';

/** The methods of the same name in the classes above, nearest first. */
function methodsAbove({ owner, name }: RoutineState): (Entry & { [STATE]?: RoutineState })[] {
  const methods = [];
  for (let above = owner && Reflect.getPrototypeOf(owner); above; above = Reflect.getPrototypeOf(above)) {
    const method: unknown = Object.getOwnPropertyDescriptor(above, name)?.value;
    if (isFunction(method)) methods.push(method);
  }
  return methods;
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
