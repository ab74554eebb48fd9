import { decont } from '@rakuish/containers';
import { isEnd, isWait, WAIT } from '../iterators/signals';
import { ArrayIterator } from '../iterators/sources';
import { afterGrep, afterMap, GREP, MAP } from './callback-stages';
import { steer, type Ending, type Reducer } from './endings';
import { isLazyFrame } from './frames';
import { sprint } from './sprint';
import { NOTHING, type PipelineState } from './state';

/**
 * The plain path, which a generated loop must equal. It folds with `reducer`, or without one gives the next element;
 * at the end it gives `total`. It also returns at a lazy part, at a pause, and when its fuel runs out. Only a chain that is
 * pulled can meet a `WAIT`.
 */
export function interpret(
  state: PipelineState,
  ending: Ending,
  reducer: Reducer | undefined,
  total: unknown,
): unknown {
  const { source, first } = state;
  const { keepsContainers, followsLazy } = ending;
  const array = source instanceof ArrayIterator ? source : undefined;
  const mayStopAtSource = !followsLazy && array === undefined && state.lastLimit < 0;
  state.isLoopDue = false;
  elements: for (;;) {
    let element;
    let stage = first;
    const { frame } = state;
    if (frame !== undefined) {
      if (frame.paused || (!followsLazy && isLazyFrame(state, frame))) {
        frame.paused = false;
        return reducer ? total : WAIT;
      }
      stage = frame.stage;
      element = frame.iterator.pullOne();
      if (isEnd(element)) {
        state.frame = frame.below;
        continue;
      }
    } else {
      if (state.done) break;
      if (mayStopAtSource && source.isLazy()) return total;
      if (state.fuel === 0) {
        state.isLoopDue = true;
        return reducer ? total : NOTHING;
      }
      if (
        reducer !== undefined &&
        array !== undefined &&
        state.isSprintable &&
        !array.moves &&
        array.boolOnly()
      ) {
        total = sprint(state, array, reducer, total);
        continue;
      }
      state.fuel--;
      element = array === undefined ? source.pullOne() : array.pullOne();
      if (isEnd(element)) break;
    }
    if (isWait(element)) return element;
    for (; stage !== undefined; stage = stage.next) {
      const { kind, fn } = stage;
      if (kind !== MAP && kind !== GREP) element = kind.pass(state, stage, element);
      else {
        // The common outcomes of the common kinds are spelt out, since calls would add a quarter to their cost.
        const value = typeof element === 'object' ? decont(element) : element;
        const result = fn(value);
        if (kind === GREP) {
          if (result === true) continue;
          if (result === false) continue elements;
          element = afterGrep(state, stage, element, value, result);
        } else if (typeof result === 'object' || typeof result === 'symbol') {
          element = afterMap(state, stage, element, value, result);
        } else element = result;
      }
      if (typeof element === 'symbol' && element === NOTHING) continue elements;
    }
    if (reducer === undefined) return element;
    if (typeof element === 'object' && !keepsContainers) element = decont(element);
    const result = reducer(total, element);
    total = typeof result === 'symbol' ? steer(state, reducer, result, total, element) : result;
  }
  state.done = true;
  if (state.failure) throw state.failure.error;
  return total;
}
