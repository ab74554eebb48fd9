import { numericKey } from './numeric-key';

/** The keys of a sort, by position, when all are of one type and so need no general comparison. */
export type Column = { sign: number } & ({ numbers: Float64Array } | { texts: readonly string[] });

/** With fewer values, setting up a radix sort costs more than comparing does. */
export const LEAST_FOR_RADIX = 200;

const NONE = /* @__PURE__ */ new Float64Array(0);

/** Gathers one key of each value. While they are numbers, they go straight into a typed array. */
export class Keys {
  count = 0;
  private readonly numbers: Float64Array;
  private others: unknown[] | undefined;

  /** `sign` is -1 for a descending key, and `size` the number of keys that will come. */
  constructor(
    readonly sign: number,
    size: number,
  ) {
    const isFew = size < LEAST_FOR_RADIX;
    this.numbers = isFew ? NONE : new Float64Array(size);
    this.others = isFew ? [] : undefined;
  }

  add(given: unknown): void {
    const key = typeof given === 'object' && !Array.isArray(given) ? numericKey(given) : given;
    if (this.others === undefined && typeof key === 'number' && !Number.isNaN(key)) {
      this.numbers[this.count++] = key;
    } else {
      this.others ??= this.leaveNumbers();
      this.others[this.count++] = key;
    }
  }

  get values(): ArrayLike<unknown> {
    return this.others ?? this.numbers;
  }

  /** One column, or for arrays of one length a column for each place in them. Nothing if the keys are mixed. */
  toColumns(): Column[] | undefined {
    const { sign, numbers, others } = this;
    if (!others) return [{ sign, numbers }];
    const [first] = others;
    if (!Array.isArray(first)) {
      const column = columnOf(others, sign);
      return column && [column];
    }
    const isAlike = (key: unknown): key is unknown[] => Array.isArray(key) && key.length === first.length;
    if (!first.length || !others.every(isAlike)) return undefined;
    const columns = first.map((_, place) =>
      columnOf(
        others.map((key) => key[place]),
        sign,
      ),
    );
    return columns.every((column) => column !== undefined) ? columns : undefined;
  }

  private leaveNumbers(): unknown[] {
    const others = new Array<unknown>(this.numbers.length);
    for (let i = 0; i < this.count; i++) others[i] = this.numbers[i];
    return others;
  }
}

function columnOf(keys: unknown[], sign: number): Column | undefined {
  if (keys.every((key) => typeof key === 'string')) return { sign, texts: keys };
  const isNumeric = (key: unknown): boolean =>
    typeof key === 'boolean' || (typeof key === 'number' && !Number.isNaN(key));
  // Each is a number, or counts as one.
  return keys.every(isNumeric) ? { sign, numbers: new Float64Array(keys as number[]) } : undefined;
}
