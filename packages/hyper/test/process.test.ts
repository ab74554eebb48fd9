import { closeSync, existsSync, openSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fixture, node, program } from './spawn.js';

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

describe("under Node's permission model", () => {
  const model = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const flags = ['--no-warnings', model, '--allow-fs-read=*'];
  const report = (args, env) => JSON.parse(node([...args, fixture('restricted.js')], { env }).stdout);
  const expected = {
    task: 'ERR_ACCESS_DENIED',
    selfContained: 2,
    builtInsOnly: 'ERR_ACCESS_DENIED',
    recursive: 6,
    captured: expect.stringMatching(
      /^X::Hyper::NotSendable: .*needs the inspector.*permission model.*task\(/,
    ),
    shadowed: expect.stringMatching(/^X::Hyper::NotSendable/),
  };

  test('workers get no more rights than their parent', () => {
    expect(report([...flags, '--allow-worker'])).toEqual(expected);
  });

  test('given in NODE_OPTIONS, too', () => {
    expect(report([], { NODE_OPTIONS: [...flags, '--allow-worker'].join(' ') })).toEqual(expected);
  });

  test('the flag that is missing is named', () => {
    expect(report(flags).selfContained).toContain('--allow-worker');
  });
});
