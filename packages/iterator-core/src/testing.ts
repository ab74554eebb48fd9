export { checkIterator, type CheckOptions } from './protocol/check-iterator';
