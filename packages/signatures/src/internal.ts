// What the other Rakuish packages need from this one. Unsupported: it may change in any release.
export { Core } from './routines/core';
export { reviveRoutine } from './routines/revive';
export { BuiltParameter } from './parameters/built-parameter';
