// npm run release:rehearse: a whole release, in a temporary copy, against a registry on this machine.
// It runs the release workflow's commands, with its Node and npm, and with no token but an id token.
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
import { join, relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { installNpm12 } from './npm12.js';
import { folderOf, PACKAGES, PNPM, ROOT, run } from './workspace.js';

const PUBLISHED = [...PACKAGES, 'cli'];
const JOB_TOKEN = 'rehearsal';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function waitFor(url) {
  for (let tries = 0; tries < 300; tries++) {
    if (await globalThis.fetch(`${url}-/ping`).catch(() => undefined)) return;
    await sleep(200);
  }
  throw new Error(`The rehearsal's server at ${url} did not start within a minute`);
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

/** Points only our own packages at `registry`: npx still has to fetch pnpm from the usual one. */
function aimAt(registry, workspace) {
  // Provenance would be signed by a public service.
  writeFileSync(join(workspace, '.npmrc'), `@rakuish:registry=${registry}\nprovenance=false\n`);
  for (const name of PUBLISHED) {
    const manifest = join(workspace, relative(ROOT, folderOf(name)), 'package.json');
    const fields = JSON.parse(readFileSync(manifest, 'utf8'));
    writeFileSync(
      manifest,
      JSON.stringify({ ...fields, publishConfig: { ...fields.publishConfig, registry } }),
    );
  }
}

const temporary = mkdtempSync(join(tmpdir(), 'rakuish-release-'));
const [copy, project, storage, settings] = ['copy', 'project', 'storage', 'verdaccio.yaml'].map((name) =>
  join(temporary, name),
);
const address = `127.0.0.1:${await freePort()}`;
const url = `http://${address}/`;
const gateUrl = `http://127.0.0.1:${await freePort()}/`;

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
const gate = spawn(process.execPath, [join(import.meta.dirname, 'mock-trust.js'), gateUrl, url, JOB_TOKEN], {
  stdio: 'inherit',
});

try {
  const releaseTools = installNpm12(join(temporary, 'tools'));
  copyWorkspace(copy);
  run([...PNPM, 'install', '--frozen-lockfile'], copy);
  console.log('Versioning');
  run(['npm', 'run', 'changeset', '--', 'version'], copy, releaseTools);
  const { version } = JSON.parse(readFileSync(join(copy, 'apps/cli/package.json'), 'utf8'));
  match(version, /^(?!0\.0\.)/);

  console.log(`Publishing ${version}`);
  await Promise.all([url, gateUrl].map(waitFor));
  aimAt(gateUrl, copy);
  run(['npm', 'run', 'release'], copy, {
    ...releaseTools,
    GITHUB_ACTIONS: 'true',
    ACTIONS_ID_TOKEN_REQUEST_URL: `${gateUrl}id-token`,
    ACTIONS_ID_TOKEN_REQUEST_TOKEN: JOB_TOKEN,
  });
  strictEqual(readdirSync(join(storage, '@rakuish')).sort().join(), PUBLISHED.toSorted().join());

  console.log('Installing by name');
  mkdirSync(project);
  writeFileSync(join(project, '.npmrc'), `@rakuish:registry=${url}\n`);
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
  run(['npm', 'install', '@rakuish/cluster', '@rakuish/cli'], project);
  strictEqual(run(['node', '--print', "typeof require('@rakuish/cluster').connect"], project), 'function');
  strictEqual(run(['node_modules/.bin/rakuish', '--version'], project), version);
  console.log(`The release of ${version} works`);
} finally {
  gate.kill();
  registry.kill();
  rmSync(temporary, { recursive: true, force: true });
}
