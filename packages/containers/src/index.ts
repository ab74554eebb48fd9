export { cmp } from './compare/cmp';
export { eqv } from './compare/eqv';
export { identical, WHICH } from './compare/identical';
export { smartmatch, type Matcher } from './compare/smartmatch';
export { defined, definedOr, definite, so } from './compare/truth';
export { Container, decont, isAssignable, item, undefine, type Decont } from './containers/container';
export { proxy, RakuProxy } from './containers/proxy';
export { Scalar, scalar, type ScalarOptions } from './containers/scalar';
export { setCodeGeneration } from './core/code-generation';
export { RakuError } from './core/errors';
export { Nil } from './core/nil';
export { gist, raku } from './print/print';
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
export { coerce } from './types/coerce';
export { subset } from './types/subset';
export { Type } from './types/type';
export { attempt, fail, Failure } from './values/failure';
export { allOf, anyOf, Junction, noneOf, oneOf } from './values/junction';
export { numeric } from './values/numeric';
export { Pair, pair } from './values/pair';
export { Whatever } from './values/whatever';
export { DynamicVar, dynamicVar } from './variables/dynamic-var';
export { declarator, exported, Namespace, namespace } from './variables/namespace';
export { withLet, withTemp } from './variables/temporary';
export { trait, type Trait } from './variables/trait';
export { Variable, variable, type AppliedTrait, type VariableOptions } from './variables/variable';
