import { MOST_NUMBERS, type Items, type Span } from '../executor';

/** Below this, copying by message is quick enough. */
export const LEAST_STAGED = 512;
const MOST_SPARE = 16;

// Reused, since first touching fresh memory costs more than the copy itself.
const spare: SharedArrayBuffer[] = [];

/** Shared memory for the numbers of one batch, on their way to a worker and back. */
export class Staging {
  private readonly lent: SharedArrayBuffer[] = [];

  room(): Float64Array {
    return new Float64Array(this.borrow());
  }

  /** `input` in shared memory, or `undefined` if it is not all numbers. */
  share(input: Exclude<Items, Span>): Float64Array | undefined {
    const { length } = input;
    if (!Array.isArray(input) && input.buffer instanceof SharedArrayBuffer) return input;
    if (length < LEAST_STAGED || length > MOST_NUMBERS) return undefined;
    return Array.isArray(input) ? this.copyItems(input) : this.copyTyped(input);
  }

  /** Only once no worker can still write to the memory. */
  recycle(): void {
    for (const buffer of this.lent.splice(0)) if (spare.length < MOST_SPARE) spare.push(buffer);
  }

  private copyItems(items: unknown[]): Float64Array | undefined {
    const kind = kindFor(items);
    if (!kind) return undefined;
    const copy = new kind(this.borrow(), 0, items.length);
    // `kindFor` has seen that they are all numbers.
    copy.set(items as number[]);
    return copy;
  }

  private copyTyped(input: Float64Array): Float64Array {
    const copy = new globalThis[input[Symbol.toStringTag]](this.borrow(), 0, input.length);
    const bytes = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
    // `Buffer.fill` is a plain memory copy, where `set` copies into shared memory word by word.
    Buffer.from(copy.buffer, 0, copy.byteLength).fill(bytes);
    return copy;
  }

  private borrow(): SharedArrayBuffer {
    const buffer = spare.pop() ?? new SharedArrayBuffer(8 * MOST_NUMBERS);
    this.lent.push(buffer);
    return buffer;
  }
}

/** Small whole numbers stay such, as callbacks do integer arithmetic much faster on them. */
function kindFor(items: unknown[]): Float64ArrayConstructor | undefined {
  let isSmall = true;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item !== 'number') return undefined;
    isSmall &&= Object.is(item | 0, item);
  }
  // Among `Items`, Float64Array stands for every typed array.
  return (isSmall ? Int32Array : Float64Array) as Float64ArrayConstructor;
}
