// How a list runs an operation of `everyday/`.
import { cmp, decont } from '@rakuish/containers';
import { IterationEnd } from '@rakuish/iterator-core';
import { AWAIT_FIRST, withIndex } from '../checks';
import type { Elements, Source } from '../elements';
import { checkImmediate, Operation, type Callback, type Host, type State } from '../everyday/operation';
import { Resumable } from '../iterators/adaptor';
import { isEnd } from '../iterators/signals';
import { stageKindFor, type Given } from '../pipeline/everyday-stages';
import { WATCH } from '../pipeline/own-stages';
import { addStep, Pipeline } from '../pipeline/pipeline';
import type { StageFunction } from '../pipeline/state';
import { Growth, GROWTH_STEP, ROOM } from '../storage/growth';
import { drainAll } from './collect';

const HOST: Host = { compare: cmp };

/** The same operation, with other callbacks. */
export const withCallbacks = ({ kind, argument }: Operation, callbacks: readonly Callback[]): Operation =>
  new Operation(kind, callbacks, argument);

/** A method's callback gets one argument, unless the method is one that has always given the index. */
export function indexed(operation: Operation): Operation {
  const { kind, callbacks } = operation;
  const [callback] = callbacks;
  return kind.isIndexed && callback && callback.length > 1
    ? withCallbacks(operation, [withIndex(callback)])
    : operation;
}

/** For a list whose callbacks cannot wait. */
export function immediate(operation: Operation): Operation {
  checkImmediate(operation, AWAIT_FIRST);
  return indexed(operation);
}

export function stateOf(operation: Operation): State {
  const state = operation.kind.start?.(operation, HOST);
  if (!state) throw new Error(`A list has its own ${operation.kind.name}`);
  return state;
}

function askerOf({ callbacks }: Operation, state: State): StageFunction | undefined {
  if (state.ask) return (value) => state.ask?.(value);
  const [key, second] = callbacks;
  return key && second ? (value) => [decont(key(value)), second(value)] : key;
}

export const actionOf = ({ kind }: Operation): string => `run ${kind.name} on`;

/** Checks the heap for what `state` keeps of `source`. */
export function watcherOf(operation: Operation, source: object, state: State): () => void {
  let items: Growth | undefined;
  let table: Growth | undefined;
  return () => {
    const { size = 0, tableSize = 0 } = state;
    items ??= new Growth(actionOf(operation), source);
    table ??= new Growth(actionOf(operation), source, ROOM.table);
    if (size >= GROWTH_STEP) items.check(size);
    if (tableSize >= GROWTH_STEP) table.check(tableSize);
  };
}

/** Adds the stages that give each element to `state`. */
export function addOperation(
  elements: Elements,
  operation: Operation,
  state: State,
  given: Given = 'values',
): Pipeline {
  const pipeline = Pipeline.over(elements);
  if ((state.size ?? state.tableSize) !== undefined)
    pipeline.add(WATCH, watcherOf(operation, pipeline, state));
  return pipeline.add(stageKindFor(operation.kind, given), askerOf(operation, state), 0, state);
}

/** What a step makes of the elements. With `wrap`, they stay in their containers, and it gets each group that is made. */
export function stepped(
  source: Source,
  operation: Operation,
  wrap?: (group: unknown[]) => unknown,
): Elements {
  const state = stateOf(operation);
  const made = addOperation(source.iterator(), operation, state, wrap ? 'elements' : 'values');
  // The operations that are given a `wrap` make arrays.
  const wrapping = wrap as StageFunction | undefined;
  const elements = wrapping ? addStep(made, wrapping) : made;
  if (!state.rest) return elements;
  let rest: unknown[] | undefined;
  return new Resumable([elements], (take) => {
    const element = take(elements);
    if (!isEnd(element)) return element;
    rest ??= state.rest?.().flat() ?? [];
    if (!rest.length) return IterationEnd;
    return wrapping ? wrapping(rest.shift()) : rest.shift();
  });
}

/** The result of an ending. */
export function ended(source: Source, operation: Operation): unknown {
  const state = stateOf(operation);
  drainAll(actionOf(operation), addOperation(source.iterator(), operation, state));
  return state.result?.();
}
