// The endings of an AsyncSeq. They feed the collectors and reducers that a Seq's endings have.
import { decont } from '@rakuish/containers';
import { cannotLazy, isFunction } from '@rakuish/containers/internal';
import { IterationEnd } from '@rakuish/iterator-core';
import type { Elements, Source } from '../elements';
import type { Direction } from '../everyday/min-by';
import type { Operation } from '../everyday/operation';
import { nothingToReduce } from '../everyday/reduce';
import { abandonFeed } from '../feeds/async-feed';
import { isEnd, isSignal } from '../iterators/signals';
import { LAZY_LIMIT } from '../operations/collect';
import { actionOf, addOperation, stateOf } from '../operations/everyday';
import { contestBy, definedIn, nameOf } from '../operations/extremes';
import { firstOf } from '../operations/head-tail-skip';
import { map } from '../operations/map';
import { Pause } from '../pipeline/callback-stages';
import { WATCH } from '../pipeline/own-stages';
import { Pipeline } from '../pipeline/pipeline';
import { Growth, WatchedTarget } from '../storage/growth';
import { synchronous } from './callbacks';
import type { Flow } from './flow';
import { answered, awaiting, type Chain } from './operations';

/** A chain, and the flow that will read it. */
export interface Readable extends Chain {
  waiter: Flow;
}

/** A part that is spliced in may turn out to be lazy. */
function needingEnd(elements: Elements, action: string): Elements {
  const pipeline = Pipeline.over(elements);
  const check = (): void => {
    if (pipeline.isLazy()) throw cannotLazy(action);
  };
  return pipeline.add(WATCH, check);
}

/** Gives `consume` every value. `action` is given by what needs the end of the list. */
export async function drain(
  flow: Flow,
  elements: Elements,
  consume: (value: unknown) => void,
  action?: string,
): Promise<void> {
  flow.elements = action ? needingEnd(elements, action) : elements;
  if (action && elements.isLazy()) await abandonFeed(flow, cannotLazy(action));
  await flow.read((element) => consume(typeof element === 'object' ? decont(element) : element));
}

export async function foldOver<A>(
  chain: Readable,
  action: string,
  reducer: (total: A, value: unknown) => A,
  start: A,
): Promise<A> {
  let total = start;
  await drain(chain.waiter, chain.iterator(), (value) => void (total = reducer(total, value)), action);
  return total;
}

/** The first value, in an array, or an empty one. */
export const firstIn = (flow: Flow, elements: Elements): Promise<unknown[]> =>
  allIn(flow, firstOf(1, elements));

/** Unless something `needsEnd`, it follows a lazy list too, as far as a Seq's `toArray` does. */
export async function allIn(flow: Flow, elements: Elements, needsEnd?: string): Promise<unknown[]> {
  const action = needsEnd ?? 'make an array of';
  const values: unknown[] = [];
  const target = new WatchedTarget(values, new Growth(action, elements));
  await drain(
    flow,
    elements,
    (value) => {
      target.push(value);
      if (values.length > LAZY_LIMIT && elements.isLazy()) throw cannotLazy(action);
    },
    needsEnd,
  );
  return values;
}

/** The result of an ending of `everyday/`. */
export async function endedIn(flow: Flow, source: Source, operation: Operation): Promise<unknown> {
  const state = stateOf(operation);
  if (operation.kind.keepsAll) flow.keepAll?.();
  const elements = source.iterator();
  const watched = operation.kind.stops ? elements : needingEnd(elements, actionOf(operation));
  await drain(flow, addOperation(watched, operation, state), () => undefined, actionOf(operation));
  return state.result?.();
}

/** Without a `start`, which is `IterationEnd`, the first value is that. */
export async function reduced(
  chain: Readable,
  action: string,
  reducer: unknown,
  start: unknown,
): Promise<unknown> {
  const step = awaiting(chain, action, reducer, 2);
  let total = start;
  const advance = (value: unknown): unknown => {
    const result = isEnd(total) ? value : step(total, value);
    if (typeof result === 'symbol' && (isSignal(result) || result === Pause)) return result;
    total = result;
    return undefined;
  };
  await drain(chain.waiter, map(chain, advance), () => undefined, action);
  if (total === IterationEnd) throw nothingToReduce();
  return total;
}

/** `min` or `max`. A function of two is a comparison, and any other a key. */
export async function extremeOf(chain: Readable, direction: Direction, by: unknown): Promise<unknown> {
  const name = nameOf(direction);
  const present = { ...chain, ...definedIn(chain) };
  const isComparison = isFunction(by) && by.length > 1;
  const [source, ordering] =
    by === undefined || isComparison ? [present, by && synchronous(name, by)] : answered(present, name, by);
  return endedIn(chain.waiter, source, contestBy(direction, ordering));
}
