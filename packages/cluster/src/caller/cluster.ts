import type { Destination } from '@rakuish/hyper';
import { checkWhole, settingsFrom, type ClusterOptions } from '../common/settings';
import { Connection } from './connection';

/** Options of `connect`. */
export interface ConnectOptions extends ClusterOptions {
  /** Milliseconds for which a run bears with no worker, or with no Redis, before it fails. The default is 10,000. */
  patience?: number;
}

/** A connection to the workers, for the `on` option of `hyper` and `race`. It keeps the process alive until it is closed. */
export interface Cluster extends Destination {
  /** Ends the runs that are under way with an error, removes their keys, and disconnects. */
  readonly close: () => Promise<void>;
  /** `close`, for `await using`. */
  readonly [Symbol.asyncDispose]: () => Promise<void>;
}

/**
 * Connects to the Redis that the workers use. It fails if Redis cannot be reached now.
 * @example
 * async function squaresOn(url: string, secret: string) {
 *   const on = await connect({ url, secret });
 *   return hyper(range(1, 3), { on }).map((n) => n * n).toArrayAsync().finally(on.close);
 * }
 * await squaresOn('redis://localhost', 'too short').catch((error) => error.code); // => X::Cluster::Secret
 */
export async function connect(options: ConnectOptions): Promise<Cluster> {
  const settings = settingsFrom(options);
  const connection = await Connection.open(
    settings,
    checkWhole('patience', options.patience ?? 10_000, 2 ** 30),
  );
  const close = (): Promise<void> => connection.close();
  // Behind a getter that is not listed, so that logging a cluster shows no secret.
  const cluster = { '~transport': undefined, close, [Symbol.asyncDispose]: close };
  return Object.defineProperty(cluster, '~transport', { get: () => connection, enumerable: false });
}
