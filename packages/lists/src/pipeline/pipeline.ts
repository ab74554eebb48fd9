import { decont, RakuError, so } from '@rakuish/containers';
import { canGenerate, CONTAINER, ITERABLE, kindOf, SLIP } from '@rakuish/containers/internal';
import { IterationEnd, Last, Next, RakuIterator, Redo, type Target } from '@rakuish/iterator-core';
import type { Elements } from '../core/types';
import { abandon, closeAll } from '../iterators/adaptor';
import { ArrayIterator, IndexedIterator, iterate, sourceOf } from '../iterators/sources';
import { CALL, PULL, type Loop } from './generate-loop';
import { loopFor } from './loop-cache';
import { shortLoopFor } from './short-loops';
import {
  EACH,
  FLAT,
  GREP,
  HEAD,
  isEnd,
  isNothing,
  MAP,
  NOTHING,
  Pause,
  SLIPS,
  Stage,
  STEP,
  type StageFunction,
} from './stage';

/** For `fold`: stop at the first lazy part. */
export const UNTIL_LAZY = 1;
/** For `fold`: leave elements in their containers. */
export const RAW = 2;

/** Looking up a generated loop costs about as much as interpreting this many elements. */
const WARM_UP = 32;
const SHAPED_STAGES = 8;
/** Far beyond real data, and reached long before memory runs out. */
const MOST_FRAMES = 2 ** 21;

type Reducer = (acc: unknown, value: unknown) => unknown;

/** A spliced-in list that is being read, and the stage that its elements enter. */
interface Frame {
  iterator: Elements;
  stage: Stage | undefined;
  below: Frame | undefined;
  depth: number;
  paused: boolean;
}

const push = (target: Target<unknown>, value: unknown): Target<unknown> => (target.push(value), target);
const ignore = (): undefined => undefined;

/**
 * A source and a chain of stages, run by one loop rather than by nested iterators, so neither the length of the
 * chain nor the depth of the data uses the call stack. Once a pipeline
 * has run for a while, a generated loop takes over; all state is here, so either can go on where the other stopped.
 */
export class Pipeline extends RakuIterator<unknown> {
  first: Stage | undefined = undefined;
  last: Stage | undefined = undefined;
  /** The innermost spliced-in list. Outer frames always belong to earlier stages. */
  frame: Frame | undefined = undefined;
  /** Whether the source has ended or been closed. */
  done = false;
  /** What comes before this position is finite, however lazy. */
  lastHead = -1;
  private fuel = WARM_UP;
  private isHot = false;
  /** Whether every stage is a map or a grep. */
  private isSimple = true;
  /** The kinds of the stages, as octal digits; -1 if there are too many for that. */
  private shape = 0;
  private puller: Loop | undefined = undefined;
  private failure: { error: unknown } | undefined = undefined;

  constructor(readonly source: Elements) {
    super();
  }

  /** A pipeline over `source`, which it takes over: if that is a pipeline already, it is extended. */
  static over(source: Elements): Pipeline {
    return source instanceof Pipeline && !source.frame ? source : new Pipeline(source);
  }

  add(kind: number, fn?: StageFunction, left = 0): this {
    const { last } = this;
    const stage = new Stage(kind, fn, left, last ? last.position + 1 : 0);
    if (last) last.next = stage;
    else this.first = stage;
    this.shape = stage.position < SHAPED_STAGES ? this.shape * 8 + kind + 1 : -1;
    if (kind > GREP) this.isSimple = false;
    if (kind === HEAD) this.lastHead = stage.position;
    this.last = stage;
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
        const value =
          puller !== undefined && this.frame === undefined && !this.done
            ? puller(this, NOTHING)
            : this.interpret(undefined, IterationEnd, RAW);
        if (!isNothing(value)) return value;
        if (puller === undefined) this.puller = this.warmUp(PULL, RAW);
      }
    } catch (error) {
      return this.fail(error);
    }
  }

  /**
   * Runs to the end, passing each element to `fn`; `finished` then says whether it stopped before. `code` may spell
   * out `fn` for the generated loop, as statements that update `acc` from `v`.
   */
  fold<A>(fn: (acc: A, value: never) => A, start: A, mode = 0, code = CALL): A {
    try {
      const short = this.shortLoop(fn, start, mode, code);
      let acc = short ? short(this, start, fn) : start;
      if (short && this.finished) return acc as A;
      acc = this.interpret(fn as Reducer, acc, mode);
      let loop: Loop | undefined;
      for (let numeric = true; this.isHot; acc = this.interpret(fn as Reducer, acc, mode)) {
        if (numeric && typeof acc !== 'number') [numeric, loop] = [false, undefined];
        loop ??= this.warmUp(code, mode, fn, numeric);
        if (loop) acc = loop(this, acc, fn);
      }
      return acc as A;
    } catch (error) {
      return this.fail(error);
    }
  }

  override pushAll(target: Target<unknown>): IterationEnd {
    this.fold(push, target, RAW, 'acc.push(v);');
    return IterationEnd;
  }

  override pushUntilLazy(target: Target<unknown>): IterationEnd | undefined {
    this.fold(push, target, RAW | UNTIL_LAZY, 'acc.push(v);');
    return this.finished ? IterationEnd : undefined;
  }

  override sinkAll(): IterationEnd {
    this.fold(ignore, undefined, RAW, '');
    return IterationEnd;
  }

  override isLazy(): boolean {
    if (this.frame && this.isLazyFrame(this.frame)) return true;
    return !this.done && this.lastHead < 0 && this.source.isLazy();
  }

  /** Closes the source and every frame. In mid-run, those are just what feeds the current stage. */
  override close(): void {
    const open = [];
    for (; this.frame; this.frame = this.frame.below) open.push(this.frame.iterator);
    if (!this.done) open.push(this.source);
    this.done = true;
    closeAll(open);
  }

  /** After a `Pause`: the callback's next call, for the same element, is answered by `outcome`. */
  resume(outcome: () => unknown): void {
    const stage = this.frame?.stage as Stage;
    const { fn } = stage;
    stage.fn = () => ((stage.fn = fn), outcome());
  }

  /** Splices in the elements of `list` from `from` on, to enter at `stage`. */
  enter(stage: Stage | undefined, list: unknown, from = 0, paused = false): void {
    const depth = (this.frame?.depth ?? 0) + 1;
    if (depth > MOST_FRAMES)
      throw new RakuError('X::Cannot::Lazy', 'Cannot flatten a list that contains itself; use item()');
    const iterator = Array.isArray(list) ? iterate(list, from) : sourceOf(list);
    this.frame = { iterator, stage, below: this.frame, depth, paused };
  }

  /**
   * The plain path; generate-loop.ts must do exactly the same. It folds with `fn`, or without one gives the next
   * element. It also returns at a lazy part, at a pause, and, setting `isHot`, when a generated loop is due. It is
   * one function, with the rare cases outside, because each call would add a third to the cost of an element.
   */
  private interpret(fn: Reducer | undefined, acc: unknown, mode: number): unknown {
    const { source, first } = this;
    const array = source instanceof ArrayIterator ? source : undefined;
    this.isHot = false;
    elements: for (;;) {
      let element;
      let stage = first;
      const { frame } = this;
      if (frame !== undefined) {
        if (frame.paused || (mode & UNTIL_LAZY && this.isLazyFrame(frame)))
          return ((frame.paused = false), acc);
        stage = frame.stage;
        element = frame.iterator.pullOne();
        if (isEnd(element)) {
          this.frame = frame.below;
          continue;
        }
      } else {
        if (this.done) break;
        if (array === undefined && mode & UNTIL_LAZY && this.lastHead < 0 && source.isLazy()) return acc;
        if (this.fuel === 0) return ((this.isHot = true), fn ? acc : NOTHING);
        if (fn !== undefined && array !== undefined && this.isSimple && !array.moves && array.boolOnly()) {
          acc = this.sprint(array, fn, acc);
          continue;
        }
        this.fuel--;
        if (array !== undefined) {
          const { items, start } = array.storage;
          if (start + array.index >= items.length) break;
          element = items[start + array.index++];
        } else if (isEnd((element = source.pullOne()))) break;
      }
      for (; stage !== undefined; stage = stage.next) {
        const { kind, fn: callback } = stage;
        if (kind > EACH) {
          if (isNothing((element = this.applyOwn(stage, element)))) continue elements;
          continue;
        }
        const value = typeof element === 'object' ? decont(element) : element;
        let result = (callback as StageFunction)(value);
        if (kind === GREP && result === true) continue;
        if (kind === GREP && result === false) continue elements;
        if (typeof result === 'symbol' && (result = this.obey(stage, result, element, value)) === NOTHING)
          continue elements;
        if (kind === MAP) {
          element = result;
          if (typeof element === 'object' && this.slips(stage, element)) continue elements;
        } else if (kind === EACH || !so(result)) continue elements;
      }
      if (fn === undefined) return element;
      if (typeof element === 'object' && !(mode & RAW)) element = decont(element);
      const result = fn(acc, element);
      acc = typeof result === 'symbol' ? this.steer(fn, result, acc, element) : result;
    }
    this.done = true;
    if (this.failure) throw this.failure.error;
    return acc;
  }

  /** `interpret` for an array through maps and greps alone. It returns when it meets a container, a Slip or a signal. */
  private sprint(array: ArrayIterator, fn: Reducer, acc: unknown): unknown {
    const { items } = array.storage;
    const { first } = this;
    const end = array.index + this.fuel;
    let i = array.index;
    try {
      elements: while (i < end && i < items.length) {
        let value = items[i++];
        if (typeof value === 'object' && kindOf(value) & CONTAINER) return (this.enter(first, [value]), acc);
        for (let stage = first; stage !== undefined; stage = stage.next) {
          const { fn: callback, kind } = stage;
          let result = (callback as StageFunction)(value);
          if (kind === GREP) {
            if (result === false) continue elements;
            if (result === true) continue;
          } else if (typeof result === 'number' || typeof result === 'string') {
            value = result;
            continue;
          }
          if (typeof result === 'symbol' && isNothing((result = this.obey(stage, result, value, value))))
            return acc;
          if (kind === GREP) {
            if (!so(result)) continue elements;
          } else if (kindOf((value = result)) & (SLIP | CONTAINER)) {
            return (this.enter(stage.next, kindOf(value) & SLIP ? value : [value]), acc);
          }
        }
        const result = fn(acc, value);
        if (typeof result === 'symbol') return this.steer(fn, result, acc, value);
        acc = result;
      }
    } finally {
      array.index = i;
      this.fuel = end - i;
    }
    return acc;
  }

  /** Acts on a loop signal from a callback. Gives the result that stands, or `NOTHING`. */
  private obey(stage: Stage, result: unknown, element: unknown, value: unknown): unknown {
    while (result === Redo) result = (stage.fn as StageFunction).call(undefined, value);
    if (result === Last) this.close();
    if (result === Pause) this.enter(stage, [element], 0, true);
    return result === Next || result === Last || result === Pause ? NOTHING : result;
  }

  /** Acts on a loop signal from a reducer. Gives the total that stands. */
  private steer(fn: Reducer, result: unknown, acc: unknown, value: unknown): unknown {
    while (result === Redo) result = fn(acc, value);
    if (result === Last) this.close();
    return result === Next || result === Last ? acc : result;
  }

  /** Runs a stage that has no user's callback. Gives what it passes on, or `NOTHING`. */
  private applyOwn(stage: Stage, element: unknown): unknown {
    switch (stage.kind) {
      case STEP:
        element = (stage.fn as StageFunction)(element);
        return typeof element === 'symbol' && element === Next ? NOTHING : element;
      case SLIPS:
        return this.slips(stage, element) ? NOTHING : element;
      case FLAT:
        return Array.isArray(element) || kindOf(element) & ITERABLE
          ? (this.enter(stage, element), NOTHING)
          : element;
      default:
        if (--stage.left === 0) this.close();
        return element;
    }
  }

  private slips(stage: Stage, element: unknown): boolean {
    const isSlip = (kindOf(element) & SLIP) !== 0;
    if (isSlip) this.enter(stage.next, element);
    return isSlip;
  }

  private isLazyFrame({ iterator, stage }: Frame): boolean {
    return (!stage || stage.position > this.lastHead) && iterator.isLazy();
  }

  /** The generated loop, if there is one yet; otherwise grants the plain path some more elements. */
  private warmUp(code: string, mode: number, fn?: unknown, numeric = false): Loop | undefined {
    const { source } = this;
    const worthwhile = canGenerate() && !(source instanceof IndexedIterator && source.countOnly() < WARM_UP);
    const untilLazy = (mode & UNTIL_LAZY) !== 0 && this.lastHead < 0;
    const loop = worthwhile
      ? loopFor(this, { code, raw: (mode & RAW) !== 0, untilLazy, numeric }, fn)
      : undefined;
    if (!loop) this.fuel = worthwhile ? 4 * WARM_UP : 2 ** 20;
    return loop;
  }

  /** For a short array that has not been started on, the generated loop that such runs have earned. */
  private shortLoop(fn: unknown, acc: unknown, mode: number, code: string): Loop | undefined {
    const { source } = this;
    const isShort = source instanceof ArrayIterator && source.storage.items.length <= 4 * WARM_UP;
    if (!isShort || this.shape < 0 || this.done || this.frame !== undefined || !canGenerate())
      return undefined;
    const numeric = typeof acc === 'number';
    const shape = this.shape * 8 + (source.moves ? 4 : 0) + (mode & RAW) + (numeric ? 1 : 0);
    const slot = shortLoopFor(shape, code);
    if (--slot.countdown === 0)
      slot.sample(this, shape, { code, raw: (mode & RAW) !== 0, untilLazy: false, numeric }, fn);
    return slot.shape === shape && slot.code === code ? slot.loop : undefined;
  }

  private fail(error: unknown): never {
    this.failure = { error };
    return abandon(this, error);
  }
}

export function addStage(source: Elements, kind: number, fn?: StageFunction): Pipeline {
  return Pipeline.over(source).add(kind, fn);
}
