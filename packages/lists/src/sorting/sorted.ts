import { IndexedIterator } from '../iterators/sources';
import { compareFrom } from './by-texts';
import type { Column } from './column';
import { everyNth, sortPositions } from './positions';

/** Selecting pays while fewer than one in this many elements are wanted. */
const SELECTIVE = 32;

/** The positions whose key comes no later than that of `pivot`. */
function positionsUpTo(pivot: number, column: Column): Int32Array {
  const { sign } = column;
  const positions: number[] = [];
  if ('numbers' in column) {
    const { numbers } = column;
    const limit = (numbers[pivot] ?? 0) * sign;
    for (let i = 0; i < numbers.length; i++) if ((numbers[i] ?? 0) * sign <= limit) positions.push(i);
  } else {
    const { texts } = column;
    const limit = texts[pivot] ?? '';
    for (let i = 0; i < texts.length; i++)
      if (compareFrom(texts[i] ?? '', limit, 0, true) * sign <= 0) positions.push(i);
  }
  return new Int32Array(positions);
}

/**
 * The first `wanted` positions of the sorted order, and some more. None of them comes after the `wanted`th of a sample,
 * so only what comes up to there is sorted: about as many as the sample has.
 */
function select(wanted: number, count: number, columns: readonly [Column, ...Column[]]): Int32Array {
  const sample = sortPositions(everyNth(Math.floor(Math.sqrt(count / wanted)), count), columns, true);
  return sortPositions(positionsUpTo(sample[wanted - 1] ?? 0, columns[0]), columns, true);
}

/** Elements in the order of their keys. That is worked out at the first read, by when it is known how many are wanted. */
export class SortedIterator extends IndexedIterator {
  /** The positions of the first so many elements. */
  private order: Int32Array = new Int32Array(0);
  private wanted = Infinity;

  constructor(
    private readonly elements: readonly unknown[],
    private readonly columns: readonly [Column, ...Column[]],
  ) {
    super();
  }

  override get isPure(): boolean {
    return false;
  }

  get size(): number {
    return this.elements.length;
  }

  override expect(count: number): void {
    this.wanted = this.index + count;
  }

  valueAt(index: number): unknown {
    if (index >= this.order.length) this.sortUpTo(index + 1);
    return this.elements[this.order[index] ?? 0];
  }

  override takeRest(): unknown[] {
    const { elements, size, index } = this;
    if (this.order.length < size) this.sortUpTo(size);
    const { order } = this;
    const rest = elements.slice(index);
    for (let i = 0; i < rest.length; i++) rest[i] = elements[order[index + i] ?? 0];
    this.index = size;
    return rest;
  }

  private sortUpTo(count: number): void {
    const { wanted, size, columns } = this;
    const isSelective = count <= wanted && wanted * SELECTIVE < size;
    this.order = isSelective
      ? select(wanted, size, columns)
      : sortPositions(everyNth(1, size), columns, true);
  }
}
