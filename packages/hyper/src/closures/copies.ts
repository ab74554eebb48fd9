// A worker's way into this folder: one run's copies, and the running of its batches on them.
import { itemWrite, notSendable } from '../errors';
import type { Lines, Terms } from '../execute/run-batch';
import { emptyOutcome, type Items, type Outcome, type Span } from '../executor';
import { isObject } from '../reflection';
import { MOST_CHECKED, type CopiedWork, type Report } from './messages';
import type { Replica, Surroundings } from './rebuild/replica';
import { Stage } from './rebuild/stage';
import { takeTouched } from './rebuild/stand-ins';
import type { FlatNodes } from './transfer/flat-nodes';
import { lengthOf, pack, packError, unpack } from './transfer/pack';
import type { Finding, Packed } from './transfer/wire';
import { DryRun, interceptEffects, Journal, keepJournal, hasAddon } from './trial/effects';
import { Observation } from './trial/observation';
import { observe, Trial, type Sample } from './trial/trial';
import { withCopy } from './trial/with-copy';
import { ItemWatch } from './watch/items';

export { surveyOf } from './packages/survey';
export { AddressBook } from './transfer/address-book';
export { lengthOf } from './transfer/pack';
export { intercepted } from './trial/effects';

/** Comparing captured state may take up to one part in this many of the time, or else this many milliseconds. */
const CHECK_SHARE = 20;
const FREE_CHECK_MS = 0.02;
const FIRST_CHECK_MS = 1000;

export interface BatchTerms extends Terms {
  /** The calling thread has started on the item, and will have its effects. */
  isStarted?: boolean;
  /** Gives the error of a batch that has done what it may not. */
  spoiled: () => Error | undefined;
}

/** The last run's copies. */
let kept: Replica | undefined;

export class Copies {
  private readonly stage: Stage;
  private readonly trial: Trial | undefined;
  /** Once state has been found to carry over, no batch can run on these copies. */
  private harmful: Finding | undefined;
  private nextCheck = 0;

  constructor(
    private readonly work: CopiedWork,
    surroundings: Surroundings,
  ) {
    interceptEffects([
      ...work.effects,
      ...(work.hasUnseenCode ? ['fs', 'net', 'dgram', 'child_process'] : []),
      // A package may reach it through `globalThis`, and never name it.
      ...(work.trial ? ['fetch'] : []),
      ...(work.trial && work.hasSharedMemory ? ['Atomics'] : []),
    ]);
    this.stage = new Stage(work, surroundings, false, kept);
    kept = undefined;
    const { trial } = work;
    this.trial =
      trial && new Trial(trial, this.stage, work.hasUnseenCode, () => trial.hasTask || this.mayActUnseen);
  }

  async load(parts: FlatNodes[]): Promise<void> {
    await this.stage.load(parts);
    // Comparing so many takes long enough to be put off, even the first time.
    if (this.stage.replica.size >= MOST_CHECKED) this.nextCheck ||= performance.now() + FIRST_CHECK_MS;
  }

  /** Leaves them for the next run to take over. */
  keep(): void {
    if (this.stage.replica.isWorthKeeping && !this.harmful) kept = this.stage.replica;
  }

  async serve(given: Span | Packed | Lines, terms: BatchTerms): Promise<Report> {
    const { trial, harmful } = this;
    if (harmful) return { ...this.reportOf(emptyOutcome()), writes: [], finding: harmful };
    if (!trial || terms.isStarted) return this.run(given, terms);
    const { input, copy } = withCopy(given);
    const sample: Sample = { input: copy, from: 0, to: lengthOf(copy) };
    const rehearsal = await trial.before(sample);
    const report: Report = rehearsal
      ? { ...this.reportOf(emptyOutcome()), ...rehearsal }
      : await this.run(input, { ...terms, mayPresum: false }, sample);
    if (report.finding && report.finding.kind !== 'untested') this.harmful = report.finding;
    return { ...report, hasDrifted: trial.hasDrifted };
  }

  /** Compares the captured state, for batches after which that was put off. */
  verify(): Report {
    return { ...this.reportOf(emptyOutcome()), ...this.findWrites() };
  }

  /** The results so far of a batch that will not go on. */
  interrupted(error: Error, numbers: Float64Array | undefined): Report {
    return { ...this.reportOf(this.stage.runner.soFar({ error }), numbers), hasActed: true };
  }

  reportOf({ values, failure, ...outcome }: Outcome, numbers?: Float64Array): Report {
    const { replica } = this.stage;
    const report: Report = outcome;
    if (values !== numbers && values.length) {
      const packed = pack(values, replica, 'a result');
      report.values = packed.values;
      report.count = packed.count;
      failure = packed.failure ?? failure;
    }
    return { ...report, error: failure && packError(failure.error, replica) };
  }

  private get mayActUnseen(): boolean {
    return this.work.hasUnseenCode && hasAddon();
  }

  private async run(given: Span | Packed | Lines, terms: BatchTerms, sample?: Sample): Promise<Report> {
    const { work, stage } = this;
    const { replica } = stage;
    const input: Items | Lines = 'first' in given || 'nextLines' in given ? given : unpack(given, replica);
    const items = work.steps[0]?.kind === 'each' && Array.isArray(input) ? this.watch(input) : undefined;
    const journal = new Journal(!!sample);
    keepJournal(journal);
    const outcome = await (terms.isStarted ? this.runWithoutEffects(input) : stage.run(input, terms)).finally(
      () => keepJournal(undefined),
    );

    let error = takeTouched() ?? terms.spoiled();
    // `forEach` has no results, so a change to its item could only be meant for the original.
    if (items?.noteChanges()) error ??= itemWrite();
    // After a write, none of the batch's results can be trusted. A refused value is reported even if the callback caught its error.
    const isSpoiled = error && error !== outcome.failure?.error;
    const report = isSpoiled
      ? this.reportOf({ ...emptyOutcome({ error }), consumed: 1 })
      : this.reportOf(outcome, terms.numbers);
    report.hasActed =
      journal.writes.length > 0 || work.hasSharedMemory || this.mayActUnseen || !!work.trial?.hasTask;
    const isDue =
      work.checksEveryBatch || performance.now() >= this.nextCheck || !!outcome.failure || !!outcome.doubt;
    if (isDue) Object.assign(report, this.findWrites());
    if (!sample || error) return report;
    const see = (): Observation => {
      const seen = new Observation((value) => replica.idOf(value));
      for (const write of journal.writes) seen.addWrite(write);
      return observe(seen, outcome);
    };
    report.finding = await this.trial?.after(
      { ...sample, to: outcome.consumed, journal },
      see,
      report.writes ?? [],
      outcome.elapsed,
    );
    return report;
  }

  private async runWithoutEffects(input: Items | Lines): Promise<Outcome> {
    const dryRun = new DryRun(undefined, () => {});
    const outcome = await dryRun.run(() => this.stage.run(input, {}));
    if (!dryRun.isCutShort) return outcome;
    const reason =
      'a callback began it on the calling thread, where a blocking read cannot wait for its promise. What it began may still happen';
    const error = notSendable(
      'an item',
      reason,
      'Make the callback an async function, or read with toArrayAsync()',
    );
    return { ...emptyOutcome({ error }), consumed: 1 };
  }

  /** What copies share, such as a locale, is left out, unless the items are captured themselves. */
  private watch(items: unknown[]): ItemWatch {
    const isCaptured = (value: object): boolean => this.stage.replica.idOf(value) !== undefined;
    const objects = items.filter(isObject);
    const watch = new ItemWatch({
      isCaptured: objects.some(isCaptured) ? () => false : isCaptured,
      isForeign: () => false,
    });
    for (const item of objects) watch.add(item);
    return watch;
  }

  private findWrites(): Pick<Report, 'writes' | 'checkMs'> {
    const started = performance.now();
    const writes = this.stage.replica.guard.findWrites();
    const cost = performance.now() - started;
    this.nextCheck = cost < FREE_CHECK_MS ? 0 : started + cost * CHECK_SHARE;
    return { writes, checkMs: cost };
  }
}
