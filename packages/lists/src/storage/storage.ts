import { RakuError } from '@rakuish/containers';
import { cannotLazy } from '@rakuish/containers/internal';
import { IterationEnd, type Target } from '@rakuish/iterator-core';
import type { Elements } from '../elements';
import { checkRoomFor, Growth, GROWTH_STEP, WatchedTarget } from './growth';

/** An iterator that may be able to count, and to look ahead, without moving. A pure one's values need not be kept. */
type Peekable = Elements & { isPure?: boolean; peek?(offset: number): unknown; countOnly?(): number };

/** A target for `count` more elements, or all of them. What is known to be too many is refused at once. */
function watched(items: unknown[], source: Peekable, count = Infinity): Target<unknown> {
  const coming = source.countOnly ? Math.min(count, source.countOnly()) : undefined;
  if (coming !== undefined && coming <= GROWTH_STEP) return items;
  if (coming !== undefined) checkRoomFor('remember', items.length + coming);
  return new WatchedTarget(items, new Growth('remember', source));
}

const PRODUCING = {
  get error(): RakuError {
    return new RakuError(
      'X::Seq::Consumed',
      'Cannot read an element that the list has yet to produce, from a callback that is producing it; read a toArray() of its source instead',
    );
  },
};

/**
 * The elements of a list: those produced so far, and the iterator that owes the rest. It stands apart from the
 * list so that readers are not upset when an array is assigned to, even from itself.
 */
export class Storage {
  /** Where the first element is in `items`. The gap before it makes `shift` and `unshift` cheap. */
  start = 0;
  private failure: { error: unknown; isClosed?: boolean } | undefined = undefined;

  constructor(
    public items: unknown[],
    public source: Peekable | undefined = undefined,
  ) {}

  /** A storage over `items` that is only to be read. */
  static reading(items: ArrayLike<unknown>): Storage {
    // With no source and no owner, nothing will push onto it.
    return new Storage(items as unknown[]);
  }

  /** How many elements have been produced. */
  get length(): number {
    return this.items.length - this.start;
  }

  isLazy(): boolean {
    return this.source?.isLazy() ?? false;
  }

  /** Produces elements until there are `count`; false if the list is shorter. */
  reify(count: number): boolean {
    if (this.source && count > this.length) this.draw(this.source, count - this.length);
    return count <= this.length;
  }

  /** Produces elements up to the first lazy part; false if there is one. */
  reifyUntilLazy(): boolean {
    if (this.source) this.draw(this.source);
    return !this.source;
  }

  /** Produces every element. `action` names what needs them, for the error if the list is lazy. */
  reifyAll(action: string): void {
    if (this.isLazy() || !this.reifyUntilLazy()) throw cannotLazy(action);
  }

  elems(): number {
    if (this.source?.countOnly && !this.failure) return this.length + this.source.countOnly();
    this.reifyAll('count');
    return this.length;
  }

  /** The element at `position`, or `IterationEnd` past the end. */
  at(position: number): unknown {
    if (position >= this.length && this.source?.isPure && this.source.peek)
      return this.source.peek(position - this.length);
    return this.reify(position + 1) ? this.items[this.start + position] : IterationEnd;
  }

  /** Closes the source. What has been produced stays, and a read beyond it throws `error`. */
  closeWith(error: unknown): void {
    if (!this.source || this.failure?.isClosed) return;
    this.failure = {
      error: this.failure && this.failure !== PRODUCING ? this.failure.error : error,
      isClosed: true,
    };
    this.source.close();
  }

  /** A copy of the elements produced so far. */
  produced(): unknown[] {
    return this.items.slice(this.start);
  }

  shift(): unknown {
    const first = this.items[this.start];
    this.dropFirst(1);
    return first;
  }

  unshift(added: readonly unknown[]): void {
    if (added.length > this.start) {
      const gap: unknown[] = [];
      while (gap.length < added.length + (this.length >> 1)) gap.push(0);
      this.items = gap.concat(this.produced());
      this.start = gap.length;
    }
    for (let i = added.length - 1; i >= 0; i--) this.items[--this.start] = added[i];
  }

  /** Replaces up to `count` produced elements from `position` on, and gives those. */
  splice(position: number, count: number, added: readonly unknown[]): unknown[] {
    const { items, start } = this;
    const isNearStart = 2 * position + count < this.length && added.length <= count;
    if (isNearStart) {
      // Fewer elements move if those before it close the gap.
      const removed = items.slice(start + position, start + position + count);
      const gap = count - added.length;
      for (let i = start + position - 1; i >= start; i--) items[i + gap] = items[i];
      added.forEach((element, i) => (items[start + gap + position + i] = element));
      this.dropFirst(gap);
      return removed;
    }
    // Spreading a long array would overflow the stack.
    if (added.length <= 1024) return items.splice(start + position, count, ...added);
    const rest = items.splice(start + position);
    for (const element of added.concat(rest.slice(count))) items.push(element);
    return rest.slice(0, count);
  }

  private dropFirst(count: number): void {
    for (let i = 0; i < count; i++) this.items[this.start++] = 0;
    if (this.start > 16 && this.start > 2 * this.length) {
      this.items.splice(0, this.start);
      this.start = 0;
    }
  }

  private draw(source: Peekable, count?: number): void {
    // A source that threw must not pass for one that ended.
    if (this.failure) throw this.failure.error;
    // Meanwhile, a read beyond what has been produced can only come from the source's own callbacks.
    this.failure = PRODUCING;
    try {
      const target = count && count <= GROWTH_STEP ? this.items : watched(this.items, source, count);
      const result = count ? source.pushExactly(target, count) : source.pushUntilLazy(target);
      if (this.failure === PRODUCING) this.failure = undefined;
      if (result === IterationEnd) this.source = undefined;
    } catch (error) {
      this.failure = { error };
      throw error;
    }
  }
}
