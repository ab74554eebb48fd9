import { Associative, cmp, decont, Pair, type Container, type Type } from '@rakuish/containers';
import {
  builtIn,
  HASH,
  hashLayout,
  hasSameEntries,
  isHashLike,
  IterableType,
  str,
  type Layout,
  type Style,
} from '@rakuish/containers/internal';
import type { RakuIterator } from '@rakuish/iterator-core';
import { checkNoMore, checkOptions } from '../checks';
import { sourceOf } from '../iterators/sources';
import { elementsOf } from '../operations/collect';
import { partsOfEntry } from '../operations/entry';
import { HashTable } from '../storage/hash-table';
import { Slots } from '../storage/slots';
import type { Assignable, ElementOptions } from '../typing';
import { entriesIn, objectOf, propertyKeyOf, pushEntries } from './hash-entries';
import { RakuIterable } from './raku-iterable';
import { Seq } from './seq';

/**
 * A mutable map whose values behave like scalars. Any value may be a key; keys are told apart by `identical`.
 * It iterates as Pairs in the order of insertion, and prints sorted by key.
 * @example
 * const stock = new RakuHash<string, number>({ default: 0 });
 * stock.slot('pears').value += 3;
 * stock; // => {pears => 3}
 */
export class RakuHash<out K = unknown, out V = unknown> extends RakuIterable<Pair<K, V>, K, V> {
  /** @internal */
  static override get '@rakuish/class'(): string {
    return 'RakuHash';
  }
  /** @internal */
  static readonly rakuType: Type = /* @__PURE__ */ builtIn('Hash', [IterableType, Associative]);
  /** @internal Users subclass this, so what they cannot see has names that they will not choose. */
  rakuSlots: Slots<V>;
  /** @internal */
  readonly rakuTable = new HashTable();

  constructor(options: ElementOptions<V> = {}) {
    super();
    this.rakuSlots = new Slots(options);
  }

  /**
   * A hash of `[key, value]` entries, or of a Map. Each element must be an entry.
   * @example
   * RakuHash.from(Object.entries({ a: 1 })).get('a'); // => 1
   */
  static from<K, V>(
    entries: Iterable<readonly [K, V] | Pair<K, V>>,
    options?: ElementOptions<V>,
  ): RakuHash<K, V> {
    checkOptions('RakuHash.from', options, ['of', 'default']);
    const pairs = elementsOf('make a hash of', sourceOf(entries)).map(
      (entry) => new Pair(...partsOfEntry('RakuHash.from', decont(entry))),
    );
    return new RakuHash<K, V>(options).store(pairs);
  }

  /** The type that every value must have. */
  get of(): Type {
    return this.rakuSlots.of;
  }

  /** What a missing value reads as. */
  get default(): unknown {
    return this.rakuSlots.default;
  }

  iterator(): RakuIterator<Pair<K, V>> {
    // The keys and values were declared to be of these types when they were given.
    return this.rakuTable.read((key, slot) => new Pair(key, slot)) as RakuIterator<Pair<K, V>>;
  }

  isLazy(): boolean {
    return false;
  }

  elems(): number {
    return this.rakuTable.size;
  }

  /**
   * The value under `key`, or the default. Unless the hash was given a default, that is the type object `Any`, whatever
   * the types say: it is truthy, and `at(key) ?? 0` keeps it. `get` gives `undefined` instead.
   * @example
   * const stock = hash({ pears: 3, figs: 1 });
   * [stock.at('pears'), stock.at('plums')]; // => (3 (Any))
   */
  at(key: K): V {
    return this.rakuSlots.valueIn(this.rakuTable.get(key, this.rakuSlots.hole));
  }

  /**
   * The value under `key`, or `undefined`, as a Map's `get` gives.
   * @example
   * const stock = hash({ pears: 3 });
   * stock.set('figs', (stock.get('figs') ?? 0) + 1); // => {figs => 1, pears => 3}
   */
  get(key: K): V | undefined {
    checkNoMore('get', arguments.length, 1, 'write get(key) ?? fallback');
    return this.rakuSlots.valueIn(this.rakuSlots.plain(this.rakuTable.get(key)));
  }

  /**
   * `exists`, under JavaScript's name.
   * @example
   * hash({ pears: 0 }).has('pears'); // => True
   */
  has(key: K): boolean {
    checkNoMore('has', arguments.length, 1);
    return this.rakuTable.has(key);
  }

  /**
   * Whether there is a value under `key`.
   * @example
   * hash({ pears: 0 }).exists('pears'); // => True
   */
  override exists(key: K): boolean {
    return this.rakuTable.has(key);
  }

  /**
   * Assigns to the value under `key`.
   * @example
   * hash({ pears: 3 }).set('figs', 1); // => {figs => 1, pears => 3}
   */
  set(key: K, value: Assignable<V>): this {
    const { rakuTable: table, rakuSlots: slots } = this;
    table.set(key, table.mayHoldAliases ? slots.assign(table.get(key), value) : slots.admit(value));
    return this;
  }

  /**
   * The container of the value under `key`. For a missing key, only assigning to it changes the hash.
   * @example
   * const stock = hash({ pears: 3, figs: 1 });
   * stock.slot('figs').value += 10;
   * stock.at('figs'); // => 11
   */
  slot(key: K): Container<V> {
    const current = this.rakuTable.get(key, this.rakuSlots.hole);
    if (current === this.rakuSlots.hole)
      return this.rakuSlots.defer((value) => this.set(key, value).slot(key));
    const container = this.rakuSlots.contain(current);
    if (container !== current) this.rakuTable.set(key, container);
    return container;
  }

  /**
   * Makes the value under `key` an alias of a container, or else read-only.
   * @example
   * const shared = scalar(1);
   * hash({ figs: 0 }).bind('figs', shared).set('figs', 7);
   * shared.value; // => 7
   */
  bind(key: K, source: V | Container<V>): this {
    this.rakuTable.set(key, this.rakuSlots.bind(source));
    return this;
  }

  /**
   * Removes `key`, and gives what `at` would have. That is truthy for a missing key too, so ask `has` first.
   * @example
   * const stock = hash({ pears: 3, figs: 1 });
   * [stock.delete('figs'), stock]; // => (1 {pears => 3})
   */
  delete(key: K): V {
    const removed = this.at(key);
    this.rakuTable.delete(key);
    return removed;
  }

  /**
   * Raku's `%h = …`: replaces the contents with pairs, other hashes, or keys and values in turn.
   * @example
   * hash({ pears: 3 }).store('figs', 1, pair('plums', 2)); // => {figs => 1, plums => 2}
   */
  store(...values: unknown[]): this {
    this.rakuTable.refill(entriesIn(values).map(([key, value]) => [key, this.rakuSlots.admit(value)]));
    return this;
  }

  /**
   * Adds pairs, as `store` takes them. Under a key that is there already, the old and the new value make a RakuArray, or
   * the new one joins the array that is there.
   * @example
   * hash<string, unknown>(pair('a', 1)).push(pair('a', 2), pair('b', 3)); // => {a => [1 2], b => 3}
   */
  push(...values: unknown[]): this {
    return pushEntries(this, entriesIn(values), 'push');
  }

  /**
   * Like `push`, but values that are lists add their elements.
   * @example
   * hash<string, unknown>(pair('a', 1)).append(pair('a', [2, 3])); // => {a => [1 2 3]}
   */
  append(...values: unknown[]): this {
    return pushEntries(this, entriesIn(values), 'append');
  }

  /**
   * A copy with the same type and default, and containers of its own.
   * @example
   * const stock = hash({ pears: 3 });
   * stock.clone().set('figs', 1);
   * stock; // => {pears => 3}
   */
  clone(): RakuHash<K, V> {
    const copy = new RakuHash<K, V>();
    copy.rakuSlots = this.rakuSlots;
    for (const [key, slot] of this.rakuTable.all()) copy.rakuTable.set(key, this.rakuSlots.copy(slot));
    return copy;
  }

  override keys(): Seq<K> {
    return new Seq(this.rakuTable.read((key) => key));
  }

  /**
   * The values.
   * @example
   * hash({ pears: 3, figs: 1 }).values(); // => (3 1)
   */
  override values(): Seq<V> {
    return new Seq(this.rakuTable.read((_, slot) => slot));
  }

  /**
   * A Pair for each entry.
   * @example
   * hash({ pears: 3 }).pairs(); // => (pears => 3)
   */
  override pairs(): Seq<Pair<K, V>> {
    return new Seq(this.iterator());
  }

  /**
   * An array `[key, value]` for each entry.
   * @example
   * JSON.stringify(hash({ pears: 3 }).entries().toArray()); // => [["pears",3]]
   */
  override entries(): Seq<[K, V]> {
    checkNoMore('entries', arguments.length, 0);
    return new Seq(this.rakuTable.read((key, slot) => [key, decont(this.rakuSlots.plain(slot))]));
  }

  /**
   * A plain object of the entries. Two keys that are one as text, such as `1` and `'1'`, are `X::Hash::KeyClash`.
   * @example
   * hash(pair('a', 1)).toObject().a; // => 1
   */
  toObject(): Record<string, V> {
    checkNoMore('toObject', arguments.length, 0);
    return objectOf(this.entries(), propertyKeyOf);
  }

  /**
   * For `JSON.stringify`: an object, with the keys as text. Two keys that are one as text are `X::Hash::KeyClash`.
   * @example
   * JSON.stringify(hash(pair(1, 'a'))); // => {"1":"a"}
   */
  toJSON(): Record<string, V> {
    return objectOf(
      Array.from(this, ({ key, value }): [K, V] => [key, value]),
      str,
    );
  }

  /** @internal */
  override kindFlags(): number {
    return super.kindFlags() | HASH;
  }

  /** @internal */
  override truth(): boolean {
    return this.rakuTable.size > 0;
  }

  /** @internal */
  override matchTopic(topic: unknown): boolean {
    if (!isHashLike(topic)) return this.rakuTable.has(topic) || hasSameEntries(topic, this);
    return topic.elems() === this.elems() && this.every((pair) => pair.matchTopic(topic));
  }

  /** @internal */
  override eqvParts(like: this): unknown[] {
    return [
      this.elems(),
      ...[...like.keys()].flatMap((key) => [this.exists(key), this.rakuTable.get(key, this.rakuSlots.hole)]),
    ];
  }

  /** @internal */
  inspected(): Map<unknown, unknown> {
    return new Map(Array.from(this.rakuTable.all(), ([key, slot]) => [key, decont(slot)]));
  }

  /** @internal */
  layout(style: Style, itemised: boolean): Layout {
    return hashLayout(
      [...this.inspected()].sort(([a], [b]) => cmp(a, b)),
      style,
      itemised,
    );
  }
}
