// A test file for Jest, which compiles it to CommonJS or loads it as a module.
/* global expect, test, TextEncoder */
import { createHash } from 'node:crypto';
import * as os from 'node:os';
import { hyper, perThread, task } from '@rakuish/hyper';
import Big from 'big.js';
import { scale } from './helper.js';

class Point {
  #x;
  constructor(x) {
    this.#x = x;
  }
  get x() {
    return this.#x;
  }
  shifted(offsets) {
    return hyper(offsets)
      .map((offset) => new Point(this.#x + offset).x)
      .toArray();
  }
}

test('closures', () => {
  const table = new Map([['a', { n: 1 }]]);
  const digest = (key) => createHash('md5').update(key).digest('hex').slice(0, 4);
  const results = hyper(['a']).map((key) => ({
    list: [scale(table.get(key).n)],
    hash: digest(key),
    at: new Date(0),
  }));
  expect(results.toArray()).toStrictEqual([{ list: [3], hash: '0cc1', at: new Date(0) }]);
});

test('classes, a shared let and a configured package', async () => {
  Big.DP = 1;
  let depth = 0;
  const read = () => depth;
  const nested = async () => [++depth && read(), --depth, `${Big(1).div(3)}`];
  expect(await hyper([1]).map(nested).toArrayAsync()).toEqual([[1, 0, '0.3']]);
  expect(new Point(1).shifted([1])).toEqual([2]);
});

test('the environment, built-ins, perThread and task', () => {
  process.env.IN_JEST = 'yes';
  const [bytes, encoder, url] = [Buffer.from('a'), new TextEncoder(), new URL('file:///a')];
  const memo = perThread(() => new Set());
  const read = () => [
    process.env.IN_JEST,
    os.EOL,
    `${bytes}`,
    encoder.encode('é').length,
    url.pathname,
    memo.value.add(1).size,
  ];
  expect(hyper([1]).map(read).toArray()).toEqual([['yes', os.EOL, 'a', 2, '/a', 1]]);
  expect(hyper(['/a/b']).map(task('node:path', 'basename')).toArray()).toEqual(['b']);
});

test('errors', () => {
  let total = 0;
  expect(() => hyper([1]).forEach((n) => (total += n))).toThrow(/changed the variable total/);
  expect(() => hyper([1]).forEach(() => JSON.parse('{'))).toThrow(SyntaxError);
});
