import type { Step } from '../../executor';
import { analyse } from './analyse';

/** About as costly as copying a number to another core. */
const MOST_OPERATORS = 8;

function operatorsIn({ fn }: Step): number {
  return typeof fn === 'function' ? analyse(fn).operators : Infinity;
}

/** Whether the callbacks are a few operators on their argument: no calls, loops or outer names, so no effects either. */
export function isTrivial(steps: readonly Step[]): boolean {
  try {
    return steps.reduce((total, step) => total + operatorsIn(step), 0) <= MOST_OPERATORS;
  } catch {
    // What cannot be analysed gets its proper error when the run starts.
    return false;
  }
}
