import { calling, type Kind, type Mergeable } from './operation';
import type { Ending, Fn, Taking } from './typing';

/** A part of a longer text keeps all of that alive, such as the block of a file that its line was read from. */
export const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1));

/** Counting in an array takes one look-up for each value, where a Map of counts takes two. */
class Counts implements Mergeable {
  private readonly places = new Map<unknown, number>();
  private readonly counts: number[] = [];

  get tableSize(): number {
    return this.counts.length;
  }

  add(key: unknown): void {
    this.absorb(key, 1);
  }

  /** It takes no more after that. */
  result(): Map<unknown, number> {
    const { places, counts } = this;
    places.forEach((place, key) => places.set(key, counts[place] ?? 0));
    return places;
  }

  toPart(): [unknown[], unknown[]] {
    return [[...this.places.keys()], this.counts];
  }

  absorb(key: unknown, count: unknown): void {
    const { counts } = this;
    const place = this.places.get(key);
    if (place === undefined)
      this.places.set(typeof key === 'string' ? detached(key) : key, counts.push(Number(count)) - 1);
    else counts[place] = (counts[place] ?? 0) + Number(count);
  }
}

const COUNT_BY: Kind<undefined> = { name: 'countBy', gives: 'result', start: () => new Counts() };

/**
 * A Map from each key to the number of its values.
 * @example
 * pipe('hello', countBy((letter) => letter)).get('l'); // => 2
 */
export function countBy<Taken, T = Taken, K = unknown>(
  key: Taking<Taken, Fn<NoInfer<T>, K>>,
): Ending<T, Map<K, number>, Map<Awaited<K>, number>> {
  return calling(COUNT_BY, key, arguments.length);
}
