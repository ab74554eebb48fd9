// What the other Rakuish packages need from this one. Unsupported: it may change in any release.
export { braced, canGenerate, Constants, generate, type Code } from './code-generation';
export { checkAssignment, defaultFor } from './containers/scalar';
export { toNumber } from './convert/to-number';
export { ArrayOfType } from './data/array-of';
export { DataType, noDerivedState } from './data/data-type';
export { DefaultedType, freshCopy, writeDefault } from './data/defaulted';
export { converts, isDataType, isOpaque, isShape } from './data/guards';
export { LazyType } from './data/lazy-type';
export { LiteralType } from './data/literal';
export { checkMember, toMember } from './data/member';
export { areDisjoint, isWithin } from './data/narrowness';
export { RecordOfType } from './data/record-of';
export { SchemaType } from './data/schema';
export { ShapeType } from './data/shape-type';
export { UnionType } from './data/union';
export { Interner } from './match/identical';
export { hasSameEntries } from './match/keyed';
export { matchElements, predicateFor } from './match/smartmatch';
export { checkTest, passed, refuseSchema } from './match/verdict';
export { gistLimit, hashLayout, isIdentifier, listLayout } from './print/layouts';
export { str, wholeGist } from './print/print';
export { brief, sketch } from './protocol/brief';
export { commonNumber } from './protocol/common-number';
export { isContainer, Item, readOnlyError, valueIn } from './protocol/container';
export { cannotLazy, invalidArgument } from './protocol/errors';
export {
  isArray,
  isAsyncFunction,
  isFunction,
  isHashLike,
  isIterable,
  isLazyList,
  isListLike,
  isListy,
  isMap,
  isPlainData,
  isPlainObject,
  isRakuValue,
  isStorable,
  isTypedArray,
  rereadable,
  type ListLike,
} from './protocol/guards';
export { RakuValue, type Layout, type Style } from './protocol/raku-value';
export { builtIn, IterableType, JunctionType, ListType, NilType } from './types/built-in';
export { toType } from './types/classes';
export type { Report } from './types/report';
export { coerced, isDataCheck, refuse, REFUSED, take, takeAsItIs, whyRefused } from './types/take';
export { isType } from './types/type';
export {
  all,
  constantsForTests,
  isClosed,
  writeHolds,
  writeIsLiteral,
  writePasses,
} from './types/write-tests';
export { isFailure } from './values/failure';
export { isJunction, threadIndex } from './values/junction';
export { isPair } from './values/pair';
export { dynamicContext } from './variables/dynamic-var';
export * from './protocol/kinds';
