import { decont } from '@rakuish/containers';
import { cannotLazy, isContainer } from '@rakuish/containers/internal';
import type { RakuIterator } from '@rakuish/iterator-core';
import type { Elements } from '../elements';
import { CHUNK } from '../everyday/to-array';
import { EndlessIterator, IndexedIterator, isPredictive, iterate } from '../iterators/sources';
import { Ending, REDUCING, type Reducer } from '../pipeline/endings';
import { KEYED, type Collector } from '../pipeline/keyed-stages';
import { addStageWith, Pipeline } from '../pipeline/pipeline';
import type { StageFunction } from '../pipeline/state';
import { checkRoomFor, Growth, GROWTH_STEP, ROOM, WatchedTarget } from '../storage/growth';
import { abandon } from '../iterators/abandon';

/** How far `toArray` and `eager` follow a lazy list: an error is better than running out of memory. */
export const LAZY_LIMIT = 2 ** 24;

const COLLECT = `if (total.length < ${CHUNK}) total.push(element);
else total = reducer(total, element);`;
const COLLECTING_VALUES = /* @__PURE__ */ new Ending({ code: COLLECT });
const COLLECTING_ELEMENTS = /* @__PURE__ */ new Ending({ code: COLLECT, keepsContainers: true });

const FOLLOWING = /* @__PURE__ */ new Ending({ keepsContainers: true, followsLazy: true });

/** What a collection needs once it is no longer short. */
class LongCollection {
  readonly chunks: unknown[][] = [];
  private readonly growth: Growth;

  constructor(action: string, pipeline: Pipeline) {
    const { first, source } = pipeline;
    this.growth = new Growth(action, pipeline, ROOM.chunks);
    // What is known to be too long is refused at once.
    if (!first && isPredictive(source)) checkRoomFor(action, source.countOnly());
  }

  check(last: unknown[]): this {
    this.growth.check(this.chunks.length * CHUNK + last.length);
    return this;
  }
}

/** The elements up to the first lazy part. */
function collectEager(action: string, pipeline: Pipeline, ending: Ending): unknown[] {
  let long: LongCollection | undefined;
  const checked = (chunk: unknown[]): LongCollection => {
    long ??= new LongCollection(action, pipeline);
    return long.check(chunk);
  };
  const push = (chunk: unknown[], element: unknown): unknown[] => {
    if (chunk.length === CHUNK) {
      checked(chunk).chunks.push(chunk);
      return [element];
    }
    if (chunk.push(element) % GROWTH_STEP === 0) checked(chunk);
    return chunk;
  };
  // A generated loop does not stop to check, as that would slow it by a sixth.
  const last = pipeline.fold(ending, push, [], checked);
  return long?.chunks.length ? new Array<unknown>().concat(...long.chunks, last) : last;
}

/** Folds a whole list. `action` names what needs its end, for the error if it is lazy. */
export function foldAll<A, T = unknown>(
  action: string,
  source: RakuIterator<T>,
  reducer: (total: A, element: T) => A,
  start: A,
  ending = REDUCING,
): A {
  const pipeline = Pipeline.over(source);
  // The elements are the source's own, though the pipeline has forgotten their type.
  const result = pipeline.fold(ending, reducer as Reducer<A>, start);
  return pipeline.finished ? result : abandon(pipeline, cannotLazy(action));
}

/** The elements in an array of their own, from a source that can give them all at once. */
function takenWhole(action: string, source: Elements): unknown[] | undefined {
  if (!(source instanceof IndexedIterator) || !source.takeRest) return undefined;
  checkRoomFor(action, source.countOnly());
  return source.takeRest();
}

/** Apart from the loop of `unwrapAll`: one that has seen objects makes the engine box an array of numbers. */
function firstNonNumber(items: unknown[]): number {
  let index = 0;
  while (index < items.length && typeof items[index] === 'number') index++;
  return index;
}

/** Takes each element out of its container, in place. */
export function unwrapAll(items: unknown[]): unknown[] {
  for (let i = typeof items.at(0) === 'number' ? firstNonNumber(items) : 0; i < items.length; i++) {
    const element = items[i];
    if (typeof element === 'object' && isContainer(element)) items[i] = element.value;
  }
  return items;
}

/** Every element, still in its container. */
export function elementsOf(action: string, source: Elements): unknown[] {
  const whole = takenWhole(action, source);
  if (whole) return whole;
  const pipeline = Pipeline.over(source);
  const elements = collectEager(action, pipeline, COLLECTING_ELEMENTS);
  return pipeline.finished ? elements : abandon(pipeline, cannotLazy(action));
}

/** It follows a lazy list too, since a `Last` may yet end it. */
function collectAll(action: string, source: Elements, ending: Ending): unknown[] {
  if (source instanceof EndlessIterator) throw cannotLazy(action);
  const pipeline = Pipeline.over(source);
  const items = collectEager(action, pipeline, ending);
  if (pipeline.finished) return items;
  const limit = items.length + LAZY_LIMIT;
  const target = new WatchedTarget(items, new Growth(action, pipeline));
  const push = (_: undefined, element: unknown): undefined => {
    target.push(ending.keepsContainers ? element : decont(element));
    if (items.length > limit) throw cannotLazy(action);
  };
  pipeline.fold(FOLLOWING, push, undefined);
  return items;
}

/** Every value, even of a lazy list. */
export function allValues<T>(action: string, source: RakuIterator<T>): T[] {
  const whole = takenWhole(action, source);
  // As in `foldAll`.
  return (whole ? unwrapAll(whole) : collectAll(action, source, COLLECTING_VALUES)) as T[];
}

/** Every element, even of a lazy list, still in its container. */
export function allElements(action: string, source: Elements): unknown[] {
  return collectAll(action, source, COLLECTING_ELEMENTS);
}

/** The elements as they are now, by index. What can compute its elements is not copied. */
export function indexable(action: string, elements: Elements): IndexedIterator {
  return elements instanceof IndexedIterator && elements.isPure
    ? elements
    : iterate(elementsOf(action, elements));
}

/** For a pipeline whose last stage passes nothing on. */
export const DRAINING = /* @__PURE__ */ new Ending({ code: '', keepsContainers: true });
const nothing = (): undefined => undefined;

export const drainAll = (action: string, pipeline: Elements): void =>
  foldAll(action, pipeline, nothing, undefined, DRAINING);

/** Gives `collector` every value with its key. */
export function collectInto<C extends Collector>(
  action: string,
  source: Elements,
  keyOf: StageFunction,
  collector: C,
): C {
  drainAll(action, addStageWith(source, KEYED, keyOf, collector));
  return collector;
}

/** The key of a value that is its own. */
export const itself = (value: unknown): unknown => value;
