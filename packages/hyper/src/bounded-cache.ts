/** Remembers what was made for the most recently used keys. */
export class BoundedCache<V> {
  private readonly entries = new Map<string, V>();

  constructor(private readonly most: number) {}

  get(key: string, make: (key: string) => V): V {
    const { entries } = this;
    const value = entries.get(key) ?? make(key);
    if (!entries.delete(key) && entries.size >= this.most)
      entries.delete(entries.keys().next().value as string);
    entries.set(key, value);
    return value;
  }
}
