import { cmp, decont } from '@rakuish/containers';
import { isContainer, isFunction } from '@rakuish/containers/internal';
import { checkSyncCallback } from '../checks';
import type { Elements, Source } from '../elements';
import { isDescending } from '../everyday/descending';
import { iterate, OwnedIterator } from '../iterators/sources';
import { Keys, LEAST_FOR_RADIX } from '../sorting/column';
import { columnsOf, comparedPositions } from '../sorting/positions';
import { SortedIterator } from '../sorting/sorted';
import { collectInto, elementsOf, itself } from './collect';
import { countOf, numbering } from './ordering';

/** Options of `sort`. */
export interface SortOptions {
  /** Whether to give the indices of the elements, in place of the elements. */
  k?: boolean;
}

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

/** `results` in the order in which `compare` puts their positions. */
function ordered(results: unknown[], compare: (a: number, b: number) => number): Elements {
  return new OwnedIterator(
    positionsOf(results)
      .sort(compare)
      .map((position) => results[position]),
  );
}

function keysOf(elements: unknown[], { keyOf, sign }: Criterion): Keys {
  const keys = new Keys(sign, elements.length);
  if (elements.length >= LEAST_FOR_RADIX) return collectInto('sort', iterate(elements), keyOf, keys);
  for (const element of elements) keys.add(keyOf(decont(element)));
  return keys;
}

/** `results`, one for each element, in the order of the elements' keys. Each key is computed once, and now. */
function sortByCriteria(elements: unknown[], results: unknown[], criteria: readonly Criterion[]): Elements {
  const keys = criteria.map((criterion) => keysOf(elements, criterion));
  const columns = columnsOf(keys);
  if (columns) return new SortedIterator(results, columns);
  return new OwnedIterator(comparedPositions(keys, cmp).map((position) => results[position]));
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
