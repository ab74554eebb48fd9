import { spawnSync } from 'node:child_process';

export function setup() {
  if (!spawnSync('redis-server', ['--version']).error) return;
  if (process.env.RAKUISH_REQUIRE_REDIS)
    throw new Error("The cluster's tests must not be skipped here, but there is no redis-server");
  console.warn(
    "SKIPPED: the cluster's tests need redis-server on the PATH; on Debian, run: apt-get install redis-server",
  );
}
