import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');
export const PORTABLE = ['iterator-core', 'containers', 'lists', 'signatures'];
export const PACKAGES = [...PORTABLE, 'hyper', 'cluster'];
export const PNPM = ['npx', '--yes', 'pnpm@10.34.9'];

export const folderOf = (name) => join(ROOT, name === 'cli' ? 'apps' : 'packages', name);
export const manifestOf = (name) => JSON.parse(readFileSync(join(folderOf(name), 'package.json'), 'utf8'));

/** Every supported entry point: its specifier, its package, and the name of its file. */
export const ENTRIES = PACKAGES.flatMap((name) =>
  Object.keys(manifestOf(name).exports)
    .filter((path) => !/internal|package\.json/.test(path))
    .map((path) => ({ specifier: `@rakuish/${name}${path.slice(1)}`, name, file: path.slice(2) || 'index' })),
);

/** Runs a command as a user's shell would, without what npm and pnpm pass to their scripts. Gives its output. */
export function run([command, ...args], cwd, extra = {}) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(p?npm_(?!config_(registry|userconfig|cache)$)|NODE_PATH$)/.test(name),
    ),
  );
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...env, ...extra },
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  if (status !== 0)
    throw new Error(`${[command, ...args].join(' ')} failed in ${cwd}:\n${stdout}${stderr}`, {
      cause: error,
    });
  return stdout.trim();
}
