export {
  Any,
  arrayOf,
  Associative,
  Bool,
  Callable,
  coerce,
  Cool,
  Int,
  lazyType,
  Mu,
  Num,
  Numeric,
  Positional,
  recordOf,
  schema,
  setCodeGeneration,
  shape,
  Str,
  subset,
  UInt,
  union,
  Whatever,
} from '@rakuish/containers';
// A routine's inferred type is made of these. Where a package manager hides this package's dependencies from the
// user's project, a declaration can name them only through here.
export type {
  Converting,
  DataTypeOf,
  Fields,
  InputOf,
  InputOfFields,
  InputOr,
  InstanceOf,
  IsSame,
  MayBeAbsent,
  Member,
  Narrowed,
  OutputOf,
  OutputOfFields,
  Picky,
  PlainType,
  StandardProperties,
  StandardResult,
  StandardSchema,
  TypeIssue,
  TypeLike,
  WithAbsent,
} from '@rakuish/containers';
export { Container, Failure, Junction, Scalar, Type } from '@rakuish/containers';
export { RakuArray, RakuHash } from '@rakuish/lists';
export { namedArgs, NamedArgs } from './arguments/arguments';
export { capture, Capture } from './arguments/capture';
export type { SubOptions } from './dispatch/routine-state';
export {
  captureParam,
  dispatcher,
  named,
  optional,
  param,
  slurpyNamed,
  type Built,
  type ComputedDefaultOptions,
  type DefaultOptions,
  type ParameterOptions,
  type Spec,
  type Specs,
  type ValueOptions,
} from './parameters/builders';
export type { Dispatcher } from './parameters/dispatcher';
export { maybe, type Maybe, type MaybeOptions } from './parameters/maybe';
export { optionsOf, type FieldFor, type OptionSpec, type Widened } from './parameters/options-of';
export { Parameter, type ParameterKind } from './parameters/parameter';
export { rest } from './parameters/rest';
export { signature, Signature } from './parameters/signature';
export { slurpy, type SlurpyOptions } from './parameters/slurpy';
export { block } from './routines/block';
export { multi, type MultiOptions } from './routines/multi';
export { multiMethod } from './routines/multi-method';
export { sub } from './routines/sub';
export { callableOf, type CallableOptions } from './types/callable-of';
export { associativeOf, positionalOf } from './types/parameterised';
export { typeCapture } from './types/type-capture';
export type * from './parameters/typing';
export type * from './routines/case-typing';
export type * from './routines/choice-typing';
export type * from './routines/typing';
