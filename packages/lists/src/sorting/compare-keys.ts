import { numericKey } from './numeric-key';

/** What has no place in the order of `<` comes after all that has, as in lodash. */
function rankOf(key: unknown): number {
  if (Number.isNaN(key)) return 4;
  if (key === undefined) return 3;
  if (key === null) return 2;
  return typeof key === 'symbol' ? 1 : 0;
}

function compareArrays(a: unknown[], b: unknown[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareKeys(numericKey(a[i]), numericKey(b[i]));
    if (order) return order;
  }
  return a.length - b.length;
}

/** As `<` and `>` compare, except that arrays do so part by part, and not as text. */
export function compareKeys(a: unknown, b: unknown): number {
  if (Array.isArray(a) && Array.isArray(b)) return compareArrays(a, b);
  const [rank, otherRank] = [rankOf(a), rankOf(b)];
  if (rank || otherRank) return rank - otherRank;
  // These operators take any two values that are left.
  const [left, right] = [a as number, b as number];
  if (left < right) return -1;
  return left > right ? 1 : 0;
}
