function checkPosition(position: number): void {
  if (Number.isInteger(position) && position >= 0) return;
  const message = `Position ${position} is out of range; use a whole number from 0 up`;
  throw Object.assign(new RangeError(message), { code: 'X::OutOfRange' });
}

/**
 * Light storage for iterator authors. Values are kept as they are: nothing is checked, flattened or wrapped.
 * @example
 * const buffer = new IterationBuffer<number>();
 * range(1, 9).iterator().pushExactly(buffer, 2);
 * [...buffer]; // => (1 2)
 */
export class IterationBuffer<T> implements Iterable<T> {
  private items: T[];

  constructor(values: Iterable<T> = []) {
    this.items = [...values];
  }

  /** Adds `value` at the end and returns it. */
  push(value: T): T {
    this.items.push(value);
    return value;
  }

  /** Adds `value` at the start and returns it. */
  unshift(value: T): T {
    this.items.unshift(value);
    return value;
  }

  /** Adds the contents of `other` at the end. */
  append(other: IterationBuffer<T>): this {
    const added = other.items;
    for (let i = 0, count = added.length; i < count; i++) this.items.push(added[i] as T);
    return this;
  }

  /** Adds the contents of `other` at the start. */
  prepend(other: IterationBuffer<T>): this {
    this.items = other.items.concat(this.items);
    return this;
  }

  /** Removes everything. */
  clear(): void {
    this.items.length = 0;
  }

  /** How many values it holds. */
  elems(): number {
    return this.items.length;
  }

  /** The value at `position`, or `undefined` past the end. */
  at(position: number): T | undefined {
    checkPosition(position);
    return this.items[position];
  }

  /** Puts `value` at `position`, growing the buffer as needed, and returns it. */
  bind(position: number, value: T): T {
    checkPosition(position);
    return (this.items[position] = value);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.items.values();
  }

  get [Symbol.toStringTag](): string {
    return 'IterationBuffer';
  }
}
