// One worker process, Redis and the caller, all on this machine.
import { execFileSync, spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import { connect, type Cluster } from '@rakuish/cluster';
import { hyper, upto, type HyperOptions } from '@rakuish/hyper';
import { asyncLines } from '@rakuish/lists/node';
import { compare, report, US, type Row } from '../measure';

const COMMAND = fileURLToPath(new URL('../../../apps/cli/dist/main.js', import.meta.url));
const BATCHES = 3000;

async function freePort(): Promise<string> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = server.address();
  await new Promise((resolve) => server.close(resolve));
  return String(typeof address === 'object' && address?.port);
}

async function started(
  child: ChildProcessWithoutNullStreams,
  output: 'stdout' | 'stderr',
  sign: RegExp,
): Promise<void> {
  process.once('exit', () => child.kill());
  await asyncLines(child[output].iterator({ destroyOnReturn: false })).first(sign);
  child[output].resume();
}

/** About a millisecond. */
function work(n: number): number {
  let x = n;
  for (let i = 0; i < 700_000; i++) x = (Math.imul(x, 1103515245) + 12345) ^ (x >>> 7);
  return x;
}

function redisMicroseconds(port: string): number {
  const info = execFileSync('redis-cli', ['-p', port, 'info', 'cpu'], { encoding: 'utf8' });
  return [...info.matchAll(/used_cpu_(?:sys|user):([\d.]+)/g)].reduce(
    (total, [, seconds]) => total + 1e6 * Number(seconds),
    0,
  );
}

function ownMicroseconds(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

/** The processor time of the caller and of Redis, for batches of 100 items that take no time. */
async function* costs(
  what: string,
  items: Iterable<unknown>,
  on: Cluster,
  port: string,
): AsyncGenerator<Row> {
  const run = (): Promise<unknown[]> =>
    hyper(items, { on, batch: 100 })
      .map((item) => item)
      .toArrayAsync();
  await run();
  const [own, redis] = [ownMicroseconds(), redisMicroseconds(port)];
  await run();
  const times = {
    [US]: (ownMicroseconds() - own) / BATCHES,
    Redis: (redisMicroseconds(port) - redis) / BATCHES,
  };
  yield report({ work: `the caller's processor time: 100 ${what} out and back`, unit: 'µs a batch', times });
}

export async function* cluster(): AsyncGenerator<Row> {
  const port = await freePort();
  const [url, secret] = [`redis://127.0.0.1:${port}`, randomBytes(16).toString('hex')];
  const redis = spawn('redis-server', ['--port', port, '--bind', '127.0.0.1', '--save', '']);
  await started(redis, 'stdout', /Ready to accept/);
  const worker = spawn(process.execPath, [COMMAND, 'worker', '--redis', url], {
    env: { RAKUISH_SECRET: secret },
  });
  await started(worker, 'stderr', /serving/);
  const on = await connect({ url, secret });
  const total = (count: number, options: HyperOptions) => (): Promise<number> =>
    hyper(upto(count), options).map(work).toAsync().sum();
  yield await compare(
    '5,000 items of about a millisecond',
    'ms',
    1e6,
    { [US]: total(5000, { on }), 'local hyper': total(5000, {}) },
    { rounds: 7 },
  );
  yield await compare('a run of one such item', 'ms', 1e6, {
    [US]: total(1, { on }),
    'local hyper': total(1, {}),
  });
  yield* costs('numbers', upto(100 * BATCHES), on, port);
  yield* costs(
    'records',
    upto(100 * BATCHES)
      .map((id) => ({ id, name: `user${id}`, tags: ['a', 'b'] }))
      .toArray(),
    on,
    port,
  );
  await on.close();
  worker.kill();
  await once(worker, 'exit');
  redis.kill();
}
