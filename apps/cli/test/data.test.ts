import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { cwd, printed, rakuish } from './run.js';

const write = (name, content) => writeFileSync(join(cwd, name), content);
const jsonLines = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join('');

const REQUESTS = Array.from({ length: 6000 }, (_, id) => ({
  id,
  path: `/p${(id * id) % 7}`,
  ms: ((id * 37) % 1009) / 7,
}));
const PACKED = gzipSync(jsonLines(REQUESTS));
write('log.jsonl', jsonLines(REQUESTS));
write('log.dat', PACKED);
write('cut.gz', PACKED.subarray(0, -3));
write('wrong.gz', Buffer.concat([PACKED.subarray(0, -8), Buffer.alloc(8)]));
write('bad.jsonl', Buffer.from('1\r\n \r\nnope\r\n"caf\xe9"\r\n2', 'latin1'));
write('tools.mjs', 'export const twice = (text) => text + text;');
mkdirSync(join(cwd, 'node_modules/shout'), { recursive: true });
write('node_modules/shout/index.js', 'module.exports = (text) => text.toUpperCase();');

describe.each([[[]], [['--hyper']], [['--race', '--batch', '7']]])('lines %s', (mode) => {
  const lines = (args, input) => rakuish(['lines', ...mode, ...args], input);
  // Without a summary or an index, only a race may change the order.
  const ordered = (args, input) =>
    rakuish(['lines', ...mode.map((flag) => flag.replace('race', 'hyper')), ...args], input);

  test('reads and writes JSON, together or apart, and keeps long ids', () => {
    const line = '{"id":12345678901234567890,"text":"1:12345678901234567890","none":{},"x":1.5}\n';
    expect(ordered(['--json'], `${line}\n${line}`)).toEqual(printed(line + line));
    expect(lines(['--json-in', '--map', 'r => r.text'], line)).toEqual(printed('1:12345678901234567890\n'));
    expect(
      ordered(['--json-out', '--map', 's => slip(s, undefined, new Map([[s, new Set([1])]]))'], 'a'),
    ).toEqual(printed('"a"\nnull\n{"a":[1]}\n'));
  });

  test('names a bad line, or skips or mends it and says so', () => {
    expect(ordered(['bad.jsonl', '--json'])).toEqual({
      status: 1,
      stdout: '1\n',
      stderr: expect.stringMatching(/^rakuish: bad.jsonl:3: .*not JSON.*--skip-bad.*\n$/),
    });
    const skipped = 'rakuish: skipped 1 line of invalid JSON\n';
    expect(ordered(['bad.jsonl', '--json', '--skip-bad'])).toEqual(
      printed('1\n2\n', `${skipped}rakuish: skipped 1 line with invalid bytes\n`),
    );
    expect(ordered(['bad.jsonl', '--json', '--skip-bad', '--replace-bad'])).toEqual(
      printed('1\n"caf\ufffd"\n2\n', `${skipped}rakuish: mended 1 line with invalid bytes\n`),
    );
  });

  test('unpacks gzip by its first bytes, in files and pipes, of several members too', () => {
    expect(
      lines(['log.dat', 'log.jsonl', '-', '--json', '--count'], Buffer.concat([PACKED, PACKED])),
    ).toEqual(printed('24000\n'));
    expect(lines(['cut.gz', '--count'])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/cut.gz.*cut short/),
    });
    expect(lines(['wrong.gz', '--count'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/wrong.gz.*damaged/),
    });
  });

  test('takes a pattern, on the line as it is written if it comes first', () => {
    expect(lines(['--grep', '/A/gi', '--count'], 'a\na\nb\n')).toEqual(printed('2\n'));
    expect(
      lines(['--json', '--grep', '/"a": 1/', '--grep', 'r => r', '--grep', '/"a":1/'], '{"a": 1}\n{"a":1}\n'),
    ).toEqual(printed('{"a":1}\n'));
  });

  test('gives an inline function of two parameters the index among the items that reach it', () => {
    const stages = [
      '--grep',
      '(r, i) => i > 0',
      '--grep',
      'r => r.id % 2',
      '--map',
      '(r, i) => `${r.id - 2 * i}`',
      '--map',
      'parseInt',
    ];
    expect(lines(['log.jsonl', '--json', ...stages, '--count-by', 'n => n'])).toEqual(
      printed('{"key":1,"count":3000}\n'),
    );
    expect(
      lines([
        'log.jsonl',
        '--json',
        '--grep',
        'r => r.id % 2',
        '--map',
        '(r, i) => i === 2500 && r.no.such',
        '--count',
      ]).stderr,
    ).toMatch(/log.jsonl:5002: /);
  });

  test('summarises', () => {
    const summary = (...stages) => lines(['log.jsonl', '--json-in', ...stages]).stdout;
    expect(Number(summary('--map', 'r => r.id', '--sum'))).toBe(17_997_000);
    expect(summary('--count-by', 'r => r.path', '--head', '3')).toBe('1714\t/p1\n1714\t/p4\n1714\t/p2\n');
    expect(
      summary('--map', 'r => r.id % 2 ? { a: 1, b: 2 } : { b: 2, a: 1 }', '--distinct', '--json-out'),
    ).toBe('{"a":1,"b":2}\n');
    const slowest = REQUESTS.toSorted((a, b) => b.ms - a.ms).slice(0, 9);
    expect(summary('--top', '9', '--by', 'r => r.ms', '--json-out')).toBe(jsonLines(slowest));
    expect(lines(['--top', '3'], '9\n-\n10\n\n')).toEqual(printed('10\n9\n-\n'));
    expect(lines(['--sum'], '1\nx\n').stderr).toMatch(/standard input:2: Expected a number/);
  });

  test('awaits a promise from a plain function, and refuses what it would get wrong', () => {
    expect(
      lines(['--grep', 's => Promise.resolve(s > 1)', '--count-by', 's => Promise.resolve(s)'], '1\n2\n'),
    ).toEqual(printed('1\t2\n'));
    expect(lines(['--map', 's => Promise.reject(new Error("no"))'], '1').stderr).toBe(
      'rakuish: standard input:1: no\n',
    );
    expect(lines(['--map', 's => [5, 6]', '--sum'], '1').stderr).toMatch('Expected a number');
    expect(lines(['--json', '--top', '1'], '{}').stderr).toMatch('give --by');
    expect(lines(['--count-by', '(s, i) => i'], '1').stderr).toMatch('no index');
  });

  test("uses the user's modules and packages", () => {
    const stages = [
      '--map',
      's => twice(shout(s))',
      '--map',
      's => require("shout")(s + "b")',
      '--map',
      'async s => (await import("./tools.mjs")).twice(s)',
    ];
    expect(lines(['--import', './tools.mjs', '--import', 'shout=shout', ...stages], 'a')).toEqual(
      printed('AABAAB\n'),
    );
  });
});

test("state in the user's module is refused on threads, as that of an inline function is", () => {
  mkdirSync(join(cwd, 'mine'));
  write('mine/package.json', '{ "name": "mine" }');
  write(
    'mine/seen.mjs',
    'const seen = new Set(); export const isNew = (s) => !seen.has(s) && !!seen.add(s);',
  );
  const args = ['lines', '--import', './mine/seen.mjs', '--grep', 'isNew', '--count'];
  expect(rakuish(args, 'a\nb\na\n')).toEqual(printed('2\n'));
  expect(rakuish([...args, '--hyper'], 'a\nb\na\n')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('changed seen'),
  });
});

test('a stage that exits loses none of the output before it', () => {
  expect(rakuish(['lines', '--map', 's => s === "c" ? process.exit() : s'], 'a\nb\nc\n')).toEqual(
    printed('a\nb\n'),
  );
});

test('eval can import', () => {
  expect(rakuish(['eval', '(await import("./tools.mjs")).twice("a")'])).toEqual(printed('aa\n'));
});
