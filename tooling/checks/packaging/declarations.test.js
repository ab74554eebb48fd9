import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { folderOf, manifestOf, PNPM, PORTABLE, ROOT, run } from '../workspace.js';

const temporary = mkdtempSync(join(tmpdir(), 'rakuish-declarations-'));
const packed = Object.fromEntries(
  PORTABLE.map((name) => [
    `@rakuish/${name}`,
    `file:${join(temporary, `rakuish-${name}-${manifestOf(name).version}.tgz`)}`,
  ]),
);

beforeAll(() => {
  for (const name of PORTABLE) run([...PNPM, 'pack', '--pack-destination', temporary], folderOf(name));
});
afterAll(() => rmSync(temporary, { recursive: true }));

describe.each([
  ['npm', ['npm']],
  ['pnpm', PNPM],
])('with signatures alone installed by %s', (manager, command) => {
  const folder = join(temporary, manager);
  const options = '--strict --declaration --target es2022 --module nodenext'.split(' ');
  const compile = (...args) => run([join(ROOT, 'node_modules/.bin/tsc'), ...options, ...args], folder);

  beforeAll(() => {
    mkdirSync(folder);
    const dependencies = { '@rakuish/signatures': packed['@rakuish/signatures'] };
    writeFileSync(
      join(folder, 'package.json'),
      JSON.stringify({ dependencies, overrides: packed, pnpm: { overrides: packed } }),
    );
    run([...command, 'install'], folder);
  });

  test('exported routines, parameters and types need no annotation', () => {
    cpSync(join(import.meta.dirname, 'declarations.mts'), join(folder, 'main.mts'));
    expect(compile('main.mts')).toBe('');
    expect(readFileSync(join(folder, 'main.d.mts'), 'utf8')).not.toMatch(/\bany\b|node_modules/);
    expect(compile('--noEmit', 'main.d.mts')).toBe('');
    expect(run([process.execPath, 'main.mjs'], folder)).toBe('');
  });

  test('the error for a union names the member that has no candidate, and no other', () => {
    const program = `import { multi, shape, sub } from '@rakuish/signatures';
      type Figure = { kind: 'disc' } | { kind: 'box' } | { kind: 'cone' };
      declare const figure: Figure;
      multi('f', sub([shape({ kind: 'disc' })], () => 1), sub([shape({ kind: 'box' })], () => 2))(figure);`;
    writeFileSync(join(folder, 'missing.mts'), program);
    expect(() => compile('--noEmit', 'missing.mts')).toThrow(`NoCandidateFor<[{ kind: "cone"; }]>`);
  });
});
