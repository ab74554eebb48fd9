import { RakuError } from '@rakuish/containers';
import { brief, invalidArgument } from '@rakuish/containers/internal';
import type { RakuIterator } from '@rakuish/iterator-core';
import { sourceOf } from '@rakuish/lists/internal';
import type { Executor, Step } from './executor';
import { isObject } from './reflection';

/** Where else than on this machine's threads a run can go. */
export interface Destination {
  /** @hidden */
  readonly '~transport': unknown;
}

/** Options of `hyper` and `race`. */
export interface HyperOptions {
  /** How many threads to use. The default is the number of cores available, or on a cluster all that its workers have. */
  degree?: number;
  /** How many items a thread gets at a time. By default this adapts to what the items cost. */
  batch?: number;
  /** Stops the run, even in an endless callback. Nothing can abort it while its own thread waits in a blocking read. */
  signal?: AbortSignal;
  /** Milliseconds after which the run stops with `X::Hyper::Timeout`. It works in blocking reads too. */
  timeout?: number;
  /** A cluster, from `connect` of `@rakuish/cluster`, to run on in place of this machine's threads. Reads must then be async. */
  on?: Destination;
}

/** Where in the source a run is, for the command line. */
export interface SourcePlace {
  /** The position of the item that failed, or -1 if the source did. With `each`, that of every result as it is read. */
  index: number;
  each: boolean;
  /** In place of `index`, for a line that a worker has read for itself. */
  line?: { name: string; number: number };
  /** Told of what a `screen` has counted in each batch that is read. */
  note?: (counter: number, count: number) => void;
}

/** Everything about a run, before it starts. */
export interface Plan extends Omit<HyperOptions, 'on'> {
  source: RakuIterator<unknown> | AsyncIterable<unknown>;
  steps: readonly Step[];
  ordered: boolean;
  /** Missing inside another run's callback, where it runs serially. */
  executor: Executor | undefined;
  origin?: SourcePlace;
}

const MOST_THREADS = 512;

function check(name: string, value: number | undefined, most = Number.MAX_SAFE_INTEGER): void {
  if (value === undefined || (Number.isInteger(value) && value >= 1 && value <= most)) return;
  const limit = most === MOST_THREADS ? `to ${most}` : 'up';
  throw new RakuError(
    'X::Invalid::Value',
    `The ${name} option must be a whole number from 1 ${limit}, but got ${brief(value)}`,
  );
}

const isOnlyAsync = (source: unknown): source is AsyncIterable<unknown> =>
  isObject(source) && Symbol.asyncIterator in source && !(Symbol.iterator in source);

export function planFor(
  source: unknown,
  ordered: boolean,
  options: HyperOptions | undefined,
  executor: Executor | undefined,
): Plan {
  const { degree, batch, signal, timeout } = options ?? {};
  check('degree', degree, MOST_THREADS);
  check('batch', batch);
  check('timeout', timeout);
  if (signal !== undefined && typeof signal?.addEventListener !== 'function')
    throw invalidArgument('The signal option', 'an AbortSignal', signal);
  return {
    source: isOnlyAsync(source) ? source : sourceOf(source),
    steps: [],
    ordered,
    degree,
    batch,
    signal,
    timeout,
    executor,
  };
}

export const isSynchronous = (source: Plan['source']): source is RakuIterator<unknown> =>
  !(Symbol.asyncIterator in source);
