// A closure whose variables never change need not be read again. Knowing that takes a parse of its whole script.
import type { Constancy } from '../inspect/scope-reader';
import { offsetOf, UNINITIALISED } from '../inspect/scopes';
import type { Script } from '../inspect/scripts';
import { declarationAt } from './outline';

/** About how many characters can be parsed in the time that the inspector takes to read one closure. */
const CHARACTERS_A_READ = 400;

const reads = new WeakMap<Script, number>();

export const constancy: Constancy = {
  isWorthAsking(script) {
    const count = (reads.get(script) ?? 0) + 1;
    reads.set(script, count);
    return count * CHARACTERS_A_READ >= script.length;
  },
  isConstant(fn, script, name, value) {
    const declaration = declarationAt(script, offsetOf(fn), name);
    const isSet = value !== UNINITIALISED && (value !== undefined || declaration?.isSetFromStart);
    return !!(declaration?.isSetOnce && isSet);
  },
};
