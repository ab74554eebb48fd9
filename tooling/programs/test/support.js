import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

export const HERE = join(import.meta.dirname, '..');

export function node(args, cwd = HERE, env = {}) {
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    timeout: 110_000,
  });
  if (status !== 0) throw new Error(`Node ended with ${signal ?? status}:\n${stdout}${stderr}`);
  return { stdout, stderr };
}

/** The text of a module that compares one of the programs. */
export const entryFor = (name) =>
  `import { compare } from './compare.js'; import * as program from './programs/${name}.js'; compare(program);`;

/** A folder outside the workspace that has these files, and the library as it is installed. */
export function project(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'rakuish-program-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  for (const name of ['iterator-core', 'containers', 'lists', 'hyper']) {
    for (const part of ['dist', 'package.json'])
      cpSync(join(HERE, '../../packages', name, part), join(folder, 'node_modules/@rakuish', name, part), {
        recursive: true,
      });
  }
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  return folder;
}
