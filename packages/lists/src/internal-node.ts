// What the other Rakuish packages need from `lists/node`. Unsupported: it may change in any release.
export { DAMAGED } from './files/encoding';
export { explained, Input } from './files/input';
export { FileLines, readingFor } from './files/lines';
export { linesIn, type ByteRange, type LineRange } from './files/ranges';
