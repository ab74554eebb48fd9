import { cmp, decont } from '@rakuish/containers';
import { isContainer, isFunction, isPlainObject } from '@rakuish/containers/internal';
import { checkCallback, checkSyncCallback } from '../checks';
import type { Elements, Source } from '../elements';
import { iterate, OwnedIterator } from '../iterators/sources';
import { Keys } from '../sorting/column';
import { numericKey } from '../sorting/numeric-key';
import { SortedIterator } from '../sorting/sorted';
import { collectInto, elementsOf, itself } from './collect';
import { countOf, numbering } from './ordering';

/** A key by which the greatest comes first, made by `descending`. */
export interface DescendingKey<T> {
  readonly descending: (value: T) => unknown;
}

/** What `sortBy` sorts by. */
export type SortKey<T> = ((value: T) => unknown) | DescendingKey<T>;

/** Options of `sort`. */
export interface SortOptions {
  /** Whether to give the indices of the elements, in place of the elements. */
  k?: boolean;
}

/**
 * Turns a key of `sortBy` round. Equal elements still keep their order.
 * @example
 * seq(['a', 'ccc', 'bb']).sortBy(descending((text) => text.length)).toArray(); // => (ccc bb a)
 */
export function descending<T>(key: (value: T) => unknown): DescendingKey<T> {
  checkCallback('descending', key);
  return { descending: key };
}

export const isDescending = (key: unknown): key is DescendingKey<never> =>
  isPlainObject(key) && 'descending' in key;

/** With fewer elements, setting up a radix sort costs more than comparing does. */
const LEAST_FOR_RADIX = 200;

interface Criterion {
  keyOf: (value: unknown) => unknown;
  sign: number;
}

function criterionFor(action: string, key: unknown): Criterion {
  return {
    keyOf: checkSyncCallback(action, isDescending(key) ? key.descending : key),
    sign: isDescending(key) ? -1 : 1,
  };
}

const positionsOf = (elements: unknown[]): number[] => elements.map((_, position) => position);

/** The plain path: `results` in the order in which `compare` puts their positions. */
function ordered(results: unknown[], compare: (a: number, b: number) => number): Elements {
  return new OwnedIterator(
    positionsOf(results)
      .sort(compare)
      .map((position) => results[position]),
  );
}

function comparing(
  columns: readonly { sign: number; values: ArrayLike<unknown> }[],
): (a: number, b: number) => number {
  return (a, b) => {
    for (const { sign, values } of columns) {
      const order = cmp(values[a], values[b]);
      if (order) return sign * order;
    }
    return 0;
  };
}

/** `results`, one for each element, in the order of the elements' keys. Each key is computed once, and now. */
function sortByCriteria(elements: unknown[], results: unknown[], criteria: readonly Criterion[]): Elements {
  if (elements.length < LEAST_FOR_RADIX) {
    const valuesBy = ({ keyOf }: Criterion): unknown[] =>
      elements.map((element) => numericKey(keyOf(decont(element))));
    return ordered(results, comparing(criteria.map((each) => ({ sign: each.sign, values: valuesBy(each) }))));
  }
  const gathered = criteria.map(({ keyOf, sign }) => ({
    sign,
    keys: collectInto('sort', iterate(elements), keyOf, new Keys(elements.length)),
  }));
  const [first, ...others] = gathered.map(({ keys, sign }) => keys.toColumn(sign));
  if (first && others.every((column) => column !== undefined))
    return new SortedIterator(results, [first, ...others]);
  return ordered(results, comparing(gathered.map(({ keys, sign }) => ({ sign, values: keys.values }))));
}

export function sortBy(source: Source, keys: readonly unknown[]): Elements {
  const criteria = (keys.length ? keys : [undefined]).map((key) => criterionFor('sortBy', key));
  const elements = elementsOf('sort', source.iterator());
  return sortByCriteria(elements, elements, criteria);
}

const isKey = (by: unknown): boolean => (isFunction(by) ? countOf(by) === 1 : isDescending(by));

/** The native sort would move `undefined` to the end without asking, and would compare containers. */
const isBare = (element: unknown): boolean => element !== undefined && !isContainer(element);

const isAtom = (element: unknown): boolean => typeof decont(element) !== 'object';

export function sort(source: Source, by: unknown, { k }: SortOptions = {}): Elements {
  const criterion = isKey(by) ? criterionFor('sort', by) : undefined;
  const compare = by === undefined || criterion ? cmp : numbering(checkSyncCallback('sort', by));
  const elements = elementsOf('sort', source.iterator());
  const results = k ? positionsOf(elements) : elements;
  if (criterion) return sortByCriteria(elements, results, [criterion]);
  // An object is no key of its own, as a key would be compared by its `valueOf`.
  if (by === undefined && elements.length >= LEAST_FOR_RADIX && elements.every(isAtom))
    return sortByCriteria(elements, results, [{ keyOf: itself, sign: 1 }]);
  if (!k && elements.every(isBare)) return new OwnedIterator(elements.sort(compare));
  const values = elements.map(decont);
  return ordered(results, (a, b) => compare(values[a], values[b]));
}
