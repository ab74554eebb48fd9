import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { folderOf, manifestOf, PACKAGES, PNPM, run } from '../workspace.js';
import { checkOut, resultsIn, typeErrorsIn } from './promise.js';
import RELEASES from './released.json';

const temporary = mkdtempSync(join(tmpdir(), 'rakuish-releases-'));
const tarballOf = (name) => join(temporary, `rakuish-${name}-${manifestOf(name).version}.tgz`);

beforeAll(() => {
  for (const name of PACKAGES) run([...PNPM, 'pack', '--pack-destination', temporary], folderOf(name));
});
afterAll(() => rmSync(temporary, { recursive: true }));

describe.each(RELEASES)('what was written for $commit', ({ commit, corrected }) => {
  const folder = join(temporary, commit);
  beforeAll(() => checkOut(commit, folder, tarballOf));

  test('still compiles', () => {
    expect(typeErrorsIn(folder)).toEqual([]);
  });

  test('gives the same results, but for those listed as corrected', () => {
    const results = resultsIn(folder);
    const changed = results
      .filter(({ status }) => status === 'failed')
      .map(({ raku, actual }) => [raku, actual]);
    expect(results.length).toBeGreaterThan(1000);
    expect(Object.fromEntries(changed)).toEqual(
      Object.fromEntries(corrected.map(({ raku, now }) => [raku, now])),
    );
    expect(corrected.filter(({ reason }) => !reason)).toEqual([]);
  });
});

test('the check fails when an export is removed', () => {
  const folder = join(temporary, 'broken');
  checkOut(RELEASES[0].commit, folder, tarballOf);
  for (const extension of ['js', 'd.ts']) {
    const file = join(folder, `node_modules/@rakuish/lists/dist/index.${extension}`);
    const text = readFileSync(file, 'utf8');
    const at = text.lastIndexOf('export {');
    writeFileSync(file, text.slice(0, at));
    appendFileSync(file, text.slice(at).replace(/(\w+ as )?\bzip\b,?/, ''));
  }
  expect(typeErrorsIn(folder).join('\n')).toMatch(/\bzip\b/);
  expect(() => resultsIn(folder)).toThrow(/does not provide an export named 'zip'/);
});
