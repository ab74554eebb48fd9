import { toNumber } from '@rakuish/containers/internal';
import type { Elements } from '../core/types';
import { foldAll } from './collect';

type Numeric = number | bigint;

/** Raku's `+`. A bigint and a whole number make a bigint; with a fraction they make a number. */
export function add(total: Numeric, value: unknown): Numeric {
  if (typeof total === 'number' && typeof value === 'number') return total + value;
  const term = toNumber(value);
  const isWhole = [total, term].every((n) => typeof n === 'bigint' || Number.isInteger(n));
  return isWhole && (typeof total === 'bigint' || typeof term === 'bigint')
    ? BigInt(total) + BigInt(term)
    : Number(total) + Number(term);
}

export function sum(elements: Elements): Numeric {
  return foldAll<Numeric>(
    'sum',
    elements,
    add,
    0,
    "acc=typeof v==='number'&&typeof acc==='number'?acc+v:fn(acc,v);",
  );
}
