import { braced, generate } from '@rakuish/containers/internal';
import { isThenable, Pause } from '@rakuish/lists/internal';
import { BoundedCache } from '../bounded-cache';
import { sourceOf } from '../reflection';

type Callback = (value: unknown) => unknown;
type Guard = (fn: Callback, gate: Gate) => Callback;

/**
 * Lets a synchronous pipeline call async callbacks. A guarded callback that gets a promise pauses the pipeline,
 * which is resumed with the outcome.
 */
export class Gate {
  /** Gives a function that returns the callback's result, or throws its error. */
  pending: Promise<() => unknown> | undefined = undefined;

  hold(promise: PromiseLike<unknown>): typeof Pause {
    this.pending = Promise.resolve(promise).then(
      (result) => () => result,
      (error: unknown) => () => {
        throw error;
      },
    );
    return Pause;
  }

  guard(fn: Callback): Callback {
    return guards.get(sourceOf(fn), generateGuard)(fn, this);
  }
}

const plainGuard: Guard = (fn, gate) => (value) => {
  const result = fn(value);
  return isThenable(result) ? gate.hold(result) : result;
};

const guards = new BoundedCache<Guard>(256);
let serial = 0;

/** A copy of `plainGuard` for each callback, with a text of its own, so that the fused loop still inlines them. */
function generateGuard(): Guard {
  const guard = braced(
    `return (fn, gate) => function guarded${serial++}(value)`,
    'const result = fn(value);',
    "const isThenable = typeof result === 'object' && typeof result?.then === 'function';",
    'return isThenable ? gate.hold(result) : result;',
  );
  return generate<Guard>('guard', {}, guard) ?? plainGuard;
}
