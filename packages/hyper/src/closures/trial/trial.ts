// Whether a package's changes to itself are harmless is found by experiment. A batch that is the first to change some
// place is run again, dry, on the changed copy. The same results mean a cache; others mean that state carries over.
import { sliceInput, type Outcome, type Span } from '../../executor';
import { isObject } from '../../reflection';
import type { TrialTerms } from '../messages';
import { traceCalls } from '../rebuild/functions';
import type { Stage } from '../rebuild/stage';
import { takeTouched } from '../rebuild/stand-ins';
import { bytesOf } from '../transfer/kinds/bytes';
import { lengthOf, unpack } from '../transfer/pack';
import type { Finding, Packed, Write } from '../transfer/wire';
import { fixChance, newChance, type Chance } from './chance';
import { DryRun, type Journal } from './effects';
import { Observation } from './observation';

/** A batch, as it can be run again. */
export interface Sample {
  input: Span | Packed;
  /** The part of it to run. */
  from: number;
  to: number;
  /** Of its real run, if it has had one. */
  journal?: Journal;
  seen?: Observation;
}

/** Old places are tried again by every batch whose number is 2 times a power of this. A counter may show only late. */
const RETRIAL_GROWTH = 4;
/** A worker's first batches are tried before they are run, so that a counter is found before it has had effects. */
const REHEARSED = { batches: 3, items: 256, ms: 1000 };
/** State that keeps changing is tried on so many items: at once for as long as that is quick, and then batch by batch. */
const DRIFT = { items: 512, ms: 40, laterMs: 2000 };
/** A dry run that takes this many times as long as a real one, and a second more, waits for something that it has left out. */
const PATIENCE = 10;

class CutShort extends Error {}

export function observe(observation: Observation, { values, count, failure, isLast }: Outcome): Observation {
  for (let i = 0; i < Math.min(count, values.length); i++) observation.add('result', values[i]);
  return observation.add('end', [count, !!isLast]).add('error', failure?.error);
}

export class Trial {
  /** Whether some state has changed with every run of a batch. */
  hasDrifted = false;
  /** What is left of the tries of such state. */
  private owed = { items: 0, ms: 0 };
  private readonly actedOn: Set<number>;
  /** Stands in for the real copies where running those again could show. */
  private understudy: Stage | undefined;
  private first: Sample | undefined;
  private batches = 0;
  private items = 0;
  private elapsed = 0;
  private nextRetrial = 2;
  private changedId: number | undefined;
  private hasHadOtherEffects = false;
  /** What shared memory held as the present trial began. */
  private readonly memories = new Map<SharedArrayBuffer, Uint8Array>();
  private longestMs = 0;

  constructor(
    private readonly terms: TrialTerms,
    private readonly real: Stage,
    /** Whether the worker loads code for itself, of which a spare stage has no copy of its own. */
    private readonly hasUnseenCode: boolean,
    /** Whether any run of a callback may have effects that cannot be withheld. */
    private readonly isUnrepeatable: () => boolean,
  ) {
    this.actedOn = new Set(terms.actedOn);
  }

  /** Before a batch is run. With a finding, `writes` are those of the rehearsal. */
  async before(sample: Sample): Promise<{ finding: Finding; writes: Write[] } | undefined> {
    if (!this.terms.rehearses || this.hasRehearsedEnough || this.hasUnseenCode) return undefined;
    let writes: Write[] = [];
    const finding = await this.finding(async () => {
      const stage = await this.stageForRepeats(true);
      const seen = await this.runDry(stage, sample);
      writes = stage.replica.guard.findWrites();
      return writes.length ? this.examine({ ...sample, seen }, writes, stage) : undefined;
    });
    const counts = finding && (finding.kind !== 'untested' || this.terms.isOptional);
    return counts ? { finding, writes } : undefined;
  }

  /** After a batch has been run, and has made these new `writes`. `see` gives what it has shown. */
  async after(
    run: Sample,
    see: () => Observation,
    writes: Write[],
    elapsed: number,
  ): Promise<Finding | undefined> {
    this.hasHadOtherEffects ||= !!run.journal?.hasOther;
    this.items += run.to;
    this.elapsed += elapsed;
    this.longestMs = Math.max(this.longestMs, elapsed);
    const hadChanged = this.changedId !== undefined;
    this.changedId = writes[0]?.[0] ?? this.changedId;
    const isRetrial = ++this.batches === this.nextRetrial;
    if (isRetrial) this.nextRetrial *= RETRIAL_GROWTH;
    const isOwed = this.owed.items > 0 && this.owed.ms > 0;
    this.owed = { items: this.owed.items - run.to, ms: this.owed.ms - elapsed };
    const isDue = writes.length > 0 || isOwed || (isRetrial && hadChanged);
    const sample = isDue || !this.first ? { ...run, seen: see() } : run;
    this.first ??= sample;
    if (!isDue) return undefined;
    if (this.isUnrepeatable() || (this.hasUnseenCode && this.hasHadOtherEffects))
      return { kind: 'untested', id: this.changedId };
    // The first batch saw the state as it was captured, and shows a change that the one that made it does not read.
    const samples = new Set([sample, this.first]);
    const finding = await this.finding(async () => {
      const stage = await this.stageForRepeats(this.terms.needsOwnCopies || this.hasHadOtherEffects);
      for (const each of samples) {
        const seen = stage === this.real ? each.seen : await this.runDry(stage, each);
        const found = await this.examine({ ...each, seen }, each === sample ? writes : [], stage);
        if (found) return found;
      }
      return undefined;
    });
    return finding && { ...finding, id: finding.id ?? this.changedId, isLate: !writes.length };
  }

  /** A worker that has joined unasked takes its time, as it must not make a run fail. */
  private get hasRehearsedEnough(): boolean {
    const isLong = this.elapsed >= REHEARSED.ms && !this.terms.isOptional;
    return this.batches >= REHEARSED.batches && (this.items >= REHEARSED.items || isLong);
  }

  /** `sample` has just been run on `stage`. */
  private async examine(sample: Sample, writes: Write[], stage: Stage): Promise<Finding | undefined> {
    const id = writes[0]?.[0];
    if (await this.carriesOver(sample, stage)) return { kind: 'carries over', id };
    const drift = writes.length && stage.replica.guard.hasDrifted() ? await this.tryDrift(sample) : undefined;
    if (drift) return { kind: drift, id };
    // What a package makes on first use, it keeps under a key that its code spells.
    const isMadeOnUse = ([, change, key]: Write): boolean =>
      change === 'filled in' || (change === 'added' && (key === undefined || this.real.spells(key)));
    const kept = writes
      .filter((write) => this.actedOn.has(write[0]) && !isMadeOnUse(write))
      .map(([id]) => id);
    return kept.length && (await this.collects(sample, new Set(kept)))
      ? { kind: 'collects', id: kept[0] }
      : undefined;
  }

  private async carriesOver(sample: Sample, stage: Stage): Promise<boolean> {
    const again = await this.runDry(stage, sample);
    if (sample.seen && !again.differencesFrom(sample.seen).length) return false;
    // The clock or chance may be the cause. So the changed copy is set beside a new one, with both held still.
    const chance = newChance();
    const changed = await this.runDry(stage, sample, chance);
    const unchanged = await this.runDry(await this.real.spare(), sample, chance);
    if (!changed.differencesFrom(unchanged).length) return false;
    // What differs between two new copies is random, as an id is.
    return changed.differsSteadilyFrom(
      unchanged,
      await this.runDry(await this.real.spare(), sample, newChance()),
    );
  }

  /**
   * For state that changes with every run, as a cache does not. Equal results may then be luck, as when a random number is
   * only compared with a limit. So this looks at what the program's calls give too, and tries several times.
   */
  private async tryDrift(sample: Sample): Promise<Finding['kind'] | undefined> {
    this.hasDrifted = true;
    // The first run fills any cache.
    const warmedUp = async (chance: Chance): Promise<[Stage, Observation]> => {
      const stage = await this.real.spare();
      await this.runDry(stage, sample, chance);
      return [stage, await this.runDry(stage, sample, chance, true)];
    };
    const chance = newChance();
    const [stage, second] = await warmedUp(chance);
    const deadline = performance.now() + DRIFT.ms;
    for (let items = 0; items < DRIFT.items; items += Math.max(1, sample.to)) {
      const later = await this.runDry(stage, sample, chance, true);
      if (later.differencesFrom(second).length) {
        const [, control] = await warmedUp(newChance());
        return later.differsSteadilyFrom(second, control) ? 'carries over' : undefined;
      }
      if (performance.now() < deadline) continue;
      // Slow items leave time for few tries, and a few like answers of yes or no prove nothing.
      this.owed = { items: DRIFT.items - items, ms: DRIFT.laterMs };
      return second.hasOnlyYesOrNo ? 'untested' : undefined;
    }
    return undefined;
  }

  /** Whether earlier items leave their mark in these values. If the last alone leaves the same, as a seed does, they do not. */
  private async collects(sample: Sample, ids: Set<number>): Promise<boolean> {
    const to = Math.min(lengthOf(sample.input), Math.max(2, sample.to));
    if (to < 2) return true;
    const chance = newChance();
    const stateAfter = async (from: number): Promise<Observation> => {
      const stage = await this.real.spare();
      await this.runDry(stage, { ...sample, from, to }, chance);
      const state = new Observation((value) => stage.replica.idOf(value));
      for (const id of ids) state.add(`${id}`, stage.replica.valueAt(id), true);
      return state;
    };
    return (await stateAfter(0)).differencesFrom(await stateAfter(to - 1)).length > 0;
  }

  private async finding(experiment: () => Promise<Finding | undefined>): Promise<Finding | undefined> {
    try {
      return await experiment();
    } catch (error) {
      if (error instanceof CutShort) return { kind: 'untested' };
      throw error;
    } finally {
      this.memories.clear();
    }
  }

  private async stageForRepeats(needsOwn: boolean): Promise<Stage> {
    if (!needsOwn) return this.real;
    this.understudy = await this.real.spare(this.understudy);
    return this.understudy;
  }

  private async runDry(
    stage: Stage,
    { input, from, to, journal }: Sample,
    chance?: Chance,
    isTraced = false,
  ): Promise<Observation> {
    const { replica, memories } = stage;
    const observation = new Observation((value) => replica.idOf(value));
    const dryRun = new DryRun(journal, (write) => observation.addWrite(write));
    const own = 'nodes' in input ? { ...input, nodes: stage.unshared(structuredClone(input.nodes)) } : input;
    const items = 'first' in own ? own : unpack(own, replica);
    for (const [shared, copy] of memories) {
      if (!this.memories.has(shared)) this.memories.set(shared, bytesOf(shared).slice());
      bytesOf(copy).set(this.memories.get(shared) ?? []);
    }
    if (chance && stage.isSpare) replica.lastingValues.forget();
    let timer;
    const stuck = new Promise<undefined>(
      (resolve) => (timer = setTimeout(resolve, 1000 + PATIENCE * this.longestMs, undefined)),
    );
    if (isTraced) traceCalls((value) => isObject(value) || observation.addTraced(value));
    const restoreChance = chance && fixChance(chance);
    try {
      const outcome = await Promise.race([
        dryRun.run(() => stage.run(sliceInput(items, from, to), {})),
        stuck,
      ]);
      if (!outcome || dryRun.isCutShort || takeTouched()) throw new CutShort();
      for (const copy of stage.isSpare ? memories.values() : [])
        observation.add('memory', bytesOf(copy).slice().buffer);
      return observe(observation, outcome);
    } finally {
      restoreChance?.();
      traceCalls(undefined);
      clearTimeout(timer);
      takeTouched();
    }
  }
}
