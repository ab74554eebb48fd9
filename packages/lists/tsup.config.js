import { library } from '../../tooling/config/tsup.js';

export default library(['index', 'node', 'internal', 'internal-node'], {
  esbuildOptions(options) {
    // With `sideEffects: false` honoured, esbuild would skip family/members.ts, which ties the knot.
    options.ignoreAnnotations = true;
  },
});
