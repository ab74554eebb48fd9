export { lines, type LinesOptions } from './files/lines';
