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

/** Cuts elements into groups, by steps that it cycles through. */
export class Grouper extends Adaptor {
  private made = 0;
  private overlap: unknown[] | undefined = undefined;
  private gap = 0;

  constructor(
    private readonly source: Elements,
    private readonly steps: readonly Step[],
    private readonly partial: boolean,
    private readonly wrap: Wrap,
  ) {
    super([source]);
  }

  protected produce(): unknown {
    const { source, steps } = this;
    const [size, gap] = steps[this.made++ % steps.length] as Step;
    // The gap is skipped only now, so that taking one group pulls no further than its end.
    for (; this.gap > 0; this.gap--) if (this.take(source) === IterationEnd) break;
    const waiting = this.overlap ?? [];
    if (waiting.length < size) this.takeInto(waiting, source, size - waiting.length);
    if (waiting.length < size && !(waiting.length && (this.partial || size === Infinity)))
      return IterationEnd;
    const kept = Math.min(size, size + gap);
    this.overlap = waiting.length > kept ? waiting.slice(kept) : undefined;
    this.gap = gap;
    return this.wrap(waiting.length > size ? waiting.slice(0, size) : waiting);
  }
}

class WithRemainder extends Adaptor {
  constructor(
    private readonly source: Elements,
    private readonly remainder: () => unknown,
  ) {
    super([source]);
  }

  protected produce(): unknown {
    if (!this.open.length) return IterationEnd;
    const group = this.take(this.source);
    return group === IterationEnd ? this.remainder() : group;
  }
}

export function batch(source: Source, size: number, wrap: Wrap): Elements {
  const checked = checkCount('The size of a batch', size, 1);
  const elements = source.iterator();
  let group: unknown[] = [];
  let filled = 0;
  // A stage, so that it fuses with what is before it. A group made at its full size is not copied as it grows.
  const full = addStage(elements, STEP, (element) => {
    if (filled === 0) group = new Array<unknown>(Math.min(checked, 1024));
    group[filled++] = element;
    return filled < checked ? Next : ((filled = 0), wrap(group));
  });
  return new WithRemainder(full, () => (filled ? wrap(group.slice(0, filled)) : IterationEnd));
}

export function rotor(
  source: Source,
  cycle: RotorStep | Iterable<RotorStep>,
  partial: boolean,
  wrap: Wrap,
): Elements {
  const steps = (isListy(cycle) ? elementsOf('take the steps of rotor from', sourceOf(cycle)) : [cycle]).map(
    (step): Step => {
      const [size, gap] = kindOf(step) & PAIR ? (step as Iterable<unknown>) : [step, 0];
      const checked = checkCount('The size of a group', size, 1);
      return [checked, checkCount('The gap after a group', gap, -checked)];
    },
  );
  if (!steps.some(([size, gap]) => size + gap > 0))
    throw outOfRange('The cycle of rotor', 'a step that moves forward', cycle);
  return new Grouper(source.iterator(), steps, partial, wrap);
}
