import { Whatever } from '@rakuish/containers';
import { invalidArgument } from '@rakuish/containers/internal';
import { join, split, type Capture } from '../arguments/capture';
import { Parameter } from '../parameters/parameter';
import { Signature } from '../parameters/signature';
import { Core, type Entry } from './core';

/** Where a routine keeps its `Core`. */
const CORE: unique symbol = /* @__PURE__ */ Symbol.for('rakuish.routine');

export const anyArguments = (): Signature => new Signature([new Parameter('capture')]);

export function coreOfSub(given: unknown, what: string): Core {
  const core = (given as { [CORE]?: Core } | undefined)?.[CORE];
  if (!core?.body) throw invalidArgument(what, 'a sub([…], body)', given);
  return core;
}

function assuming(core: Core, given: unknown[]): Entry {
  const fixed = split(given);
  const body = function (this: unknown, rest: unknown): unknown {
    const later = [...(rest as Capture).parts.positional];
    const positional = fixed.positional
      .flatMap((arg) => (arg === Whatever ? later.splice(0, 1) : [arg]))
      .concat(later);
    return core.entry.apply(
      this,
      join({ positional, named: new Map([...fixed.named, ...(rest as Capture).parts.named]) }),
    );
  };
  const isOpen = (parameter: Parameter): boolean => {
    const i = core.signature.positional.indexOf(parameter);
    return i < 0 || i >= fixed.positional.length || fixed.positional[i] === Whatever;
  };
  const signature = new Signature(core.signature.parameters.filter(isOpen));
  return Object.defineProperty(routineFor(new Core(anyArguments(), { name: core.name }, body)), 'signature', {
    value: signature,
  });
}

function wrap(core: Core, wrapper: unknown): { restore(): void } {
  const added = coreOfSub(wrapper, 'A wrapper');
  const change = (wrappers: Core[]): void => {
    core.wrappers = wrappers.length ? wrappers : undefined;
    core.invalidate();
  };
  change([added, ...(core.wrappers ?? [])]);
  return { restore: () => change((core.wrappers ?? []).filter((other) => other !== added)) };
}

/** The function that users call. */
export function routineFor(core: Core, made?: Entry): Entry {
  const routine: Entry = made ?? function (...args) {
    return core.entry.apply(this, args);
  };
  return (core.routine = Object.defineProperties(routine, {
    [CORE]: { value: core },
    name: { get: () => core.options.name ?? '' },
    signature: { get: () => core.signature, configurable: true },
    assuming: { value: (...given: unknown[]) => assuming(core, given) },
    wrap: { value: (wrapper: unknown) => wrap(core, wrapper) },
  }));
}
