import { createSecretKey } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { hyper, upto } from '@rakuish/hyper';
import { executorSuite } from '../../hyper/test/executor-suite.js';
import { Rig, SECRET, until, withRedis } from './rig.js';

withRedis('a cluster', () => {
  let rig, on, worker;
  beforeAll(async () => {
    rig = await Rig.start();
    worker = await rig.worker({ env: { PLACE: 'worker', KEPT: 'own' } });
    on = await rig.connect();
  });
  afterAll(() => rig.close());

  executorSuite(() => ({ on }));

  test('runs on the worker, several runs at once, and logs each', async () => {
    worker.output = '';
    const pids = await Promise.all(
      [1, 2, 3].map(() =>
        hyper(upto(9), { on })
          .map(() => process.pid)
          .toAsync()
          .toSet(),
      ),
    );
    expect(pids).toEqual(Array(3).fill(new Set([worker.pid])));
    await until(() => worker.output.match(/ended: 9 items/g)).toHaveLength(3);
  });

  test.each(['../README.md', '../../../docs/cluster.md'])(
    'the program in %s prints what it says',
    async (page) => {
      const [, text] = /```js\n([^]*?)```/.exec(readFileSync(join(import.meta.dirname, page), 'utf8'));
      const program = rig.program(text.replace('redis://127.0.0.1:6379', rig.url));
      expect([await program.ended, program.output]).toEqual([[0, null], `${/; \/\/ (\d+)/.exec(text)[1]}\n`]);
    },
  );

  test('refuses a blocking read, and shared memory by its name', async () => {
    expect(() => hyper([1], { on }).sum()).toThrow(/toArrayAsync\(\), for await, or toAsync\(\)/);
    const counter = new Int32Array(new SharedArrayBuffer(4));
    await expect(
      hyper([1], { on })
        .map(() => counter[0])
        .toArrayAsync(),
    ).rejects.toThrow(/counter.*shared memory/);
    await expect(hyper([counter], { on }).toArrayAsync()).rejects.toThrow(/an item.*shared memory/);
    await expect(
      hyper([1], { on })
        .map(() => new SharedArrayBuffer(1))
        .toArrayAsync(),
    ).rejects.toThrow(/a result.*shared memory/);
    expect(() => hyper([1], { on: Promise.resolve(on) })).toThrow('await connect');
  });

  test('refuses a key object by its name', async () => {
    const key = createSecretKey('a key for the test');
    const sizes = hyper([1], { on }).map(() => key.symmetricKeySize);
    await expect(sizes.toArrayAsync()).rejects.toThrow(/send key.*cannot leave this machine.*perThread/);
  });

  test('sends what is captured once, and not with each batch', async () => {
    const redis = rig.client();
    const sentBytes = async () => Number(/total_net_output_bytes:(\d+)/.exec(await redis.info('stats'))[1]);
    const table = 'x'.repeat(1e6);
    const before = await sentBytes();
    expect(
      await hyper(upto(100), { on, batch: 1 })
        .map(() => table.length)
        .toAsync()
        .sum(),
    ).toBe(1e8);
    expect((await sentBytes()) - before).toBeLessThan(1.5e6);
  });

  test('a callback that names the cluster takes no secret along', async () => {
    const redis = rig.client();
    const nested = (n) =>
      hyper([n, n], { on, degree: Object.keys(on).length })
        .toAsync()
        .sum();
    const results = hyper(upto(9), { on, batch: 1 }).map(nested).toAsync()[Symbol.asyncIterator]();
    await results.next();
    const [key] = await redis.keys('rakuish:run:*');
    expect(await redis.hget(key, 'part:0')).not.toContain(SECRET);
    expect(await results.next()).toMatchObject({ value: 2 });
    await results.return();
  });

  test("a task gets the caller's variables that it names, and another time zone is refused where it would show", async () => {
    const path = join(rig.folder, 'variable.mjs');
    writeFileSync(path, 'export default () => process.env.FOR_TASK;');
    const caller = rig.program(
      `import { connect } from '@rakuish/cluster';
       import { hyper, task } from '@rakuish/hyper';
       const on = await connect({ url: process.env.REDIS_URL });
       for (const fn of [task(${JSON.stringify(path)}), () => Date.now() > 0, (n) => new Date(n).getHours(), Date.parse])
         console.log(await hyper([0], { on }).map(fn).toAsync().head().catch((error) => error.message));
       await on.close();`,
      { env: { TZ: 'Pacific/Chatham', FOR_TASK: 'given' } },
    );
    await caller.ended;
    expect(caller.output).toMatch(/^given\ntrue\n(.*Pacific\/Chatham for the caller.*same TZ\n){2}$/);
  });

  test('gives a callback the variables that it names, and no secret', async () => {
    Object.assign(process.env, { PLACE: 'caller', UNNAMED_TOKEN: 'private', RAKUISH_SECRET: SECRET });
    const [[place, kept, secret, all]] = await hyper([1], { on })
      .map(() => [
        process.env.PLACE,
        process.env.KEPT,
        process.env.RAKUISH_SECRET,
        JSON.stringify(process.env),
      ])
      .toArrayAsync();
    expect([place, kept, secret]).toEqual(['caller', 'own', undefined]);
    expect(all + inspect(on, { depth: 9 })).not.toMatch(new RegExp(`${SECRET}|private"`));
  });
});

withRedis('modules', () => {
  let rig;
  beforeAll(async () => (rig = await Rig.start()));
  afterAll(() => rig.close());

  function project(name, files) {
    for (const [path, text] of Object.entries({ 'package.json': '{}', ...files })) {
      mkdirSync(dirname(join(rig.folder, name, path)), { recursive: true });
      writeFileSync(join(rig.folder, name, path), text);
    }
    return join(rig.folder, name);
  }

  const tool = (version) => ({
    'node_modules/tool/package.json': JSON.stringify({ name: 'tool', version }),
    'node_modules/tool/index.js': 'module.exports = () => __dirname.split(/[\\\\/]/).at(-3);',
  });
  const JOB = { 'job.mjs': "import tool from 'tool';\nexport default tool;" };
  const urlOf = (name) => pathToFileURL(join(import.meta.dirname, `../../${name}/dist/index.js`));

  test.each([
    ['same', { ...tool('1.0.0'), ...JOB }, /^same$/, /^same$/],
    ['missing', JOB, /cannot find the package tool 1.0.0/, /Cannot find package 'tool'/],
    [
      'newer',
      { ...tool('1.1.0'), ...JOB },
      /tool 1.0.0, but a worker has 1.1.0/,
      /tool 1.0.0, but a worker has 1.1.0/,
    ],
    ['edited', { ...tool('1.0.0'), 'job.mjs': 'export default 1' }, /^edited$/, /another version of job.mjs/],
  ])('are found from the folder of a worker, where they are %s', async (name, files, ofPackage, ofModule) => {
    const worker = await rig.worker({ degree: 1, cwd: project(name, files) });
    const caller = rig.program(
      `import { connect } from '${urlOf('cluster')}';
       import { hyper, task } from '${urlOf('hyper')}';
       const on = await connect({ url: process.env.REDIS_URL });
       for (const module of ['tool', './job.mjs'])
         console.log(await hyper([1], { on }).map(task(module)).toAsync().head().catch((error) => error.message));
       await on.close();`,
      { cwd: project('caller', { ...tool('1.0.0'), ...JOB }) },
    );
    await caller.ended;
    await rig.kill(worker, 'SIGTERM');
    expect(caller.output.trim().split('\n')).toEqual([
      expect.stringMatching(ofPackage),
      expect.stringMatching(ofModule),
    ]);
  });

  test('are loaded anew after an update, by a worker that has not been restarted', async () => {
    const install = (version, text) => ({
      'node_modules/tool/package.json': JSON.stringify({ name: 'tool', version }),
      'node_modules/tool/index.js': `module.exports = () => '${text}';`,
    });
    const helper = (text) => ({ 'helper.mjs': `export default '${text}';` });
    const job =
      "import tool from 'tool'; import text from './helper.mjs'; export default () => text + tool();";
    const cwd = project('updated', { 'job.mjs': job });
    const worker = await rig.worker({ cwd });
    async function resultsAfter(update, module) {
      project('updated', update);
      const caller = rig.program(
        `import { connect } from '${urlOf('cluster')}';
         import { hyper, task } from '${urlOf('hyper')}';
         const on = await connect({ url: process.env.REDIS_URL });
         const results = await hyper(Array(12).fill(0), { on, batch: 1 }).map(task('${module}')).toArrayAsync();
         console.log(...new Set(results));
         await on.close();`,
        { cwd },
      );
      await caller.ended;
      return caller.output.trim();
    }
    expect(await resultsAfter({ ...install('1.0.0', 'a'), ...helper('A') }, './job.mjs')).toBe('Aa');
    expect(await resultsAfter(helper('B'), './job.mjs')).toBe('Ba');
    expect(await resultsAfter(install('1.1.0', 'b'), './job.mjs')).toBe('Bb');
    // The threads have loaded it only through the job.
    expect(await resultsAfter(install('1.2.0', 'c'), 'tool')).toBe('c');
    expect(await resultsAfter(install('1.2.0', 'd'), 'tool')).toBe('d');
    await rig.kill(worker, 'SIGTERM');
  });
});
