import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { entryFor, HERE, node } from './support.js';

const names = readdirSync(join(HERE, 'programs')).map((file) => basename(file, '.js'));
const evaluate = (text) => node(['--input-type=module', '--eval', text]);

test.each(names)(
  '%s',
  (name) => {
    const { stdout, stderr } = evaluate(entryFor(name));
    const {
      cold,
      serial,
      warm,
      chosen,
      refusal,
      warning = '^$',
      isRefusedOnlyOnWorkers,
    } = JSON.parse(stdout);
    const expected = refusal ? expect.stringMatching(refusal) : serial;
    expect([cold, serial.startsWith('undefined:') || /^\w+::/.test(serial)]).toEqual([expected, false]);
    expect(chosen).toEqual(isRefusedOnlyOnWorkers ? serial : expected);
    if (warm !== undefined) expect(warm).toEqual(expected);
    if (!refusal) expect(stderr).toMatch(new RegExp(warning));
  },
  120_000,
);

test.each([
  ['goes on', 'await new Promise((done) => setTimeout(done, 1500));'],
  ['goes on to another run', 'hyper([1, 2, 3]).map(String).toArray();'],
  ['ends', ''],
  ['exits', 'process.exit();'],
])("ending a run during an addon's async work is safe when the program %s", (_name, next) => {
  const { stdout } = evaluate(`import { hyper } from '@rakuish/hyper';
    import bcrypt from 'bcrypt';
    const hash = async (cost) => (await bcrypt.hash(await bcrypt.hash('a', cost), cost)).length;
    hyper([4, 4, 4, 4], { batch: 1 }).map(hash).toArray();
    console.log(JSON.stringify(hyper([4, 13, 13, 13], { batch: 1 }).map(hash).head(1).toArray()));
    ${next}`);
  expect(JSON.parse(stdout)).toEqual([60]);
});
