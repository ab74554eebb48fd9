// What the other Rakuish packages need from this one. Unsupported: it may change in any release.
export { cannotLazy, checkCallback } from './core/checks';
export { Bound, Hole, Slots } from './core/slots';
export { Storage } from './core/storage';
export { type Flattened, type Produced } from './core/types';
export { ArrayIterator, CountingIterator, EndlessIterator, sourceOf } from './iterators/sources';
export { abandon } from './iterators/adaptor';
export { LAZY_LIMIT } from './operations/collect';
export { checkMatcher } from './operations/grep';
export { add } from './operations/sum';
export { Pipeline, RAW, UNTIL_LAZY } from './pipeline/pipeline';
export { EACH, FLAT, GREP, MAP, Pause } from './pipeline/stage';
