import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { build } from 'esbuild';
import { library } from '../../tooling/config/tsup.js';

/** The folders of the outside packages that went into a bundle. */
const bundledPackages = new Set();

async function bundle(file, options) {
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    bundle: true,
    write: false,
    metafile: true,
    logLevel: 'error',
    // Node prints the line that an uncaught error was thrown in.
    lineLimit: 120,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    footer: { js: 'return module.exports;\n})' },
    ...options,
    banner: { js: `(function loadBundledModule(module, require) {\n'use strict';` },
  });
  for (const input of Object.keys(metafile.inputs))
    bundledPackages.add(/^(?!\w+:).*node_modules\/[^/]+/.exec(input)?.[0]);
  return outputFiles[0].text;
}

/** A plugin for the imports that end in `?name`. `load` gets the module's file, and gives what stands for it. */
const suffixed = (name, load) => ({
  name,
  setup(parent) {
    parent.onResolve({ filter: new RegExp(`\\?${name}$`) }, ({ path, resolveDir }) => ({
      path: path.replace(`?${name}`, '.ts'),
      namespace: name,
      pluginData: resolveDir,
    }));
    parent.onLoad({ filter: /./, namespace: name }, async ({ path, pluginData }) => ({
      resolveDir: pluginData,
      ...(await load(resolve(pluginData, path))),
    }));
  },
});

// `import text from './file?bundled'` gives that module, with all that it imports, as the text of an expression.
// Threads start from such texts, so there is no worker file for a user's bundler to lose.
const bundledText = suffixed('bundled', async (file) => {
  const inline = suffixed('lazy', (lazy) => ({
    contents: `export default () => require(${JSON.stringify(lazy)});`,
  }));
  const text = await bundle(file, { minify: true, plugins: [inline] });
  return { contents: `${text}({}, process.getBuiltinModule)`, loader: 'text' };
});

/** What has state, and so must be one and the same for a lazy module and the rest. */
const SHARED = /^@rakuish\/|\/(per-thread|callers|resolve)$/;

/** By file name. */
const lazyFiles = new Map();

// `import load from './file?lazy'` puts that module in a file of its own, which `load()` reads. Only `require` can
// do so without waiting, and in a way that bundlers follow, so these files are CommonJS.
const lazyModule = suffixed('lazy', async (file) => {
  const name = basename(file) === 'index.ts' ? basename(dirname(file)) : basename(file, '.ts');
  const shared = new Map();
  const sharing = {
    name: 'sharing',
    setup: (parent) =>
      parent.onResolve({ filter: SHARED }, ({ path, resolveDir }) => {
        const isOwn = path.startsWith('.');
        if (isOwn && resolveDir.includes('node_modules')) return undefined;
        const id = isOwn ? basename(path) : path;
        shared.set(id, isOwn ? resolve(resolveDir, path) : path);
        return { path: id, external: true };
      }),
  };
  const text = await bundle(file, { minify: true, plugins: [bundledText, sharing] });
  lazyFiles.set(name, `module.exports = ${text};\n`);
  const entries = [...shared];
  const contents = `
    import files from './lazy/index.cjs';
    ${entries.map(([, path], i) => `import * as shared${i} from ${JSON.stringify(path)};`).join('\n')}
    let loaded;
    export default function load() {
      if (loaded) return loaded;
      const shared = { ${entries.map(([id], i) => `'${id}': { ...shared${i}, __esModule: true }`).join(', ')} };
      loaded = files('${name}')({}, (id) => shared[id] ?? process.getBuiltinModule(id));
      return loaded;
    }`;
  return { contents };
});

function writeLazyFiles() {
  mkdirSync('dist/lazy', { recursive: true });
  for (const [name, text] of lazyFiles) writeFileSync(`dist/lazy/${name}.cjs`, text);
  const cases = [...lazyFiles.keys()]
    .sort()
    .map((name) => `  if (name === '${name}') return require('./${name}.cjs');\n`);
  writeFileSync('dist/lazy/index.cjs', `module.exports = function load(name) {\n${cases.join('')}};\n`);
}

function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const text = readFileSync(resolve(folder, file ?? 'README.md'), 'utf8');
  return `# ${folder.split('/').at(-1)}\n\n${text.slice(file ? 0 : text.indexOf('Copyright'))}`;
}

export default library(['index', 'internal'], {
  external: ['./lazy/index.cjs'],
  // Some of its modules are made up here, so its maps must hold their sources.
  esbuildOptions: undefined,
  esbuildPlugins: [bundledText, lazyModule],
  async onSuccess() {
    writeLazyFiles();
    writeFileSync(
      'dist/THIRD-PARTY-NOTICES.txt',
      [...bundledPackages].filter(Boolean).map(licenceOf).join('\n'),
    );
  },
});
