import { Any } from '@rakuish/containers';
import { braced, generate, invalidArgument, isIterable } from '@rakuish/containers/internal';
import { split } from '../arguments/arguments';
import { RoutineState, type Entry } from '../dispatch/routine-state';
import { Parameter } from '../parameters/parameter';
import { Signature } from '../parameters/signature';
import type { ParameterSpec } from '../parameters/typing';
import { explain } from './explain';
import { routineFor, stateOfSub } from './routine';
import type { Candidate, Multi, OpenMulti, Sub } from './typing';

/** What `multi` takes in place of a name. */
export interface MultiOptions {
  name: string;
  /** A signature that every call must fit first. */
  proto?: readonly ParameterSpec[];
}

function add(state: RoutineState, subs: unknown[]): Entry {
  state.candidates = [
    ...state.candidates,
    ...subs.map((candidate) => stateOfSub(candidate, `A candidate of ${state.name}`)),
  ];
  state.invalidate();
  return state.routine;
}

function cando(state: RoutineState, args: unknown): Sub[] {
  if (!isIterable(args))
    throw invalidArgument('The argument of cando', 'a capture(…) of the arguments', args);
  return explain(state, split([...args])).flatMap(({ outcome, candidate }) =>
    outcome === 'refused' ? [] : [candidate],
  );
}

export function multiFor(state: RoutineState): Entry {
  // A function of its own lets the engine inline the dispatch. That is worth microseconds for a multi, but not for each of its subs.
  const own = generate<Entry>(
    'multi',
    { state },
    braced(
      'return function multi(...args)',
      'const { compiled } = state;',
      'return compiled === undefined ? state.entry.apply(this, args) : compiled.apply(this, args);',
    ),
  );
  return Object.defineProperties(routineFor(state, own), {
    candidates: { get: () => state.allCandidates.map(({ routine }) => routine) },
    add: { value: (...subs: unknown[]) => add(state, subs) },
    explain: { value: (...args: unknown[]) => explain(state, split(args)) },
    cando: { value: (args: unknown) => cando(state, args) },
  });
}

export function declareMulti(declared: string | MultiOptions, candidates: unknown[], owner?: object): Entry {
  const { name, proto } = typeof declared === 'object' ? declared : { name: declared, proto: undefined };
  if (typeof name !== 'string') throw invalidArgument("A multi's name", 'a string', name);
  const state = new RoutineState(
    new Signature(proto ?? [new Parameter(Any, 'capture')]),
    { name, isUnchecked: !proto },
    undefined,
  );
  state.owner = owner;
  multiFor(state);
  return add(state, candidates);
}

/**
 * A function that runs the narrowest candidate to take its arguments. A `proto` is a signature that every call
 * must fit first. Given the type of its calls, it is an open multi, whose candidates are added and checked later.
 * @example
 * const size = multi(
 *   'size',
 *   sub([Str], (text) => text.length),
 *   sub([Int], (n) => `about ${n}`),
 * );
 * [size('abc'), size(7)]; // => (3 about 7)
 *
 * const area = multi<(figure: { kind: string }) => number>('area');
 * area.add(sub([shape({ kind: 'square', side: Num })], ({ side }) => side ** 2));
 * const square = { kind: 'square', side: 3 };
 * area(square); // => 9
 */
export function multi<const C extends Candidate[]>(
  name: string | MultiOptions,
  ...candidates: C
): Multi<C[number]>;
export function multi<F extends (...args: never[]) => unknown>(name: string | MultiOptions): OpenMulti<F>;
export function multi(declared: string | MultiOptions, ...candidates: unknown[]): unknown {
  return declareMulti(declared, candidates);
}
