import { isIP } from 'node:net';
import { RakuError } from '@rakuish/containers';
import { invalidArgument } from '@rakuish/containers/internal';
import type { RedisOptions } from 'ioredis';

/** What a caller and its workers must have in common. */
export interface ClusterOptions {
  /** `redis://[user][:password@]host[:port][/database]`, or `rediss://` for TLS. */
  url: string;
  /** Signs every message; at least 16 characters. The default is the variable `RAKUISH_SECRET`. */
  secret?: string | undefined;
}

const LEAST_SECRET = 16;

export interface Settings {
  secret: string;
  redis: RedisOptions;
  /** Redis's host and port, which may be shown. */
  address: string;
  /** What must not be. */
  hidden: string[];
}

/** No error repeats the text, which may hold a password. */
function parse(url: unknown): { redis: RedisOptions; address: string; passwords: string[] } {
  try {
    const { protocol, hostname, port, username, password, pathname, search } = new URL(String(url));
    if (!/^rediss?:$/.test(protocol) || !hostname || !/^\/?\d*$/.test(pathname) || search)
      throw new TypeError();
    const host = hostname.replace(/^\[|\]$/g, '');
    const redis = {
      host,
      port: Number(port || 6379),
      db: Number(pathname.slice(1)),
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || undefined,
      tls: protocol === 'rediss:' ? { servername: isIP(host) ? undefined : host } : undefined,
    };
    return {
      redis,
      address: `${hostname}:${redis.port}`,
      passwords: password ? [password, decodeURIComponent(password)] : [],
    };
  } catch {
    const form = 'redis://[user][:password@]host[:port][/database], or rediss:// for TLS';
    throw new RakuError(
      'X::Invalid::Value',
      `The URL of Redis must be ${form}, with special characters in a password percent-encoded`,
    );
  }
}

export function settingsFrom(options: ClusterOptions): Settings {
  if (typeof options !== 'object' || options === null)
    throw new RakuError(
      'X::Invalid::Value',
      'The options of a cluster must be an object, such as { url, secret }',
    );
  const { url, secret = process.env.RAKUISH_SECRET } = options;
  if (typeof secret !== 'string' || secret.length < LEAST_SECRET) {
    const advice =
      'Make one with `openssl rand -hex 32`, and give it to the caller and to every worker, as RAKUISH_SECRET or the secret option';
    throw new RakuError(
      'X::Cluster::Secret',
      `A worker runs the code that it is sent, so a cluster needs a secret of at least ${LEAST_SECRET} characters. ${advice}`,
    );
  }
  const { redis, address, passwords } = parse(url);
  return { secret, redis, address, hidden: [secret, ...passwords] };
}

export function checkWhole(name: string, value: number, most: number): number {
  if (Number.isInteger(value) && value >= 1 && value <= most) return value;
  throw invalidArgument(`The ${name} option`, `a whole number from 1 to ${most}`, value);
}

/** The text of an error, fit to be shown. The error itself is not, as ioredis puts the command and its password in it. */
export function shown({ hidden }: Settings, error: unknown): string {
  const first: unknown = error instanceof AggregateError ? error.errors[0] : error;
  const text = first instanceof Error ? first.message : String(first);
  return hidden
    .reduce((so, secret) => so.replaceAll(secret, '[hidden]'), text)
    .replace(/\p{Cc}+/gu, ' ')
    .slice(0, 500);
}
