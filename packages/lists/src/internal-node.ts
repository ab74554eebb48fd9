// What the other Rakuish packages need from `lists/node`. Unsupported: it may change in any release.
export type { FileLines } from './files/lines';
export { linesIn, type ByteRange, type LineRange } from './files/ranges';
