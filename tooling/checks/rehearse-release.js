// npm run release:rehearse: a whole release, in a temporary copy, against a registry on this machine.
import { match, strictEqual } from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PACKAGES, PNPM, ROOT, run } from './workspace.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function waitFor(url) {
  for (let tries = 0; tries < 300; tries++, await sleep(200)) {
    if (await globalThis.fetch(`${url}-/ping`).catch(() => undefined)) return;
  }
  throw new Error('The registry did not start');
}

function copyWorkspace(to) {
  for (const file of run(['git', 'ls-files', '--cached', '--others', '--exclude-standard'], ROOT).split(
    '\n',
  )) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(to, file));
  }
  run(['git', 'init', '--initial-branch=main'], to);
  for (const [key, value] of [
    ['user.name', 'Rehearsal'],
    ['user.email', 'rehearsal@localhost'],
  ])
    run(['git', 'config', key, value], to);
  run(['git', 'add', '.'], to);
  run(['git', 'commit', '--message=Rehearsal'], to);
}

const temporary = mkdtempSync(join(tmpdir(), 'rakuish-release-'));
const [copy, project, storage, settings] = ['copy', 'project', 'storage', 'verdaccio.yaml'].map((name) =>
  join(temporary, name),
);
const address = `127.0.0.1:${await freePort()}`;
const url = `http://${address}/`;
const npmrc = `@rakuish:registry=${url}\n//${address}/:_authToken=rehearsal\n`;

// It has no uplink, so nothing passes through it to a real registry.
writeFileSync(
  settings,
  JSON.stringify({
    storage,
    packages: { '@rakuish/*': { access: '$all', publish: '$all' } },
    auth: { htpasswd: { file: join(temporary, 'users') } },
    log: { type: 'stdout', level: 'fatal' },
  }),
);
const registry = spawn(
  process.execPath,
  [
    join(import.meta.dirname, 'node_modules/verdaccio/bin/verdaccio'),
    '--config',
    settings,
    '--listen',
    address,
  ],
  { stdio: 'ignore' },
);

try {
  copyWorkspace(copy);
  run([...PNPM, 'install', '--frozen-lockfile'], copy);
  console.log('Versioning');
  run(['npm', 'run', 'changeset', '--', 'version'], copy);
  const { version } = JSON.parse(readFileSync(join(copy, 'apps/cli/package.json'), 'utf8'));
  match(version, /^(?!0\.0\.)/);
  run(['npm', 'run', 'build'], copy);

  console.log(`Publishing ${version}`);
  await waitFor(url);
  writeFileSync(join(temporary, 'npmrc'), `registry=${url}\n${npmrc}`);
  writeFileSync(join(copy, '.npmrc'), npmrc);
  // Only the inner command is pointed at the rehearsal's registry: npx may still have to fetch pnpm.
  run(
    [
      ...PNPM,
      'exec',
      'env',
      `npm_config_registry=${url}`,
      `npm_config_userconfig=${join(temporary, 'npmrc')}`,
      'changeset',
      'publish',
    ],
    copy,
  );
  strictEqual(readdirSync(join(storage, '@rakuish')).sort().join(), [...PACKAGES, 'cli'].sort().join());

  console.log('Installing by name');
  mkdirSync(project);
  writeFileSync(join(project, '.npmrc'), npmrc);
  writeFileSync(join(project, 'package.json'), '{}');
  run(['npm', 'install', '@rakuish/hyper'], project);
  strictEqual(
    run(
      [
        'node',
        '--print',
        "const k = 7; String(require('@rakuish/hyper').hyper([1, 2]).map((n) => n * k).sum())",
      ],
      project,
    ),
    '21',
  );
  run(['npm', 'install', '@rakuish/cli'], project);
  strictEqual(run(['node_modules/.bin/rakuish', '--version'], project), version);
  console.log(`The release of ${version} works`);
} finally {
  registry.kill();
  rmSync(temporary, { recursive: true, force: true });
}
