import { calling, type Kind, type Mergeable } from './operation';
import type { Ending, Fn, Taking } from './typing';

class Groups implements Mergeable {
  size = 0;
  private readonly byKey = new Map<unknown, unknown[]>();

  get tableSize(): number {
    return this.byKey.size;
  }

  add(key: unknown, value: unknown): void {
    const group = this.byKey.get(key);
    if (group === undefined) this.byKey.set(key, [value]);
    else group.push(value);
    this.size++;
  }

  result(): Map<unknown, unknown[]> {
    return this.byKey;
  }

  toPart(): [unknown[], unknown[]] {
    return [[...this.byKey.keys()], [...this.byKey.values()]];
  }

  absorb(key: unknown, members: unknown): void {
    if (Array.isArray(members)) for (const member of members) this.add(key, member);
  }
}

const GROUP_BY: Kind<undefined> = {
  name: 'groupBy',
  gives: 'result',
  keepsAll: true,
  isIndexed: true,
  start: () => new Groups(),
};

/**
 * A Map from each key to an array of its values, as `Map.groupBy` gives.
 * @example
 * pipe(['ab', 'c', 'de'], groupBy((text) => text.length)).get(2); // => (ab de)
 */
export function groupBy<Taken, T = Taken, K = unknown>(
  key: Taking<Taken, Fn<NoInfer<T>, K>>,
): Ending<T, Map<K, T[]>, Map<Awaited<K>, T[]>> {
  return calling(GROUP_BY, key, arguments.length);
}
