import { RakuIterator } from './raku-iterator';

/**
 * An iterator that knows how many values remain without producing them. It is never lazy.
 * @example
 * class Zeros extends PredictiveIterator<number> {
 *   left = 1e12;
 *   countOnly() {
 *     return this.left;
 *   }
 *   pullOne() {
 *     return this.left > 0 ? (this.left--, 0) : IterationEnd;
 *   }
 * }
 * seq(new Zeros()).elems(); // => 1000000000000
 */
export abstract class PredictiveIterator<T> extends RakuIterator<T> {
  /** How many values remain. It must not move the iterator. */
  abstract countOnly(): number;

  /** Whether any value remains. It must not move the iterator. */
  boolOnly(): boolean {
    return this.countOnly() > 0;
  }

  override isLazy(): false {
    return false;
  }
}
