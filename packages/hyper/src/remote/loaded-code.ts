import type { Edition } from './places';

/** What a thread may have loaded. It cannot unload a module, so it is of no use for a later edition of one. */
export class LoadedCode {
  private readonly editions = new Map<string, number>();
  private firstUse = Infinity;

  /** Whether the thread would run these editions. If so, it counts as having them. */
  takes(wanted: Edition[]): boolean {
    if (wanted.some((edition) => this.mayHaveOther(edition))) return false;
    this.firstUse = Math.min(this.firstUse, Date.now());
    for (const [code, changedAt] of wanted) this.editions.set(code, changedAt);
    return true;
  }

  private mayHaveOther([code, changedAt]: Edition): boolean {
    const known = this.editions.get(code);
    // What no run has named may still have been loaded, as a dependency.
    return known === undefined ? changedAt >= this.firstUse : changedAt !== known;
  }
}
