// What the other Rakuish packages need from this one. Unsupported: it may change in any release.
export { braced, canGenerate, generate, type Code } from './code-generation';
export { checkAssignment, defaultFor } from './containers/scalar';
export { toNumber } from './convert/to-number';
export { Interner } from './match/identical';
export { hasSameEntries } from './match/keyed';
export { matchElements, predicateFor } from './match/smartmatch';
export { checkTest, passed } from './match/verdict';
export { GIST_LIMIT, hashLayout, isIdentifier, listLayout } from './print/layouts';
export { str } from './print/print';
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
export { isType } from './types/type';
export { isFailure } from './values/failure';
export { isJunction, threadIndex } from './values/junction';
export { isPair } from './values/pair';
export { dynamicContext } from './variables/dynamic-var';
export * from './protocol/kinds';
