import { decont, type Type } from '@rakuish/containers';
import {
  builtIn,
  cannotLazy,
  gistLimit,
  isContainer,
  listLayout,
  ListType,
  readOnlyError,
  SLIP,
  type Layout,
  type Style,
} from '@rakuish/containers/internal';
import { IterationEnd, type RakuIterator } from '@rakuish/iterator-core';
import { checkIndex, notConstructible } from '../checks';
import { EndlessIterator, sourceOf } from '../iterators/sources';
import { readStorage } from '../iterators/stored';
import { LAZY_LIMIT } from '../operations/collect';
import { Storage } from '../storage/storage';
import type { Assignable } from '../typing';
import { RakuIterable } from './raku-iterable';

/** What a List made from `source` holds. An array is copied, since the List must not change with it. */
export function storageFrom(source: Iterable<unknown>): Storage {
  if (Array.isArray(source)) return new Storage(source.slice());
  return source instanceof List ? source.toSlip().storage : new Storage([], sourceOf(source));
}

/** How a list prints when its elements cannot be shown. */
export function lazyLayout(style: Style, square = false): string {
  if (style === 'str') return '...';
  return square ? '[...]' : '(...)';
}

/**
 * An immutable list that produces its elements on demand and remembers them. It may hold containers, which
 * stay assignable.
 * @example
 * const evens = List.from(range(1, Infinity).map((n) => 2 * n));
 * [evens.at(2), evens.at(0)]; // => (6 2)
 */
export class List<out T = unknown> extends RakuIterable<T> {
  /** @internal */
  static override get '@rakuish/class'(): string {
    return 'List';
  }
  /** @internal */
  static readonly rakuType: Type = ListType;
  /** @internal */
  storage: Storage;

  /** @internal */
  constructor(storage: Storage = new Storage([])) {
    super();
    if (storage?.items === undefined)
      throw notConstructible('List', 'list(...values) or List.from(iterable)');
    this.storage = storage;
  }

  /**
   * A List of the elements of any iterable, produced on demand.
   * @example
   * List.from(new Set('abba')); // => (a b)
   */
  static from<T>(source: Iterable<T>): List<T> {
    return new List(storageFrom(source));
  }

  iterator(): RakuIterator<T> {
    // A storage is untyped; whoever made the List chose `T` for what is in it.
    return readStorage(this.storage) as RakuIterator<T>;
  }

  isLazy(): boolean {
    return this.storage.isLazy();
  }

  elems(): number {
    return this.storage.elems();
  }

  /**
   * The element at `index`, or `Nil`. A negative index counts from the end.
   * @example
   * [list('a', 'b').at(0), list('a', 'b').at(-1), list('a', 'b').at(2)]; // => (a b Nil)
   */
  at(index: number): T | undefined {
    const element = this.storage.at(checkIndex(index, this));
    // As in `iterator`.
    return element === IterationEnd ? undefined : (decont(element) as T);
  }

  /**
   * Whether there is an element at `index`.
   * @example
   * [list('a').exists(0), list('a').exists(1)]; // => (True False)
   */
  override exists(index: number): boolean {
    return (
      index >= (index < 0 ? -this.elems() : 0) && this.storage.at(checkIndex(index, this)) !== IterationEnd
    );
  }

  /**
   * Assigns to the container at `index`. Any other element is `X::Assignment::RO`.
   * @example
   * const count = scalar(1);
   * list(count, 2).set(0, 9);
   * count.value; // => 9
   * list(count, 2).set(1, 9); // throws X::Assignment::RO
   */
  set(index: number, value: Assignable<T>): this {
    const element = this.storage.at(checkIndex(index, this));
    if (!isContainer(element)) throw readOnlyError('an element of an immutable List');
    element.value = value;
    return this;
  }

  /**
   * The list itself, which remembers its elements already.
   * @example
   * list(1, 2).cache(); // => (1 2)
   */
  override cache(): this {
    return this;
  }

  /**
   * Another List of the same elements.
   * @example
   * list(1, 2).clone(); // => (1 2)
   */
  clone(): List<T> {
    return new List(this.storage);
  }

  override eager(): List<T> {
    const { storage } = this;
    if (
      storage.source instanceof EndlessIterator ||
      (!storage.reifyUntilLazy() && storage.reify(storage.length + LAZY_LIMIT))
    ) {
      throw cannotLazy('produce all of');
    }
    return this;
  }

  override toList(): List<T> {
    return new List(this.storage);
  }

  override toSlip(): Slip<T> {
    return new Slip(this.storage);
  }

  /**
   * For `JSON.stringify`. Needs the end.
   * @example
   * JSON.stringify(list(1, list('a'))); // => [1,["a"]]
   */
  toJSON(): T[] {
    this.storage.reifyAll('serialise');
    return this.toArray();
  }

  /** @internal For `holdRejections`. */
  rakuHeld(): unknown {
    return this.storage.items;
  }

  /** @internal */
  override truth(): boolean {
    return this.storage.at(0) !== IterationEnd;
  }

  /** @internal */
  inspected(): unknown {
    const shown = this.storage
      .produced()
      .map((element) => (isContainer(element) ? element.inspected() : element));
    return this.storage.source ? [...shown, '...'] : shown;
  }

  /** @internal */
  layout(style: Style, itemised: boolean, square = false): string | Layout {
    const { storage } = this;
    if (style === 'gist' && gistLimit < Infinity)
      while (storage.length <= gistLimit && !storage.isLazy() && storage.reify(storage.length + 1));
    else if (!storage.isLazy()) storage.reifyUntilLazy();
    if (storage.isLazy()) return lazyLayout(style, square);
    const end = style === 'gist' ? storage.start + gistLimit + 1 : undefined;
    return listLayout(storage.items.slice(storage.start, end), style, itemised, square);
  }
}

/** A List that takes over `items`. */
export function listOf<T>(items: unknown[]): List<T> {
  return new List(new Storage(items));
}

/**
 * A List that dissolves into the list around it.
 * @example
 * list(0, Slip.from([1, 2]), 3); // => (0 1 2 3)
 */
export class Slip<out T = unknown> extends List<T> {
  /** @internal */
  static override get '@rakuish/class'(): string {
    return 'Slip';
  }
  /** @internal */
  static override readonly rakuType: Type = /* @__PURE__ */ builtIn('Slip', [ListType]);
  /** @hidden */
  declare readonly '~slip': T;

  /**
   * A Slip of the elements of any iterable, produced on demand.
   * @example
   * list(0, Slip.from(new Set([1, 2]))); // => (0 1 2)
   */
  static override from<T>(source: Iterable<T>): Slip<T> {
    return new Slip(storageFrom(source));
  }

  override clone(): Slip<T> {
    return this.toSlip();
  }

  /** @internal */
  override kindFlags(): number {
    return super.kindFlags() | SLIP;
  }

  /** @internal All empty Slips are `Empty`. */
  override identityParts(): unknown[] | undefined {
    return this.storage.source || this.storage.length ? undefined : [SLIP];
  }

  /** @internal */
  override layout(style: Style, itemised: boolean): string | Layout {
    const inner = super.layout(style, false);
    if (style !== 'raku' || typeof inner === 'string') return inner;
    if (!inner.parts.length) return 'Empty';
    return { ...inner, open: itemised ? '$(slip(' : 'slip(', close: inner.close + (itemised ? ')' : '') };
  }
}
