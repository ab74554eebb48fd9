import { Whatever } from '@rakuish/containers';
import { invalidArgument } from '@rakuish/containers/internal';
import { join, split } from '../arguments/arguments';
import { Signature } from '../parameters/signature';
import { Core, type Entry } from './core';

/** Where a routine keeps its `Core`. */
const CORE: unique symbol = /* @__PURE__ */ Symbol.for('rakuish.routine');

export function coreOfSub(given: unknown, what: string): Core {
  const core = (given as { [CORE]?: Core } | undefined)?.[CORE];
  if (!core?.body || core.options.isUnchecked) throw invalidArgument(what, 'a sub', given);
  return core;
}

function assuming(core: Core, given: unknown[]): Entry {
  const fixed = split(given);
  const body: Entry = function (...args) {
    const { positional, named } = split(args);
    const later = [...positional];
    const merged = fixed.positional
      .flatMap((arg) => (arg === Whatever ? later.splice(0, 1) : [arg]))
      .concat(later);
    return core.entry.apply(this, join({ positional: merged, named: new Map([...fixed.named, ...named]) }));
  };
  const taken = core.signature.positional.filter(
    (_, i) => i < fixed.positional.length && fixed.positional[i] !== Whatever,
  );
  const open = core.signature.parameters.filter((parameter) => !taken.includes(parameter));
  return routineFor(new Core(new Signature(open), { name: core.name, isUnchecked: true }, body));
}

function wrap(core: Core, wrapper: unknown): { restore(): void } {
  const added = coreOfSub(wrapper, 'A wrapper');
  const change = (...outer: Core[]): void => {
    const wrappers = [...outer, ...(core.wrappers ?? []).filter((other) => outer.length || other !== added)];
    core.wrappers = wrappers.length ? wrappers : undefined;
    core.invalidate();
  };
  change(added);
  return { restore: () => change() };
}

/** The function that users call. */
export function routineFor(core: Core, made?: Entry): Entry {
  const routine: Entry =
    made ??
    function (...args) {
      return core.entry.apply(this, args);
    };
  return (core.routine = Object.defineProperties(routine, {
    [CORE]: { value: core },
    name: { get: () => core.options.name ?? '' },
    signature: { get: () => core.signature },
    assuming: { value: (...given: unknown[]) => assuming(core, given) },
    wrap: { value: (wrapper: unknown) => wrap(core, wrapper) },
  }));
}
