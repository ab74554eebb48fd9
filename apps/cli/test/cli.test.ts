import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { version } from '../package.json';
import { cwd, MAIN, printed, rakuish } from './run.js';

const numbered = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => `${from + i}\n`).join('');
writeFileSync(join(cwd, 'a.txt'), numbered(1, 3000));
writeFileSync(join(cwd, 'b.txt'), numbered(3001, 3010));
writeFileSync(join(cwd, 'latin.txt'), Buffer.from('ok\ncafé\n', 'latin1'));

const failsAt = (n) => `s => { if (s == ${n}) throw new RangeError('bad\\nnews'); return s }`;

describe.each([[[]], [['--hyper']], [['--hyper', '--batch', '7', '--degree', '3']]])('lines %s', (mode) => {
  const lines = (args, input) => rakuish(['lines', ...mode, ...args], input);

  test('runs the stages in the order given', () => {
    const stages = [
      '--grep',
      's => s.endsWith("0")',
      '--head',
      '3',
      '--map',
      's => slip(s, range(1, s.length))',
      '--head',
      '3',
    ];
    expect(lines(['a.txt', ...stages])).toEqual(printed('10\n1..2\n20\n'));
  });

  test('reads standard input and several files, and counts', () => {
    expect(lines(['--map', 'async s => [s.length, () => 0].slice(0, 1)'], 'ab\r\nc')).toEqual(
      printed('(2)\n(1)\n'),
    );
    expect(lines(['a.txt', '-', 'b.txt', '--count'], 'x\n')).toEqual(printed('3011\n'));
  });

  test.each([
    [['--map', failsAt(3003)], 3002, 'b.txt:3'],
    [['--map', failsAt(2500), '--head', '2900', '--map', 's => s'], 2499, 'a.txt:2500'],
    [['--grep', 's => s > 0', '--head', '2900', '--map', failsAt(1500)], 1499, 'a.txt:1500'],
  ])('names the file and line of an error, after the output before it: %#', (stages, last, place) => {
    expect(lines(['a.txt', 'b.txt', ...stages])).toEqual({
      status: 1,
      stdout: numbered(1, last),
      stderr: `rakuish: ${place}: RangeError: bad news\n`,
    });
  });

  test('names the line of bad bytes, and the flag', () => {
    expect(lines(['latin.txt'])).toEqual({
      status: 1,
      stdout: 'ok\n',
      stderr: expect.stringMatching(/^rakuish: latin.txt, line 2: .*--encoding.*\n$/),
    });
    expect(lines(['latin.txt', '--encoding', 'latin1'])).toEqual(printed('ok\ncafé\n'));
  });

  test('ends quietly when the pipe closes', () => {
    const { stdout, stderr } = spawnSync(
      'bash',
      [
        '-c',
        `yes | "$0" "$1" lines ${mode.join(' ')} | head -1; echo \${PIPESTATUS[1]}`,
        process.execPath,
        MAIN,
      ],
      { encoding: 'utf8', timeout: 30_000 },
    );
    expect([stdout, stderr]).toEqual(['y\n0\n', '']);
  });

  test('answers a line before the next has come, and dies of Ctrl-C in an endless stage', async () => {
    const child = spawn(process.execPath, [
      MAIN,
      'lines',
      ...mode,
      '--map',
      's => { while (s === "spin"); return s + "!" }',
    ]);
    child.stdin.write('first\n');
    expect(String(await once(child.stdout, 'data'))).toBe('first!\n');
    child.stdin.write('spin\n');
    setTimeout(() => child.kill('SIGINT'), 200);
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  });
});

test('--race gives the same lines in any order', () => {
  expect(rakuish(['lines', 'a.txt', '--race', '--map', 's => s']).stdout.split('\n').sort()).toEqual(
    numbered(1, 3000).split('\n').sort(),
  );
});

test.each([
  [['lines', 'a.txt', 'missing.txt'], 'missing.txt'],
  [['lines', '.'], 'directory'],
  [['lines', 'missing.txt'], 'or - for standard input'],
  [['lines', '--map', 's.length'], "such as 's => s.length'"],
  [['lines', '--degree', '2'], '--degree 2 applies only to threads'],
  [['lines', '--map'], "see 'rakuish lines --help'"],
  [['eval', '1', '+', '2'], 'Usage: rakuish eval [options] <code>'],
  [['nothing'], "see 'rakuish --help'"],
  [['lines', '--map', 's =>'], '--map'],
  [['lines', '--grep', '42'], 'not a function'],
  [['lines', '--head', '1.5'], '--head'],
  [['lines', '--by', 's => s'], 'follow a --top'],
  [['lines', '--import', 'absent'], 'the working directory'],
  [['lines', '--hyper', '--degree', '0'], '--degree'],
  [['lines', '--hyper', '--degree', '9999'], 'degree'],
  [['lines', '--batch', '5'], '--hyper'],
  [['lines', '--hyper', '--race'], '--race'],
  [['lines', '--encoding', 'klingon'], 'klingon'],
  [['lines', '--mapp', 's => s'], '--mapp'],
  [['eval', 'range(1,'], 'SyntaxError'],
  [['eval', 'array().pop()'], 'empty'],
  [['demo', 'nothing'], 'lists'],
])('%s gets one clear line', (args, word) => {
  const { status, stdout, stderr } = rakuish(args);
  expect([status, stdout, stderr]).toEqual([1, '', expect.stringMatching(/^rakuish: .+\n$/)]);
  expect(stderr).toContain(word);
});

test.each([
  ['range(1, 6).rotor(3)', '((1 2 3) (4 5 6))'],
  ['const k = 2; hyper([1]).map((n) => n * k)', '(2)'],
  ['await hyper([1]).toArrayAsync()', '(1)'],
  ['const n = await 3; (n * 2); // twice', '6'],
  ['const n = await 3; if (n) return n; 0', '3'],
  ['{ a: 1 }', '{a => 1}'],
  ['range(1, Infinity).grep(() => false)', '(...)'],
  ['upto(250).map(() => 0)', `(${Array(250).fill(0).join(' ')})`],
  ['upto(2).toAsync()', '(0 1)'],
])('eval %s', (code, expected) => {
  expect(rakuish(['eval', code])).toEqual(printed(`${expected}\n`));
});

test('the repl keeps its variables, survives errors and never runs a lazy list', () => {
  const { status, stdout } = rakuish(
    ['repl'],
    'const k = 3\nrepeat(k)\narray().pop()\nfail("soft")\nhyper([k]).map((n) => n * k)\n',
  );
  expect([status, stdout.split('rakuish> ').slice(2, -1)]).toEqual([
    0,
    ['(...)\n', expect.stringContaining('X::Cannot::Empty'), 'X::AdHoc: soft\n', '(9)\n'],
  ]);
});

test('the demo shows every package, and ends with two equal counts', () => {
  const { stdout } = rakuish(['demo']);
  expect([stdout.match(/^@rakuish\//gm).length, stdout.match(/216816 in \d+ ms/g).length]).toEqual([5, 2]);
});

test.each(['iterator-core', 'containers', 'lists', 'signatures', 'hyper'])(
  'demo %s shows source beside results',
  (topic) => {
    expect(rakuish(['demo', topic])).toEqual(
      printed(expect.stringMatching(new RegExp(`@rakuish/${topic}[^]+ → `))),
    );
  },
);

test('colour can be forced, and NO_COLOR wins', () => {
  const isColoured = (env) => rakuish(['demo', 'lists'], '', env).stdout.includes('\x1b[');
  expect([{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(isColoured)).toEqual([
    false,
    true,
    false,
  ]);
});

test('--version and --help', () => {
  expect(rakuish(['--version'])).toEqual(printed(`${version}\n`));
  expect(rakuish(['lines', '--help']).stdout).toContain('Examples:');
});
