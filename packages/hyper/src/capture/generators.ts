// Whether a package's state that a worker has overwritten may be an id generator's, which two threads must not both have.
import { isRecentTime } from '../packages/compare';
import { isFunction, slotOf } from '../values';
import { foreignCodeOf, foreignOwnerOf } from './blame';
import type { CellVariable } from './cells';
import type { Copied } from './functions';
import { signsOf } from './traits';

const isEmpty = (value: unknown): boolean => !value || (Array.isArray(value) && !value.length);

/** `isRandom` says that its package draws random numbers. */
export function isGeneratorVariable(
  { name, isLocal }: CellVariable,
  writers: Copied[],
  isRandom: boolean,
): boolean {
  const drawing = writers.filter(({ analysis }) => analysis.pools.length);
  // A pool that has not been filled yet is filled anew by each thread.
  const isFilled = ({ analysis, values }: Copied): boolean =>
    analysis.pools.some((pool) => !isEmpty(values.get(pool)));
  if (drawing.length) return drawing.some(isFilled);
  return (isRandom || isLocal) && writers.some(({ analysis }) => analysis.counters.includes(name));
}

/** `isHeld` says that the user's code holds the object itself. */
export function isGeneratorObject(
  value: object,
  functions: Copied[],
  isRandom: boolean,
  isHeld: boolean,
): boolean {
  const owner = isFunction(value) ? undefined : foreignOwnerOf(value);
  if (owner)
    return (
      isHeld &&
      functions.some(({ fn, analysis }) => signsOf(analysis).stampsInstance && foreignCodeOf(fn) === owner)
    );
  // A function's own name is not among its free names.
  const keepsIn = ({ fn, analysis, values }: Copied): boolean =>
    [...analysis.counters, ...analysis.pools].some((name) => (values.get(name) ?? fn) === value);
  const holdsTime =
    !ArrayBuffer.isView(value) && Object.keys(value).some((key) => isRecentTime(slotOf(value, key)?.value));
  return isRandom && (holdsTime || functions.some(keepsIn));
}
