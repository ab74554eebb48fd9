import type { MergeableName } from '@rakuish/lists/internal';
import type { LineRange } from '@rakuish/lists/internal/node';

/** One stage of the pipeline. For a `grep`, `fn` is any matcher. A `screen` is a `map` with a `Note` as its second argument. */
export interface Step {
  kind: 'map' | 'grep' | 'each' | 'flat' | 'screen';
  fn?: unknown;
}

/** Adds one to a count that the reader gets with the batch's results. */
export type Note = (counter: number) => void;

/** An ending that each batch works out its own part of. That part is the batch's one result. */
export interface Summary<Callback = unknown> {
  kind: 'fold' | MergeableName;
  /** The key; for a `fold`, `start` and `step`. */
  callbacks: readonly Callback[];
}

/** What the reader wants of each batch. */
export type Ending<Callback = unknown> = 'values' | 'count' | Summary<Callback>;

export const callbacksOf = <C>(ending: Ending<C>): readonly C[] =>
  typeof ending === 'string' ? [] : ending.callbacks;

export function withCallbacks<C>(ending: Ending, callbacks: readonly C[]): Ending<C> {
  return typeof ending === 'string' ? ending : { kind: ending.kind, callbacks };
}

/** The most numbers in a batch: their two megabytes stay in the processor's cache. */
export const MOST_NUMBERS = 2 ** 18;

/** The whole numbers from `first`. */
export interface Span {
  first: number;
  length: number;
}

// Float64Array stands for every typed array.
export type Items = Span | unknown[] | Float64Array;

/** Part of an array, which is copied only when it has to be. */
export interface Window {
  over: unknown[];
  start: number;
  length: number;
}

/** Items, or some lines of a file that have not been read. How many those are is only an estimate. */
export type Input = Items | Window | LineRange;

export const isWindow = (input: Input): input is Window => !Array.isArray(input) && 'over' in input;

export const isSpan = (input: Items): input is Span => !Array.isArray(input) && !ArrayBuffer.isView(input);

export const isLineRange = (input: Input): input is LineRange => 'noteRead' in input;

export interface Batch {
  input: Input;
  /** After about this many milliseconds, the items that have not been started may be handed back. */
  budget: number;
  /** Whether whole numbers may be added up on the spot, in place of being sent. */
  mayPresum: boolean;
  /** For the calling thread, whose batch is the next in order: the sum so far, to which it may add any number. */
  total?: number;
  /** Whether the calling thread has abandoned its one item, whose effects will so happen there. */
  isStarted?: boolean;
}

export interface Outcome {
  /** How many results there are. `values` may be longer, or, when only the count is wanted, empty. */
  count: number;
  values: unknown[] | Float64Array;
  /** The sum of the results that came before `values`, and are not counted. */
  presum?: number;
  /** Whether that includes the batch's `total`. */
  hasTotal?: boolean;
  /** The position in the input of each result, if asked for. */
  origins?: number[];
  /** What a `screen` has counted. */
  notes?: number[];
  /** How many items were started. With a failure, the last of them is the one that failed. */
  consumed: number;
  /** For a range of lines: whether they were all run, or whether the failure is in reading them. */
  lines?: 'all run' | 'unreadable';
  /** Milliseconds of work. */
  elapsed: number;
  /** Whether a callback returned `Last`. */
  isLast?: boolean;
  failure?: { error: unknown };
  /**
   * Why the workers cannot be trusted with the run, where the calling thread would give the serial result. With a
   * failure, that goes for this batch's results too.
   */
  doubt?: string;
  /** With a doubt: whether it also falls on earlier batches, which have passed. */
  isLate?: boolean;
  /** Whether running the batch again could show, as it has printed or written a file. */
  hasActed?: boolean;
  /** Whether a callback gave a promise. */
  isAsync?: boolean;
  /** On the calling thread, in a blocking read: the next item has given a promise, and has been left at that. */
  isAbandoned?: boolean;
  /** Milliseconds that the calling thread has spent on sending the items and taking in the results. */
  sendingMs?: number;
  /** What a callback has set `process.exitCode` to. */
  exitCode?: [typeof process.exitCode];
  /** Says that `values` will not be read again. */
  recycle?: () => void;
}

export const emptyOutcome = (failure?: { error: unknown }): Outcome => ({
  count: 0,
  values: [],
  consumed: 0,
  elapsed: 0,
  failure,
});

export interface Work {
  steps: readonly Step[];
  ending: Ending;
  /** The most threads to use. Without it, all that the executor has. */
  degree: number | undefined;
  wantsOrigins: boolean;
  /** Whether the source is a file, for which every thread is worth starting at once. */
  isFile?: boolean;
}

/** What batches are sized by. It may change during a run. */
export interface Pace {
  /** How many batches can run at once. */
  threads: number;
  /** How long a batch should take: long enough for its messages to cost little, and short enough to balance the load. */
  batchMs: number;
  /** Near the end batches shrink, so that threads finish together, but not below this. */
  leastMs: number;
  /** The size of the first batch, if not 1. */
  leastItems?: number;
}

/** One run's use of an executor. Its callbacks may be called at any time, and it then wakes whoever waits. */
export interface Session {
  readonly pace: Pace;
  /** Whether a callback might return `Last`. */
  readonly mayEndEarly: boolean;
  /** Milliseconds that the capture took, and the packages that it has copied. */
  readonly capture: Cost;
  run(batch: Batch, done: (outcome: Outcome) => void): void;
  /** Cuts the budgets of the batches under way to almost nothing. */
  hurry?(): void;
  /** Gives up the batches under way, and then reports any fault that was found too late for its batch. */
  cancel(done: (failure?: { error: unknown }) => void): void;
  /** Frees what the session holds. */
  close(): void;
  /** For an executor whose news does not come by the event loop: looks for it. */
  poll?(): void;
  /** `waitAsync`, by blocking. An executor that cannot has a `blockingRefusal` instead. */
  wait?(limit: number): void;
  /** Until there may be news, `wake` is called, or `limit` milliseconds have passed. */
  waitAsync(limit: number): Promise<void>;
  wake(): void;
}

/** What a capture may cost: next to nothing, so many milliseconds, or whatever it takes. */
export type Allowance = 'cheap' | number | 'any';

export interface Cost {
  elapsed: number;
  packages: string[];
}

/** A capture that was given up. */
export interface Costly extends Cost {
  /** A guess at what all of it would take. */
  expectedMs: number;
  /** Why no allowance would do. */
  refusal?: Error;
}

/** Whether a callback gives promises, as far as can be told without calling it. */
export type Promising = 'yes' | 'perhaps' | 'no';

/** Keeps callbacks on the calling thread from changing the program's state, or their items. */
export interface Guard {
  /** Whether a callback is a task. */
  readonly hasTask: boolean;
  givesPromises(): Promising;
  /** The packages that the callbacks name. */
  readonly packages: string[];
  /** To be told of each item before its callbacks. Missing if they cannot change any. */
  readonly noteItem: ((item: unknown) => void) | undefined;
  /** The callbacks run only between these two. */
  enter(): void;
  leave(): void;
  /** After a batch: takes the changes out of its items, and gives the error if there has been a write. */
  settle(outcome: Outcome): Error | undefined;
}

/** All that scheduling knows of workers, be they threads or other machines. */
export interface Executor {
  open(work: Work): Session;
  /** Missing if a run that is sent here must stay. */
  openWithin?(work: Work, allowance: Exclude<Allowance, 'any'>): Session | Costly;
  guardFor(work: Work): Guard;
  /** Runs `body`, which may open sessions and make guards, more cheaply than they would be apart. */
  atOnce<R>(body: () => R): R;
  /** Whether batches can read this process's files for themselves. */
  readonly readsFiles: boolean;
  /** Why it cannot be read by blocking. */
  readonly blockingRefusal?: string;
}

export function sliceInput(input: Items | Window, from = 0, to = input.length): Items {
  if (isWindow(input)) return input.over.slice(input.start + from, input.start + to);
  if (isSpan(input)) return { first: input.first + from, length: to - from };
  return Array.isArray(input) ? input.slice(from, to) : input.subarray(from, to);
}

/** `input` in two, of which the first has `size` items, or for lines about that many; nothing if that would be all. */
export function divide(input: Input, size: number): [Input, Input] | undefined {
  if (size >= input.length) return undefined;
  if (isWindow(input))
    return [
      { ...input, length: size },
      { ...input, start: input.start + size, length: input.length - size },
    ];
  return isLineRange(input) ? input.divide(size) : [sliceInput(input, 0, size), sliceInput(input, size)];
}

/** `input` as what a batch has run and what it has handed back; nothing if it ran all. */
export function divideAfter(input: Input, { consumed, lines }: Outcome): [Input, Input] | undefined {
  if (!isLineRange(input)) return divide(input, consumed);
  return lines === 'all run' ? undefined : input.divideExactly(consumed);
}
