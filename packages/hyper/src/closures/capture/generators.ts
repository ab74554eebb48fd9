// Whether a package's state that a worker has overwritten may carry over from one item to the next, as an id generator's does.
import { types } from 'node:util';
import { isRecentTime } from '../packages/compare';
import { isFunction, slotOf } from '../../reflection';
import { foreignCodeOf, foreignOwnerOf } from './blame';
import type { CellVariable } from './cells';
import type { CopiedFunction } from './copied-function';
import { signsOf } from './generator-signs';

const isEmpty = (value: unknown): boolean => !value || (Array.isArray(value) && !value.length);

/** `isRandom` says that its package draws random numbers, and `isCalled` that the user's code calls one of the writers. */
export function isGeneratorVariable(
  { name, isLocal }: CellVariable,
  writers: CopiedFunction[],
  isRandom: boolean,
  isCalled: boolean,
): boolean {
  const drawing = writers.filter(({ analysis }) => analysis.pools.length);
  // A pool that has not been filled yet is filled anew by each thread.
  const isFilled = ({ analysis, values }: CopiedFunction): boolean =>
    analysis.pools.some((pool) => !isEmpty(values.get(pool)));
  if (drawing.length) return drawing.some(isFilled);
  if (isRandom && isLocal) return true;
  return (isRandom || isCalled) && writers.some(({ analysis }) => analysis.counters.includes(name));
}

/** `isHeld` says that the user's code holds the object itself. */
export function isGeneratorObject(
  value: object,
  functions: CopiedFunction[],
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
  const keepsIn = ({ fn, analysis, values }: CopiedFunction): boolean =>
    [...analysis.counters, ...analysis.pools].some((name) => (values.get(name) ?? fn) === value);
  const holdsTime =
    !ArrayBuffer.isView(value) && Object.keys(value).some((key) => isRecentTime(slotOf(value, key)?.value));
  return isRandom && (holdsTime || functions.some(keepsIn));
}

/** A position or a length is a small whole number. */
const isSeedLike = (held: unknown): boolean =>
  typeof held === 'number' && (!Number.isInteger(held) || Math.abs(held) > 2 ** 16);

const LEAST_SEEDS = 4;

/** Whether an overwritten part of what a package has made for the user is like a date or a seed, and not like scratch space. */
export function isValueLike(value: object, key: string | undefined): boolean {
  if (types.isDate(value)) return true;
  if (!Array.isArray(value) && !types.isTypedArray(value))
    return key !== undefined && isSeedLike(slotOf(value, key)?.value);
  const start: unknown[] = Array.prototype.slice.call(value, 0, 64);
  return start.every((held) => typeof held === 'number') && new Set(start).size >= LEAST_SEEDS;
}

const SHORT_FUNCTION = 300;

export const isShort = (copy: CopiedFunction | undefined): boolean =>
  !!copy && copy.analysis.text.length < SHORT_FUNCTION;
