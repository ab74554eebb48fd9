import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { hyper, range, upto } from '@rakuish/hyper';
import { Rig, until, withRedis } from './rig.js';

const nap = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const slowly = (n) => nap(5).then(() => n * 2);
const doubled = (count) =>
  upto(count)
    .map((n) => n * 2)
    .toArray();

withRedis('faults', () => {
  let rig;
  beforeEach(async () => (rig = await Rig.start()));
  afterEach(() => rig.close());

  /** Reads a run of `count` slow items, and calls `meddle` once it is well under way. */
  async function meddledWith(on, count, meddle) {
    const got = [];
    let meddling;
    for await (const n of hyper(upto(count), { on }).map(slowly)) if (got.push(n) === 50) meddling = meddle();
    await meddling;
    return got;
  }

  /** The keys of runs and of their jobs. */
  const leftOver = async (redis) =>
    (await redis.keys('*')).filter((key) => /:run:|:replies:|-\d+$/.test(key));

  test('a worker is killed in mid-batch, and another joins', async () => {
    const first = await rig.worker();
    const swap = () => Promise.all([rig.kill(first), rig.worker()]);
    expect(await meddledWith(await rig.connect(), 400, swap)).toEqual(doubled(400));
  });

  test('on SIGTERM a worker finishes its batches, and hands back one that goes on', async () => {
    const [first, on] = [await rig.worker(), await rig.connect()];
    const leave = async () => {
      expect(await rig.kill(first, 'SIGTERM')).toEqual([0, null]);
      return rig.worker({ env: { STUCK: 'yes' } });
    };
    let stuck;
    expect(await meddledWith(on, 200, async () => (stuck = await leave()))).toEqual(doubled(200));
    stuck.output = '';
    const result = hyper([1], { on })
      .map(() => (process.env.STUCK ? nap(60_000) : 'done'))
      .toArrayAsync();
    await until(() => stuck.output).toMatch('started');
    await rig.worker();
    expect(await rig.kill(stuck, 'SIGTERM')).toEqual([0, null]);
    expect(await result).toEqual(['done']);
  });

  test("a batch that kills every worker ends the run, and a callback's error is not tried again", async () => {
    await Promise.all([1, 2, 3, 4].map(() => rig.worker({ degree: 1 })));
    const on = await rig.connect();
    const log = join(rig.folder, 'tries');
    const tries = async (fail) => {
      writeFileSync(log, '');
      const error = await hyper([1], { on })
        .map(() => fail(appendFileSync(log, 'x')))
        .toArrayAsync()
        .catch((thrown) => thrown);
      return [error.code ?? error.name, readFileSync(log, 'utf8').length];
    };
    expect(await tries(() => JSON.parse('{'))).toEqual(['SyntaxError', 1]);
    expect(await tries(() => process.kill(process.pid, 'SIGKILL'))).toEqual(['X::Hyper::WorkerDied', 3]);
  });

  test('Redis restarts with nothing kept', async () => {
    await rig.worker();
    const restart = () =>
      rig
        .kill(rig.server)
        .then(() => nap(700))
        .then(() => rig.startRedis());
    expect(await meddledWith(await rig.connect(), 400, restart)).toEqual(doubled(400));
  });

  test('an outage from before a run does not use up its patience', async () => {
    const on = await rig.connect({ patience: 1500 });
    await rig.kill(rig.server);
    await nap(2500);
    const run = hyper([1], { on })
      .toArrayAsync()
      .catch((error) => error.code);
    expect(await Promise.race([run, nap(1000).then(() => 'still waiting')])).toBe('still waiting');
    expect(await run).toBe('X::Cluster::Unreachable');
  });

  test.each(['SIGKILL', 'SIGSTOP'])('Redis stays away, after %s', async (signal) => {
    await rig.worker();
    const run = meddledWith(await rig.connect({ patience: 1000 }), 4000, () => rig.server.kill(signal));
    await expect(run).rejects.toThrow(/Redis at 127.0.0.1:\d+ has been unreachable for 1 s/);
    await expect(rig.connect()).rejects.toMatchObject({ code: 'X::Cluster::Unreachable' });
  });

  test('no worker is there, or only one with another secret or of another version', async () => {
    const on = await rig.connect({ patience: 700 });
    const run = () => hyper([1], { on }).toArrayAsync();
    await expect(run()).rejects.toThrow(/No worker.*Start one/);
    await rig.worker({ env: { RAKUISH_SECRET: 'another secret, just as long' } });
    await expect(run()).rejects.toThrow('have another secret');
    const [redis, ours] = [rig.client(), await rig.worker()];
    const members = await redis.zrange('rakuish:workers', 0, -1);
    await rig.kill(ours, 'SIGTERM');
    for (const member of members)
      await redis.zadd('rakuish:workers', Date.now() + 9000, member.replace(/^\S+/, '99.0.0'));
    await expect(run()).rejects.toMatchObject({
      code: 'X::Cluster::Version',
      message: expect.stringContaining('99.0.0'),
    });
    expect(await leftOver(redis)).toEqual([]);
  });

  test('a value is too large for Redis, or for its memory', async () => {
    const redis = rig.client();
    await redis.config('SET', 'proto-max-bulk-len', '20mb');
    await rig.worker();
    const on = await rig.connect();
    const [huge, large] = ['x'.repeat(25e6), 'x'.repeat(3e6)];
    const refused = (run, what) =>
      expect(run.toAsync().toArray()).rejects.toMatchObject({
        code: 'X::Cluster::TooLarge',
        message: expect.stringContaining(what),
      });
    await refused(
      hyper([1], { on }).map(() => huge.length),
      'capture',
    );
    await refused(hyper([huge], { on }), 'batch of items');
    await refused(
      hyper([1], { on }).map(() => 'x'.repeat(25e6)),
      'results',
    );
    expect(
      await hyper(Array(12).fill(large), { on, batch: 12 })
        .map((text) => text.length)
        .toAsync()
        .sum(),
    ).toBe(36e6);
    const lengths = hyper(upto(8), { on, batch: 8 })
      .map(() => 'x'.repeat(3e6))
      .toAsync()
      .map((text) => text.length);
    expect(await lengths.sum()).toBe(24e6);
    await redis.config('SET', 'maxmemory', '2mb');
    await refused(
      hyper([1], { on }).map(() => large.length),
      'memory',
    );
  });

  test('after an early stop, a closed cluster or a killed caller, work stops and the keys go', async () => {
    const [worker, redis, on] = [await rig.worker(), rig.client(), await rig.connect()];
    expect(await hyper(range(0, Infinity), { on }).map(slowly).toAsync().head(60).count()).toBe(60);
    await expect(meddledWith(on, 1e6, on.close)).rejects.toMatchObject({ code: 'X::Cluster::Closed' });
    const caller = rig.program(`import { connect } from '@rakuish/cluster';
      import { hyper, upto } from '@rakuish/hyper';
      const on = await connect({ url: process.env.REDIS_URL });
      await hyper(upto(99), { on }).map(() => { for (;;); }).toArrayAsync();`);
    await until(() => worker.output.match(/started/g)).toHaveLength(3);
    await rig.kill(caller);
    await until(() => worker.output.match(/ended/g)).toHaveLength(3);
    await until(() => leftOver(redis)).toEqual([]);
  });

  test("Redis's memory is flat on an endless source with a slow reader", async () => {
    await rig.worker();
    const [redis, on] = [rig.client(), await rig.connect()];
    const sizes = [];
    for await (const [n] of hyper(range(0, Infinity), { on, batch: 20 }).map((n) => [n, 'x'.repeat(1000)])) {
      if (n % 1000 === 999)
        sizes.push(Number(/used_memory:(\d+)/.exec(await nap(50).then(() => redis.info('memory')))[1]));
      if (sizes.length === 10) break;
    }
    // Ten megabytes have gone through.
    expect(Math.max(...sizes) - sizes[0]).toBeLessThan(5e5);
  });
});
