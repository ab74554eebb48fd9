import { constancy } from '../source/constancy';
import { likenessOf, type Likeness } from './compare';
import { exportsOf, hasLazyExports, notePackage, noteRequiredPackages, type Export } from './exports';
import { originOfFile, type Package } from './origin';
import { surveyOf, type Survey } from './survey';

/** Thrown to drop a capture that is under way, because a package is to be loaded in place of being copied, or the reverse. */
export class StartOver extends Error {}

export type ReferenceThread = 'first' | 'second' | 'importing';

/** Surveys a module on a thread that only ever loads modules. */
export type FreshSurvey = (file: string, thread: ReferenceThread) => Survey | undefined;

/** Why a package is better loaded by each worker than copied. */
export type LoadReason =
  /** A `setUp` has named it, so it is loaded as it comes. */
  | 'set up'
  /** It has a native addon, or other state that cannot be copied. */
  | 'addon'
  | 'live'
  /** Copying it would take too long. */
  | 'large'
  /** Copies of its state could give two threads the same ids. */
  | 'random'
  /** It loads more of itself, which would not be the copy. */
  | 'loads';

/** A run that can stay on the calling thread has used its packages there, so comparing them is worth it only for these. */
const PRESSING: LoadReason[] = ['set up', 'addon', 'random'];

/** Comparing a module takes a walk through all that it leads to. */
const MOST_COMPARED = 24;

/** In the order of their first comparison. */
const surveyed: string[] = [];
/** A module that has been configured or used stays so, and is not compared again. */
const changed = new Set<string>();

/**
 * Decides for one run which packages the workers load for themselves. A package is loaded only if it is as it would be
 * there; one that has been configured is copied, like the user's own code. None is loaded in part.
 */
export class LoadingPolicy {
  /** Whether a package has been added or dropped, so that what has been captured is out of date. */
  hasChanged = false;
  private readonly reasons = new Map<Package, Set<LoadReason>>();
  /** For the packages that draw random numbers: the places that those can get into. */
  private readonly fed = new Map<Package, Set<string>>();
  private compared = 0;
  private readonly dropped = new Set<Package>();
  private readonly verdicts = new Map<string, Likeness>();

  constructor(
    private readonly freshSurvey: FreshSurvey,
    /** Whether the run must go to the workers. */
    private readonly isForced: boolean,
  ) {}

  /** Whether the package was not wanted before. */
  want(wanted: Package, reason: LoadReason): boolean {
    if (!wanted.root || this.dropped.has(wanted) || !(this.isForced || PRESSING.includes(reason)))
      return false;
    const reasons = this.reasons.get(wanted) ?? new Set();
    const isNew = !reasons.size;
    this.hasChanged ||= isNew;
    this.reasons.set(wanted, reasons.add(reason));
    return isNew;
  }

  wantAsRandom(wanted: Package, fed: Set<string>): void {
    if (!this.fed.has(wanted)) this.fed.set(wanted, fed);
    this.want(wanted, 'random');
  }

  isWanted(owner: Package): boolean {
    return this.reasons.has(owner);
  }

  isSetUp(owner: Package | undefined): boolean {
    return !!owner && !!this.reasons.get(owner)?.has('set up');
  }

  get loadsAny(): boolean {
    return this.reasons.size > 0;
  }

  get hasSetUp(): boolean {
    return [...this.reasons.keys()].some((each) => this.isSetUp(each));
  }

  /** Whether any package is to be compared with a fresh copy. */
  get compares(): boolean {
    return [...this.reasons.keys()].some((each) => !this.isSetUp(each));
  }

  /** Whether any package is loaded whose code has not all been looked at. */
  get hasUnseenCode(): boolean {
    return [...this.reasons.values()].some((reasons) => reasons.size > 1 || !reasons.has('random'));
  }

  /** Has all of it copied. */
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

  /** Call it before each attempt at a capture. */
  begin(): void {
    this.hasChanged = false;
    if (this.hasSetUp) noteRequiredPackages();
    for (const wanted of this.reasons.keys())
      if (wanted.root && !this.isSetUp(wanted)) notePackage(wanted.root);
  }

  /** The modules of its package that the fresh copy was loaded after, and that may have set it up. */
  loadedBefore(file: string): string[] {
    const earlier = surveyed.slice(0, Math.max(0, surveyed.indexOf(file)));
    return earlier.filter((other) => originOfFile(other) === originOfFile(file));
  }

  private isLoaded(file: string): boolean {
    const origin = originOfFile(file);
    const reasons = origin.kind === 'package' ? this.reasons.get(origin) : undefined;
    if (origin.kind !== 'package' || !reasons) return false;
    if (reasons.has('set up')) return true;
    const mayCompare = (): boolean => !changed.has(file) && this.compared++ < MOST_COMPARED;
    const likeness = this.verdicts.get(file) ?? (mayCompare() ? this.compare(file, origin) : 'changed');
    this.verdicts.set(file, likeness);
    // With nothing drawn yet a copy is as good, and unlike a loaded package it is watched.
    const isNeedless = likeness === 'same' && reasons.size === 1 && reasons.has('random');
    if (likeness !== 'changed' && !isNeedless) return true;
    this.drop(origin);
    throw new StartOver();
  }

  private compare(file: string, origin: Package): Likeness {
    const fresh = this.freshSurvey(file, 'first');
    if (!fresh) return 'changed';
    if (!surveyed.includes(file)) surveyed.push(file);
    const ours = surveyOf(file, constancy);
    const fed = this.fed.get(origin);
    let likeness = likenessOf(ours, fresh, { fed, second: () => this.freshSurvey(file, 'second') });
    // Importing a CommonJS module reads all its exports, and so loads those that it would put off.
    const imported = likeness === 'changed' && hasLazyExports(file) && this.freshSurvey(file, 'importing');
    if (imported) likeness = likenessOf(ours, imported, { fed, second: () => undefined });
    if (likeness === 'changed') changed.add(file);
    return likeness;
  }
}
