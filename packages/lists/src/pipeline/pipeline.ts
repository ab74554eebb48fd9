import { IterationEnd, RakuIterator, type Next, type Target } from '@rakuish/iterator-core';
import type { Elements } from '../elements';
import { type Abortable } from '../iterators/adaptor';
import { unblock, type Waiter } from '../iterators/signals';
import type { Shape } from '../loops/shape';
import { isBounded } from '../storage/growth';
import { GREP, MAP } from './callback-stages';
import { Ending, PULLING, type Reducer } from './endings';
import { closeFramesAndSource, isLazyFrame } from './frames';
import type { Loop } from './generate-loop';
import { interpret } from './interpret';
import { HEAD, STEP } from './own-stages';
import {
  isNothing,
  NOTHING,
  Stage,
  type Frame,
  type PipelineState,
  type StageFunction,
  type StageKind,
} from './state';
import { shapes, shortLoopFor, WARM_UP, warmUp } from './warm-up';
import { abandon } from '../iterators/abandon';

const PUSH = 'total.push(element);';
const PUSHING_ALL = /* @__PURE__ */ new Ending({ code: PUSH, keepsContainers: true, followsLazy: true });
const PUSHING_UNTIL_LAZY = /* @__PURE__ */ new Ending({ code: PUSH, keepsContainers: true });
const SINKING = /* @__PURE__ */ new Ending({ code: '', keepsContainers: true, followsLazy: true });

function push(target: Target<unknown>, element: unknown): Target<unknown> {
  target.push(element);
  return target;
}

type Watcher = (total: unknown) => unknown;

const ignore = (): undefined => undefined;

/**
 * A source and a chain of stages, run by one loop rather than by nested iterators, so the length of the chain does
 * not use the call stack. It starts on the plain path; once it has run for a while, a generated loop takes over.
 */
export class Pipeline extends RakuIterator<unknown> implements PipelineState, Abortable {
  first: Stage | undefined = undefined;
  lastLimit = -1;
  isSprintable = true;
  frame: Frame | undefined = undefined;
  done = false;
  fuel = WARM_UP;
  isLoopDue = false;
  failure: { error: unknown } | undefined = undefined;
  private last: Stage | undefined = undefined;
  private shape: Shape<Loop> | undefined = shapes.empty;
  /** The generated loop behind `pullOne`. */
  private puller: Loop | undefined = undefined;

  constructor(readonly source: Elements) {
    super();
  }

  /** A pipeline over `source`, which it takes over: if that is a pipeline already, it is extended. */
  static over(source: Elements): Pipeline {
    return source instanceof Pipeline && !source.frame ? source : new Pipeline(source);
  }

  add(kind: StageKind, fn: StageFunction = ignore, left = 0, memo?: unknown): this {
    const { last } = this;
    const stage = new Stage(kind, fn, left, last ? last.position + 1 : 0, memo);
    if (last) last.next = stage;
    else this.first = stage;
    if (kind.limits) this.lastLimit = stage.position;
    if (kind !== MAP && kind !== GREP) this.isSprintable = false;
    this.last = stage;
    this.shape = this.shape?.followedBy(kind);
    this.puller = undefined;
    return this;
  }

  /** Whether everything has been read. */
  get finished(): boolean {
    return this.done && !this.frame;
  }

  pullOne(): unknown {
    try {
      for (;;) {
        const { puller } = this;
        const element =
          puller !== undefined && this.frame === undefined && !this.done
            ? puller(this, NOTHING)
            : interpret(this, PULLING, undefined, IterationEnd);
        if (!isNothing(element)) return element;
        if (puller === undefined)
          this.puller = warmUp({ state: this, ending: PULLING, reducer: undefined, isNumeric: false });
      }
    } catch (error) {
      return this.fail(error);
    }
  }

  /**
   * Runs to the end, passing each element to `reducer`; `finished` then says whether it stopped before.
   * `afterStretch` sees the total each time that a generated loop has run for a stretch.
   */
  fold<A>(ending: Ending, reducer: Reducer<A>, start: A, afterStretch?: (total: A) => unknown): A {
    try {
      // The loops hand on nothing but `start` and the reducer's results.
      return this.run(ending, reducer as Reducer, start, afterStretch as Watcher | undefined) as A;
    } catch (error) {
      return this.fail(error);
    }
  }

  override pushAll(target: Target<unknown>): IterationEnd {
    this.fold(PUSHING_ALL, push, target);
    return IterationEnd;
  }

  override pushUntilLazy(target: Target<unknown>): IterationEnd | undefined {
    this.fold(PUSHING_UNTIL_LAZY, push, target);
    return this.finished ? IterationEnd : undefined;
  }

  override sinkAll(): IterationEnd {
    this.fold(SINKING, ignore, undefined);
    return IterationEnd;
  }

  override isLazy(): boolean {
    if (this.frame && isLazyFrame(this, this.frame)) return true;
    return !this.done && this.lastLimit < 0 && this.source.isLazy();
  }

  /** Whether it is known to end: all that it reads is, or else comes before a `head`. */
  isBounded(): boolean {
    let lastHead = -1;
    for (let stage = this.first; stage; stage = stage.next)
      if (stage.kind === HEAD) lastHead = stage.position;
    for (let { frame } = this; frame; frame = frame.below)
      if ((frame.stage?.position ?? Infinity) > lastHead && !isBounded(frame.iterator)) return false;
    return this.done || lastHead >= 0 || isBounded(this.source);
  }

  override close(): void {
    closeFramesAndSource(this);
  }

  closeWith(error: unknown): void {
    if (!this.finished) this.failure ??= { error };
    this.close();
  }

  unblock(waiter: Waiter): void {
    unblock(this.source, waiter);
  }

  /** After a `Pause`: the callback's next call, for the same element, is answered by `outcome`. */
  resume(outcome: () => unknown): void {
    const stage = this.frame?.stage;
    if (!stage) throw new Error('The pipeline is not paused');
    const { fn } = stage;
    stage.fn = () => {
      stage.fn = fn;
      return outcome();
    };
  }

  /** Takes turns between the plain path and a generated loop, which leaves to it whatever is rare. */
  private run(ending: Ending, reducer: Reducer, total: unknown, afterStretch?: Watcher): unknown {
    const short = this.shape && shortLoopFor(this, this.shape, ending, reducer, typeof total === 'number');
    if (short) {
      total = short(this, total, reducer);
      if (this.finished) return total;
    }
    let loop: Loop | undefined;
    let isNumeric = true;
    for (;;) {
      total = interpret(this, ending, reducer, total);
      if (!this.isLoopDue) return total;
      if (isNumeric && typeof total !== 'number') {
        isNumeric = false;
        loop = undefined;
      }
      loop ??= warmUp({ state: this, ending, reducer, isNumeric });
      if (!loop) continue;
      total = loop(this, total, reducer);
      afterStretch?.(total);
    }
  }

  private fail(error: unknown): never {
    this.failure = { error };
    return abandon(this, error);
  }
}

export function addStage(source: Elements, kind: StageKind, fn?: StageFunction): Pipeline {
  return Pipeline.over(source).add(kind, fn);
}

/** Adds a stage that keeps its state in `memo`. */
export function addStageWith<Memo>(
  source: Elements,
  kind: StageKind<Memo>,
  fn: StageFunction,
  memo: Memo,
): Pipeline {
  return Pipeline.over(source).add(kind, fn, 0, memo);
}

/** What one of this library's own functions makes of each element. It drops one by returning `Next`. */
export function addStep<T, U>(source: RakuIterator<T>, fn: (element: T) => U | typeof Next): RakuIterator<U> {
  // The stages of one chain differ in their types, so the chain itself has none.
  return addStage(source, STEP, fn as StageFunction) as RakuIterator<U>;
}
