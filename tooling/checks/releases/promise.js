// Holds today's packed packages to an earlier release: its conformance cases and type tests, taken from git unchanged.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { PACKAGES, ROOT, run } from '../workspace.js';

const APP = 'apps/conformance';

/** Makes a project in `folder` that has the commit's cases and type tests, and the packages from `tarballOf`. */
export function checkOut(commit, folder, tarballOf) {
  const typeTests = run(['git', 'ls-tree', '-r', '--name-only', commit], ROOT)
    .split('\n')
    .filter((file) => /^tooling\/checks\/.*\.test-d\.ts$/.test(file));
  mkdirSync(folder, { recursive: true });
  const archive = join(folder, 'release.tar');
  run(
    [
      'git',
      'archive',
      '--output',
      archive,
      commit,
      APP,
      'tsconfig.base.json',
      'tooling/checks/tsconfig.json',
      ...typeTests,
    ],
    ROOT,
  );
  run(['tar', '-xf', archive], folder);

  const packed = Object.fromEntries(PACKAGES.map((name) => [`@rakuish/${name}`, `file:${tarballOf(name)}`]));
  const { dependencies } = JSON.parse(readFileSync(join(folder, APP, 'package.json'), 'utf8'));
  const manifest = { type: 'module', dependencies: { ...dependencies, ...packed }, overrides: packed };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  run(['npm', 'install'], folder);
  for (const tool of ['@types', 'vitest'])
    symlinkSync(join(ROOT, 'node_modules', tool), join(folder, 'node_modules', tool));
  linkPeersOfTypeTests(folder);
}

/** The type tests import outside libraries, such as zod. Our own packages must come from the tarballs. */
function linkPeersOfTypeTests(folder) {
  const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'tooling/checks/package.json'), 'utf8'));
  for (const name of Object.keys(devDependencies).filter((name) => !name.startsWith('@rakuish/'))) {
    const link = join(folder, 'tooling/checks/node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, 'tooling/checks/node_modules', name), link);
  }
}

/** The compiler's complaints about the cases and the type tests, under the release's own settings. */
export function typeErrorsIn(folder) {
  return [APP, 'tooling/checks'].flatMap((project) => {
    const directory = join(folder, project);
    const { config } = ts.readConfigFile(join(directory, 'tsconfig.json'), ts.sys.readFile);
    const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, directory);
    const program = ts.createProgram(fileNames, {
      ...options,
      typeRoots: [join(folder, 'node_modules/@types')],
    });
    return [...errors, ...ts.getPreEmitDiagnostics(program)].map(
      ({ file, messageText }) =>
        `${file?.fileName.slice(folder.length + 1)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  });
}

/** The result of each of the release's cases. Throws if they cannot be run at all. */
export function resultsIn(folder) {
  const outfile = join(folder, APP, 'dist/main.js');
  buildSync({
    entryPoints: [join(folder, APP, 'src/main.ts')],
    outfile,
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    target: 'es2022',
  });
  // It ends with status 1 if a case fails, which the caller may expect.
  const { stdout, stderr } = spawnSync(process.execPath, [outfile, '--reporter', 'json'], {
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  if (!stdout) throw new Error(`The cases did not run:\n${stderr}`);
  return JSON.parse(stdout).results;
}
