// What the two sides of a run's closures say to each other.
import type { Ending, Outcome, Step } from '../executor';
import type { Finding, Packed, Ref, Write } from './transfer/wire';

/** Comparing more captured values than this after every batch would take longer than the batches. */
export const MOST_CHECKED = 50_000;

/** For a run that has copied a package: how a worker is to try the changes that this makes to itself. */
export interface TrialTerms {
  /** The values behind calls whose results the program drops. */
  actedOn: number[];
  /** The program's own functions, as spare copies have them. */
  traced: [id: number, code: string][];
  /** Whether the program's own code has effects, so that the first batches are tried before they are run. */
  rehearses: boolean;
  /** Whether a batch that cannot be tried is better left to the calling thread. */
  isOptional: boolean;
  /** Whether running a batch again on the worker's copies would change shared memory or a `perThread` value. */
  needsOwnCopies: boolean;
  hasTask: boolean;
}

/** What a worker gets once for each run. */
export interface CopiedWork {
  steps: { kind: Step['kind']; fn: Ref }[];
  ending: Ending<Ref>;
  wantsOrigins: boolean;
  generatesCode: boolean;
  /** Whether the caller is on another machine. */
  isRemote: boolean;
  /** The environment variables that the user's code assigns to. */
  assignedVariables: string[];
  /** The modules and globals with effects that captured code names. */
  effects: string[];
  hasSharedMemory: boolean;
  /** Whether the worker loads code for itself. */
  hasUnseenCode: boolean;
  checksEveryBatch: boolean;
  trial?: TrialTerms;
}

/** A batch's outcome, as a worker sends it. */
export interface Report extends Omit<Outcome, 'values' | 'failure' | 'recycle'> {
  /** Missing if the results are in the request's `numbers`. */
  values?: Packed;
  error?: Packed;
  /** Missing if captured state has not been compared since this batch. */
  writes?: Write[];
  /** Milliseconds that the comparison took. */
  checkMs?: number;
  finding?: Finding;
  /** Whether the worker has met state that changes with every run of a batch. */
  hasDrifted?: boolean;
}
