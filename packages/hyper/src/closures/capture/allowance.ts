// What a capture may cost.
import { types } from 'node:util';
import { notSendable, REMEDIES } from '../../errors';
import type { Allowance } from '../../executor';
import { isFunction, isModule, isObject, memberOfModule, slotOf } from '../../reflection';
import { scriptsUnder, type Script } from '../inspect/scripts';
import { originOf, type Package } from '../packages/origin';
import type { Usage } from '../source/usage';
import { foreignOwnerOf } from './blame';

/** Thrown to drop a capture that would cost more than it may. */
export class TooCostly extends Error {}

// A cheap capture is told by its size, so that a run goes the same way on a busy machine. Each is some tens of milliseconds.
const CHEAP = { values: 10_000, functions: 300, foreignCharacters: 32_000 };
/** Copying this many primitives costs as much as an object does. */
const PRIMITIVES_A_VALUE = 32;

/** 100 kB of packages take about 0.3 s, and a megabyte 0.9 s. */
const LEAST_MS = 80;
const SQUARE_MS_A_CHARACTER = 0.6;
/** What has been spent is lost if a capture is given up, so it may take this many times its allowance. */
const OVERRUN = 1.3;

/** Past these, a capture is refused whatever has been asked for. */
const MOST_SECONDS = 60;
const MOST_HEAP_SHARE = 0.8;
/** The heap is looked at once in so many values. */
const HEAP_INTERVAL = 4096;

export class Meter {
  /** The packages whose code has been met. */
  readonly packages = new Set<Package>();
  private readonly started = performance.now();
  private readonly counts = { values: 0, functions: 0, foreignCharacters: 0 };

  constructor(private readonly allowance: Allowance) {}

  get elapsed(): number {
    return performance.now() - this.started;
  }

  /** A guess at the whole capture, from the code met so far. The more there is, the less of it a run tends to reach. */
  get expectedMs(): number {
    return LEAST_MS + Math.sqrt(SQUARE_MS_A_CHARACTER * this.counts.foreignCharacters);
  }

  noteValue(): void {
    this.count('values', 1);
    if (this.counts.values % HEAP_INTERVAL === 0) this.checkLimits();
  }

  notePrimitives(count: number): void {
    this.count('values', Math.floor(count / PRIMITIVES_A_VALUE));
  }

  /** `script` is missing if it has not been read yet. */
  noteFunction(fn: object, length: number, script: Script | undefined): void {
    this.count('functions', 1);
    this.checkTime();
    const origin = originOf(fn, script);
    if (origin.kind === 'package' && origin.root) this.notePackage(origin);
    else if (origin.kind === 'package' || origin.kind === 'unknown') this.count('foreignCharacters', length);
    if (origin.kind === 'package') this.packages.add(origin);
  }

  /** For the value of a variable, before all that it holds is copied. */
  noteHeld(value: unknown, { members }: Usage): void {
    if (this.allowance !== 'cheap' || !isObject(value) || types.isProxy(value)) return;
    const used = Array.from(members.keys(), (key) =>
      isModule(value) ? memberOfModule(value, key)?.[0] : slotOf(value, key)?.value,
    ).filter(isFunction);
    for (const owner of [value, ...used].map(foreignOwnerOf))
      if (owner?.kind === 'package' && owner.root) this.notePackage(owner);
  }

  /** For what takes a while in any case, such as comparing a package with a fresh copy. */
  noteSlowStep(): void {
    if (this.allowance === 'cheap') throw new TooCostly();
    this.checkTime();
  }

  /** Whether a function is so long that its origin is worth asking for before it is parsed. */
  isLong(length: number): boolean {
    return this.allowance === 'cheap' && length > CHEAP.foreignCharacters / 10;
  }

  /** One function of an installed package tends to lead to the rest of it. */
  private notePackage(met: Package): void {
    if (this.packages.has(met)) return;
    this.packages.add(met);
    if (this.allowance === 'any') return;
    const characters = scriptsUnder(met.root ?? '').reduce((total, { length }) => total + length, 0);
    this.count('foreignCharacters', characters);
    if (this.allowance !== 'cheap' && this.expectedMs > this.allowance) throw new TooCostly();
  }

  private count(what: keyof typeof CHEAP, more: number): void {
    this.counts[what] += more;
    if (this.allowance === 'cheap' && this.counts[what] > CHEAP[what]) throw new TooCostly();
  }

  private checkTime(): void {
    const { allowance, elapsed } = this;
    if (typeof allowance === 'number' && elapsed > OVERRUN * allowance) throw new TooCostly();
    if (elapsed > 1000 * MOST_SECONDS) this.refuse(`copying it would take over ${MOST_SECONDS} seconds`);
  }

  private checkLimits(): void {
    this.checkTime();
    const { used_heap_size: used, heap_size_limit: limit } = process
      .getBuiltinModule('node:v8')
      .getHeapStatistics();
    if (used > MOST_HEAP_SHARE * limit) this.refuse('a copy would not fit in the heap');
  }

  private refuse(reason: string): never {
    const [first] = this.packages;
    throw notSendable(first ? `the package ${first.name}` : 'what the callback uses', reason, REMEDIES.setUp);
  }
}
