import { generate } from '@rakuish/containers/internal';
import { Pause } from '@rakuish/lists/internal';
import { BoundedCache } from '../bounded-cache';

type Callback = (value: unknown) => unknown;
type Guard = (fn: Callback, gate: Gate) => Callback;

/**
 * Lets a synchronous pipeline call async callbacks. A guarded callback that gets a promise pauses the pipeline;
 * once that has settled, the pipeline calls it again, and it gives the outcome.
 */
export class Gate {
  /** Never rejects. */
  pending: Promise<void> | undefined = undefined;
  settled: (() => unknown) | undefined = undefined;

  hold(promise: PromiseLike<unknown>): typeof Pause {
    const settle = (outcome: () => unknown): void => {
      this.pending = undefined;
      this.settled = () => ((this.settled = undefined), outcome());
    };
    this.pending = Promise.resolve(promise).then(
      (result) => settle(() => result),
      (error: unknown) =>
        settle(() => {
          throw error;
        }),
    );
    return Pause;
  }

  guard(fn: Callback): Callback {
    return guards.get(Function.prototype.toString.call(fn), generateGuard)(fn, this);
  }
}

const plainGuard: Guard = (fn, gate) => (value) => {
  if (gate.settled) return gate.settled();
  const result = fn(value) as Partial<PromiseLike<unknown>> | undefined;
  return typeof result === 'object' && typeof result?.then === 'function' ? gate.hold(result as PromiseLike<unknown>) : result;
};

const guards = new BoundedCache<Guard>(256);
let serial = 0;

/** A copy of `plainGuard` for each callback, with a text of its own, so that the fused loop still inlines them. */
function generateGuard(): Guard {
  const body = `if(gate.settled)return gate.settled();const r=fn(v);return typeof r==='object'&&typeof r?.then==='function'?gate.hold(r):r`;
  return generate<Guard>({}, `return(fn,gate)=>v=>{/*${serial++}*/${body}}`) ?? plainGuard;
}
