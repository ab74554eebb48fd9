import { constancy } from '../source/constancy';
import { isAsLoaded, loadsDifferently } from './compare';
import { exportsOf, hasLazyExports, notePackage, type Export } from './exports';
import { originOfFile, type Package } from './origin';
import { surveyOf, type Survey } from './survey';

export type ReferenceThread = 'first' | 'second' | 'importing';

/** Surveys a module on a thread that only ever loads modules. */
export type FreshSurvey = (file: string, thread: ReferenceThread) => Survey | undefined;

/** Why a package is better loaded by each worker than copied. */
export type LoadReason =
  /** It has state that cannot be copied. */
  | 'live'
  /** Copying it would take too long. */
  | 'large'
  /** Copies of its state could give two threads the same ids. */
  | 'random'
  /** It loads more of itself, which would not be the copy. */
  | 'loads';

/** Comparing a module takes a walk through all that it leads to. */
const MOST_COMPARED = 24;
/** Once a module that leads to this many values has changed, the rest of its package is taken to have too. */
const LARGE_SURVEY = 5000;

/** In the order of their first comparison. */
const surveyed: string[] = [];
const large = new Set<Package>();
/** A module that has been configured or used stays so, and is not compared again. */
const changed = new Set<string>();
const changedPackages = new Set<Package>();
/** The packages that load differently each time. */
const seeded = new Set<Package>();

/**
 * Decides for one run which packages the workers load for themselves. A module is loaded only if it is as it would be
 * there; one that has been configured is copied, like the user's own code.
 */
export class LoadingPolicy {
  /** Whether a package has been added or dropped, so that what has been captured is out of date. */
  hasChanged = false;
  /** The packages that draw random numbers, and the variables that they keep them in. */
  readonly pools = new Map<Package, Set<string>>();
  private readonly reasons = new Map<Package, Set<LoadReason>>();
  private compared = 0;
  private readonly loaded = new Set<Package>();
  private readonly dropped = new Set<Package>();
  private readonly verdicts = new Map<string, boolean>();

  constructor(private readonly freshSurvey: FreshSurvey) {
    for (const known of large) this.reasons.set(known, new Set(['large']));
  }

  /** Whether the package was not wanted before. */
  want(wanted: Package, reason: LoadReason): boolean {
    if (!wanted.root || this.dropped.has(wanted)) return false;
    const reasons = this.reasons.get(wanted) ?? new Set();
    const isNew = !reasons.size;
    if (isNew) {
      notePackage(wanted.root);
      this.hasChanged = true;
    }
    if (reason === 'large') large.add(wanted);
    this.reasons.set(wanted, reasons.add(reason));
    return isNew;
  }

  noteRandom(drawing: Package, variables: string[]): void {
    this.pools.set(drawing, new Set([...(this.pools.get(drawing) ?? []), ...variables]));
    this.want(drawing, 'random');
  }

  /** The package counts, and may have drawn a random number to count from. Two loadings can show that; a bundle cannot. */
  suspectSeed(suspect: Package): void {
    if (suspect.root) this.want(suspect, 'random');
    else this.noteRandom(suspect, []);
  }

  /** Whether any package is loaded whose code has not all been looked at. */
  get hasUnseenCode(): boolean {
    return [...this.loaded].some((each) =>
      [...(this.reasons.get(each) ?? [])].some((reason) => reason !== 'random'),
    );
  }

  /** Some of the package's code is copied all the same. Unless there is good reason to mix the two, all of it then is. */
  noteCopied(copied: Package): void {
    const reasons = this.reasons.get(copied);
    if (!this.hasChanged && reasons?.size === 1 && reasons.has('loads')) this.drop(copied);
  }

  drop(unwanted: Package): void {
    if (this.reasons.delete(unwanted)) this.hasChanged = true;
    this.dropped.add(unwanted);
  }

  /** Where a worker is to load `value` from, if it is. */
  exportOf(value: unknown): Export | undefined {
    if (!this.reasons.size || this.hasChanged) return undefined;
    const places = exportsOf(value);
    // The package's entry point, or failing that the module that the value comes from.
    return [places[0], places.at(-1)].find((place) => place && this.isLoaded(place[0]));
  }

  /** The modules of its package that the fresh copy was loaded after, and that may have set it up. */
  loadedBefore(file: string): string[] {
    const earlier = surveyed.slice(0, Math.max(0, surveyed.indexOf(file)));
    return earlier.filter((other) => originOfFile(other) === originOfFile(file));
  }

  private isLoaded(file: string): boolean {
    const origin = originOfFile(file);
    if (origin.kind !== 'package' || !this.reasons.has(origin)) return false;
    if (!this.verdicts.has(file)) {
      const mayCompare =
        !changed.has(file) && !changedPackages.has(origin) && this.compared++ < MOST_COMPARED;
      this.verdicts.set(file, mayCompare && this.isUnchanged(file, origin));
    }
    const isLoaded = this.verdicts.get(file) ?? false;
    if (isLoaded) this.loaded.add(origin);
    else if (seeded.has(origin) && this.reasons.get(origin)?.has('random')) this.noteRandom(origin, []);
    return isLoaded;
  }

  private isUnchanged(file: string, origin: Package): boolean {
    const fresh = this.freshSurvey(file, 'first');
    if (fresh && !surveyed.includes(file)) surveyed.push(file);
    const second = (): Survey | undefined => this.freshSurvey(file, 'second');
    const ours = fresh && surveyOf(file, constancy);
    const pools = this.pools.get(origin);
    if (ours && isAsLoaded(ours, fresh, { pools, second })) return true;
    // Importing a CommonJS module reads all its exports, and so loads those that it would put off.
    const imported = ours && hasLazyExports(file) && this.freshSurvey(file, 'importing');
    if (imported && isAsLoaded(ours, imported, { pools, second: () => undefined })) return true;
    changed.add(file);
    if (ours && ours.length > LARGE_SURVEY) changedPackages.add(origin);
    const isSuspect = this.reasons.get(origin)?.has('random') && !this.pools.has(origin);
    if (fresh && isSuspect && loadsDifferently(fresh, second())) seeded.add(origin);
    return false;
  }
}
