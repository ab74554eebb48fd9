import { canGenerate } from '@rakuish/containers/internal';
import { Last } from '@rakuish/iterator-core';
import { Ownership, type Verdict } from '../closures/capture/ownership';
import { Snapshot } from '../closures/capture/snapshot';
import { notSendable } from '../errors';
import { callbacksOf, withCallbacks, type Work } from '../executor';
import { LoadingPolicy } from '../closures/packages/loading-policy';
import { isSandboxed } from '../realm';
import { AddressBook } from '../closures/transfer/address-book';
import { flatten, type FlatNodes } from '../closures/transfer/flat-nodes';
import type { Write } from '../closures/transfer/wire';
import { Pool } from './pool';
import { processState } from './process-state';
import { MOST_CHECKED, type Setup } from './protocol';
import { ReferenceThreads } from './reference-threads';

/** What the runs of a process share, wherever they go. */
export interface Home {
  pool: Pool;
  addressBook: AddressBook;
  references: ReferenceThreads;
}

/** `own` is this package's exports, which workers have their own of. */
export function homeFor(own: object): Home {
  const pool = new Pool();
  return { pool, addressBook: new AddressBook({ hyper: own }), references: new ReferenceThreads(pool) };
}

/** All that a run takes from the calling thread as it starts. */
export class RunCapture {
  readonly snapshot: Snapshot;
  readonly setup: Setup;
  private readonly ownership: Ownership;
  private whole: { count: number; flat: FlatNodes } | undefined;

  constructor({ steps, ending, wantsOrigins }: Work, { addressBook, references }: Home, isRemote = false) {
    const snapshot = new Snapshot(addressBook, new LoadingPolicy(references.surveyOf), isRemote);
    this.snapshot = snapshot;
    const callbacks = [...steps.map(({ fn }) => fn), ...callbacksOf(ending)];
    const refs = snapshot.adopt(callbacks, { label: 'the callback', isDirect: true });
    this.ownership = new Ownership(snapshot, { steps: callbacks, isForEach: steps.at(-1)?.kind === 'each' });
    const { usesProcess } = snapshot.reach;
    const assignedVariables = usesProcess ? this.ownership.assignedVariables() : [];
    if (assignedVariables.includes('TZ'))
      throw notSendable(
        'process.env.TZ',
        'a thread cannot change its time zone',
        'Set it before the run, or give Intl a timeZone',
      );
    this.setup = {
      steps: steps.map(({ kind }, i) => ({ kind, fn: refs[i] })),
      ending: withCallbacks(ending, refs.slice(steps.length)),
      wantsOrigins,
      generatesCode: canGenerate(),
      isRemote,
      process: usesProcess ? processState() : undefined,
      assignedVariables,
      isSandboxed: isSandboxed(),
      // A thread on another machine cannot be asked again at the end.
      checksEveryBatch: isRemote || (snapshot.nodes.length < MOST_CHECKED && this.ownership.mayDoubt()),
    };
  }

  /** Whether a callback might return `Last`. */
  get mayEndEarly(): boolean {
    return this.snapshot.reach.hasUnseenCode || this.snapshot.idOf(Last) !== undefined;
  }

  /** Whether running a callback twice could show, other than by what it prints. */
  get hasEffects(): boolean {
    return this.snapshot.reach.hasEffects || this.snapshot.loading.hasUnseenCode;
  }

  /** The nodes that a worker lacks. Each of them starts with the same, so those are flattened once. */
  nodesFrom(first: number): FlatNodes {
    const { nodes } = this.snapshot;
    if (first) return flatten(nodes.slice(first));
    if (this.whole?.count !== nodes.length) this.whole = { count: nodes.length, flat: flatten(nodes) };
    return this.whole.flat;
  }

  judge(writes: Write[] = []): Verdict | undefined {
    return writes.length ? this.ownership.judge(writes) : undefined;
  }
}
