import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { library } from '../../tooling/config/tsup.js';

/** The folders of the outside packages that went into a bundle. */
const bundledPackages = new Set();

async function bundle(file) {
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    bundle: true,
    write: false,
    metafile: true,
    plugins: [bundledText],
    minify: true,
    logLevel: 'error',
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    banner: { js: `(function loadBundledModule(module, require) {\n'use strict';` },
    footer: { js: 'return module.exports;\n})({}, process.getBuiltinModule)' },
  });
  for (const input of Object.keys(metafile.inputs))
    bundledPackages.add(/^(?!bundled:).*node_modules\/[^/]+/.exec(input)?.[0]);
  return outputFiles[0].text;
}

// `import text from './file?bundled'` gives that module, with all that it imports, as the text of an expression.
// Threads start from such texts, so there is no worker file for a user's bundler to lose.
const bundledText = {
  name: 'bundled-text',
  setup(parent) {
    parent.onResolve({ filter: /\?bundled$/ }, ({ path, resolveDir }) => ({
      path: path.replace('?bundled', '.ts'),
      namespace: 'bundled',
      pluginData: resolveDir,
    }));
    parent.onLoad({ filter: /./, namespace: 'bundled' }, async ({ path, pluginData }) => ({
      contents: await bundle(resolve(pluginData, path)),
      loader: 'text',
    }));
  },
};

function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const text = readFileSync(resolve(folder, file ?? 'README.md'), 'utf8');
  return `# ${folder.split('/').at(-1)}\n\n${text.slice(file ? 0 : text.indexOf('Copyright'))}`;
}

export default library(['index', 'internal'], {
  esbuildPlugins: [bundledText],
  async onSuccess() {
    writeFileSync(
      'dist/THIRD-PARTY-NOTICES.txt',
      [...bundledPackages].filter(Boolean).map(licenceOf).join('\n'),
    );
  },
});
