import { decont } from '@rakuish/containers';
import { Interner } from '@rakuish/containers/internal';
import { IterationEnd, PredictiveIterator, type RakuIterator } from '@rakuish/iterator-core';
import { isAlias } from './slots';

type Entries = Map<unknown, unknown>;

/**
 * How many readers each Map has. It is kept apart from the tables, since reading a hash on a thread must not look like
 * writing to it; the total spares most writes the look-up.
 */
const readersOf = /* @__PURE__ */ new WeakMap<Entries, number>();
let allReaders = 0;

function countReaders(entries: Entries, change: number): void {
  const count = (readersOf.get(entries) ?? 0) + change;
  if (count < 0) return;
  readersOf.set(entries, count);
  allReaders += change;
}

/** Reads entries that no longer change while it does. */
class EntryIterator<T> extends PredictiveIterator<T> {
  private readonly rest: Iterator<[unknown, unknown], unknown>;
  private left: number;

  constructor(
    private readonly entries: Entries,
    private readonly make: (key: unknown, slot: unknown) => T,
  ) {
    super();
    this.rest = entries.entries();
    this.left = entries.size;
    if (this.left) countReaders(entries, 1);
  }

  pullOne(): T | IterationEnd {
    const step = this.left ? this.rest.next() : undefined;
    if (!step || step.done) return IterationEnd;
    if (--this.left === 0) countReaders(this.entries, -1);
    return this.make(step.value[0], step.value[1]);
  }

  countOnly(): number {
    return this.left;
  }

  override close(): void {
    if (this.left) countReaders(this.entries, -1);
    this.left = 0;
  }
}

/** The slots of a hash, in the order of insertion. Keys are told apart by `identical`. */
export class HashTable {
  private entries = new Map<unknown, unknown>();
  private interner = new Interner();
  /** Since `interner` was made. */
  private deletions = 0;
  /** False as long as no slot has had a container that assignment goes through, which spares it a look-up. */
  mayHoldAliases = false;

  get size(): number {
    return this.entries.size;
  }

  has(key: unknown): boolean {
    return this.entries.has(this.known(key));
  }

  /** The slot under `key`, or `missing`. */
  get(key: unknown, missing?: unknown): unknown {
    const known = this.known(key);
    const slot = this.entries.get(known);
    return slot !== undefined || (missing !== undefined && this.entries.has(known)) ? slot : missing;
  }

  set(key: unknown, slot: unknown): void {
    this.leaveToReaders();
    this.mayHoldAliases ||= typeof slot === 'object' && isAlias(slot);
    this.entries.set(typeof key === 'object' ? this.interner.intern(decont(key)) : key, slot);
  }

  delete(key: unknown): void {
    this.leaveToReaders();
    this.entries.delete(this.known(key));
    // The interner would otherwise keep deleted keys alive for good.
    if (++this.deletions > this.entries.size) this.refill(this.entries);
  }

  refill(entries: Iterable<readonly [unknown, unknown]>): void {
    this.entries = new Map();
    this.interner = new Interner();
    this.deletions = 0;
    for (const [key, slot] of entries) this.set(key, slot);
  }

  /** Each key with its slot, for a reader that is done before anything changes. */
  all(): Iterable<[key: unknown, slot: unknown]> {
    return this.entries;
  }

  /** What `make` gives for each key and slot, as they are now, whatever changes meanwhile. It copies nothing. */
  read<T>(make: (key: unknown, slot: unknown) => T): RakuIterator<T> {
    return new EntryIterator(this.entries, make);
  }

  /** Before a change: whoever is reading keeps the entries, and the table goes on with a copy. */
  private leaveToReaders(): void {
    const readers = allReaders && readersOf.get(this.entries);
    if (!readers) return;
    countReaders(this.entries, -readers);
    this.entries = new Map(this.entries);
  }

  private known(key: unknown): unknown {
    return typeof key === 'object' ? this.interner.intern(decont(key), false) : key;
  }
}
