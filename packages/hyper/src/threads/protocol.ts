// What the calling thread, the watchman and the workers say to each other.
import type { MessagePort } from 'node:worker_threads';
import type { ByteRange } from '@rakuish/lists/internal/node';
import type { CopiedWork, FlatNodes, Packed, Report, Survey } from '../closures';
import type { Span } from '../executor';
import type { ProcessState } from './process-state';

// The cells of a worker's shared state.
/** The run that it is working for, or 0. */
export const BUSY_WITH = 0;
export const STARTED = 1;
export const HAS_ADDON = 2;
/** How many async calls to native addons are under way. */
export const NATIVE_WORK = 3;
export const STATE_CELLS = 4;
/** In `BUSY_WITH`: the pool is ending this worker. */
export const CONDEMNED = -1;

export interface WorkerData {
  isHyperWorker: true;
  program: string;
  port: MessagePort;
  /** For its last words. */
  lifeline: MessagePort;
  env: NodeJS.ProcessEnv;
  state: Int32Array;
  /** Set to 1 to make the worker hand back the rest of its batch. */
  hurry: Int32Array;
  bell: Int32Array;
}

/** What a worker's program finds, once the text that loads it has added to the data. */
export interface LoadedWorkerData extends WorkerData {
  importModule: (url: string) => Promise<unknown>;
}

export interface WatchmanData {
  port: MessagePort;
  bell: Int32Array;
}

/** What the watchman is given of a worker. `port` closes when the worker ends. */
export interface Lifeline {
  worker: number;
  port: MessagePort;
  state: Int32Array;
  env: NodeJS.ProcessEnv;
  execArgv: string[] | undefined;
}

export interface Death {
  worker: number;
  reason: string;
}

/** What a worker gets once for each run. */
export interface Setup {
  work: CopiedWork;
  /** Missing if no captured code can see it. */
  process?: ProcessState;
}

export interface ThreadSetup extends Setup {
  /** Set to 1 when the run is cancelled. */
  cancelled: Int32Array;
}

export interface BatchRequest {
  type: 'batch';
  run: number;
  setup?: ThreadSetup;
  /** The captured values that this worker has not had yet. */
  captured: FlatNodes[];
  /** The `perThread` values that no run can ask for any more. */
  released: number[];
  input: Span | ByteRange | Packed;
  mayPresum: boolean;
  isStarted?: boolean;
  /** Shared room for numeric results. */
  numbers?: Float64Array;
}

/** Each but `forget` gets one reply, in order. */
export type Request =
  | BatchRequest
  | { type: 'verify'; run: number }
  /** With `keeps`, the run's captured values stay for the next run to take over. */
  | { type: 'forget'; run: number; keeps: boolean }
  | {
      type: 'survey';
      run: number;
      file: string;
      isImported: boolean;
      process: ProcessState;
      isMainThread: boolean;
      threadId: number;
    };

export interface Reply extends Report {
  survey?: Survey;
  /** Added by the pool: milliseconds that taking it in took. */
  receivingMs?: number;
}

/** Wakes the calling thread, whether it waits by blocking or not. */
export function ring(bell: Int32Array): void {
  Atomics.add(bell, 0, 1);
  Atomics.notify(bell, 0);
}

export const sharedCells = (count: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * count));

let lastRunId = 0;

/** From 1, and small enough for a cell of shared memory. */
export function nextRunId(): number {
  lastRunId = (lastRunId % 2 ** 30) + 1;
  return lastRunId;
}
