import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const PACKAGE = join(import.meta.dirname, '..');
export const fixture = (name) => join(import.meta.dirname, 'fixtures', name);

/** Runs Node, and gives what it printed. The time limit also proves that the process exits by itself. */
export function node(args, options = {}) {
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: PACKAGE,
    encoding: 'utf8',
    timeout: 55_000,
    ...options,
    env: { ...process.env, ...options.env },
  });
  if (status !== (options.status ?? 0))
    throw new Error(`Node ended with ${signal ?? status}:\n${stdout}${stderr}`);
  return { stdout, stderr };
}

/** Runs the text of a module that has `hyper`, `task` and `perThread` in scope. */
export function program(text, { flags = [], ...options } = {}) {
  const imports = "import * as library from '@rakuish/hyper'; const { hyper, perThread, task } = library;";
  return node([...flags, '--input-type=module', '--eval', `${imports}\n${text}`], options);
}
