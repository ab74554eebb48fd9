import { Core } from './core';
import { multiFor } from './multi';
import { routineFor } from './routine';

/** An empty routine, for a worker thread to fill with the fields of one that travelled. */
export function reviveRoutine(isMulti: boolean): Core {
  const core = Object.create(Core.prototype) as Core;
  core.invalidate();
  if (isMulti) multiFor(core);
  else routineFor(core);
  return core;
}
