import { decont, RakuError, so } from '@rakuish/containers';
import { canGenerate, ITERABLE, kindOf, SLIP } from '@rakuish/containers/internal';
import { IterationEnd, Last, Next, RakuIterator, Redo, type Target } from '@rakuish/iterator-core';
import type { Elements } from '../core/types';
import { abandon, closeAll } from '../iterators/adaptor';
import { IndexedIterator, iterate, sourceOf } from '../iterators/sources';
import { CALL, PULL, type Loop } from './generate-loop';
import { loopFor } from './loop-cache';
import { EACH, FLAT, GREP, HEAD, MAP, NOTHING, Pause, SLIPS, Stage, STEP, type StageFunction } from './stage';

/** For `fold`: stop at the first lazy part. */
export const UNTIL_LAZY = 1;
/** For `fold`: leave elements in their containers. */
export const RAW = 2;

/** Looking up a generated loop costs about as much as interpreting this many elements. */
const WARM_UP = 32;
/** Far beyond real data, and reached long before memory runs out. */
const MOST_FRAMES = 2 ** 21;

const HOT = {};
const STOPPED = {};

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
 * chain nor the depth of the data uses the call stack. `advance` and `carry` are the plain path. Once a pipeline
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
        const value = puller && !this.frame && !this.done ? puller(this, NOTHING) : this.advance(false);
        if (value === HOT) this.puller = this.warmUp(PULL, RAW);
        else if (value !== NOTHING) return value;
      }
    } catch (error) {
      return this.fail(error);
    }
  }

  /**
   * Runs to the end, passing each element to `fn`; `finished` then says whether it stopped before. `code` may spell
   * out `fn` for the generated loop, as statements that update `acc` from `v`.
   */
  fold<A>(fn: (acc: A, value: never) => A, acc: A, mode = 0, code = CALL): A {
    let loop: Loop | undefined;
    let numeric = true;
    try {
      for (;;) {
        const value = this.advance((mode & UNTIL_LAZY) !== 0);
        if (value === IterationEnd || value === STOPPED) return acc;
        if (value !== HOT) {
          acc = fn(acc, (mode & RAW || typeof value !== 'object' ? value : decont(value)) as never);
          continue;
        }
        if (numeric && typeof acc !== 'number') [numeric, loop] = [false, undefined];
        loop ??= this.warmUp(code, mode, fn, numeric);
        if (loop) acc = loop(this, acc, fn) as A;
      }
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

  /** Splices in the elements of `list` from `from` on, to enter at `stage`. */
  enter(stage: Stage | undefined, list: unknown, from = 0, paused = false): void {
    const depth = (this.frame?.depth ?? 0) + 1;
    if (depth > MOST_FRAMES)
      throw new RakuError('X::Cannot::Lazy', 'Cannot flatten a list that contains itself; wrap it in item()');
    const iterator = Array.isArray(list) ? iterate(list, from) : sourceOf(list);
    this.frame = { iterator, stage, below: this.frame, depth, paused };
  }

  /** The next element, `IterationEnd`, `STOPPED` at a lazy part or a pause, or `HOT` when a generated loop is due. */
  private advance(untilLazy: boolean): unknown {
    for (;;) {
      const { frame } = this;
      let element;
      if (frame) {
        if (frame.paused || (untilLazy && this.isLazyFrame(frame))) return ((frame.paused = false), STOPPED);
        element = frame.iterator.pullOne();
        if (element === IterationEnd) {
          this.frame = frame.below;
          continue;
        }
      } else {
        if (this.done) break;
        if (untilLazy && this.lastHead < 0 && this.source.isLazy()) return STOPPED;
        if (this.fuel === 0) return HOT;
        this.fuel--;
        element = this.source.pullOne();
        if (element === IterationEnd) {
          this.done = true;
          break;
        }
      }
      element = this.carry(frame ? frame.stage : this.first, element);
      if (element !== NOTHING) return element;
    }
    if (this.failure) throw this.failure.error;
    return IterationEnd;
  }

  /** Takes one element through the stages from `stage` on. generate-loop.ts must do exactly the same. */
  private carry(stage: Stage | undefined, element: unknown): unknown {
    for (; stage !== undefined; stage = stage.next) {
      const { kind } = stage;
      const fn = stage.fn as StageFunction;
      if (kind <= EACH) {
        const value = typeof element === 'object' ? decont(element) : element;
        let result = fn(value);
        if (typeof result === 'symbol') {
          while (result === Redo) result = fn(value);
          if (result === Last) this.close();
          if (result === Pause) this.enter(stage, [element], 0, true);
          if (result === Next || result === Last || result === Pause) return NOTHING;
        }
        if (kind !== MAP) {
          if (kind === GREP && (result === true || (result !== false && so(result)))) continue;
          return NOTHING;
        }
        element = result;
      }
      if (kind === MAP || kind === SLIPS) {
        if (typeof element === 'object' && kindOf(element) & SLIP)
          return (this.enter(stage.next, element), NOTHING);
      } else if (kind === STEP) {
        element = fn(element);
        if (element === Next) return NOTHING;
      } else if (kind === FLAT) {
        if (Array.isArray(element) || kindOf(element) & ITERABLE)
          return (this.enter(stage, element), NOTHING);
      } else if (--stage.left === 0) this.close();
    }
    return element;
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

  private fail(error: unknown): never {
    this.failure = { error };
    return abandon(this, error);
  }
}

export function addStage(source: Elements, kind: number, fn?: StageFunction): Pipeline {
  return Pipeline.over(source).add(kind, fn);
}
