import type { Collector } from '../pipeline/keyed-stages';
import { numericKey } from './numeric-key';

/** The keys of a sort, by position, when all are of one type and so need no general `cmp`. */
export type Column = { sign: number } & ({ numbers: Float64Array } | { texts: readonly string[] });

/** Gathers the keys of one column. While they are numbers, they go straight into a typed array. */
export class Keys implements Collector {
  private readonly numbers: Float64Array;
  private others: unknown[] | undefined = undefined;
  private count = 0;

  constructor(size: number) {
    this.numbers = new Float64Array(size);
  }

  add(given: unknown): void {
    const key = typeof given === 'object' ? numericKey(given) : given;
    if (this.others === undefined && typeof key === 'number' && !Number.isNaN(key))
      this.numbers[this.count++] = key;
    else {
      this.others ??= this.leaveNumbers();
      this.others[this.count++] = key;
    }
  }

  private leaveNumbers(): unknown[] {
    const others = new Array<unknown>(this.numbers.length);
    for (let i = 0; i < this.count; i++) others[i] = this.numbers[i];
    return others;
  }

  get values(): ArrayLike<unknown> {
    return this.others ?? this.numbers;
  }

  /** Nothing if they are mixed. */
  toColumn(sign: number): Column | undefined {
    const { numbers, others } = this;
    if (!others) return { sign, numbers };
    if (others.every((key) => typeof key === 'string')) return { sign, texts: others };
    if (!others.every((key) => typeof key === 'boolean')) return undefined;
    others.forEach((key, i) => (numbers[i] = key ? 1 : 0));
    return { sign, numbers };
  }
}
