/**
 * What an iterator gives once it has no more values. Never an element.
 * @example
 * fromIterable([]).pullOne() === IterationEnd; // => True
 */
export const IterationEnd: unique symbol = /* @__PURE__ */ Symbol.for('rakuish.IterationEnd');
export type IterationEnd = typeof IterationEnd;

/**
 * Return it from a loop body to skip this element.
 * @example
 * range(1, 4).map((n) => (n % 2 ? n : Next)); // => (1 3)
 */
export const Next: unique symbol = /* @__PURE__ */ Symbol.for('rakuish.Next');

/**
 * Return it from a loop body to end the loop.
 * @example
 * range(1, 9).map((n) => (n > 2 ? Last : n)); // => (1 2)
 */
export const Last: unique symbol = /* @__PURE__ */ Symbol.for('rakuish.Last');

/**
 * Return it from a loop body to run the body again on the same element.
 * @example
 * let tries = 0;
 * list('a').map((s) => (++tries < 3 ? Redo : s + tries)); // => (a3)
 */
export const Redo: unique symbol = /* @__PURE__ */ Symbol.for('rakuish.Redo');

/** Any of the three values that steer a loop. */
export type LoopSignal = typeof Next | typeof Last | typeof Redo;
