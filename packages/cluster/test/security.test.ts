import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { Queue } from 'bullmq';
import fc from 'fast-check';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { connect } from '@rakuish/cluster';
import { hyper } from '@rakuish/hyper';
import { newId, Seal, VALID_MS } from '../src/common/seal';
import { Rig, SECRET, until, withRedis } from './rig.js';

const seal = new Seal(SECRET);

test('a seal holds only for its very bytes, secret, kind, run and index, and for a time', () => {
  const label = { kind: 'reply', run: newId(), index: 7 };
  const message = seal.close(label, Buffer.from('content'));
  expect(seal.open(label, message)).toEqual({ ...label, content: Buffer.from('content') });
  fc.assert(
    fc.property(fc.nat(message.length - 1), fc.integer({ min: 1, max: 255 }), (place, bits) => {
      expect(
        seal.open(
          { kind: 'reply' },
          message.map((byte, i) => (i === place ? byte ^ bits : byte)),
        ),
      ).toBe('altered');
    }),
  );
  for (const other of [{ kind: 'batch' }, { run: newId() }, { index: 8 }])
    expect(seal.open({ ...label, ...other }, message)).toBe('altered');
  expect(new Seal(`${SECRET}!`).open(label, message)).toBe('altered');
  expect(seal.open(label, Buffer.from('{}'))).toBe('unsigned');
  expect(seal.open(label, seal.close(label, message, Date.now() - VALID_MS - 1))).toBe('expired');
});

test.each([
  [{ url: 'redis://127.0.0.1:1', secret: 'short' }, 'at least 16'],
  [{ url: 'redis://:hunter2%@127.0.0.1:1', secret: SECRET }, 'percent-encoded'],
  [{ url: 'http://:hunter2@127.0.0.1:1', secret: SECRET }, 'rediss://'],
])('%o is refused before anything is connected, and is not repeated', async (options, words) => {
  const shown = inspect(await connect(options).catch((error) => error));
  expect(shown).toContain(words);
  expect(shown).not.toMatch(/hunter2|short/);
});

withRedis('access to Redis is not enough', () => {
  let rig;
  afterEach(() => rig.close());

  test('unsigned, altered and expired jobs are dropped and logged', async () => {
    rig = await Rig.start();
    const [worker, redis] = [await rig.worker(), rig.client()];
    const [version, fingerprint] = (await redis.zrange('rakuish:workers', 0, 0))[0].split(' ');
    const queue = new Queue(`batches-${version}-${fingerprint}`, { connection: redis, prefix: 'rakuish' });
    const label = { kind: 'ticket', run: newId(), index: 0 };
    const tickets = [
      new Seal('guessed').close(label, Buffer.from('{}')),
      seal.close(label, Buffer.from('{}'), 1),
    ];
    for (const data of [
      null,
      { ticket: 5 },
      ...tickets.map((ticket) => ({ ticket: ticket.toString('base64') })),
    ])
      await queue.add('batch', data);
    await until(() => worker.output.match(/dropped a job: it \w+ \w+/g)?.sort()).toEqual(
      ['has expired', 'is not', 'is not', 'was altered'].map((fault) => `dropped a job: it ${fault}`),
    );
    expect(worker.output).not.toMatch('started');
  });

  test.each(['part:0', 'batch:0'])(
    'an altered %s is dropped, as is a forged reply, and the run gets its own results',
    async (field) => {
      rig = await Rig.start();
      const [redis, on] = [rig.client(), await rig.connect()];
      const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
      onTestFinished(() => warn.mockRestore());
      const results = hyper(['genuine'], { on })
        .map((text) => `${text} genuine`)
        .toArrayAsync();
      await until(() => redis.keys('rakuish:batches*-0')).toHaveLength(1);
      const [[key], [job]] = [await redis.keys('rakuish:run:*'), await redis.keys('rakuish:batches*-0')];
      const stored = await redis.hgetBuffer(key, field);
      await redis.hset(
        key,
        field,
        Buffer.from(stored.toString('latin1').replace('genuine', 'changed'), 'latin1'),
      );
      const ticket = Buffer.from(JSON.parse(await redis.hget(job, 'data')).ticket, 'base64');
      await redis.rpush(`rakuish:replies:${/"caller":"(\w+)"/.exec(ticket.toString('latin1'))[1]}`, ticket);
      const worker = await rig.worker();
      expect(await results).toEqual(['genuine genuine']);
      expect(worker.output).toMatch(`dropped ${field}`);
      expect(warn).toHaveBeenCalledWith(expect.stringContaining('was dropped'), expect.anything());
    },
  );

  test('TLS and a password work, and neither that nor the secret shows', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'tls-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [key, certificate] = [join(folder, 'key.pem'), join(folder, 'certificate.pem')];
    const request =
      'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -addext subjectAltName=IP:127.0.0.1'.split(
        ' ',
      );
    execFileSync('openssl', [...request, '-keyout', key, '-out', certificate], { stdio: 'ignore' });
    const settings = (port) => [
      '--port',
      0,
      '--tls-port',
      port,
      '--tls-cert-file',
      certificate,
      '--tls-key-file',
      key,
      '--tls-auth-clients',
      'no',
      '--requirepass',
      'hunter/2',
    ];
    rig = await Rig.start(settings, (port) => `rediss://:hunter%2F2@127.0.0.1:${port}/3`);
    const env = { NODE_EXTRA_CA_CERTS: certificate };
    const worker = await rig.worker({ env });
    const caller = rig.program(
      `import { connect } from '@rakuish/cluster';
       import { hyper } from '@rakuish/hyper';
       const url = process.env.REDIS_URL;
       await connect({ url: url.replace('hunter', 'hunted') }).catch(console.log);
       const on = await connect({ url });
       console.log(await hyper([1], { on }).map(() => ['ran', process.env.REDIS_URL, { ...process.env }]).toArrayAsync());
       await on.close();`,
      { env },
    );
    expect(await caller.ended).toEqual([0, null]);
    expect(caller.output).toMatch(/WRONGPASS[^]*'ran',\s+undefined/);
    expect(caller.output + worker.output).not.toMatch(new RegExp(`hunte|${SECRET}`));
    await expect(rig.connect()).rejects.toThrow('self-signed');
  });
});
