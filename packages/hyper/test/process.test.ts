import { closeSync, existsSync, openSync } from 'node:fs';
import { expect, test } from 'vitest';
import { program } from './spawn.js';

test('per-process flags in NODE_OPTIONS leave the workers be, and the others apply there', () => {
  const { stdout } = program(
    `const size = () => process.getBuiltinModule('http').maxHeaderSize > 0 && process.noDeprecation;
    console.log(JSON.stringify(hyper([1]).map(size).toArray()));`,
    { env: { NODE_OPTIONS: '--use-openssl-ca --title=tool --no-deprecation' } },
  );
  expect(JSON.parse(stdout)).toEqual([true]);
});

test("a callback's writes keep their encoding", () => {
  const { stdout } = program(
    `hyper([1]).forEach(() => {
    process.stdout.write('6869', 'hex');
    process.stdout.write('é', 'latin1');
    process.stdout.write(Uint8Array.of(33));
  });`,
    { encoding: 'latin1' },
  );
  expect(stdout).toBe('hié!');
});

test.runIf(existsSync('/dev/full'))('a failed write goes to its callback, or else fails the run', () => {
  const full = openSync('/dev/full', 'w');
  const { stderr } = program(
    `const told = hyper([1]).map(() => new Promise((done) => process.stdout.write('a', (error) => done(error.code))));
    const untold = hyper([1]).map(() => process.stdout.write('a')).toArrayAsync();
    console.error(await untold.catch((error) => error.code), told.toArray()[0]);`,
    { stdio: ['ignore', full, 'pipe'] },
  );
  closeSync(full);
  expect(stderr).toBe('ENOSPC ENOSPC\n');
});

test.each([
  ['goes on', 'await new Promise((done) => setTimeout(done, 1500));'],
  ['goes on to another run', 'hyper([1, 2, 3]).map(String).toArray();'],
  ['ends', ''],
  ['exits', 'process.exit();'],
])("ending a run during an addon's async work is safe when the program %s", (_name, next) => {
  const { stdout } = program(`import bcrypt from 'bcrypt';
    const hash = async (cost) => (await bcrypt.hash(await bcrypt.hash('a', cost), cost)).length;
    hyper([4, 4, 4, 4], { batch: 1 }).map(hash).toArray();
    console.log(JSON.stringify(hyper([4, 13, 13, 13], { batch: 1 }).map(hash).head(1).toArray()));
    ${next}`);
  expect(JSON.parse(stdout)).toEqual([60]);
});
