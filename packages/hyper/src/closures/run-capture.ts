// All that a run takes from the calling thread, and the way between its items and results and their copies.
import { RakuError } from '@rakuish/containers';
import { canGenerate } from '@rakuish/containers/internal';
import { Last } from '@rakuish/iterator-core';
import { notSendable } from '../errors';
import { emptyOutcome, withCallbacks, type Outcome, type Work } from '../executor';
import { Meter } from './capture/allowance';
import { blameFor } from './capture/blame';
import { callbacksIn } from './capture/calls';
import { Ownership, type Verdict } from './capture/ownership';
import { Snapshot } from './capture/snapshot';
import { packagesSetUpFor } from './guard/set-up-packages';
import { inspecting } from './inspect/inspector';
import { MOST_CHECKED, type CopiedWork, type Report, type TrialTerms } from './messages';
import { LoadingPolicy, type FreshSurvey } from './packages/loading-policy';
import type { AddressBook } from './transfer/address-book';
import { flatten, type FlatNodes } from './transfer/flat-nodes';
import { pack, unpack } from './transfer/pack';
import type { Node } from './transfer/wire';

export interface CaptureTerms {
  meter: Meter;
  /** Whether the run must go to the workers, and whether it is under way on the calling thread already. */
  isForced: boolean;
  isJoining: boolean;
  isRemote: boolean;
  surveyOf: FreshSurvey;
}

/** Results that cannot leave a worker as they are. */
function verdictOnResults({ doubt }: Report): Verdict | undefined {
  if (!doubt) return undefined;
  const error = new RakuError(
    'X::Hyper::NotSendable',
    `Cannot finish on the threads: ${doubt}, or call serial() first`,
  );
  return { error, doubt };
}

export class Capture {
  readonly work: CopiedWork;
  /** Milliseconds that it took, and the packages that it has copied. */
  readonly elapsed: number;
  readonly packages: string[];
  private readonly snapshot: Snapshot;
  private readonly ownership: Ownership;
  private hasPassedDrift = false;
  private whole: { count: number; flat: FlatNodes } | undefined;

  /** Call it within `inspecting`. */
  constructor(
    work: Work,
    addressBook: AddressBook,
    { meter, isForced, isJoining, isRemote, surveyOf }: CaptureTerms,
  ) {
    const { steps, ending, wantsOrigins } = work;
    const callbacks = callbacksIn(work);
    const loading = new LoadingPolicy(surveyOf, isForced);
    for (const named of packagesSetUpFor(callbacks, addressBook)) loading.want(named, 'set up');
    const snapshot = new Snapshot(addressBook, loading, meter, isRemote);
    const refs = snapshot.adopt(callbacks.steps, { label: 'the callback', isDirect: true });
    this.snapshot = snapshot;
    this.ownership = new Ownership(snapshot, callbacks);
    const assignedVariables = this.usesProcess ? this.ownership.assignedVariables() : [];
    if (assignedVariables.includes('TZ'))
      throw notSendable(
        'process.env.TZ',
        'a thread cannot change its time zone',
        'Set it before the run, or give Intl a timeZone',
      );
    const foreign = this.ownership.foreignKinds();
    const trial = foreign.has('package') ? this.trialTerms(isJoining) : undefined;
    this.work = {
      steps: steps.map(({ kind }, i) => ({ kind, fn: refs[i] })),
      ending: withCallbacks(ending, refs.slice(steps.length)),
      wantsOrigins,
      generatesCode: canGenerate(),
      isRemote,
      assignedVariables,
      effects: [...snapshot.reach.effects.keys()],
      hasSharedMemory: snapshot.reach.hasSharedMemory,
      hasUnseenCode: snapshot.reach.hasUnseenCode || snapshot.reach.loadsPackages || loading.hasUnseenCode,
      // A thread on another machine cannot be asked again at the end.
      checksEveryBatch:
        isRemote || !!trial || (foreign.has('unknown') && snapshot.nodes.length < MOST_CHECKED),
      trial,
    };
    this.elapsed = meter.elapsed;
    this.packages = Array.from(meter.packages, ({ name }) => name);
  }

  /** Whether captured code can see the environment or the arguments. */
  get usesProcess(): boolean {
    return this.snapshot.reach.usesProcess;
  }

  /** Whether a callback might return `Last`. */
  get mayEndEarly(): boolean {
    return this.snapshot.reach.hasUnseenCode || this.holds(Last);
  }

  /** For a first batch. It takes two items to tell what collects from what is only overwritten. */
  get leastItems(): number {
    return this.work.trial?.actedOn.length ? 2 : 1;
  }

  /** Items can add to them. */
  get nodes(): readonly Node[] {
    return this.snapshot.nodes;
  }

  holds(value: unknown): boolean {
    return this.snapshot.hasWhole(value);
  }

  /** The nodes that a worker lacks. Each of them starts with the same, so those are flattened once. */
  nodesFrom(first: number): FlatNodes {
    const { nodes } = this;
    if (first) return flatten(nodes.slice(first));
    if (this.whole?.count !== nodes.length) this.whole = { count: nodes.length, flat: flatten(nodes) };
    return this.whole.flat;
  }

  /** Up to the first that cannot travel. */
  packItems(items: unknown[] | Float64Array): ReturnType<typeof pack> {
    // What the items bring along is no part of the capture's allowance.
    this.snapshot.meter = new Meter('any');
    return inspecting(() => pack(items, this.snapshot, 'an item'));
  }

  /** What a report says of the worker's copies. */
  judge({ writes = [], finding }: Report): Verdict | undefined {
    return this.ownership.judge(writes, finding);
  }

  /** `onWrites` is what `judge` gave. `numbers` is the room that the request had for results. */
  outcomeOf(report: Report, onWrites: Verdict | undefined, numbers?: Float64Array): Outcome {
    const { error: refusal, doubt } =
      (onWrites?.error ? onWrites : verdictOnResults(report)) ?? onWrites ?? {};
    const { values, error, hasActed, isAsync, finding } = report;
    // The calling thread lacks the changes of a batch that has passed, on whichever worker.
    const isLate = !!finding?.isLate || this.hasPassedDrift;
    this.hasPassedDrift ||= !!report.hasDrifted && !refusal;
    // After a write, none of the batch's results can be trusted.
    if (refusal)
      return {
        ...emptyOutcome({ error: refusal }),
        consumed: 1,
        doubt,
        hasActed,
        isAsync,
        isLate,
      };
    try {
      return {
        ...report,
        doubt,
        values: values ? unpack(values, this.snapshot) : (numbers ?? []),
        failure: error && { error: unpack(error, this.snapshot)[0] },
      };
    } catch (problem) {
      return { ...emptyOutcome({ error: problem }), hasActed };
    }
  }

  private trialTerms(isJoining: boolean): TrialTerms {
    const { effects, hasTask, hasSharedMemory, hasLastingValues } = this.snapshot.reach;
    const isOwn = [...effects.values()].flat().some((path) => !blameFor(path, undefined).owners.length);
    return {
      actedOn: this.ownership.actedOn(),
      traced: this.ownership.tracedCode(),
      rehearses: isOwn || hasSharedMemory,
      isOptional: isJoining,
      needsOwnCopies: hasSharedMemory || hasLastingValues,
      hasTask,
    };
  }
}
