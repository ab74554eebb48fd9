import { afterAll, beforeAll, expect, test } from 'vitest';
import { Rig, SECRET, until, withRedis } from '../../../packages/cluster/test/rig.js';
import { cwd, MAIN, printed, rakuish } from './run.js';

withRedis('worker and lines --redis', () => {
  let rig;
  beforeAll(async () => (rig = await Rig.start(['--requirepass', 'p@ss word'])));
  afterAll(() => rig.close());

  test('run stages and summaries on the worker, and name the line of an error', async () => {
    const env = { RAKUISH_SECRET: SECRET, RAKUISH_REDIS_PASSWORD: 'p@ss word' };
    const worker = rig.spawn(process.execPath, [MAIN, 'worker', '--redis', rig.url], { cwd, env });
    await until(() => worker.output).toMatch('serving on');
    const lines = (stages, input) => rakuish(['lines', '--hyper', '--redis', rig.url, ...stages], input, env);
    const where = [
      '--map',
      '(n, i) => [process.pid, n - i, process.env.RAKUISH_SECRET]',
      '--count-by',
      'key => key',
    ];
    expect(lines(['--json-in', '--skip-bad', '--grep', 'n => n', ...where], '0\n1\nx\n2\n')).toEqual(
      printed(`2\t[${worker.pid},1,null]\n`, 'rakuish: skipped 1 line of invalid JSON\n'),
    );
    expect(lines(['--map', 's => s > 1 ? s.no.such : s'], '1\n2\n')).toMatchObject({
      status: 1,
      stdout: '1\n',
      stderr: expect.stringMatching(/^rakuish: standard input:2: TypeError/),
    });
    expect(await rig.kill(worker, 'SIGTERM')).toEqual([0, null]);
    expect(worker.output).toMatch(/started[^]*stopped/);
  });
});

test.each([
  [['worker', '--redis', 'redis://127.0.0.1:1'], 'RAKUISH_SECRET'],
  [['worker'], '--redis'],
  [['lines', '--redis', 'redis://127.0.0.1:1'], '--hyper'],
])('%s gets one clear line', (args, word) => {
  expect(rakuish(args)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^rakuish: .*${word}.*\n$`)),
  });
});
