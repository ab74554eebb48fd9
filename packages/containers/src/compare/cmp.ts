import { str } from '../print/print';
import { decont } from '../protocol/container';
import { cannotLazy } from '../protocol/errors';
import { isLazyList, isListy, isRakuValue, rereadable } from '../protocol/guards';
import { kindOf, PAIR, RANGE } from '../protocol/kinds';

type Order = -1 | 0 | 1;

function order<T>(a: T, b: T): Order {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

const isNumeric = (value: unknown): boolean =>
  (typeof value === 'number' && !Number.isNaN(value)) ||
  typeof value === 'bigint' ||
  typeof value === 'boolean';

/** By code point: comparing UTF-16 units would put an emoji before U+FFFD. */
function compareText(a: string, b: string): Order {
  const shared = Math.min(a.length, b.length);
  let i = 0;
  while (i < shared && a.charCodeAt(i) === b.charCodeAt(i)) i++;
  return i < shared ? order(a.codePointAt(i), b.codePointAt(i)) : order(a.length, b.length);
}

function compareAtoms(a: unknown, b: unknown): Order {
  if ((isNumeric(a) && isNumeric(b)) || (a instanceof Date && b instanceof Date)) return order(a, b);
  // An infinity is beyond everything but NaN, which Raku compares with any number as text.
  if (typeof a === 'number' && typeof b === 'number') return compareText(str(a), str(b));
  if (a === -Infinity || b === Infinity) return -1;
  if (a === Infinity || b === -Infinity) return 1;
  return compareText(str(a), str(b));
}

/** The parts by which two compound values of one kind compare. */
function partsOf(value: unknown, other: unknown): Iterator<unknown> | undefined {
  if (isRakuValue(value) && kindOf(value) & kindOf(other) & (PAIR | RANGE))
    return value.eqvParts?.(value).values();
  if (!isListy(value) || !isListy(other)) return undefined;
  if (isLazyList(value) && isLazyList(other)) throw cannotLazy('compare');
  return rereadable(value)[Symbol.iterator]();
}

/**
 * Raku's `cmp`, as -1, 0 or 1. Numbers and dates compare by size, lists and pairs part by part, and all else as text.
 * @example
 * [cmp(9, 10), cmp('9', '10'), cmp([1, 2], [1, 2])]; // => (-1 1 0)
 */
export function cmp(a: unknown, b: unknown): -1 | 0 | 1 {
  if (typeof a !== 'object' && typeof b !== 'object') return a === b ? 0 : compareAtoms(a, b);
  const open: [Iterator<unknown>, Iterator<unknown>][] = [[[a].values(), [b].values()]];
  const met = new Map<unknown, Set<unknown>>();
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const left = top[0].next();
    const right = top[1].next();
    if (left.done || right.done) {
      if (!left.done || !right.done) return left.done ? -1 : 1;
      open.pop();
      continue;
    }
    const x = decont<unknown>(left.value);
    const y = decont<unknown>(right.value);
    if (x === y || met.get(x)?.has(y)) continue;
    const ours = partsOf(x, y);
    const theirs = partsOf(y, x);
    if (ours && theirs) {
      met.set(x, (met.get(x) ?? new Set()).add(y));
      open.push([ours, theirs]);
    } else {
      const result = compareAtoms(x, y);
      if (result) return result;
    }
  }
  return 0;
}
