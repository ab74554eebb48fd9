import { RakuError } from '@rakuish/containers';
import { Redis, type RedisOptions } from 'ioredis';
import { shown, type Settings } from './settings';

const CONNECT_MS = 5000;
const RECONNECT_MS = 250;

/** Redis's limit on one value, unless it is configured otherwise. */
const USUAL_LIMIT = 2 ** 29;
/** It cannot be configured below a mebibyte. */
export const LEAST_LIMIT = 1e6;

/** What `promise` gives, or nothing if that takes longer. A later rejection goes unheard. */
export async function within<T>(milliseconds: number, promise: Promise<T>): Promise<T | undefined> {
  let timer;
  const late = new Promise<undefined>(
    (resolve) => (timer = setTimeout(() => resolve(undefined), milliseconds)),
  );
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}

/** It must be reachable now. From then on it reconnects for as long as it takes. */
export async function openRedis(settings: Settings, options: RedisOptions): Promise<Redis> {
  const redis = new Redis({
    ...settings.redis,
    ...options,
    lazyConnect: true,
    retryStrategy: () => RECONNECT_MS,
    disconnectTimeout: RECONNECT_MS,
  });
  // The error of `connect` says only that the connection was closed.
  const failed = new Promise<never>((_, reject) => redis.on('error', reject));
  failed.catch(() => undefined);
  try {
    const answer = await within(CONNECT_MS, Promise.race([failed, redis.connect().then(() => redis.ping())]));
    if (!answer) throw new Error(`it has not answered within ${CONNECT_MS / 1000} s`);
    return redis;
  } catch (error) {
    redis.disconnect();
    const reason = shown(settings, error).replace(
      /^NOAUTH.*/,
      'it needs a password, as in redis://:password@host',
    );
    throw new RakuError(
      'X::Cluster::Unreachable',
      `Cannot connect to Redis at ${settings.address}: ${reason}`,
    );
  }
}

/** The most bytes in a value. Redis answers a larger one by closing the connection. */
export async function valueLimitOf(redis: Redis): Promise<number> {
  // A hosted Redis may not let its settings be read.
  const limits = ['proto-max-bulk-len', 'client-query-buffer-limit'].map(async (name) => {
    const answer: unknown = await redis.config('GET', name).catch(() => []);
    return Number(Object.values(answer ?? []).at(-1)) || USUAL_LIMIT;
  });
  // The command around the value, and the seal, need room too.
  return Math.min(USUAL_LIMIT, ...(await Promise.all(limits))) - 1024;
}

export function tooLarge(what: string, bytes: number, limit: number, remedy: string): RakuError {
  const megabytes = (count: number): string => `${Number((count / 2 ** 20).toPrecision(3))} MiB`;
  return new RakuError(
    'X::Cluster::TooLarge',
    `${what} ${megabytes(bytes)}, too large for Redis, whose limit on a value is ${megabytes(limit)}. ${remedy}`,
  );
}

/** Whether Redis has answered with an error that trying again will not mend, such as that its memory is full. */
export const isRefusal = (error: unknown): boolean =>
  error instanceof Error &&
  error.name === 'ReplyError' &&
  !/^(LOADING|BUSY|TRYAGAIN|MASTERDOWN)\b/.test(error.message);

/** Runs a transaction, and throws the first error in it. */
export async function commit(transaction: ReturnType<Redis['multi']>): Promise<void> {
  let results;
  try {
    results = await transaction.exec();
  } catch (error) {
    // A command that was refused as it was queued aborts the whole, with an error that does not say why.
    const earlier = error instanceof Error && 'previousErrors' in error ? error.previousErrors : undefined;
    throw Array.isArray(earlier) && earlier[0] instanceof Error ? earlier[0] : error;
  }
  const failure = results?.find(([error]) => error)?.[0];
  if (failure) throw failure;
}
