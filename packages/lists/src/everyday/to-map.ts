import { invalidArgument } from '@rakuish/containers/internal';
import { checkCallback, checkNoMore } from '../checks';
import { Operation, type Kind, type State } from './operation';
import type { Ending, Fn, Taking } from './typing';

class Entries implements State {
  private readonly map = new Map<unknown, unknown>();

  constructor(private readonly answersEntry: boolean) {}

  get tableSize(): number {
    return this.map.size;
  }

  add(answer: unknown, value: unknown): void {
    if (!this.answersEntry) return void this.map.set(answer, value);
    // Two callbacks answer in an array, and `checkEntry` gives something like one.
    const entry = answer as unknown[];
    this.map.set(entry[0], entry[1]);
  }

  result(): Map<unknown, unknown> {
    return this.map;
  }
}

function checkEntry(entry: unknown): unknown {
  if (typeof entry === 'object' && entry !== null && 0 in entry) return entry;
  throw invalidArgument('Each value for toMap()', 'a [key, value]', entry);
}

const TO_MAP: Kind<boolean> = {
  name: 'toMap',
  gives: 'result',
  keepsAll: true,
  start: ({ argument }) => new Entries(argument),
  mayPromise: (place) => place === 1,
};

/**
 * A Map of the values by `key`, or of what `value` makes of them. Without arguments, the values are its entries. Of equal
 * keys, the last wins.
 * @example
 * pipe(['ant', 'bee'], toMap((word) => word[0], (word) => word.length)).get('b'); // => 3
 */
export function toMap<Entry extends readonly unknown[]>(): Ending<Entry, Map<Entry[0], Entry[1]>>;
export function toMap<Taken, T = Taken, K = unknown>(
  key: Taking<Taken, Fn<NoInfer<T>, K>>,
): Ending<T, Map<K, T>, Map<Awaited<K>, T>>;
export function toMap<Taken, T = Taken, K = unknown, V = unknown>(
  key: Taking<Taken, Fn<NoInfer<T>, K>>,
  value: Fn<NoInfer<T>, V>,
): Ending<T, Map<K, V>, Map<Awaited<K>, Awaited<V>>>;
export function toMap(key?: unknown, value?: unknown): unknown {
  checkNoMore('toMap', arguments.length, 2);
  if (value !== undefined)
    return new Operation(TO_MAP, [checkCallback('toMap', key), checkCallback('toMap', value)], true);
  return new Operation(
    TO_MAP,
    [key === undefined ? checkEntry : checkCallback('toMap', key)],
    key === undefined,
  );
}
