// What the other Rakuish packages need from this one. Unsupported: it may change in any release.
export { RoutineState } from './dispatch/routine-state';
export { BuiltParameter } from './parameters/built-parameter';
export { MaybeParameter } from './parameters/maybe';
export { RestParameter } from './parameters/rest';
export { reviveRoutine } from './routines/revive';
export { CallableType } from './types/callable-of';
export { ParameterisedType } from './types/parameterised';
export { TypeCapture } from './types/type-capture';
