import { decont, Pair } from '@rakuish/containers';
import { isListy, isPair } from '@rakuish/containers/internal';
import { IterationEnd, Next } from '@rakuish/iterator-core';
import { checkCount, checkSize, outOfRange } from '../checks';
import type { Elements, Source } from '../elements';
import { Resumable } from '../iterators/adaptor';
import { isEnd, isWait } from '../iterators/signals';
import { iterate, sourceOf } from '../iterators/sources';
import { addStep } from '../pipeline/pipeline';
import { Growth, GROWTH_STEP, WatchedTarget } from '../storage/growth';
import { Storage } from '../storage/storage';
import { unwrapAll } from './collect';

/** A group's size, or a Pair of its size and the gap after it. A negative gap is an overlap. */
export type RotorStep = number | Pair<number, number>;

/** Options of `rotor`. */
export interface RotorOptions {
  /** Whether to keep a last group that is too short. */
  partial?: boolean;
}

type Step = readonly [size: number, gap: number];
type Wrap = (group: unknown[]) => unknown;

function stepOf(given: unknown): Step {
  const step = decont(given);
  const [size, gap] = isPair(step) ? step : [step, 0];
  const checked = checkCount('The count of rotor', size, 1);
  return [checked, checkCount('The gap of rotor', gap, -checked)];
}

/** Gives the steps of `cycle`, round and round. Of a lazy one, each is read and checked only as its turn comes. */
function stepsOf(cycle: unknown): () => Step {
  const steps = new Storage([], addStep(isListy(cycle) ? sourceOf(cycle) : iterate([cycle]), stepOf));
  // `stepOf` has made them.
  const made = steps.items as Step[];
  const checkProgress = (): void => {
    if (!made.some(([size, gap]) => size + gap > 0))
      throw outOfRange('The cycle of rotor', 'a step forward', cycle);
  };
  if (steps.reifyUntilLazy()) checkProgress();
  let next = 0;
  return () => {
    if (!steps.reify(next + 1)) {
      checkProgress();
      next = 0;
    }
    return made[next++] ?? [0, 0];
  };
}

/** Each whole group of `size`, `stride` apart. It is a stage, and so fuses with what is around it. */
function sliding(elements: Elements, size: number, stride: number, wrap: Wrap): Elements {
  const ring = new Array<unknown>(size);
  let oldest = 0;
  let untilNext = size;
  return addStep(elements, (element) => {
    ring[oldest] = element;
    if (++oldest === size) oldest = 0;
    if (--untilNext > 0) return Next;
    untilNext = stride;
    const group = new Array<unknown>(size);
    for (let i = 0, from = oldest; i < size; i++) {
      group[i] = ring[from];
      if (++from === size) from = 0;
    }
    return wrap(group);
  });
}

export function rotor(
  source: Source,
  cycle: RotorStep | Iterable<RotorStep>,
  partial: boolean,
  wrap: Wrap,
): Elements {
  const nextStep = stepsOf(cycle);
  if (!partial && !isListy(cycle)) {
    const [size, gap] = nextStep();
    if (size <= GROWTH_STEP) return sliding(source.iterator(), size, size + gap, wrap);
  }
  const elements = source.iterator();
  const waiting: unknown[] = [];
  const target = new WatchedTarget(waiting, new Growth('make one group of'));
  let passed = 0;
  let step: Step | undefined;
  return new Resumable([elements], (take) => {
    // What the last step moved past is dropped only now, so that taking one group pulls no further than its end.
    passed -= waiting.splice(0, passed).length;
    for (; passed > 0; passed--) {
      const element = take(elements);
      if (isWait(element)) return element;
      if (isEnd(element)) break;
    }
    step ??= nextStep();
    const [size, gap] = step;
    while (waiting.length < size) {
      const element = take(elements);
      if (isWait(element)) return element;
      if (isEnd(element)) break;
      target.push(element);
    }
    step = undefined;
    passed = waiting.length < size ? size : size + gap;
    const isWanted = waiting.length >= size || (waiting.length && (partial || size === Infinity));
    return isWanted ? wrap(waiting.slice(0, size)) : IterationEnd;
  });
}

export function windows(source: Source, size: number): Elements {
  const width = checkSize('The size of windows', size);
  return rotor(source, new Pair(width, 1 - width), false, unwrapAll);
}
