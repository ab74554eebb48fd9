import { COUNTING, Ending, REDUCING_ELEMENTS, type Pipeline } from '@rakuish/lists/internal';

/** A batch's results. They go into `numbers` for as long as they fit there. */
export class Results {
  count = 0;
  /** The sum of the whole numbers that came first, and that were added up rather than kept. */
  presum = 0;
  room: number;
  values: unknown[] = [];

  constructor(public numbers: Float64Array | undefined) {
    this.room = numbers?.length ?? 0;
  }

  add(value: unknown): this {
    const { numbers } = this;
    if (numbers && this.count < this.room && typeof value === 'number') numbers[this.count] = value;
    else {
      if (numbers) this.leaveNumbers(numbers);
      this.values.push(value);
    }
    this.count++;
    return this;
  }

  private leaveNumbers(numbers: Float64Array): void {
    this.values = Array.from(numbers.subarray(0, this.count));
    this.numbers = undefined;
    this.room = 0;
  }
}

/** While it counts or presums, a batch's total is a number. From the first result that is kept on, it is the `Results`. */
export type Total = Results | number;

/** How a batch's pipeline ends. */
export interface Sink<T = Total> {
  ending: Ending;
  reducer(this: void, total: T, value: unknown): T;
  start(): T;
  /** Adds any stages of its own. */
  attach?(pipeline: Pipeline): void;
  /** Puts the last total in the results. If they cannot leave the thread, it says why. */
  finish(total: T, hasFailed: boolean): string | void;
}

/** The reducer of `keeping`, for its common cases. */
const KEEPING = new Ending({
  keepsContainers: true,
  code: `if (typeof element !== 'number') {
  total = reducer(total, element);
} else if (typeof total === 'number') {
  if ((element | 0) === element) total += element;
  else total = reducer(total, element);
} else if (total.count < total.room) {
  total.numbers[total.count++] = element;
} else {
  reducer(total, element);
}`,
});

export function keeping(results: Results, presums: boolean): Sink {
  return {
    ending: KEEPING,
    reducer(total, value) {
      if (typeof total !== 'number') return total.add(value);
      if (typeof value === 'number' && (value | 0) === value) return total + value;
      results.presum = total;
      return results.add(value);
    },
    start: () => (presums ? 0 : results),
    finish(total) {
      if (typeof total === 'number') results.presum = total;
    },
  };
}

const ADDING = new Ending({
  keepsContainers: true,
  code: "total = typeof element === 'number' && typeof total === 'number' ? total + element : reducer(total, element);",
});

/** Adds to `start` for as long as the results are numbers. */
export function adding(results: Results, start: number): Sink {
  const whole = keeping(results, true);
  return {
    ...whole,
    ending: ADDING,
    reducer: (total, value) =>
      typeof total === 'number' && typeof value === 'number' ? total + value : whole.reducer(total, value),
    start: () => start,
  };
}

export function counting(results: Results): Sink {
  return {
    ending: COUNTING,
    reducer: (total) => Number(total) + 1,
    start: () => 0,
    finish(total) {
      results.count = Number(total);
    },
  };
}

/** Keeps every result, and calls `note` before each. */
export function tracing(results: Results, note: () => void): Sink {
  return {
    ending: REDUCING_ELEMENTS,
    reducer(_, value) {
      note();
      return results.add(value);
    },
    start: () => results,
    finish() {},
  };
}
