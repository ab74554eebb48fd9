export { asyncLines } from './files/async-lines';
export { lines, type LinesOptions } from './files/lines';
