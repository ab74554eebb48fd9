import { so } from '@rakuish/containers';
import { kindOf, SLIP } from '@rakuish/containers/internal';
import { IterationEnd, Last, Next, Redo, SlippyIterator } from '@rakuish/iterator-core';
import { checkCallback } from '../core/checks';
import type { Source } from '../core/types';

/** Options of `Seq.fromLoop`. */
export interface LoopOptions {
  /** Asked before each pass. Without it, the loop is lazy. */
  while?: () => unknown;
  /** Run between passes. */
  step?: () => unknown;
  /** Whether the first pass runs without asking `while`. */
  repeat?: boolean;
}

export class LoopIterator extends SlippyIterator<unknown> {
  private started = false;
  private ended = false;

  constructor(
    private readonly body: () => unknown,
    private readonly options: LoopOptions,
  ) {
    super();
    for (const part of [body, options.while ?? body, options.step ?? body]) checkCallback('fromLoop', part);
  }

  pullOne(): unknown {
    let value = this.slipOne();
    while (value === IterationEnd && this.mayPass()) {
      do value = this.body();
      while (value === Redo);
      this.ended = value === Last;
      if (value === Next || value === Last) value = IterationEnd;
      else if (kindOf(value) & SLIP) value = this.startSlip((value as Source).iterator());
    }
    return value;
  }

  override isLazy(): boolean {
    return (!this.options.while && !this.ended) || super.isLazy();
  }

  private mayPass(): boolean {
    if (this.ended) return false;
    const { while: condition, step, repeat } = this.options;
    if (this.started) step?.();
    if (condition && (this.started || !repeat)) this.ended = !so(condition());
    this.started = true;
    return !this.ended;
  }
}
