import { fromIterable } from './bridges';
import { RakuIterator, type Target } from './raku-iterator';
import { IterationEnd } from './signals';

/**
 * A base for iterators that splice runs of values into their own stream. `pullOne` asks `slipOne` first.
 * An override of `isLazy` or `close` must call the inherited one.
 * @example
 * class Twice extends SlippyIterator<number> {
 *   n = 0;
 *   pullOne() {
 *     const slipped = this.slipOne();
 *     if (slipped !== IterationEnd) return slipped;
 *     return ++this.n > 2 ? IterationEnd : this.startSlip([this.n, this.n]);
 *   }
 * }
 * [...new Twice()]; // => (1 1 2 2)
 */
export abstract class SlippyIterator<T> extends RakuIterator<T> {
  #slip: RakuIterator<T> | undefined;

  /** Starts on `values` and gives the first, or `IterationEnd` if there are none. */
  protected startSlip(values: Iterable<T>): T | IterationEnd {
    this.#slip = fromIterable(values);
    return this.slipOne();
  }

  /** The next value of the current run, or `IterationEnd` if none is under way. */
  protected slipOne(): T | IterationEnd {
    if (!this.#slip) return IterationEnd;
    const value = this.#slip.pullOne();
    if (value === IterationEnd) this.#slip = undefined;
    return value;
  }

  override isLazy(): boolean {
    return this.#slip?.isLazy() ?? false;
  }

  override pushUntilLazy(target: Target<T>): IterationEnd | undefined {
    // Any pull may start a lazy run.
    while (!this.isLazy()) if (this.pushExactly(target, 1) === IterationEnd) return IterationEnd;
    return undefined;
  }

  override close(): void {
    const slip = this.#slip;
    this.#slip = undefined;
    slip?.close();
  }
}
