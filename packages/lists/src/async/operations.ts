// A Seq's operations with callbacks that may be async, and with async iterables among the lists. Each only prepares the
// callbacks, and leaves the work to the Seq's own operation.
import { decont } from '@rakuish/containers';
import { cannotLazy, isFunction, isPlainObject, predicateFor } from '@rakuish/containers/internal';
import { checkCallback, checkCount } from '../checks';
import type { Elements, Source } from '../elements';
import { descending, isDescending } from '../everyday/descending';
import type { Operation } from '../everyday/operation';
import { holdRejections } from '../feeds/async-feed';
import { Resumable } from '../iterators/adaptor';
import { isEnd, isWait, type Waiter } from '../iterators/signals';
import { discard, iterate } from '../iterators/sources';
import { indexed, withCallbacks } from '../operations/everyday';
import { keepingLast } from '../operations/head-tail-skip';
import { sortBy } from '../operations/sort';
import { toggle } from '../operations/toggle';
import { addStep } from '../pipeline/pipeline';
import type { StageFunction } from '../pipeline/state';
import { Growth, WatchedTarget } from '../storage/growth';
import { ahead, pausing, synchronous } from './callbacks';
import { asyncInlet, isOnlyAsync } from './inlets';

/** A chain that has not been taken yet, so that a refused argument leaves it unread. */
export interface Chain extends Source {
  waiter: Waiter;
}

export const awaiting = (
  { waiter }: Chain,
  action: string,
  callback: unknown,
  count?: 1 | 2,
): StageFunction => pausing(waiter, checkCallback(action, callback), count);

export const matching = (chain: Chain, action: string, matcher: unknown): unknown =>
  isFunction(matcher) ? awaiting(chain, action, matcher) : matcher;

/** The arguments for an operation that takes a source and one function of each value. */
export function answered(chain: Chain, action: string, callback: unknown): ReturnType<typeof ahead> {
  return ahead(chain.waiter, chain, checkCallback(action, callback));
}

/** The same for several functions. */
export function allAnswered(
  chain: Chain,
  action: string,
  callbacks: readonly unknown[],
): [source: Source, answers: StageFunction[]] {
  let source: Source = chain;
  const answers = callbacks.map((callback) => {
    const [longer, answer] = ahead(chain.waiter, source, checkCallback(action, callback));
    source = longer;
    return answer;
  });
  return [source, answers];
}

/** The arguments for a list's way to run an operation of `everyday/`. */
export function awaited(chain: Chain, given: Operation): [source: Source, operation: Operation] {
  const operation = indexed(given);
  const { kind, callbacks } = operation;
  // A stage can pause for just one.
  const [source, answers] =
    callbacks.length > 1
      ? allAnswered(chain, kind.name, callbacks)
      : [chain, callbacks.map((fn) => pausing(chain.waiter, fn))];
  return [source, withCallbacks(operation, answers)];
}

/** The arguments for `unique`, `repeated` or `squish`. */
export function sameness(
  chain: Chain,
  action: string,
  options: { as?: unknown; with?: unknown } | undefined,
): [source: Source, options: typeof options] {
  if (!isPlainObject(options)) return [chain, options];
  const [source, as] = options.as ? answered(chain, action, options.as) : [chain];
  return [source, { as, with: options.with && synchronous(action, options.with) }];
}

export function toggleAwaiting(chain: Chain, given: readonly unknown[]): Elements {
  const isOptions = (each: unknown, i: number): boolean => i === given.length - 1 && isPlainObject(each);
  return toggle(
    chain,
    given.map((each, i) => (isOptions(each, i) ? each : pausing(chain.waiter, predicateFor(each)))),
  );
}

/** Makes an async iterable one that a chain can splice in. `asList` makes a Seq of elements. */
export function opening(
  waiter: Waiter,
  asList: (elements: Elements) => unknown,
): (value: unknown) => unknown {
  return (value) => {
    holdRejections(value);
    return isOnlyAsync(value) ? asList(asyncInlet(value, waiter)) : value;
  };
}

/** Gives `keep` every element, and only then gives those of `kept`. */
function afterAll(
  action: string,
  elements: Elements,
  keep: (element: unknown) => void,
  kept: () => Elements,
): Elements {
  let results: Elements | undefined;
  const produce: ConstructorParameters<typeof Resumable>[1] = (take) => {
    while (!results) {
      if (elements.isLazy()) throw cannotLazy(action);
      const element = take(elements);
      if (isWait(element)) return element;
      if (isEnd(element)) results = kept();
      else keep(element);
    }
    return results.pullOne();
  };
  return new Resumable([elements], produce, () => false);
}

/** An operation that needs all the elements at once. */
export function buffered(action: string, source: Source, operation: (all: Source) => Elements): Elements {
  const all: unknown[] = [];
  // Its arguments are checked now, on an empty list.
  operation({ iterator: () => iterate([]) });
  const elements = source.iterator();
  const target = new WatchedTarget(all, new Growth(action, elements));
  return afterAll(
    action,
    elements,
    (element) => target.push(element),
    () => operation({ iterator: () => iterate(all) }),
  );
}

export function lastOf(source: Source, count: unknown): Elements {
  const wanted = Math.max(0, checkCount('The count of tail', count));
  if (wanted === 0) return discard(source.iterator());
  const elements = source.iterator();
  const { keep, kept } = keepingLast(wanted, elements);
  let seen = 0;
  return afterAll(
    'take the tail of',
    elements,
    (element) => void (seen = keep(seen, element)),
    () => kept(seen),
  );
}

/** Each element's keys are awaited as it comes, and go with it. */
export function sortByAwaiting(chain: Chain, keys: readonly unknown[]): Elements {
  const bare = (keys.length ? keys : [undefined]).map((key) => (isDescending(key) ? key.descending : key));
  const [source, answers] = allAnswered(chain, 'sortBy', bare);
  const rows = addStep(source.iterator(), (element) => ({
    element,
    keys: answers.map((answer) => answer(decont(element))),
  }));
  type Keyed = { element: unknown; keys: unknown[] };
  const criteria = keys.map((key, i) => {
    const keyOf = (row: Keyed): unknown => row.keys[i];
    return isDescending(key) ? descending(keyOf) : keyOf;
  });
  const sorted = buffered('sort', { iterator: () => rows }, (all) => sortBy(all, criteria));
  // They are the rows that are made above.
  return addStep(sorted, (row) => (row as Keyed).element);
}
