import { RakuError } from '@rakuish/containers';

/** Engines abort, rather than throw, on arrays that are not much longer. */
export const MOST_ELEMENTS = 1e8;

/** A collection reports each time that it has grown by this many elements. */
export const GROWTH_STEP = 256;
/** While its elements are small, the heap is looked at only after this many. */
const LONGEST_STRIDE = 32_768;
/** Larger elements get shorter strides, each for about this share of the heap. */
const STRIDE_SHARE = 0.01;

/** Above this share of the heap's limit, the engine may give up at any collection. */
const FULL = 0.8;
/** A collection that takes less than this share is not what fills the heap. */
const TO_BLAME = 0.1;

/** The bytes for each element that a collection needs at once when it moves to a larger store. */
export const ROOM = { chunks: 8, array: 12, table: 64 };

function heapNow(): { used_heap_size: number; heap_size_limit: number } | undefined {
  // Looked up at run time, so that browsers and their bundlers never meet a Node import.
  const platform: { process?: Partial<NodeJS.Process> } = globalThis;
  return platform.process?.getBuiltinModule?.('node:v8').getHeapStatistics();
}

/** An iterator that may know how many elements it has left, or just that they will end. */
export interface Sized {
  countOnly?(): number;
  isBounded?(): boolean;
}

export const isBounded = (source: object & Sized): boolean =>
  source.isBounded?.() ?? (source.countOnly?.() ?? Infinity) <= MOST_ELEMENTS;

const tooMany = (action: string, problem: string): RakuError =>
  new RakuError(
    'X::Cannot::Lazy',
    `Cannot ${action} this list: ${problem}. If it never ends, take its head(count) first; if it does, read it an element at a time`,
  );

const TOO_MANY = `it has more than ${MOST_ELEMENTS} elements`;

/**
 * Watches a collection, and throws before it would kill the process. `action` names what it is for. A `source` that is
 * known to end may fill the whole heap, since the guard must leave a margin, and would refuse work that fits.
 */
export class Growth {
  private count = 0;
  private usedAtFirst: number | undefined = undefined;
  private lastLook: { count: number; used: number } | undefined = undefined;
  private nextLook = 0;

  constructor(
    private readonly action: string,
    private readonly source: object & Sized,
    private readonly room: number = ROOM.array,
  ) {}

  /** Notes one more element. */
  note(): void {
    if (++this.count % GROWTH_STEP === 0) this.check(this.count);
  }

  /** Throws unless there is room for `count` elements. */
  check(count: number): void {
    if (count > MOST_ELEMENTS) throw tooMany(this.action, TOO_MANY);
    const heap = count < this.nextLook ? undefined : heapNow();
    if (!heap) return;
    const { used_heap_size: used, heap_size_limit: limit } = heap;
    this.usedAtFirst ??= used;
    const { lastLook } = this;
    // The next stride may take what the last one did, and more.
    const coming = 2 * Math.max(0, used - (lastLook?.used ?? used));
    const needed = used + coming + count * this.room;
    if (needed > FULL * limit && needed - this.usedAtFirst > TO_BLAME * limit && !isBounded(this.source))
      throw tooMany(this.action, `${count} of its elements nearly fill the heap`);
    // After a collection of garbage, as at first, the size of an element is not known.
    const bytesEach =
      lastLook && used > lastLook.used ? (used - lastLook.used) / (count - lastLook.count) : Infinity;
    this.nextLook = count + Math.min(LONGEST_STRIDE, (STRIDE_SHARE * limit) / bytesEach);
    this.lastLook = { count, used };
  }
}

/** Refuses at once a number of elements that is known to be too many, as not even their array would fit. */
export function checkRoomFor(action: string, count: number): void {
  if (count > MOST_ELEMENTS) throw tooMany(action, TOO_MANY);
  if (count > LONGEST_STRIDE && count * ROOM.chunks > (heapNow()?.heap_size_limit ?? Infinity))
    throw tooMany(action, `an array of its ${count} elements is larger than the heap`);
}

/** A target that fills `items` under watch. */
export class WatchedTarget {
  constructor(
    private readonly items: unknown[],
    private readonly growth: Growth,
  ) {}

  push(element: unknown): void {
    if (this.items.push(element) % GROWTH_STEP === 0) this.growth.check(this.items.length);
  }
}
