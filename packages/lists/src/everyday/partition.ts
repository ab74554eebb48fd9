import { calling, type Kind, type State } from './operation';
import type { Ending, Guard, Taking, Test } from './typing';

class Sides implements State {
  private readonly passed: unknown[] = [];
  private readonly failed: unknown[] = [];

  get size(): number {
    return this.passed.length + this.failed.length;
  }

  add(holds: unknown, value: unknown): void {
    if (holds) this.passed.push(value);
    else this.failed.push(value);
  }

  result(): unknown[][] {
    return [this.passed, this.failed];
  }
}

const PARTITION: Kind<undefined> = {
  name: 'partition',
  gives: 'result',
  keepsAll: true,
  start: () => new Sides(),
};

/**
 * Two arrays: the values of which `test` is truthy, and the others. A type guard narrows both.
 * @example
 * pipe([1, 2, 3], partition((n) => n % 2)); // => ((1 3) (2))
 */
export function partition<T, S extends T>(guard: Guard<NoInfer<T>, S>): Ending<T, [S[], Exclude<T, S>[]]>;
export function partition<Taken, T = Taken, S extends T = never>(
  test: Taking<Taken, Test<NoInfer<T>, S>>,
): Ending<T, [S] extends [never] ? [T[], T[]] : [S[], Exclude<T, S>[]]>;
export function partition(test: unknown): unknown {
  return calling(PARTITION, test, arguments.length);
}
