import { library } from '../../tooling/config/tsup.js';

export default library(['index', 'node', 'internal'], {
  // With `sideEffects: false` honoured, esbuild would skip family/members.ts, which ties the knot.
  esbuildOptions: (options) => void (options.ignoreAnnotations = true),
});
