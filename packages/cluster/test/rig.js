// A real redis-server on loopback, and real worker processes.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { describe, expect, vi } from 'vitest';
import { connect } from '@rakuish/cluster';

export const SECRET = 'a secret that is only for tests';

const hasRedis = !spawnSync('redis-server', ['--version']).error;

export const withRedis = describe.runIf(hasRedis);

export const until = (check, timeout = 15_000) => expect.poll(check, { timeout, interval: 50 });

const printed = (child, text) => vi.waitFor(() => expect(child.output).toMatch(text), 15_000);

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** All that it starts is ended by `close`. */
export class Rig {
  folder = mkdtempSync(join(tmpdir(), 'cluster-'));
  cleanUps = [];

  /** `settings` are more arguments for redis-server, or a function of the port that gives them. */
  static async start(settings = [], urlFor = (port) => `redis://127.0.0.1:${port}`) {
    const rig = new Rig();
    const port = await freePort();
    rig.url = urlFor(port);
    rig.settings = [
      '--port',
      port,
      '--bind',
      '127.0.0.1',
      '--save',
      '',
      '--dir',
      rig.folder,
      ...(settings.call?.(null, port) ?? settings),
    ];
    await rig.startRedis();
    return rig;
  }

  async startRedis() {
    this.server = this.spawn('redis-server', this.settings);
    await printed(this.server, 'Ready to accept');
  }

  async kill(child, signal = 'SIGKILL') {
    child.kill(signal);
    return child.ended;
  }

  spawn(command, args, options) {
    const child = spawn(command, args, options);
    child.output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (child.output += text));
    child.ended = once(child, 'close');
    this.cleanUps.push(() => this.kill(child));
    return child;
  }

  /** Runs the text of a module, which can import the packages. */
  program(text, { env, cwd = join(import.meta.dirname, '..') } = {}) {
    return this.spawn(process.execPath, ['--input-type=module', '--eval', text], {
      cwd,
      env: { ...process.env, RAKUISH_SECRET: SECRET, REDIS_URL: this.url, ...env },
    });
  }

  async worker({ degree = 2, env, cwd } = {}) {
    const child = this.spawn(process.execPath, [join(import.meta.dirname, 'worker.js'), String(degree)], {
      cwd,
      env: { ...process.env, RAKUISH_SECRET: SECRET, REDIS_URL: this.url, ...env },
    });
    await printed(child, 'serving on');
    return child;
  }

  async connect(options) {
    const cluster = await connect({ url: this.url, secret: SECRET, ...options });
    this.cleanUps.push(cluster.close);
    return cluster;
  }

  client() {
    const redis = new Redis(this.url).on('error', () => {});
    this.cleanUps.push(() => redis.disconnect());
    return redis;
  }

  async close() {
    for (const cleanUp of this.cleanUps.reverse()) await cleanUp();
    rmSync(this.folder, { recursive: true });
  }
}
