import { commonNumber } from '../protocol/common-number';
import { decont, isContainer } from '../protocol/container';
import { definite } from '../protocol/definite';
import { explained } from '../protocol/depth';
import { isFunction, isListLike, isPlainObject, isRakuValue, rereadable } from '../protocol/guards';
import { FAILURE, ITERABLE, JUNCTION, kindOf, TYPE } from '../protocol/kinds';
import { eqv } from './eqv';
import { identical } from './identical';
import { hasSameEntries, matchObject } from './keyed';
import { passed, refuseSchema } from './verdict';
import { Whatever } from './whatever';

/** What a value can be matched against: a predicate, type, RegExp, range, junction, collection or literal. */
export type Matcher<T> =
  | ((value: T) => unknown)
  // Any object but a function, which must fit the line above. Every function has this member.
  | (object & { readonly [Symbol.hasInstance]?: never })
  | Record<string, unknown>
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined;

// Junctions and types are built on matching, so it knows them by their brands alone.
const collapses = (value: unknown): value is { collapse(test: (value: unknown) => boolean): boolean } =>
  (kindOf(value) & JUNCTION) !== 0;
const isTypeObject = (value: unknown): value is { admits(value: unknown): boolean } =>
  (kindOf(value) & TYPE) !== 0;

/**
 * Raku's `topic ~~ matcher`: the matcher decides. A function is a predicate, a type checks, a RegExp searches, a
 * Range contains, a list matches element by element, a plain object, `Set`, `Map` or hash has the key or equals the
 * topic, a Pair looks up its key or asks the method of that name, numbers, strings and dates compare as such, and
 * anything else must be `identical`. To match some fields of an object, or their types, use `shape`.
 * @example
 * [smartmatch(3, range(1, 5)), smartmatch('abc', /b/), smartmatch([1, 'a'], [Int, Whatever])]; // => (True True True)
 */
export function smartmatch<T>(topic: T, matcher: Matcher<T>): boolean;
export function smartmatch(topic: unknown, matcher: unknown): boolean;
export function smartmatch(topic: unknown, matcher: unknown): boolean {
  topic = decont(topic);
  if (isContainer(matcher)) return smartmatch(topic, matcher.value);
  // A junction is matched value by value, unless the matcher is a type that takes junctions.
  if (collapses(topic) && !(isTypeObject(matcher) && matcher.admits(topic)))
    return topic.collapse((value) => smartmatch(value, matcher));
  if (isFunction(matcher)) return passed(matcher(topic));
  if (isRakuValue(matcher)) return matcher.matchTopic?.(topic) ?? identical(topic, matcher);
  if (typeof matcher === 'boolean' || matcher === Whatever) return !!matcher;
  if (matcher === undefined) return topic === undefined || !!(kindOf(topic) & FAILURE);
  if (typeof matcher === 'number' || typeof matcher === 'bigint') {
    const number = numberOf(topic);
    // Loose equality is the exact comparison between a number and a bigint.
    // eslint-disable-next-line eqeqeq
    return number == matcher || Object.is(topic, matcher);
  }
  if (typeof matcher === 'string') return textOf(topic) === matcher;
  // Unlike `test`, `search` ignores and keeps `lastIndex`.
  if (matcher instanceof RegExp) return (textOf(topic)?.search(matcher) ?? -1) >= 0;
  if (Array.isArray(matcher)) return matchElements(topic, matcher);
  if (matcher instanceof Map) return matcher.has(topic) || hasSameEntries(topic, matcher);
  if (matcher instanceof Set) return matcher.has(topic) || eqv(topic, matcher);
  if (matcher instanceof Date) return eqv(topic, matcher);
  refuseSchema(matcher);
  return isPlainObject(matcher) ? matchObject(topic, matcher) : identical(topic, matcher);
}

function numberOf(topic: unknown): unknown {
  if (typeof topic === 'string') return commonNumber(topic);
  if (Array.isArray(topic)) return topic.length;
  if (isListLike(topic)) return topic.elems();
  return typeof topic === 'object' || typeof topic === 'function' ? undefined : topic;
}

function textOf(topic: unknown): string | undefined {
  if (typeof topic === 'boolean') return topic ? 'True' : 'False';
  if (Array.isArray(topic)) return topic.join(' ');
  return definite(topic) && (typeof topic !== 'object' || kindOf(topic) & ITERABLE)
    ? String(topic)
    : undefined;
}

/** Whether `topic` is a list whose elements match `matchers`, one for one. */
export function matchElements(topic: unknown, matchers: Iterable<unknown>): boolean {
  if (topic === matchers) return true;
  if (!Array.isArray(topic) && !isListLike(topic)) return false;
  const wanted = matchers[Symbol.iterator]();
  try {
    for (const element of rereadable(topic)) {
      const next = wanted.next();
      if (next.done || !smartmatch(element, next.value)) return false;
    }
  } catch (error) {
    throw explained(error);
  }
  return !!wanted.next().done;
}

/** `matcher` as a function. A predicate comes back as it is, so its result still needs `so`. */
export function predicateFor(matcher: unknown): (value: unknown) => unknown {
  if (isFunction(matcher)) return matcher;
  // Without these flags, `test` has no use for `lastIndex` either, and is quicker than `search`.
  if (matcher instanceof RegExp && matcher.constructor === RegExp && !matcher.global && !matcher.sticky)
    return (value) => (typeof value === 'string' ? matcher.test(value) : smartmatch(value, matcher));
  return (value) => smartmatch(value, matcher);
}
