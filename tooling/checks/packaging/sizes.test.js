// What an import adds to a user's bundle, minified and gzipped, from the packed packages. It prints the README's figures.
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { folderOf, manifestOf, PNPM, PORTABLE, run } from '../workspace.js';

const PEERS = ['remeda', 'es-toolkit', 'lodash-es', 'p-map', 'zod'];
const folder = mkdtempSync(join(tmpdir(), 'rakuish-sizes-'));
const figures = {};

beforeAll(() => {
  for (const name of PORTABLE) run([...PNPM, 'pack', '--pack-destination', folder], folderOf(name));
  const packed = Object.fromEntries(
    PORTABLE.map((name) => [`@rakuish/${name}`, `file:rakuish-${name}-${manifestOf(name).version}.tgz`]),
  );
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: packed }));
  run(['npm', 'install'], folder);
  for (const peer of PEERS)
    symlinkSync(join(import.meta.dirname, '../node_modules', peer), join(folder, 'node_modules', peer));
});

afterAll(() => {
  console.table(figures);
  rmSync(folder, { recursive: true });
});

const BUNDLERS = {
  esbuild: (entry) =>
    buildSync({ entryPoints: [entry], bundle: true, minify: true, format: 'esm', write: false })
      .outputFiles[0].text,
  async vite(entry) {
    const options = { write: false, modulePreload: false, rollupOptions: { input: entry } };
    return (await build({ root: folder, configFile: false, logLevel: 'error', build: options })).output[0]
      .code;
  },
};

/** In kB, the larger of the two bundles. */
async function sizeOf(names, specifier) {
  const entry = join(folder, 'entry.js');
  writeFileSync(
    entry,
    `import { ${names} } from '${specifier}';\nconsole.log(${names.replace(/\w+ as /, '')});`,
  );
  const sizes = {};
  for (const [name, bundle] of Object.entries(BUNDLERS))
    sizes[name] = gzipSync(await bundle(entry), { level: 9 }).length / 1000;
  figures[`${specifier}: ${names}`] = sizes;
  return Math.max(...Object.values(sizes));
}

test.each([
  ['pipe, map, filter, toArray', 'lists/pipe', 5],
  ['pipe, groupBy', 'lists/pipe', 5],
  ['pipeAsync, map, toArray', 'lists/pipe', 7],
  ['descending', 'lists', 1.5],
  ['seq', 'lists', 45.5],
  ['RakuIterator, fromIterable', 'iterator-core', 2],
  ['scalar', 'containers', 6],
  ['shape, Str, Int, arrayOf', 'containers', 9.3],
  ['multi, sub, shape, Num, Str', 'signatures', 21],
])('%s of %s take at most %d kB', async (names, path, budget) => {
  expect(await sizeOf(names, `@rakuish/${path}`)).toBeLessThanOrEqual(budget);
});

test.each([
  ['pipe, map, filter', 'remeda'],
  ['groupBy', 'es-toolkit'],
  ['map, filter, groupBy', 'lodash-es'],
  ['default as pMap', 'p-map'],
  ['object, string, int, array', 'zod/mini'],
])('%s of %s are measured in the same way', async (names, specifier) => {
  expect(await sizeOf(names, specifier)).toBeGreaterThan(0.05);
});
