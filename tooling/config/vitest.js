import { fileURLToPath } from 'node:url';

export default {
  test: {
    include: ['{src,test}/**/*.test.{ts,js}'],
    setupFiles: [fileURLToPath(new URL('vitest-setup.js', import.meta.url))],
    testTimeout: 60_000,
    execArgv: ['--expose-gc'],
  },
};
