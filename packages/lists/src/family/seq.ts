import { RakuError, type Type } from '@rakuish/containers';
import { builtIn, IterableType, ONE_SHOT, type Layout, type Style } from '@rakuish/containers/internal';
import type { LoopSignal, RakuIterator } from '@rakuish/iterator-core';
import type { Elements } from '../elements';
import { isAbortable } from '../iterators/adaptor';
import { count } from '../operations/count';
import { loop, type LoopOptions } from '../operations/loop';
import { collectionBehind } from '../pipeline/collection-behind';
import { Storage } from '../storage/storage';
import type { Produced } from '../typing';
import { lazyLayout, List } from './list';
import { RakuIterable } from './raku-iterable';

declare global {
  // As in TypeScript's `esnext.disposable`, which a user need not have asked for.
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }
}

// Where the language has no such symbol yet, compilers agree on this one.
const DISPOSE: symbol = Symbol.dispose ?? Symbol.for('Symbol.dispose');

const consumed = (): RakuError =>
  new RakuError(
    'X::Seq::Consumed',
    'Cannot read a Seq twice; to read it again, call cache() or toArray() before the first read',
  );

/** Apart from `iterator`, which must be short for engines to inline a whole chain. */
function readAgain<T>(cached: List<T> | false | undefined): RakuIterator<T> {
  if (!cached) throw consumed();
  return cached.iterator();
}

/**
 * Values that are produced on demand and then forgotten, so it can be read once, in constant memory. `cache`,
 * `elems`, `at` and `so` make it remember them instead.
 * @example
 * const squares: Seq<number> = range(1, 3).map((n) => n * n);
 * squares.sum(); // => 14
 * squares.sum(); // throws X::Seq::Consumed
 */
export class Seq<out T = unknown> extends RakuIterable<T> {
  /** @internal */
  static override get '@rakuish/class'(): string {
    return 'Seq';
  }
  /** @internal */
  static readonly rakuType: Type = /* @__PURE__ */ builtIn('Seq', [IterableType]);
  /** @internal `undefined` once it has been handed out. */
  source: Elements | undefined;
  /** @internal `false` if it must never cache. */
  cached: List<T> | false | undefined = undefined;
  /** @internal `source`, once a reader has it, so that `using` can still close it. */
  rakuLent: Elements | undefined = undefined;

  /** @internal */
  constructor(source: Elements) {
    super();
    this.source = source;
  }

  /**
   * The results of a loop. Without `while` it is lazy. `body` may return `Next`, `Last`, `Redo` or a Slip.
   * @example
   * let n = 1;
   * Seq.fromLoop(() => n, { while: () => n < 20, step: () => (n *= 3) }); // => (1 3 9)
   */
  static fromLoop<R>(body: () => R | LoopSignal, options: LoopOptions = {}): Seq<Produced<R>> {
    return new Seq(loop(body, options));
  }

  iterator(): RakuIterator<T> {
    const { source } = this;
    if (source === undefined) return readAgain(this.cached);
    this.source = undefined;
    this.rakuLent = source;
    // Operations are untyped; the method that made this Seq chose `T` for what its operation gives.
    return source as RakuIterator<T>;
  }

  isLazy(): boolean {
    return (this.cached || this.unread()).isLazy();
  }

  /**
   * Makes it remember its elements, and gives the List that holds them. Nothing is produced yet.
   * @example
   * const squares = range(1, 3).map((n) => n * n);
   * squares.cache();
   * [squares.sum(), squares.sum()]; // => (14 14)
   */
  override cache(): List<T> {
    if (this.cached === false) {
      throw new RakuError(
        'X::Seq::NotIndexable',
        'Cannot index or cache a streaming Seq; call toList() first',
      );
    }
    this.cached ||= new List<T>(new Storage([], this.iterator()));
    this.rakuLent = undefined;
    return this.cached;
  }

  /**
   * A Seq of the same elements that refuses to cache, so that memory stays flat. Its `elems` consumes it.
   * @example
   * range(1, 3).map((n) => n * n).streaming().at(0); // throws X::Seq::NotIndexable
   */
  streaming(): Seq<T> {
    const streaming = new Seq<T>(this.iterator());
    streaming.cached = false;
    return streaming;
  }

  elems(): number {
    return this.cached === false ? count(this.iterator()) : this.cache().elems();
  }

  /**
   * The element at `index`, or `Nil`. A negative index counts from the end. Caches.
   * @example
   * const squares = range(1, Infinity).map((n) => n * n);
   * [squares.at(3), squares.at(0)]; // => (16 1)
   */
  at(index: number): T | undefined {
    return this.cache().at(index);
  }

  /**
   * For `JSON.stringify`. Needs the end; caches.
   * @example
   * JSON.stringify(range(1, 3).map((n) => n * n)); // => [1,4,9]
   */
  toJSON(): T[] {
    return this.cache().toJSON();
  }

  /**
   * Closes the source, at the end of a `using`. What is cached can still be read; any other read, also of a Seq made from
   * this one, is `X::Seq::Consumed`. An iterator of your own that an operation has taken is that operation's to close.
   * @example
   * using text = lines('package.json');
   * text.at(0); // => {
   */
  declare [Symbol.dispose]: () => void;

  /** @internal */
  [DISPOSE](): void {
    const error = new RakuError(
      'X::Seq::Consumed',
      'Cannot read on in a Seq that has been closed; finish reading within its `using`',
    );
    const { source, cached, rakuLent } = this;
    this.source = undefined;
    this.rakuLent = undefined;
    source?.close();
    if (cached) cached.storage.closeWith(error);
    if (rakuLent && isAbortable(rakuLent)) rakuLent.closeWith(error);
  }

  /** @internal For `holdRejections`. */
  rakuHeld(): unknown {
    return this.source ? collectionBehind(this.source) : this.cached && this.cached.rakuHeld();
  }

  /** @internal */
  protected unread(): Elements {
    if (this.source) return this.source;
    throw consumed();
  }

  /** @internal */
  override kindFlags(): number {
    return super.kindFlags() | ONE_SHOT;
  }

  /** @internal */
  override truth(): boolean {
    return this.cache().truth();
  }

  /** @internal */
  override eqvParts(): readonly unknown[] {
    return this.cache().toArray();
  }

  /** @internal */
  inspected(): unknown {
    if (this.cached) return this.cached.inspected();
    return this.source ? 'Seq(...)' : 'Seq(consumed)';
  }

  /** @internal */
  layout(style: Style, itemised: boolean): string | Layout {
    const unprintable = this.cached === false || (!this.cached && !this.source) || this.isLazy();
    const inner = unprintable ? lazyLayout(style) : this.cache().layout(style, false);
    if (style !== 'raku') return inner;
    if (typeof inner === 'string') return `${inner}.Seq`;
    return { ...inner, open: itemised ? '$((' : '(', close: `${inner.close}.Seq${itemised ? ')' : ''}` };
  }
}
