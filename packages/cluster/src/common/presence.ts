// Which workers there are. It only sizes the work in flight and words errors, so it need not be signed.
import type { Redis } from 'ioredis';
import { LEASE_MS, WORKERS_KEY } from './keys';

export interface Presence {
  version: string;
  fingerprint: string;
  threads: number;
  id: string;
}

/** A worker that has given no sign for this long is taken to have gone. */
const SILENCE_MS = 4000;
const MOST_WORKERS = 10_000;

const memberOf = ({ version, fingerprint, threads, id }: Presence): string =>
  [version, fingerprint, threads, id].join(' ');

/** Redis's clock is the one that all machines share. */
async function timeOf(redis: Redis): Promise<number> {
  const [seconds, microseconds] = await redis.time();
  return Number(seconds) * 1000 + Math.floor(Number(microseconds) / 1000);
}

export async function announce(redis: Redis, presence: Presence): Promise<void> {
  const now = await timeOf(redis);
  await Promise.all([
    redis.zremrangebyscore(WORKERS_KEY, '-inf', now - SILENCE_MS),
    redis.zadd(WORKERS_KEY, now, memberOf(presence)),
    redis.pexpire(WORKERS_KEY, LEASE_MS),
  ]);
}

export const withdraw = (redis: Redis, presence: Presence): Promise<unknown> =>
  redis.zrem(WORKERS_KEY, memberOf(presence));

export async function workersOn(redis: Redis): Promise<Presence[]> {
  const since = (await timeOf(redis)) - SILENCE_MS;
  const members = await redis.zrangebyscore(WORKERS_KEY, since, '+inf', 'LIMIT', 0, MOST_WORKERS);
  return members.flatMap((member) => {
    const [, version, fingerprint = '', threads, id = ''] =
      /^([\w.+-]{1,40}) (\w+) (\d{1,3}) (\w+)$/.exec(member) ?? [];
    return version ? [{ version, fingerprint, threads: Number(threads), id }] : [];
  });
}
