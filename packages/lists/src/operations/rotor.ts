import { decont, type Pair } from '@rakuish/containers';
import { invalidArgument, isListy, isPair } from '@rakuish/containers/internal';
import { IterationEnd } from '@rakuish/iterator-core';
import { checkCount, checkOptions, outOfRange } from '../checks';
import type { Elements, Source } from '../elements';
import { Operation } from '../everyday/operation';
import { WINDOWS } from '../everyday/windows';
import { Resumable } from '../iterators/adaptor';
import { isEnd, isWait } from '../iterators/signals';
import { iterate, sourceOf } from '../iterators/sources';
import { addStep } from '../pipeline/pipeline';
import { Growth, WatchedTarget } from '../storage/growth';
import { Storage } from '../storage/storage';
import { stepped } from './everyday';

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

export function rotor(
  source: Source,
  cycle: RotorStep | Iterable<RotorStep>,
  options: RotorOptions | undefined,
  wrap: Wrap,
): Elements {
  if (typeof options === 'number' || isPair(options))
    throw invalidArgument(
      'The second argument of rotor',
      'its options; give several sizes as one array',
      options,
    );
  checkOptions('rotor', options, ['partial']);
  const partial = !!options?.partial;
  const nextStep = stepsOf(cycle);
  if (!partial && !isListy(cycle)) {
    const [size, gap] = nextStep();
    if (size < Infinity) return stepped(source, new Operation(WINDOWS, [], [size, size + gap]), wrap);
  }
  const elements = source.iterator();
  const waiting: unknown[] = [];
  const target = new WatchedTarget(waiting, new Growth('make one group of', elements));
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
