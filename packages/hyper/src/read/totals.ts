import { decont } from '@rakuish/containers';
import { add } from '@rakuish/lists/internal';
import type { Outcome } from '../schedule/executor';

/**
 * Adds a batch to a running sum, with exactly the serial result. A worker's subtotal is used only where the order
 * of additions cannot matter: among whole numbers that stay exact.
 */
export function addBatch(total: number | bigint, { values, count, subtotal }: Outcome): number | bigint {
  if (subtotal && typeof total === 'number' && Number.isSafeInteger(Math.abs(total) + subtotal.bound) && Number.isInteger(total)) return total + subtotal.sum;
  if (values instanceof Float64Array && typeof total === 'number') return addNumbers(total, values, count);
  for (let i = 0; i < count; i++) total = add(total, decont(values[i]));
  return total;
}

function addNumbers(start: number, values: Float64Array, count: number): number {
  let total = +start;
  for (let i = 0; i < count; i++) total += values[i] as number;
  return total;
}

export function appendBatch(all: unknown[], { values, count }: Outcome): unknown[] {
  if (values instanceof Float64Array) for (let i = 0; i < count; i++) all.push(values[i]);
  else for (let i = 0; i < count; i++) all.push(decont(values[i]));
  return all;
}
