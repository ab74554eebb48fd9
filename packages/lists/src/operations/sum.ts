import { decont } from '@rakuish/containers';
import { toNumber } from '@rakuish/containers/internal';
import { checkNoMore } from '../checks';
import type { Elements } from '../elements';
import { ArrayIterator } from '../iterators/sources';
import { Ending } from '../pipeline/endings';
import { foldAll } from './collect';

type Numeric = number | bigint;

/** Raku's `+`. A bigint and a whole number make a bigint; with a fraction they make a number. */
export function add(total: Numeric, value: unknown): Numeric {
  return typeof total === 'number' && typeof value === 'number' ? total + value : addMixed(total, value);
}

function addMixed(total: Numeric, value: unknown): Numeric {
  const term = toNumber(value);
  const isWhole = [total, term].every((n) => typeof n === 'bigint' || Number.isInteger(n));
  return isWhole && (typeof total === 'bigint' || typeof term === 'bigint')
    ? BigInt(total) + BigInt(term)
    : Number(total) + Number(term);
}

const SUMMING = /* @__PURE__ */ new Ending({
  code: "total = typeof element === 'number' && typeof total === 'number' ? total + element : reducer(total, element);",
});

/** Up to this many elements, setting up a pipeline costs more than adding them. */
const FEW = 64;

function sumOfFew(elements: ArrayIterator): Numeric {
  const { items } = elements.storage;
  let total: Numeric = 0;
  while (elements.index < items.length) {
    const element = items[elements.index++];
    total = add(total, typeof element === 'object' ? decont(element) : element);
  }
  return total;
}

export const checkSum = (count: number): void => checkNoMore('sum', count, 0, 'map() first');

export function sum(elements: Elements): Numeric {
  const isFew = elements instanceof ArrayIterator && !elements.moves && elements.size <= FEW;
  return isFew ? sumOfFew(elements) : foldAll<Numeric>('sum', elements, add, 0, SUMMING);
}
