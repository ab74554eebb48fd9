import { availableParallelism } from 'node:os';
import { Host, WIRE_VERSION } from '@rakuish/hyper/internal';
import { Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { BEAT_MS, PREFIX, queueName } from '../common/keys';
import { announce, withdraw, type Presence } from '../common/presence';
import { openRedis, within } from '../common/redis';
import { newId, Seal } from '../common/seal';
import { checkWhole, settingsFrom, shown, type ClusterOptions, type Settings } from '../common/settings';
import { Guests } from './guests';
import { Jobs } from './jobs';

/** Options of `serve`. */
export interface ServeOptions extends ClusterOptions {
  /** How many threads to use. The default is the number of cores available. */
  degree?: number;
  /** Gets a line for each run, each dropped message and each fault. By default they go to standard error. */
  log?: (line: string) => void;
}

/** What `serve` gives. It keeps the process alive until it is closed. */
export interface ClusterWorker {
  /** Takes no more batches, ends those under way after their present item or hands them back, and disconnects. */
  readonly close: () => Promise<void>;
  /** `close`, for `await using`. */
  readonly [Symbol.asyncDispose]: () => Promise<void>;
}

/** A dead worker's batch is taken by another within about five seconds, and a batch may outlive this many workers. */
const RECOVERY = {
  lockDuration: 3000,
  lockRenewTime: 1000,
  stalledInterval: 1000,
  maxStalledCount: 2,
  runRetryDelay: 500,
};

/** How long a worker that is closing waits for its items to end, and then for Redis to take the rest back. */
const FINISH_MS = 3000;
const HAND_BACK_MS = 2000;

const MOST_THREADS = 512;

/** BullMQ's words for a job that another worker has taken over, or that has gone. Its caller deals with that. */
const LOST_JOB = /^(Missing (key|lock) for job|could not renew lock|Lock mismatch)/;

/** Logs an absence of Redis once, and not each failed attempt. */
function watch(redis: Redis, settings: Settings, log: (line: string) => void): (error: unknown) => void {
  let isAway = false;
  redis.on('reconnecting', () => {
    if (!isAway) log(`lost Redis at ${settings.address}; reconnecting`);
    isAway = true;
  });
  redis.on('ready', () => {
    log('Redis is back');
    isAway = false;
  });
  let last: string | undefined;
  return (error) => {
    const text = shown(settings, error);
    if (!isAway && text !== last && !LOST_JOB.test(text)) log(text);
    last = text;
  };
}

/**
 * Serves runs on this machine's threads, as `rakuish worker` does. Modules are found from the working directory. It fails if
 * Redis cannot be reached now.
 * @example
 * async function serveUntilStopped(url: string, secret: string) {
 *   const worker = await serve({ url, secret, degree: 2 });
 *   process.once('SIGTERM', worker.close);
 * }
 * await serveUntilStopped('redis://localhost', 'too short').catch((error) => error.code); // => X::Cluster::Secret
 */
export async function serve(options: ServeOptions): Promise<ClusterWorker> {
  const settings = settingsFrom(options);
  const { log = (line: string): void => console.error(line) } = options;
  const threads = checkWhole('degree', options.degree ?? availableParallelism(), MOST_THREADS);
  const redis = await openRedis(settings, { maxRetriesPerRequest: null });
  const onError = watch(redis, settings, log);
  const seal = new Seal(settings.secret);
  const presence: Presence = { version: WIRE_VERSION, fingerprint: seal.fingerprint, threads, id: newId() };
  const around = { redis, seal, log, host: new Host(threads, settings.hidden) };
  const guests = new Guests(around);
  const jobs = new Jobs(around, guests);
  const worker = new Worker(queueName(WIRE_VERSION, seal.fingerprint), jobs.process, {
    connection: redis,
    prefix: PREFIX,
    concurrency: threads,
    // A job that a caller did not add has no options of its own.
    removeOnComplete: { count: 0 },
    removeOnFail: { age: 60 },
    ...RECOVERY,
  }).on('error', onError);

  let isBeating = false;
  const beat = async (): Promise<void> => {
    if (isBeating) return;
    isBeating = true;
    await Promise.all([announce(redis, presence), guests.sweep()]).catch(onError);
    isBeating = false;
  };
  const timer = setInterval(() => void beat(), BEAT_MS);
  await beat();
  log(
    `serving on ${threads} ${threads === 1 ? 'thread' : 'threads'}, from Redis at ${settings.address}, as version ${WIRE_VERSION}`,
  );

  const shutDown = async (): Promise<void> => {
    clearInterval(timer);
    const closed = Promise.allSettled([worker.close(), withdraw(redis, presence)]);
    around.host.hurry();
    if (!(await within(FINISH_MS, closed))) {
      jobs.handBack();
      if (!(await within(HAND_BACK_MS, closed))) void worker.disconnect().catch(onError);
    }
    guests.closeAll();
    around.host.close();
    redis.disconnect();
    log('stopped');
  };
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= shutDown());
  return { close, [Symbol.asyncDispose]: close };
}
