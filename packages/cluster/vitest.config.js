import shared from '../../tooling/config/vitest.js';

// Recovery is by the clock, so these must not compete for the cores.
export default {
  test: { ...shared.test, globalSetup: 'test/needs-redis.js', fileParallelism: false, hookTimeout: 30_000 },
};
