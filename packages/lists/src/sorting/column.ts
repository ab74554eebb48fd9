import { numericKey } from './numeric-key';

/** The keys of a sort, by position, when all are of one type and so need no general comparison. */
export type Column = { sign: number } & ({ numbers: Float64Array } | { texts: readonly string[] });

/** Gathers one key of each value. While they are numbers, they go straight into a typed array. */
export class Keys {
  count = 0;
  private numbers: Float64Array;
  private others: unknown[] | undefined = undefined;

  /** `sign` is -1 for a descending key. */
  constructor(
    readonly sign: number,
    expected = 0,
  ) {
    this.numbers = new Float64Array(expected);
  }

  add(given: unknown): void {
    const key = typeof given === 'object' && !Array.isArray(given) ? numericKey(given) : given;
    if (this.others === undefined && typeof key === 'number' && !Number.isNaN(key)) {
      if (this.count === this.numbers.length) this.grow();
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

  private grow(): void {
    const larger = new Float64Array(2 * this.count + 8);
    larger.set(this.numbers);
    this.numbers = larger;
  }

  private leaveNumbers(): unknown[] {
    const others = new Array<unknown>(this.count);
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
