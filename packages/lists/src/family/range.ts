import { cmp, definite, Positional, raku, RakuError, type Type } from '@rakuish/containers';
import {
  builtIn,
  commonNumber,
  IterableType,
  kindOf,
  RANGE,
  toNumber,
  type Layout,
  type Style,
} from '@rakuish/containers/internal';
import type { RakuIterator } from '@rakuish/iterator-core';
import { checkIndex } from '../core/checks';
import type { Elements } from '../core/types';
import { computed, CountingIterator, iterate } from '../iterators/sources';
import { flattens } from '../iterators/stored';
import { stringsBetween } from '../iterators/string-range';
import { count } from '../operations/collect';
import { lazy } from '../operations/lazy';
import { RakuIterable } from './raku-iterable';

/** Options of `range`. */
export interface RangeOptions {
  excludesMin?: boolean;
  excludesMax?: boolean;
}

/**
 * The values between two ends, a step of one apart. As a matcher, it takes anything between the ends.
 * @example
 * const digits: Range<number> = range(0, 9);
 * [digits.elems(), digits.at(-1), smartmatch(2.5, digits)]; // => (10 9 True)
 */
export class Range<out T = number> extends RakuIterable<T> {
  /** @internal */
  static readonly rakuType: Type = /* @__PURE__ */ builtIn('Range', [IterableType, Positional]);
  readonly excludesMin: boolean;
  readonly excludesMax: boolean;
  /** @internal */
  private readonly low: T;
  /** @internal */
  private readonly high: T;

  /** @internal */
  constructor(low: T, high: T, options?: RangeOptions) {
    super();
    this.low = low;
    this.high = high;
    this.excludesMin = !!options?.excludesMin;
    this.excludesMax = !!options?.excludesMax;
  }

  iterator(): RakuIterator<T> {
    return this.elements() as RakuIterator<T>;
  }

  isLazy(): boolean {
    return (this.high === Infinity || this.low === -Infinity) && this.low !== this.high;
  }

  elems(): number {
    return count(this.elements());
  }

  /** The element at `index`, or `Nil`. A negative index counts from the end. */
  at(index: number): T | undefined {
    return this.skip(checkIndex(index, this)).head();
  }

  /** The lower end, even if it is excluded. */
  override min(by?: (value: T) => unknown): T {
    return by ? (super.min(by) as T) : this.low;
  }

  /** The upper end, even if it is excluded. */
  override max(by?: (value: T) => unknown): T {
    return by ? (super.max(by) as T) : this.high;
  }

  override sum(this: { '~element': number }): number;
  override sum(): number | bigint;
  override sum(): number | bigint {
    const elements = this.elements();
    if (!(elements instanceof CountingIterator)) return super.sum();
    return ((2 * elements.first + elements.size - 1) * elements.size) / 2 + 0;
  }

  /** For `JSON.stringify`: the elements. Needs the end. */
  toJSON(): T[] {
    return this.toList().toJSON();
  }

  /** @internal */
  private elements(): Elements {
    const { low, high, excludesMin, excludesMax } = this as Range<unknown>;
    if (typeof low === 'number' && typeof high === 'number') {
      if (low === Infinity || high === -Infinity) return iterate([]);
      const first = low + +excludesMin;
      const steps = Math.floor(high - first);
      if (steps === Infinity) return computed(steps, (index) => first + index);
      return new CountingIterator(
        first,
        Math.max(0, steps + (excludesMax && first + steps === high ? 0 : 1)),
      );
    }
    if (typeof low === 'bigint') {
      const size =
        high === Infinity ? high : Number((high as bigint) - low) + 1 - +excludesMin - +excludesMax;
      return computed(size, (index) => low + BigInt(index + +excludesMin));
    }
    if (typeof low !== 'string')
      throw new RakuError('X::Range::InvalidArg', 'Cannot iterate the range; give numbers or strings');
    const strings =
      cmp(low, high) > 0 ? iterate([]) : stringsBetween(low, high as string, excludesMin, excludesMax);
    return high === Infinity ? lazy(strings) : strings;
  }

  /** @internal */
  override kindFlags(): number {
    return super.kindFlags() | RANGE;
  }

  /** @internal */
  override matchTopic(topic: unknown): boolean {
    const { low, high, excludesMin, excludesMax } = this;
    if (kindOf(topic) & RANGE) {
      const inner = topic as Range<unknown>;
      return (
        cmp(inner.low, low) >= +(excludesMin && !inner.excludesMin) &&
        cmp(high, inner.high) >= +(excludesMax && !inner.excludesMax)
      );
    }
    if (typeof low === 'number' || typeof low === 'bigint') {
      if (typeof topic === 'string') topic = commonNumber(topic);
      else if (flattens(topic)) topic = toNumber(topic);
      if (!['number', 'bigint', 'boolean'].includes(typeof topic) || Number.isNaN(topic)) return false;
    }
    return definite(topic) && cmp(topic, low) >= +excludesMin && cmp(high, topic) >= +excludesMax;
  }

  /** @internal In the order that `cmp` weighs them. */
  override eqvParts(): unknown[] {
    return [this.low, this.excludesMin, this.high, !this.excludesMax];
  }

  /** @internal */
  override identityParts(): unknown[] {
    return [RANGE, ...this.eqvParts()];
  }

  /** @internal */
  inspected(): string {
    const { low, high, excludesMin, excludesMax } = this;
    if (low === 0 && !excludesMin && excludesMax && Number.isInteger(high)) return `^${raku(high)}`;
    return `${raku(low)}${excludesMin ? '^' : ''}..${excludesMax ? '^' : ''}${raku(high)}`;
  }

  /** @internal */
  layout(style: Style): string | Layout {
    return style === 'str' && !this.isLazy() ? this.toList().layout(style, false) : this.inspected();
  }
}
