export { setCodeGeneration } from './code-generation';
export { cmp } from './compare/cmp';
export { proxy, RakuProxy, type ProxyAccessors } from './containers/proxy';
export { scalar, Scalar, type ScalarOptions } from './containers/scalar';
export { coerce, type CoerceOptions } from './convert/coerce';
export { numeric } from './convert/numeric';
export { arrayOf } from './data/array-of';
export { lazyType } from './data/lazy-type';
export { recordOf } from './data/record-of';
export { schema, type StandardSchema } from './data/schema';
export { shape } from './data/shape';
export type {
  DataTypeOf,
  Fields,
  InputOf,
  InputOfFields,
  IsSame,
  MayBeAbsent,
  Member,
  OutputOf,
  OutputOfFields,
  PlainType,
  WithAbsent,
} from './data/typing';
export { union } from './data/union';
export { eqv } from './match/eqv';
export { identical, WHICH } from './match/identical';
export { smartmatch, type Matcher } from './match/smartmatch';
export { Whatever } from './match/whatever';
export { gist, raku } from './print/print';
export {
  Container,
  decont,
  isAssignable,
  item,
  undefine,
  type Decont,
  type Inferred,
} from './protocol/container';
export { definite } from './protocol/definite';
export { RakuError } from './protocol/errors';
export { so } from './protocol/truth';
export {
  Any,
  Associative,
  Bool,
  Callable,
  Cool,
  Int,
  Mu,
  Num,
  Numeric,
  Positional,
  Str,
  UInt,
} from './types/built-in';
export { does, role, type, typeOf, type Constructor, type InstanceOf, type TypeLike } from './types/classes';
export type { TypeIssue } from './types/report';
export type { StandardProperties, StandardResult } from './types/standard';
export { subset } from './types/subset';
export { Type, type Converting, type InputOr, type Narrowed, type Picky } from './types/type';
export { defined, definedOr } from './values/defined';
export { attempt, fail, Failure } from './values/failure';
export { allOf, anyOf, Junction, noneOf, oneOf } from './values/junction';
export { Nil } from './values/nil';
export { pair, Pair } from './values/pair';
export { dynamicVar, DynamicVar } from './variables/dynamic-var';
export { declarator, exported, namespace, Namespace, type DeclaratorOptions } from './variables/namespace';
export { withLet, withTemp } from './variables/temporary';
export { trait, type Trait } from './variables/trait';
export { variable, Variable, type AppliedTrait, type VariableOptions } from './variables/variable';
