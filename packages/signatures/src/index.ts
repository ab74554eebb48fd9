export {
  Any,
  Associative,
  Bool,
  Callable,
  coerce,
  Cool,
  Int,
  Mu,
  Num,
  Numeric,
  Positional,
  setCodeGeneration,
  Str,
  subset,
  UInt,
  Whatever,
} from '@rakuish/containers';
export { NamedArgs, namedArgs } from './arguments/arguments';
export { Capture, capture } from './arguments/capture';
export { captureParam, dispatcher, named, optional, param, slurpyNamed } from './parameters/builders';
export { Parameter } from './parameters/parameter';
export { Signature, signature } from './parameters/signature';
export { slurpy } from './parameters/slurpy';
export { multi } from './routines/multi';
export { block } from './routines/block';
export { sub } from './routines/sub';
export type { Dispatcher, Multi, Sub, SubOptions, Verdict } from './typing/routines';
export type { ParameterSpec } from './typing/parameters';
