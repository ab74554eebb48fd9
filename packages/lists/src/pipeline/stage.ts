import { IterationEnd, Last, Next, Redo } from '@rakuish/iterator-core';

/** Calls back with the value, obeys loop signals, and passes on the result, splicing in a Slip. */
export const MAP = 0;
/** Calls back with the value, obeys loop signals, and passes on the element if the result is true. */
export const GREP = 1;
/** Calls back with the value, obeys loop signals, and passes nothing on. */
export const EACH = 2;
/** For this library's own functions: passes on what they make of the element, container and all, unless it is `Next`. */
export const STEP = 3;
/** Splices in an element that is a Slip. */
export const SLIPS = 4;
/** Splices in, at any depth, the lists that are not in containers. */
export const FLAT = 5;
/** Passes on `left` elements, and closes what is before it as the last goes by. */
export const HEAD = 6;

/**
 * Like `Redo`, but the pipeline first returns from `fold`. A worker uses it to await an async callback's result.
 */
export const Pause: unique symbol = /* @__PURE__ */ Symbol.for('rakuish.Pause');

/** No element came out. Unlike `Next`, it can never be an element itself. */
export const NOTHING: unique symbol = Symbol();

// With `typeof` first, engines compare inline; a bare `===` that has seen many types is a call.
export const isNothing = (value: unknown): boolean => typeof value === 'symbol' && value === NOTHING;
export const isEnd = (value: unknown): boolean => typeof value === 'symbol' && value === IterationEnd;

export const isSignal = (value: unknown): boolean => value === Next || value === Last || value === Redo;

export type StageFunction = (value: unknown) => unknown;

export class Stage {
  next: Stage | undefined = undefined;

  constructor(
    readonly kind: number,
    public fn: StageFunction | undefined,
    public left: number,
    readonly position: number,
  ) {}
}
