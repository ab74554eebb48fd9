// Looks at the code that has been copied for reasons to load its package instead, or to stop loading it.
import { isObject } from '../../reflection';
import { draws, placesFedIn } from '../packages/entropy';
import { StartOver } from '../packages/loading-policy';
import { originOf, type Package } from '../packages/origin';
import type { Path } from '../transfer/path';
import { blameFor } from './blame';
import type { CopiedFunction } from './copied-function';
import { grouped } from './sharing';
import type { SnapshotParts } from './snapshot-parts';

/** How much of the installed packages' code is copied before loading them is tried. */
const MOST_FUNCTIONS = 2000;
const MOST_CHARACTERS = 1_500_000;

export class PackageReview {
  private readonly copies: [Package, CopiedFunction][] = [];
  private asked = 0;
  private characters = 0;

  constructor(private readonly whole: SnapshotParts) {}

  note(copy: CopiedFunction, path: Path): void {
    const origin = originOf(copy.fn, copy.script);
    if (origin.kind !== 'package') return;
    this.copies.push([origin, copy]);
    const { loading } = this.whole;
    if (loading.isWanted(origin) && !loading.hasChanged && !this.isMadeForUser(copy)) this.copyAll(origin);
    if (origin.root) this.noteSize(copy, path);
  }

  /** A symbol that is copied is another than the loaded package's own. */
  noteSymbol(symbol: symbol, path: Path): void {
    const { loading } = this.whole;
    if (Symbol.keyFor(symbol) !== undefined || loading.hasChanged || !loading.loadsAny) return;
    for (const owner of blameFor(path, symbol).owners)
      if (owner.kind === 'package' && loading.isWanted(owner)) this.copyAll(owner);
  }

  /** Call it once all the functions are known. */
  finish(): void {
    for (const [owner, entries] of grouped(this.copies, ([each]) => each)) {
      const functions = entries.map(([, copy]) => copy);
      if (functions.some(draws)) this.whole.loading.wantAsRandom(owner, placesFedIn(functions));
    }
  }

  private copyAll(owner: Package): never {
    this.whole.loading.drop(owner);
    throw new StartOver();
  }

  /** A closure that takes nothing from its module but exports and constants can stand beside the loaded package. */
  private isMadeForUser({ analysis, values, locals }: CopiedFunction): boolean {
    const isShared = ([name, value]: [string, unknown]): boolean => {
      if (locals.includes(value)) return true;
      if (analysis.free.get(name)?.isWritten) return false;
      return isObject(value) ? this.whole.hasAddress(value) : typeof value !== 'symbol';
    };
    return analysis.form !== 'class' && [...values].every(isShared);
  }

  /** The packages on the way from the user's code are the ones to load, with all that they stand on. */
  private noteSize({ fn, analysis, script }: CopiedFunction, path: Path): void {
    this.characters += analysis.text.length;
    const largest = Math.max(this.characters, script?.length ?? 0);
    // Finding the package is not free, and one that could not be loaded is still being copied.
    if ((this.copies.length < MOST_FUNCTIONS && largest < MOST_CHARACTERS) || this.asked++ % 100) return;
    const entered = blameFor(path, fn).owners.filter((owner) => owner.kind === 'package');
    if (entered.filter((owner) => this.whole.loading.want(owner, 'large')).length) throw new StartOver();
  }
}
