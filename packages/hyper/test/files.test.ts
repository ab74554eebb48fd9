import { mkdtempSync, readdirSync, rmSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { hyper, Last, race } from '@rakuish/hyper';
import { trace } from '@rakuish/hyper/internal';
import { lines } from '@rakuish/lists/node';

const folder = mkdtempSync(join(tmpdir(), 'hyper-files-'));
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(bytes) {
  const path = join(folder, 'sample.txt');
  writeFileSync(path, bytes);
  return path;
}

const numbered = (count) => fileOf(Array.from({ length: count }, (_, i) => `${i + 1}\n`).join(''));
const openFiles = () => readdirSync('/proc/self/fd').length;

const little = (text) => Buffer.from(text, 'utf16le');
/** How a text is saved, the option that reads it, and bytes that are not valid in it. */
const SAVERS = [
  [(text) => Buffer.from(text), undefined, [0xff]],
  [(text) => Buffer.from(`\uFEFF${text}`), undefined, [0xe6, 0x0a]],
  [(text) => little(`\uFEFF${text}`), undefined, [0x00, 0xd8]],
  [(text) => little(`\uFEFF${text}`).swap16(), 'latin1', [0xd8]],
  [(text) => little(text), 'utf-16le', [0x41]],
  [(text) => little(text), undefined, []],
  [(text) => Buffer.from(text, 'latin1'), 'latin1', []],
  [(text) => Buffer.from(text, 'latin1'), 'shift_jis', [0x81]],
];

/** The results up to any error, and that error. */
function observe(results) {
  const seen = [];
  try {
    for (const result of results) seen.push(result);
    return { seen };
  } catch ({ code, message }) {
    return { seen, code, message };
  }
}

test('a file gives the serial lines, or the serial error, wherever the ranges end', () => {
  const piece = fc.constantFrom(
    'a',
    'a',
    'b ',
    'é',
    '漢',
    '😀',
    '\u0A0D',
    '\uFEFF',
    '\n',
    '\n',
    '\r',
    '\r\n',
    'x'.repeat(40),
  );
  let errors = 0;
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 400, size: 'max' }),
      fc.constantFrom(...SAVERS),
      fc.option(fc.nat(), { freq: 2 }),
      fc.constantFrom(undefined, undefined, 130),
      fc.constantFrom(undefined, undefined, 1, 2, 7, 1000),
      (pieces, [save, encoding, invalid], spoiltAt, maxLineBytes, batch) => {
        const bytes = save(pieces.join(''));
        const at = spoiltAt === null ? bytes.length : 2 * (spoiltAt % ((bytes.length >> 1) + 1));
        const inserted = Buffer.from(spoiltAt === null ? [] : invalid);
        const path = fileOf(Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at)]));
        const read = () => lines(path, { encoding, maxLineBytes });
        const serial = observe(read());
        errors += !!serial.code;
        expect(observe(hyper(read(), { batch }).map((line) => line))).toEqual(serial);
        expect(observe(race(read(), { batch }).map((line) => line)).message).toEqual(
          serial.message === undefined ? undefined : expect.stringMatching(/, line \d+: /),
        );
      },
    ),
    { numRuns: 800 },
  );
  expect(errors).toBeGreaterThan(50);
});

test.each([undefined, 300])('the workers read the lines, and the calling thread none (batch %s)', (batch) => {
  const source = lines(numbered(50_000)).iterator();
  const { pullOne } = source;
  const pulled = [];
  source.pullOne = () => pulled[pulled.push(pullOne.call(source)) - 1];
  expect(hyper(source, { batch }).map(Number).sum()).toBe(1_250_025_000);
  expect(pulled.filter((line) => typeof line === 'string')).toEqual([]);
});

test.each(['\n', '\r\n', '\r'])('a fixed batch has exactly that many lines, ending in %j', (end) => {
  const path = fileOf(Array.from({ length: 25_000 }, (_, i) => 'x'.repeat(i % 37) + end).join(''));
  const sizes = hyper(lines(path), { batch: 7000 }).fold(
    () => [0],
    ([size]) => [size + 1],
    (left, right) => [...left, ...right],
  );
  expect(sizes).toEqual([7000, 7000, 7000, 4000]);
});

test('lines that turn costly are handed back, and each is still run once', () => {
  const slowly = (line) => {
    for (const end = performance.now() + (line > 19_950 ? 3 : 0); performance.now() < end;);
    return Number(line);
  };
  expect(
    hyper(lines(numbered(20_000)))
      .map(slowly)
      .toArray(),
  ).toEqual(Array.from({ length: 20_000 }, (_, i) => i + 1));
});

test.each([hyper, race])("a callback's error has the number of its line", (parallel) => {
  const path = numbered(100_000);
  const checked = parallel(lines(path)).map((line) => (line === '77777' ? JSON.parse('{') : line));
  const place = trace(checked, false);
  expect(() => checked.count()).toThrow(SyntaxError);
  expect(place.line).toEqual({ name: path, number: 77_777 });
});

test.runIf(process.platform === 'linux')('the file is closed however the run ends', async () => {
  const path = numbered(100_000);
  const read = () => hyper(lines(path));
  read().map(Number).sum();
  const before = openFiles();
  expect([
    read().map(Number).head(),
    read()
      .map((line) => (line === '9' ? Last : line))
      .count(),
    (await read().map(Number).toArrayAsync()).length,
  ]).toEqual([1, 8, 100_000]);
  expect(() =>
    read()
      .map(JSON.parse)
      .map((n) => n.a.b)
      .sink(),
  ).toThrow(TypeError);
  expect(openFiles()).toBe(before);
});

test('a file that is removed in mid-run is read to its end, and one that is closed is an error', () => {
  const path = numbered(300_000);
  const source = lines(path);
  const closed = hyper(source).map(Number)[Symbol.iterator]();
  const removed = hyper(lines(path)).map(Number)[Symbol.iterator]();
  expect([closed.next().value, removed.next().value]).toEqual([1, 1]);
  unlinkSync(path);
  source[Symbol.dispose]();
  expect([...removed]).toHaveLength(299_999);
  expect(() => [...closed]).toThrowCode('X::Seq::Consumed');
});
