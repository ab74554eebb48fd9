import { decont, Mu, RakuProxy, Scalar, type Container, type Type } from '@rakuish/containers';
import {
  checkAssignment,
  defaultFor,
  isContainer,
  isListLike,
  isPlainObject,
  isType,
  Item,
  kindOf,
  toType,
} from '@rakuish/containers/internal';
import type { ElementOptions } from '../typing';

/** Marks a missing element. It reads as the default, so readers need not know about holes. */
export class Hole extends Item {}

/** An element bound to a value. */
export class Bound extends Item {}

/** An element that does not exist yet: reading leaves it so, and assigning creates it. */
class DeferredSlot<T> extends RakuProxy<T> {
  private created: Container<T> | undefined;

  constructor(
    private readonly fallback: T,
    private readonly create: (value: T | undefined) => Container<T>,
  ) {
    super();
  }

  protected fetch(): T {
    return this.created ? this.created.value : this.fallback;
  }

  protected store(value: T | undefined): void {
    if (this.created) this.created.value = value;
    else this.created = this.create(value);
  }
}

/** Whether a slot holds a container that assignment goes through. */
export const isAlias = (slot: unknown): slot is Container =>
  isContainer(slot) && (!(slot instanceof Item) || slot instanceof Bound);

/** `value` as an element of an array or hash: in a container, if it would otherwise flatten. */
export function itemised(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  return Array.isArray(value) || isPlainObject(value) || isListLike(value) ? new Item(value) : value;
}

/**
 * The rules for the elements of an array or hash. In Raku each sits in a Scalar; here a slot holds the plain value
 * until a container is asked for. Only what would flatten is wrapped, in an `Item` that assignment replaces.
 */
export class Slots<out T = unknown> {
  readonly of: Type;
  readonly default: unknown;
  readonly hole: Hole;

  constructor(options: ElementOptions<T>) {
    this.of = toType(options.of ?? Mu);
    this.default = defaultFor(this.of, options);
    this.hole = new Hole(this.default);
  }

  /** The value in a slot. */
  valueIn(slot: unknown): T {
    // As in Raku, a missing element is the type object, which the types leave out.
    return (typeof slot === 'object' ? decont(slot) : slot) as T;
  }

  /** `slot`, or `undefined` if it holds the type object that stands for a missing value. */
  plain(slot: unknown): unknown {
    return typeof slot === 'object' && decont(slot) === this.default && isType(this.default)
      ? undefined
      : slot;
  }

  /** What to store for an assigned value. */
  admit(given: unknown): unknown {
    if (this.of === Mu && given !== undefined && kindOf(given) === 0) return itemised(given);
    const value = checkAssignment(decont(given), this.of, this.default, 'an element');
    return itemised(value);
  }

  /** What to store when `value` is assigned to a slot that holds `current`. */
  assign(current: unknown, value: unknown): unknown {
    if (!this.isShared(current)) return this.admit(value);
    const container: Container = current;
    container.value = value;
    return current;
  }

  /** What to store to bind a slot to `source`. */
  bind(source: unknown): Container {
    const value = decont(source);
    if (value !== undefined) checkAssignment(value, this.of, this.default, 'an element');
    return this.isShared(source) ? source : new Bound(value);
  }

  /** What to store so that a slot that holds `current` has a container of its own. */
  contain(current: unknown): Container<T> {
    return this.isShared(current)
      ? current
      : new Scalar(decont(current), this.of, this.default, 'an element');
  }

  /** What to store in a copy of the collection: the same value, and no alias of it. */
  copy(slot: unknown): unknown {
    return this.isShared(slot) ? itemised(slot.value) : slot;
  }

  /** A container for a missing element. `create` assigns the element and gives its real container. */
  defer(create: (value: T | undefined) => Container<T>): Container<T> {
    return new DeferredSlot(this.valueIn(this.hole), create);
  }

  private isShared(slot: unknown): slot is Container<T> {
    return isAlias(slot);
  }
}
