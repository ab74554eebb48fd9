import type { Pair } from '@rakuish/containers';
import { isListy, kindOf, PAIR } from '@rakuish/containers/internal';
import { IterationEnd, Next } from '@rakuish/iterator-core';
import { checkCount, outOfRange } from '../core/checks';
import type { Elements, Source } from '../core/types';
import { Adaptor } from '../iterators/adaptor';
import { sourceOf } from '../iterators/sources';
import { addStage } from '../pipeline/pipeline';
import { STEP } from '../pipeline/stage';
import { elementsOf } from './collect';

/** A group's size, or a Pair of its size and the gap after it. A negative gap is an overlap. */
export type RotorStep = number | Pair<number, number>;

type Step = readonly [size: number, gap: number];
type Wrap = (group: unknown[]) => unknown;

export function batch(source: Source, size: number, wrap: Wrap): Elements {
  const checked = checkCount('The count of batch', size, 1);
  let group: unknown[] = [];
  let filled = 0;
  // A stage, so that it fuses with what is before it. A group made at its full size is not copied as it grows.
  const full = addStage(source.iterator(), STEP, (element) => {
    if (filled === 0) group = new Array<unknown>(Math.min(checked, 1024));
    group[filled++] = element;
    return filled < checked ? Next : ((filled = 0), wrap(group));
  });
  return new Adaptor([full], (take) => {
    const element = take(full);
    if (!filled) return element;
    group.length = filled;
    filled = 0;
    return wrap(group);
  });
}

export function rotor(
  source: Source,
  cycle: RotorStep | Iterable<RotorStep>,
  partial: boolean,
  wrap: Wrap,
): Elements {
  const steps = (isListy(cycle) ? elementsOf('rotor by', sourceOf(cycle)) : [cycle]).map((step): Step => {
    const [size, gap] = kindOf(step) & PAIR ? (step as Iterable<unknown>) : [step, 0];
    const checked = checkCount('The count of rotor', size, 1);
    return [checked, checkCount('The gap of rotor', gap, -checked)];
  });
  if (!steps.some(([size, gap]) => size + gap > 0))
    throw outOfRange('The cycle of rotor', 'a step forward', cycle);
  const elements = source.iterator();
  const waiting: unknown[] = [];
  let made = 0;
  let passed = 0;
  return new Adaptor([elements], (take) => {
    // What the last step moved past is dropped only now, so that taking one group pulls no further than its end.
    for (passed -= waiting.splice(0, passed).length; passed > 0 && take(elements) !== IterationEnd;) passed--;
    const [size, gap] = steps[made++ % steps.length] as Step;
    for (let element; waiting.length < size && (element = take(elements)) !== IterationEnd;)
      waiting.push(element);
    passed = waiting.length < size ? size : size + gap;
    const isWanted = waiting.length >= size || (waiting.length && (partial || size === Infinity));
    return isWanted ? wrap(waiting.slice(0, size)) : IterationEnd;
  });
}
