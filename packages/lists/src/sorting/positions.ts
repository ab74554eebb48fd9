// The order of a sort, as the positions of its values.
import { sortByNumbers } from './by-numbers';
import { sortByTexts } from './by-texts';
import { LEAST_FOR_RADIX, type Column, type Keys } from './column';

/** How keys compare. A radix sort must give the same order, and so has to know how `compare` treats texts. */
export interface Collation {
  compare: (a: unknown, b: unknown) => number;
  isByCodePoint: boolean;
}

export function everyNth(stride: number, count: number): Int32Array {
  const positions = new Int32Array(Math.ceil(count / stride));
  for (let i = 0; i < positions.length; i++) positions[i] = i * stride;
  return positions;
}

/** Each pass keeps the order of equals, so the last column goes first. */
export function sortPositions(
  positions: Int32Array,
  columns: readonly Column[],
  isByCodePoint: boolean,
): Int32Array {
  for (const column of columns.toReversed()) {
    if ('numbers' in column) sortByNumbers(positions, column.numbers, column.sign);
    else sortByTexts(positions, column.texts, column.sign, isByCodePoint);
  }
  return positions;
}

/** The columns for a radix sort, if the keys are many, and each is of one type. */
export function columnsOf(keys: readonly Keys[]): [Column, ...Column[]] | undefined {
  if (keys.some(({ count }) => count < LEAST_FOR_RADIX)) return undefined;
  const columns = keys.map((each) => each.toColumns());
  const [first, ...others] = columns.every((each) => each !== undefined) ? columns.flat() : [];
  return first && [first, ...others];
}

/** The plain path, which a radix sort must equal. */
export function comparedPositions(keys: readonly Keys[], compare: Collation['compare']): number[] {
  const columns = keys.map(({ sign, values }) => ({ sign, values }));
  const positions = [];
  for (let i = 0; i < (keys[0]?.count ?? 0); i++) positions.push(i);
  return positions.sort((a, b) => {
    for (const { sign, values } of columns) {
      const order = compare(values[a], values[b]);
      if (order) return sign * order;
    }
    return 0;
  });
}

export function positionsBy(keys: readonly Keys[], { compare, isByCodePoint }: Collation): ArrayLike<number> {
  const columns = columnsOf(keys);
  return columns
    ? sortPositions(everyNth(1, keys[0]?.count ?? 0), columns, isByCodePoint)
    : comparedPositions(keys, compare);
}
