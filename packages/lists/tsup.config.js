import { resolve } from 'node:path';
import { library } from '../../tooling/config/tsup.js';

/** The package says `sideEffects: false`, so esbuild would skip family/members.ts, which ties the knot. */
const keepKnot = {
  name: 'keep-knot',
  setup(build) {
    build.onResolve({ filter: /\/members$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, `${path}.ts`),
      sideEffects: true,
    }));
  },
};

export default library(['index', 'pipe', 'node', 'internal', 'internal-node'], {
  esbuildPlugins: [keepKnot],
});
