import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { entryFor, HERE, node, project } from './support.js';

// Nothing but the library is installed where the bundles run.
const output = project();
const scratch = join(HERE, '.scratch');
mkdirSync(scratch, { recursive: true });
afterAll(() => rmSync(scratch, { recursive: true }));

const withEsbuild = (options) => (entry, file) =>
  build({
    entryPoints: [entry],
    outfile: file,
    bundle: true,
    platform: 'node',
    tsconfigRaw: {},
    logLevel: 'error',
    ...options,
  });

const withWebpack = (options) => async (entry, file) => {
  const stats = await promisify(webpack)({
    entry,
    context: HERE,
    target: 'node',
    resolve: { tsconfig: false },
    output: { path: '/', filename: file.slice(1) },
    ...options,
  });
  expect(stats.compilation.errors.map(String)).toEqual([]);
};

let count = 0;

async function compare(bundle, name) {
  const [entry, file] = [join(scratch, `${++count}.js`), join(output, `${count}.cjs`)];
  writeFileSync(entry, entryFor(name).replaceAll("'./", "'../"));
  await bundle(entry, file);
  const { stdout, stderr } = node([file], output);
  return { ...JSON.parse(stdout), stderr };
}

describe.each([
  ['esbuild', withEsbuild({})],
  ['esbuild, minified with a source map', withEsbuild({ minify: true, sourcemap: true })],
  ['webpack, for development', withWebpack({ mode: 'development' })],
  ['webpack, for production with a source map', withWebpack({ mode: 'production', devtool: 'source-map' })],
])('%s', { timeout: 120_000 }, (_name, bundle) => {
  test.each(['comments', 'pages'])('runs %s on threads', async (name) => {
    const { cold, serial, warm, chosen, stderr } = await compare(bundle, name);
    expect([cold, warm, chosen, stderr]).toEqual([serial, serial, serial, '']);
  });

  test("tells the user's state from a package's", async () => {
    const { cold, chosen } = await compare(bundle, 'helper-memo');
    const refusal = expect.stringMatching(/^X::Hyper::CapturedWrite: A callback changed the variable calls,/);
    expect([cold, chosen]).toEqual([refusal, refusal]);
  });
});

describe.each([
  ['esbuild', withEsbuild({ minify: true })],
  ['webpack', withWebpack({ mode: 'production' })],
])('%s, minified with no source map', { timeout: 120_000 }, (_name, bundle) => {
  test('goes on without threads once something has changed, and says so', async () => {
    const { cold, serial, warm, stderr } = await compare(bundle, 'pages');
    expect([cold, warm]).toEqual([serial, serial]);
    expect(stderr).toMatch(/without threads.*source map/);
  });

  test("so loses no write of the user's", async () => {
    const { cold, chosen } = await compare(bundle, 'helper-memo');
    expect([cold, chosen]).toEqual(["[ '1', '2' ]", "[ '3', '4' ]"]);
  });
});

test.each(['validation', 'ids'])(
  'a bundle of %s gives the serial result',
  { timeout: 120_000 },
  async (name) => {
    const { cold, serial, warm } = await compare(withEsbuild({}), name);
    expect([cold, warm]).toEqual([serial, serial]);
  },
);
