// What the other Rakuish packages need from this one. Unsupported: it may change in any release.
export { Interner } from './compare/identical';
export { matchElements, predicateFor } from './compare/smartmatch';
export { Item, readOnlyError } from './containers/container';
export { checkAssignment, defaultFor } from './containers/scalar';
export { canGenerate, generate } from './core/code-generation';
export { brief, invalidArgument } from './core/errors';
export * from './core/kinds';
export { RakuValue, type Layout, type Style } from './core/raku-value';
export { GIST_LIMIT, hashLayout, isIdentifier, listLayout } from './print/layouts';
export { str } from './print/print';
export { builtIn, IterableType, JunctionType, ListType, NilType } from './types/built-in';
export { commonNumber } from './values/common-number';
export { toNumber } from './values/to-number';
export { threadIndex } from './values/junction';
