import { so } from '@rakuish/containers';
import { CONTAINER, isContainer, kindOf, SLIP } from '@rakuish/containers/internal';
import type { ArrayIterator } from '../iterators/sources';
import { GREP, obey } from './callback-stages';
import { steer, type Reducer } from './endings';
import { enter } from './frames';
import { isNothing, type PipelineState } from './state';

/**
 * `interpret` for an array through maps and greps alone, with its place in locals: where code cannot be generated,
 * that takes a third off the time. It returns when its fuel runs out, or at a container, a Slip or a signal.
 */
export function sprint(
  state: PipelineState,
  array: ArrayIterator,
  reducer: Reducer,
  total: unknown,
): unknown {
  const { items } = array.storage;
  const { first } = state;
  let { index } = array;
  const end = index + state.fuel;
  try {
    elements: while (index < end && index < items.length) {
      let value = items.at(index++);
      if (typeof value === 'object' && isContainer(value)) {
        enter(state, first, [value]);
        break;
      }
      for (let stage = first; stage !== undefined; stage = stage.next) {
        const { fn, kind } = stage;
        let result = fn(value);
        const isGrep = kind === GREP;
        if (isGrep) {
          if (result === false) continue elements;
          if (result === true) continue;
        } else if (typeof result === 'number' || typeof result === 'string') {
          value = result;
          continue;
        }
        if (typeof result === 'symbol') result = obey(state, stage, result, value, value);
        if (isNothing(result)) break elements;
        if (isGrep) {
          if (!so(result)) continue elements;
        } else if (kindOf(result) & (SLIP | CONTAINER)) {
          enter(state, stage.next, isContainer(result) ? [result] : result);
          break elements;
        } else value = result;
      }
      const result = reducer(total, value);
      if (typeof result === 'symbol') return steer(state, reducer, result, total, value);
      total = result;
    }
  } finally {
    array.index = index;
    state.fuel = end - index;
  }
  return total;
}
