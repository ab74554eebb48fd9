// Async callbacks for synchronous stages. One that gives a promise pauses its stage, which then asks again and gets the outcome.
import { RakuError } from '@rakuish/containers';
import { braced, generate } from '@rakuish/containers/internal';
import { checkCallback, refuseAsync } from '../checks';
import type { Source } from '../elements';
import { isThenable } from '../feeds/feed';
import type { Waiter } from '../iterators/signals';
import { GREP, Pause } from '../pipeline/callback-stages';
import { addStage } from '../pipeline/pipeline';
import type { StageFunction } from '../pipeline/state';

type Pausing = (waiter: Waiter, fn: StageFunction) => StageFunction;

const plainPausing =
  (count: 1 | 2): Pausing =>
  (waiter, fn) => {
    let isPaused = false;
    return (first, second) => {
      if (isPaused) {
        isPaused = false;
        return waiter.arrived;
      }
      const result = count === 1 ? fn(first) : fn(first, second);
      if (!isThenable(result)) return result;
      isPaused = true;
      waiter.waitFor(result);
      return Pause;
    };
  };

/** By the text of a callback. A program has only so many; past this, those that it generates share the plain one. */
const MOST_COPIES = 256;
const copies = /* @__PURE__ */ new Map<string, Pausing>();

/** A copy of `plainPausing` with a text of its own, so that a fused loop still inlines the callback. */
function generatePausing(count: 1 | 2): Pausing | undefined {
  const parameters = count === 1 ? 'first' : 'first, second';
  const call = braced(
    `return function pausing${copies.size}(${parameters})`,
    braced('if (isPaused)', 'isPaused = false;', 'return waiter.arrived;'),
    `const result = fn(${parameters});`,
    "if (typeof result !== 'object' || typeof result?.then !== 'function') return result;",
    'isPaused = true;',
    'waiter.waitFor(result);',
    'return Pause;',
  );
  return generate('pausing', { Pause }, braced('return (waiter, fn) =>', 'let isPaused = false;', call));
}

/** `fn`, for a stage that knows of `Pause`. It hands on `count` arguments. */
export function pausing(waiter: Waiter, fn: StageFunction, count: 1 | 2 = 1): StageFunction {
  const key = count + Function.prototype.toString.call(fn);
  const copy = copies.get(key) ?? (copies.size < MOST_COPIES ? generatePausing(count) : undefined);
  if (copy) copies.set(key, copy);
  return (copy ?? plainPausing(count))(waiter, fn);
}

/**
 * For an operation that cannot pause: `source` with a stage that calls `fn` ahead of it, and the function that gives it
 * the answer.
 */
export function ahead(
  waiter: Waiter,
  source: Source,
  fn: StageFunction,
): [source: Source, answer: (value: unknown) => unknown] {
  const call = pausing(waiter, fn);
  let answer: unknown;
  const ask = (value: unknown): unknown => {
    answer = call(value);
    return typeof answer === 'symbol' && answer === Pause ? Pause : true;
  };
  return [{ iterator: () => addStage(source.iterator(), GREP, ask) }, (_value) => answer];
}

/** A comparison, which has no place to pause. */
export function synchronous(action: string, callback: unknown): (a: unknown, b: unknown) => unknown {
  const compare = checkCallback(action, callback);
  refuseAsync(action, compare, 'a comparison cannot wait; compare by a key, which can');
  return (a, b) => {
    const result = compare(a, b);
    if (!isThenable(result)) return result;
    result.then(undefined, () => undefined);
    throw new RakuError(
      'X::TypeCheck::Return',
      `The comparison of ${action} gave a promise; compare by a key, which can wait`,
    );
  };
}
