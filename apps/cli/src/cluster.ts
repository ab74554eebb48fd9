// The commands' side of a cluster. Its package is loaded only for these, as that would double the start of the others.
import type { Cluster, ClusterOptions } from '@rakuish/cluster';

/** The variables leave the environment, so that no code of the user's, and no process that it starts, finds them there. */
function optionsFor(given: string): ClusterOptions {
  const { RAKUISH_SECRET: secret, RAKUISH_REDIS_PASSWORD: password } = process.env;
  delete process.env.RAKUISH_SECRET;
  delete process.env.RAKUISH_REDIS_PASSWORD;
  if (!password || !URL.canParse(given)) return { url: given, secret };
  return { url: Object.assign(new URL(given), { password: encodeURIComponent(password) }).href, secret };
}

export async function connectTo(url: string): Promise<Cluster> {
  const { connect } = await import('@rakuish/cluster');
  return connect(optionsFor(url));
}

export async function workerCommand({ redis, degree }: { redis: string; degree?: number }): Promise<void> {
  const { serve } = await import('@rakuish/cluster');
  const log = (line: string): void => console.error(`${new Date().toISOString()} ${line}`);
  const worker = await serve({ ...optionsFor(redis), degree, log });
  // A second signal ends the process at once.
  await new Promise((resolve) => process.once('SIGTERM', resolve).once('SIGINT', resolve));
  await worker.close();
  // With Redis away, BullMQ may still be waiting for it.
  process.exit();
}
