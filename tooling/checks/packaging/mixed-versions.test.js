import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { folderOf, manifestOf, PACKAGES, PNPM, ROOT, run } from '../workspace.js';

const [OLD, NEW] = ['1.0.0', '1.1.0'];
const temporary = mkdtempSync(join(tmpdir(), 'rakuish-versions-'));
const tarballOf = (name, version) => join(temporary, `rakuish-${name}-${version}.tgz`);

// A cluster meets the others only as bytes, and a run has the version of the caller's hyper.
const USED = PACKAGES.filter((name) => name !== 'cluster');

/** Today's tarball under another version. Its exact pins become the paths that a registry would find for them. */
function repack(name, version) {
  const folder = mkdtempSync(join(temporary, 'unpacked-'));
  run(['tar', '-xf', tarballOf(name, manifestOf(name).version)], folder);
  const file = join(folder, 'package/package.json');
  const manifest = JSON.parse(readFileSync(file, 'utf8'));
  const pins = Object.keys(manifest.dependencies ?? {}).map((pinned) => [
    pinned,
    `file:${tarballOf(pinned.replace('@rakuish/', ''), version)}`,
  ]);
  writeFileSync(file, JSON.stringify({ ...manifest, version, dependencies: Object.fromEntries(pins) }));
  run(['tar', '-czf', tarballOf(name, version), 'package'], folder);
}

beforeAll(() => {
  for (const name of USED) {
    run([...PNPM, 'pack', '--pack-destination', temporary], folderOf(name));
    for (const version of [OLD, NEW]) repack(name, version);
  }
});
afterAll(() => rmSync(temporary, { recursive: true }));

test.each(USED)('a program holds when only %s has been upgraded', (upgraded) => {
  const folder = join(temporary, `with-new-${upgraded}`);
  mkdirSync(folder);
  const wanted = USED.map((name) => [
    `@rakuish/${name}`,
    `file:${tarballOf(name, name === upgraded ? NEW : OLD)}`,
  ]);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: Object.fromEntries(wanted) }));
  run(['npm', 'install'], folder);
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
  expect(Object.keys(packages).filter((path) => /node_modules.*node_modules/.test(path))).not.toEqual([]);

  cpSync(join(import.meta.dirname, 'mixed-versions.mts'), join(folder, 'main.mts'));
  const typeRoots = join(ROOT, 'node_modules/@types');
  const options = `--strict --declaration --target es2022 --module nodenext --types node --typeRoots`.split(
    ' ',
  );
  run([join(ROOT, 'node_modules/.bin/tsc'), ...options, typeRoots, 'main.mts'], folder);
  expect(run([process.execPath, 'main.mjs'], folder)).toBe('agreed');
});
