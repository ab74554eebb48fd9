import { decont } from '@rakuish/containers';
import { add, Growth, GROWTH_STEP, ROOM } from '@rakuish/lists/internal';
import type { Outcome } from '../executor';

export function addBatch(
  total: number | bigint,
  { values, count, presum = 0, hasTotal }: Outcome,
): number | bigint {
  if (hasTotal) total = presum;
  else if (presum) total = add(total, presum);
  if (values instanceof Float64Array && typeof total === 'number') return addNumbers(total, values, count);
  for (let i = 0; i < count; i++) total = add(total, decont(values[i]));
  return total;
}

function addNumbers(start: number, values: Float64Array, count: number): number {
  // The plus lets the engine keep the total unboxed.
  let total = +start;
  // `count` is within the array, and a test of each number would slow the loop.
  for (let i = 0; i < count; i++) total += values[i] as number;
  return total;
}

/** Short arrays stay out of the engine's space for large objects, whose fresh pages are slow to touch. */
const CHUNK = 8192;

/** The results of a run, as they come. */
export class Collected {
  private readonly chunks: unknown[][] = [];
  private count = 0;
  private readonly growth: Growth;

  constructor(source: object) {
    this.growth = new Growth('make an array of', source, ROOM.chunks);
  }

  add({ values, count }: Outcome): this {
    const { chunks } = this;
    for (let i = 0; i < count;) {
      let chunk = chunks.at(-1);
      if (!chunk || chunk.length === CHUNK) {
        chunk = [];
        chunks.push(chunk);
      }
      const end = Math.min(count, i + CHUNK - chunk.length);
      if (values instanceof Float64Array) while (i < end) chunk.push(values[i++]);
      else while (i < end) chunk.push(decont(values[i++]));
    }
    this.count += count;
    if (this.count >= GROWTH_STEP) this.growth.check(this.count);
    return this;
  }

  toArray(): unknown[] {
    const none: unknown[] = [];
    return none.concat(...this.chunks);
  }
}
