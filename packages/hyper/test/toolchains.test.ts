import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { node as spawn, PACKAGE } from './spawn.js';

const PROGRAM = join(import.meta.dirname, 'fixtures/program');
// Inside the package, where its dependencies resolve; a bundle goes where nothing does.
const inside = join(PACKAGE, '.scratch');
const outside = mkdtempSync(join(tmpdir(), 'bundle-'));
afterAll(() => [inside, outside].forEach((folder) => rmSync(folder, { recursive: true, force: true })));

const node = (...args) => spawn(args).stdout;

function transpiled(module, target) {
  const folder = join(inside, `${module}-${target}`);
  const extension = module === 'CommonJS' ? 'cjs' : 'mjs';
  mkdirSync(folder, { recursive: true });
  for (const name of ['main', 'scenario', 'helper']) {
    const { outputText } = ts.transpileModule(readFileSync(join(PROGRAM, `${name}.ts`), 'utf8'), {
      compilerOptions: { module, target, esModuleInterop: true },
    });
    writeFileSync(join(folder, `${name}.${extension}`), outputText.replace(/\.js(?=['"])/g, `.${extension}`));
  }
  return [join(folder, `main.${extension}`)];
}

function bundled(format, packages) {
  const outfile = join(
    packages === 'bundle' ? outside : inside,
    `bundle.${format === 'esm' ? 'mjs' : 'cjs'}`,
  );
  buildSync({
    entryPoints: [join(PROGRAM, 'main.ts')],
    outfile,
    format,
    packages,
    bundle: true,
    minify: true,
    sourcemap: format === 'esm',
    platform: 'node',
    tsconfigRaw: {},
  });
  return [outfile];
}

test.each(
  Object.entries({
    ESM: () => transpiled('ESNext', 'ES2022'),
    CommonJS: () => transpiled('CommonJS', 'ES2022'),
    'tsc, with async downlevelled': () => transpiled('CommonJS', 'ES2015'),
    'tsc for ES5': () => transpiled('CommonJS', 'ES5'),
    tsx: () => [
      join(PACKAGE, 'node_modules/tsx/dist/cli.mjs'),
      '--tsconfig',
      join(PROGRAM, 'tsconfig.json'),
      join(PROGRAM, 'main.ts'),
    ],
    'a minified bundle of the program': () => bundled('esm', 'external'),
    'a minified ESM bundle of everything': () => bundled('esm', 'bundle'),
    'a minified CommonJS bundle of everything': () => bundled('cjs', 'bundle'),
    'no code generation': () => [
      '--disallow-code-generation-from-strings',
      ...transpiled('ESNext', 'ES2021'),
    ],
  }),
)('%s gives the serial result', (_name, prepare) => {
  const { threads, serial, write } = JSON.parse(node(...prepare()));
  expect([threads, write]).toEqual([serial, 'X::Hyper::CapturedWrite']);
  expect(serial).toContain('"int 8"');
});

test.each([
  [[]],
  [['--coverage', '--coverage.provider=v8']],
  [['--coverage', '--coverage.provider=istanbul']],
])('so does vitest %s', (flags) => {
  const config = join(inside, 'vitest.config.js');
  mkdirSync(inside, { recursive: true });
  const coverage = {
    include: ['test/fixtures/program/*.ts'],
    reportsDirectory: join(inside, 'coverage'),
    reporter: [],
  };
  writeFileSync(
    config,
    `export default ${JSON.stringify({ root: PACKAGE, test: { include: ['test/fixtures/program/*.spec.ts'], coverage } })}`,
  );
  expect(
    node(join(PACKAGE, '../../node_modules/vitest/vitest.mjs'), 'run', '--config', config, ...flags),
  ).toMatch(/1 passed/);
});

test('so does a program given with --eval', () => {
  const program = `import { hyper } from '@rakuish/hyper'; const k = 2; console.log(hyper([1]).map((n) => n * k).sum())`;
  expect(node('--input-type=module', '--eval', program)).toMatch(/2/);
});

test.each(['isNew', '(n) => isNew(n)'])(
  'state in a linked package gives the serial result, for %s',
  (callback) => {
    const [linked, main] = [join(outside, 'linked'), join(inside, 'linked.mjs')];
    for (const folder of [linked, inside]) mkdirSync(folder, { recursive: true });
    writeFileSync(join(linked, 'package.json'), '{ "name": "linked" }');
    writeFileSync(
      join(linked, 'seen.mjs'),
      'const seen = new Set(); export const isNew = (n) => !seen.has(n) && !!seen.add(n);',
    );
    writeFileSync(
      main,
      `import { hyper } from '@rakuish/hyper';
     import { isNew } from ${JSON.stringify(pathToFileURL(join(linked, 'seen.mjs')))};
     const items = Array.from({ length: 5000 }, (_, i) => i % 100);
     console.log(hyper(items, { batch: 100, degree: 2 }).grep(${callback}).count());`,
    );
    expect(spawn([main])).toEqual({ stdout: '100\n', stderr: expect.stringContaining('X::Hyper::Serial') });
  },
);
