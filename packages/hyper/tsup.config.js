import { resolve } from 'node:path';
import { build } from 'esbuild';
import { library } from '../../tooling/config/tsup.js';

// `import text from './file?bundled'` gives that program, with all that it imports, as a string. Threads start from
// such strings, so there is no worker file for a user's bundler to lose.
const bundledText = {
  name: 'bundled-text',
  setup(parent) {
    parent.onResolve({ filter: /\?bundled$/ }, ({ path, resolveDir }) => ({
      path: path.replace('?bundled', '.ts'),
      namespace: 'bundled',
      pluginData: resolveDir,
    }));
    parent.onLoad({ filter: /./, namespace: 'bundled' }, async ({ path, pluginData }) => {
      const { outputFiles } = await build({
        entryPoints: [resolve(pluginData, path)],
        bundle: true,
        write: false,
        format: 'iife',
        platform: 'node',
        target: 'node20',
        minifyWhitespace: true,
        tsconfigRaw: { compilerOptions: { useDefineForClassFields: true } },
        banner: { js: `'use strict';const require=process.getBuiltinModule;` },
      });
      return { contents: outputFiles[0].text, loader: 'text' };
    });
  },
};

export default library(['index', 'internal'], { esbuildPlugins: [bundledText] });
