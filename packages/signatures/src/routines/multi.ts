import { Any } from '@rakuish/containers';
import { generate, invalidArgument } from '@rakuish/containers/internal';
import { split } from '../arguments/arguments';
import type { Capture } from '../arguments/capture';
import { explain } from '../dispatch/explain';
import { Parameter } from '../parameters/parameter';
import { Signature } from '../parameters/signature';
import type { ParameterSpec } from '../typing/parameters';
import type { Candidate, Multi } from '../typing/routines';
import { Core, type Entry } from './core';
import { coreOfSub, routineFor } from './routine';

function add(core: Core, subs: unknown[]): Entry {
  core.candidates = [
    ...core.candidates,
    ...subs.map((candidate) => coreOfSub(candidate, `A candidate of ${core.name}`)),
  ];
  core.invalidate();
  return core.routine;
}

export function multiFor(core: Core): Entry {
  // A function of its own lets the engine inline the dispatch. That is worth microseconds for a multi, but not for each of its subs.
  const own = generate<Entry>(
    { core },
    'return function(...a){const f=core.compiled;return f===undefined?core.entry.apply(this,a):f.apply(this,a)}',
  );
  return Object.defineProperties(routineFor(core, own), {
    candidates: { get: () => core.candidates.map(({ routine }) => routine) },
    add: { value: (...subs: unknown[]) => add(core, subs) },
    explain: { value: (...args: unknown[]) => explain(core, split(args)) },
    cando: {
      value: (args: Capture) =>
        explain(core, split([...args])).flatMap(({ outcome, candidate }) =>
          outcome === 'refused' ? [] : [candidate],
        ),
    },
  });
}

/**
 * A function that runs the narrowest candidate to take its arguments. A `proto` is a signature that every call
 * must fit first.
 * @example
 * const size = multi(
 *   'size',
 *   sub([Str], (text) => text.length),
 *   sub([Int], (n) => `about ${n}`),
 * );
 * [size('abc'), size(7)]; // => (3 about 7)
 */
export function multi<const C extends Candidate[]>(
  name: string | { name: string; proto?: readonly ParameterSpec[] },
  ...candidates: C
): Multi<C[number]>;
export function multi(
  declared: string | { name: string; proto?: readonly ParameterSpec[] },
  ...candidates: unknown[]
): unknown {
  const { name, proto } = typeof declared === 'object' ? declared : { name: declared, proto: undefined };
  if (typeof name !== 'string') throw invalidArgument("A multi's name", 'a string', name);
  const core = new Core(
    new Signature(proto ?? [new Parameter(Any, 'capture')]),
    { name, isUnchecked: !proto },
    undefined,
  );
  multiFor(core);
  return add(core, candidates);
}
