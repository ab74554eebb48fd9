// The endings that finish on the workers: how a batch makes its part, and beside that how the reader joins the parts.
import { isType } from '@rakuish/containers/internal';
import {
  addOperation,
  checkOperation,
  DRAINING,
  GREP,
  MERGEABLE,
  REDUCING,
  stateOf,
  watcherOf,
  type Mergeable,
  type MergeableName,
  type Operation,
} from '@rakuish/lists/internal';
import type { Summary } from '../executor';
import { expectFunction } from '../invariants';
import type { AnyFunction } from '../reflection';
import type { Gate } from './gate';
import type { Results, Sink } from './results';

// Those that are in `MERGEABLE` have such a state.
const mergeableOf = (operation: Operation): Mergeable => stateOf(operation) as Mergeable;

function gathering(
  name: MergeableName,
  keyOf: (value: unknown) => unknown,
  results: Results,
  keepsIdentity: (value: object) => boolean,
): Sink<unknown> {
  const operation = checkOperation(MERGEABLE[name](keyOf));
  const state = mergeableOf(operation);
  // A Map tells objects apart by identity, and the copies in two batches would be two keys.
  const isCopied = (key: unknown): boolean =>
    typeof key === 'object' && key !== null && !isType(key) && !keepsIdentity(key);
  return {
    ending: DRAINING,
    reducer: () => undefined,
    start: () => undefined,
    attach: (pipeline) => addOperation(pipeline, operation, state),
    finish(_, hasFailed) {
      if (hasFailed) return undefined;
      const part = state.toPart();
      if (state.tableSize !== undefined && part[0].some(isCopied))
        return `a key of ${name} is an object, of which each batch has its own copy. Use a string or a number, such as its id`;
      results.add(part);
      return undefined;
    },
  };
}

/** A batch in which nothing gets as far as `step` has no part, so `merge` never sees a bare start. */
function folding(start: AnyFunction, step: AnyFunction, results: Results): Sink<unknown> {
  let isEmpty = true;
  const note = (): boolean => {
    isEmpty = false;
    return true;
  };
  return {
    ending: REDUCING,
    reducer: step,
    start: () => start(),
    attach: (pipeline) => pipeline.add(GREP, note),
    finish(total, hasFailed) {
      if (!isEmpty && !hasFailed) results.add([total]);
    },
  };
}

export function summarising(
  { kind, callbacks }: Summary,
  gate: Gate,
  results: Results,
  keepsIdentity: (value: object) => boolean,
): Sink<unknown> {
  const first = expectFunction(callbacks[0]);
  return kind === 'fold'
    ? folding(first, expectFunction(callbacks[1]), results)
    : gathering(kind, gate.guard(first), results, keepsIdentity);
}

/** Takes the parts in source order. */
export interface Joiner {
  add(part: unknown): void;
  result(): unknown;
}

export function joinerFor(operation: Operation, source: object): Joiner {
  const state = mergeableOf(operation);
  const watch = watcherOf(operation, source, state);
  return {
    add(part) {
      // `toPart` made it.
      const [keys, entries] = part as ReturnType<Mergeable['toPart']>;
      keys.forEach((key, i) => state.absorb(key, entries[i]));
      watch();
    },
    result: () => state.result(),
  };
}

export function foldJoiner(start: AnyFunction, merge: AnyFunction): Joiner {
  let joined: [unknown] | undefined;
  return {
    add(part) {
      // `folding` made it.
      const [total] = part as [unknown];
      joined = [joined ? merge(joined[0], total) : total];
    },
    result: () => (joined ? joined[0] : start()),
  };
}
