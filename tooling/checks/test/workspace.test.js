import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import * as containers from '@rakuish/containers';
import * as lists from '@rakuish/lists';
import * as signatures from '@rakuish/signatures';
import { folderCycles } from '../folder-cycles.js';
import { unexportedOptions } from '../public-surface.js';
import { ENTRIES, folderOf, PACKAGES, PORTABLE, ROOT } from '../workspace.js';

test('the lockfile names no registry', () => {
  expect(readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:|registry\.\w/);
});

test.each(ENTRIES)('$specifier has no any in its public types', ({ name, file }) => {
  const report = readFileSync(join(folderOf(name), `api/${file}.api.md`), 'utf8');
  expect(report.replace(/'\w+'|^(\/\/|>).*/gm, '')).not.toMatch(/\bany\b/);
});

test.each(PACKAGES)('%s has no import cycle', (name) => {
  const { metafile } = buildSync({
    entryPoints: [join(folderOf(name), 'src/index.ts')],
    bundle: true,
    write: false,
    metafile: true,
    platform: 'node',
    packages: 'external',
    external: ['*?bundled', '*?lazy'],
  });
  const acyclic = new Set();
  const visit = (file, path) => {
    expect(path, file).not.toContain(file);
    if (!acyclic.has(file))
      metafile.inputs[file]?.imports.forEach((next) => visit(next.path, [...path, file]));
    acyclic.add(file);
  };
  Object.keys(metafile.inputs).forEach((file) => visit(file, []));
});

test.each(PACKAGES)('%s has no cycle between its folders', (name) => {
  const isKnot = (file) => file === join('family', 'members');
  expect(folderCycles(join(folderOf(name), 'src'), isKnot)).toEqual([]);
});

test("hyper's public types import nothing internal", () => {
  const dist = join(folderOf('hyper'), 'dist');
  const read = (declarations) => {
    const text = readFileSync(join(dist, `${declarations}.d.ts`), 'utf8');
    return text + [...text.matchAll(/from '\.\/(.*)\.js'/g)].map(([, chunk]) => read(chunk)).join('');
  };
  expect(read('index').match(/^import .*\/internal'/gm)).toBeNull();
});

test('every object of options has an exported type', () => {
  expect(unexportedOptions()).toEqual([]);
});

test('two installed copies agree', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'copy-'));
  const copyOf = (name) => join(folder, 'node_modules/@rakuish', name);
  for (const name of PORTABLE) {
    mkdirSync(copyOf(name), { recursive: true });
    for (const part of ['dist', 'package.json'])
      cpSync(join(folderOf(name), part), join(copyOf(name), part), { recursive: true });
  }
  const [otherContainers, otherLists, otherSignatures] = await Promise.all(
    ['containers', 'lists', 'signatures'].map((name) => import(join(copyOf(name), 'dist/index.js'))),
  );
  rmSync(folder, { recursive: true });

  expect(otherLists.Seq).not.toBe(lists.Seq);
  const mixed = lists
    .upto(3000)
    .map((n) => (n > 1 ? otherLists.Next : otherLists.slip(n, otherContainers.item([n]))));
  expect(containers.raku(lists.flat(mixed, otherLists.range(7, 8)))).toBe('(0, $(0,), 1, $(1,), 7, 8).Seq');
  expect(containers.eqv(lists.list(containers.Int), otherLists.list(otherContainers.Int))).toBe(true);
  const { multi, named, sub } = signatures;
  const routine = multi(
    'f',
    sub([otherContainers.Num], () => 'num'),
    sub([containers.Int, named('by')], (n, by) => n * by),
  );
  expect(
    new Set(
      Array.from({ length: 300 }, () =>
        routine(otherContainers.scalar(2), otherSignatures.namedArgs({ by: 3 })),
      ),
    ),
  ).toEqual(new Set([6]));
});

test("a subclass's short field names do not meet the built list's own", () => {
  class Tagged extends lists.RakuArray {
    constructor() {
      super();
      for (const letter of 'abcdefghijklmnopqrstuvwxyz') this[letter] = letter;
    }
  }
  const tagged = new Tagged().push(3).push(1).set(3, 2);
  expect([containers.gist(tagged.grep(containers.Int.D).sort()), tagged.a, tagged.e]).toEqual([
    '(1 2 3)',
    'a',
    'e',
  ]);
});
