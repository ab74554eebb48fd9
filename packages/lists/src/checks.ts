import { RakuError, Whatever } from '@rakuish/containers';
import {
  brief,
  invalidArgument,
  isAsyncFunction,
  isFunction,
  isPlainObject,
} from '@rakuish/containers/internal';

export function outOfRange(what: string, expected: string, given: unknown): RakuError {
  return new RakuError(
    'X::OutOfRange',
    `${what} is out of range: expected ${expected}, but got ${brief(given)}`,
  );
}

export function checkCallback(action: string, callback: unknown): (...values: unknown[]) => unknown {
  if (!isFunction(callback)) throw invalidArgument(`The callback of ${action}`, 'a function', callback);
  return callback;
}

/** A whole number or an infinity. As in Raku, a fraction is cut off. */
export function checkCount(what: string, count: unknown, least = -Infinity): number {
  if (typeof count !== 'number' || Number.isNaN(count)) throw invalidArgument(what, 'a number', count);
  if (count < least) throw outOfRange(what, `at least ${least}`, count);
  return Math.trunc(count);
}

/** A position from the start. A negative `index` counts from the end, which only then is asked for. */
export function checkIndex(index: unknown, list: { elems(): number }): number {
  const whole = checkCount('An index', index);
  const position = whole < 0 ? whole + list.elems() : whole;
  if (position < 0 || position === Infinity) throw outOfRange('The index', 'a position in the list', index);
  return position;
}

export function notConstructible(kind: string, instead: string): RakuError {
  return new RakuError('X::TypeCheck::Argument', `A ${kind} is not made with new; call ${instead}`);
}

/** Only async functions and generators have a tag. */
export function isOrdinaryFunction(value: unknown): value is (...values: unknown[]) => unknown {
  if (typeof value !== 'function') return false;
  const fn: { length: number; [Symbol.toStringTag]?: string } = value;
  return fn[Symbol.toStringTag] === undefined;
}

export const asyncRefusal = (action: string, advice: string): RakuError =>
  new RakuError(
    'X::TypeCheck::Argument',
    `The callback of ${action} must not be async, since it would give a promise in place of its answer; ${advice}`,
  );

/** For the methods of a list. */
export const AWAIT_FIRST = 'call toAsync() first, or await the answers with Promise.all';

/** Refuses an async function, whose promise would pass for true, or for a key. */
export function refuseAsync(action: string, callback: unknown, advice = AWAIT_FIRST): void {
  if (isAsyncFunction(callback)) throw asyncRefusal(action, advice);
}

/** A callback whose result is needed at once: a test, a key or a comparison. */
export function checkSyncCallback(action: string, callback: unknown): (...values: unknown[]) => unknown {
  if (isOrdinaryFunction(callback)) return callback;
  refuseAsync(action, callback);
  return checkCallback(action, callback);
}

/** Refuses an option that is not among `known`, or anything but an object of options. */
export function checkOptions(action: string, options: unknown, known: readonly string[]): void {
  if (options === undefined) return;
  if (!isPlainObject(options)) throw invalidArgument(`The options of ${action}`, 'an object', options);
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new RakuError('X::Adverb', `${action} has no option ${brief(unknown)}; it has ${known.join(', ')}`);
}

/** Refuses arguments that would otherwise be ignored. */
export function checkNoMore(action: string, given: number, most: number, advice = ''): void {
  if (given <= most) return;
  const takes = most ? `at most ${most} argument${most === 1 ? '' : 's'}` : 'no argument';
  throw new RakuError(
    'X::TypeCheck::Argument',
    `${action} takes ${takes}, but got ${given}${advice && `; ${advice}`}`,
  );
}

/** A size that must be whole and at least 1. */
export function checkSize(what: string, size: unknown): number {
  const checked = checkCount(what, size, 1);
  if (!Number.isInteger(size)) throw outOfRange(what, 'a whole number', size);
  return checked;
}

/** The one of `names` that `options` has set, if any. */
export function chosenAmong<Name extends string>(
  action: string,
  options: Partial<Record<Name, unknown>>,
  names: readonly Name[],
  isChosen: (value: unknown) => boolean = Boolean,
): Name | undefined {
  const chosen = names.filter((name) => isChosen(options[name]));
  if (chosen.length > 1)
    throw new RakuError('X::Adverb', `${action} cannot take both ${chosen.join(' and ')}; choose one`);
  return chosen[0];
}

/**
 * As JavaScript's own methods do, gives `fn` each value's index too. Only a function that names a second parameter gets
 * it, so that a sub, which counts its arguments, still serves.
 */
export function withIndex(fn: (...values: unknown[]) => unknown): (value: unknown) => unknown {
  let index = 0;
  return fn.length < 2 ? fn : (value) => fn(value, index++);
}

/** A count that is not negative, which may be given as `Whatever` for all, or as a function of their number. */
export function countFrom(what: string, given: unknown, all: () => number): number {
  if (given === Whatever) return all();
  return checkCount(what, isFunction(given) ? given(all()) : given, 0);
}
