/** Remembers what was made for the most recently used keys. */
export class BoundedCache<V> {
  private readonly entries = new Map<string, V>();

  constructor(private readonly most: number) {}

  get(key: string, make: (key: string) => V): V {
    const { entries } = this;
    const value = entries.get(key) ?? make(key);
    const isNew = !entries.delete(key);
    if (isNew && entries.size >= this.most) {
      const oldest = entries.keys().next();
      if (!oldest.done) entries.delete(oldest.value);
    }
    entries.set(key, value);
    return value;
  }

  clear(): void {
    this.entries.clear();
  }
}
