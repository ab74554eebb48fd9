import { decont, Mu, type Container, type Type, type Whatever } from '@rakuish/containers';
import {
  builtIn,
  isListLike,
  isPlainObject,
  ListType,
  type Layout,
  type Style,
} from '@rakuish/containers/internal';
import { IterationEnd, type RakuIterator } from '@rakuish/iterator-core';
import { checkIndex, countFrom, outOfRange } from '../checks';
import { isPredictive, MovingIterator } from '../iterators/sources';
import { flattens, isSlip, joinValues, readStorage, supplied } from '../iterators/stored';
import { elementsOf } from '../operations/collect';
import { addStep } from '../pipeline/pipeline';
import { checkRoomFor, Growth } from '../storage/growth';
import { Hole, Slots } from '../storage/slots';
import { Storage } from '../storage/storage';
import type { Assignable, Count, ElementOptions } from '../typing';
import { admitAll, extend, needElement, pushAll, put, slotAt } from './array-slots';
import { List, listOf, Slip } from './list';
import { abandon } from '../iterators/abandon';

const UNTYPED = /* @__PURE__ */ new Slots<never>({});

/**
 * A mutable list, whose elements behave like scalars: they have a type and a default, and do not flatten. It may
 * have holes and a lazy tail. A refused change leaves it as it was.
 * @example
 * const scores = new RakuArray({ of: Int, default: 0 });
 * scores.set(2, 7); // => [0 0 7]
 */
export class RakuArray<out T = unknown> extends List<T> {
  /** @internal */
  static override get '@rakuish/class'(): string {
    return 'RakuArray';
  }
  /** @hidden */
  declare readonly '~array': T;
  /** @internal */
  static override readonly rakuType: Type = /* @__PURE__ */ builtIn('Array', [ListType]);
  /** @internal Users subclass this, so what they cannot see has a name that they will not choose. */
  rakuSlots: Slots<T>;

  constructor(options?: ElementOptions<T>) {
    super();
    this.rakuSlots = options ? new Slots(options) : UNTYPED;
  }

  /**
   * An array of the elements of any iterable, filled up to the first lazy part.
   * @example
   * RakuArray.from('ab').push('c'); // => [a b c]
   */
  static override from<T>(source: Iterable<T>): RakuArray<T> {
    return new RakuArray<T>().store(isListLike(source) ? source : List.from(source));
  }

  override iterator(): RakuIterator<T> {
    // Every element has been checked against `of`, or was declared a `T` when it was given.
    return this.storage.source ? super.iterator() : (new MovingIterator(this.storage) as RakuIterator<T>);
  }

  /** The type that every element must have. */
  get of(): Type {
    return this.rakuSlots.of;
  }

  /** What a missing element reads as. */
  get default(): unknown {
    return this.rakuSlots.default;
  }

  /**
   * The element at `index`, or the default. A negative index counts from the end. Unless the array was given a default,
   * that is the type object `Any`, which is truthy and which `??` keeps; ask `exists`, or use `definedOr`.
   * @example
   * [array(1, 2).at(-1), array(1, 2).at(5)]; // => (2 (Any))
   */
  override at(index: number): T {
    const { items, start } = this.storage;
    const isAtHand = Number.isInteger(index) && index >= 0 && start + index < items.length;
    return this.rakuSlots.valueIn(isAtHand ? items[start + index] : slotAt(this, checkIndex(index, this)));
  }

  /**
   * Whether the element at `index` has been assigned, and not deleted since.
   * @example
   * const sparse = array<number>().set(1, 5);
   * [sparse.exists(0), sparse.exists(1)]; // => (False True)
   */
  override exists(index: number): boolean {
    return super.exists(index) && !(slotAt(this, checkIndex(index, this)) instanceof Hole);
  }

  /**
   * Assigns to the element at `index`. Any gap before it becomes holes.
   * @example
   * array(1).set(2, 3); // => [1 (Any) 3]
   */
  override set(index: number, value: Assignable<T>): this {
    const position = checkIndex(index, this);
    return put(this, position, this.rakuSlots.assign(slotAt(this, position), value));
  }

  /**
   * The container of the element at `index`. For a missing element, only assigning to it changes the array.
   * @example
   * const counts = array(1, 2);
   * counts.slot(0).value += 10;
   * counts; // => [11 2]
   */
  slot(index: number): Container<T> {
    const position = checkIndex(index, this);
    const current = slotAt(this, position);
    if (current instanceof Hole)
      return this.rakuSlots.defer((value) => this.set(position, value).slot(position));
    const container = this.rakuSlots.contain(current);
    put(this, position, container);
    return container;
  }

  /**
   * Makes the element at `index` an alias of a container, or else a read-only value.
   * @example
   * const shared = scalar(1);
   * array(0, 0).bind(1, shared).set(1, 7);
   * shared.value; // => 7
   */
  bind(index: number, source: T | Container<T>): this {
    return put(this, checkIndex(index, this), this.rakuSlots.bind(source));
  }

  /**
   * Leaves a hole at `index`, and gives what was there. Holes at the end shorten the array.
   * @example
   * const letters = array('a', 'b', 'c');
   * [letters.delete(1), letters]; // => (b [a (Any) c])
   */
  delete(index: number): T {
    const position = checkIndex(index, this);
    const removed = this.at(position);
    const { storage } = this;
    if (position < storage.length) put(this, position, this.rakuSlots.hole);
    if (position === storage.length - 1 && !storage.source) {
      while (storage.length && storage.items.at(-1) instanceof Hole) storage.items.pop();
    }
    return removed;
  }

  /**
   * Raku's `@a = …`: replaces the contents, running a list up to its first lazy part. Anything else is one element.
   * @example
   * array(1, 2).store(range(7, 9)); // => [7 8 9]
   */
  store(...values: (Assignable<T> | Iterable<Assignable<T>>)[]): this {
    const slots = this.rakuSlots;
    const source = supplied(values);
    const items: unknown[] = [];
    const growth = new Growth('make an array of', source);
    const push = (value: unknown): void => {
      items.push(slots.admit(value));
      growth.note();
    };
    try {
      if (isPredictive(source)) checkRoomFor('make an array of', source.countOnly());
      const ended = source.pushUntilLazy({ push }) === IterationEnd;
      // The copy sheds the spare capacity that pushing leaves.
      this.storage = new Storage(
        items.slice(),
        ended ? undefined : addStep(source, (value) => slots.admit(value)),
      );
    } catch (error) {
      abandon(source, error);
    }
    return this;
  }

  /**
   * Adds each value at the end. Only a Slip adds several.
   * @example
   * array<unknown>().push(1, [2, 3], slip(4, 5)); // => [1 (2 3) 4 5]
   */
  push(...values: (Assignable<T> | Slip<T>)[]): this {
    const { storage } = this;
    if (storage.source) storage.reifyAll('push onto');
    if (values.length !== 1 || isSlip(values[0])) return pushAll(this, ...values);
    storage.items.push(this.rakuSlots.admit(values[0]));
    return this;
  }

  /**
   * Like `push`, but a single list adds its elements.
   * @example
   * array(1).append([2, 3]); // => [1 2 3]
   */
  append(...values: (Assignable<T> | Iterable<Assignable<T>>)[]): this {
    this.storage.reifyAll('append to');
    return extend(this, supplied(values));
  }

  /**
   * Adds the values at the start. Only a Slip adds several.
   * @example
   * array(3).unshift(1, 2); // => [1 2 3]
   */
  unshift(...values: (Assignable<T> | Slip<T>)[]): this {
    this.storage.unshift(admitAll(this, readStorage(joinValues(values))));
    return this;
  }

  /**
   * Like `unshift`, but a single list adds its elements.
   * @example
   * array(3).prepend([1, 2]); // => [1 2 3]
   */
  prepend(...values: (Assignable<T> | Iterable<Assignable<T>>)[]): this {
    this.storage.unshift(admitAll(this, supplied(values)));
    return this;
  }

  /**
   * Removes and gives the last element.
   * @example
   * const letters = array('a', 'b', 'c');
   * [letters.pop(), letters]; // => (c [a b])
   */
  pop(): T {
    this.storage.reifyAll('pop from');
    needElement(this, 'pop');
    return this.rakuSlots.valueIn(this.storage.items.pop());
  }

  /**
   * Removes and gives the first element.
   * @example
   * const letters = array('a', 'b', 'c');
   * [letters.shift(), letters]; // => (a [b c])
   */
  shift(): T {
    needElement(this, 'shift');
    return this.rakuSlots.valueIn(this.storage.shift());
  }

  /**
   * Replaces `count` elements from `offset` on, and gives those removed. A single list stands for its elements. A function
   * gets the number of elements, or of those from `offset` on, and `Whatever` is that number.
   * @example
   * const letters = array('a', 'b', 'c');
   * [letters.splice(1, 1, 'x', 'y'), letters]; // => ([b] [a x y c])
   */
  splice(
    offset: Count | typeof Whatever = 0,
    count: Count | typeof Whatever = Infinity,
    ...values: (Assignable<T> | Iterable<Assignable<T>>)[]
  ): RakuArray<T> {
    const from =
      typeof offset === 'number'
        ? checkIndex(offset, this)
        : countFrom('The offset of splice', offset, () => this.elems());
    const wanted = countFrom('The count of splice', count, () => Math.max(0, this.elems() - from));
    const { storage } = this;
    if (!storage.reify(from)) throw outOfRange('The offset of splice', `at most ${storage.length}`, offset);
    if (wanted === Infinity) storage.reifyAll('splice all of');
    else storage.reify(from + wanted);
    const added = admitAll(this, supplied(values));
    const removed = new RakuArray<T>();
    removed.rakuSlots = this.rakuSlots;
    removed.storage = new Storage(storage.splice(from, wanted, added));
    return removed;
  }

  /**
   * A copy with the same type, default and holes, and containers of its own. A lazy tail is produced once for both.
   * @example
   * const original = array(1, 2);
   * original.clone().push(3);
   * original; // => [1 2]
   */
  override clone(): RakuArray<T> {
    const { storage, rakuSlots: slots } = this;
    const copy = new RakuArray<T>();
    copy.rakuSlots = slots;
    copy.storage = new Storage(storage.produced().map((slot) => slots.copy(slot)));
    if (storage.source) {
      const tail = new Storage([], storage.source);
      storage.source = readStorage(tail);
      copy.storage.source = readStorage(tail);
    }
    return copy;
  }

  /**
   * The values as they are now, with `Nil` for each hole. Unlike the array's elements, they flatten.
   * @example
   * array([1, 2], [3]).toList().flat(); // => (1 2 3)
   * array(1).set(2, 3).toList(); // => (1 Nil 3)
   */
  override toList(): List<T> {
    const values = addStep(this.iterator(), (slot) => (slot instanceof Hole ? undefined : decont(slot)));
    return this.storage.source ? new List(new Storage([], values)) : listOf(elementsOf('copy', values));
  }

  /**
   * The elements as they are now.
   * @example
   * list(0, array(1, 2).toSlip()); // => (0 1 2)
   */
  override toSlip(): Slip<T> {
    return new Slip(
      this.storage.source ? new Storage([], this.iterator()) : new Storage(this.storage.produced()),
    );
  }

  /** @internal */
  override layout(style: Style, itemised: boolean): string | Layout {
    const inner = super.layout(style, itemised, true);
    if (style !== 'raku' || typeof inner === 'string') return inner;
    if (this.of.key !== Mu.key) return { ...inner, open: `Array[${this.of.name}].new(`, close: ')' };
    const only = inner.parts.length === 1 && decont(inner.parts[0]);
    return flattens(only) || isPlainObject(only) ? { ...inner, close: ',]' } : inner;
  }
}
