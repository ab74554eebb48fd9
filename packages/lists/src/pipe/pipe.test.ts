import fc from 'fast-check';
import _ from 'lodash';
import { afterEach, describe, expect, test } from 'vitest';
import { IterationEnd } from '@rakuish/iterator-core';
import { item, Last, Next, range, seq, setCodeGeneration, slip } from '..';
import * as p from '../pipe';

afterEach(() => setCodeGeneration(true));

const ODD = [undefined, null, NaN, '', 'ab', [], [1, [2]], new Set([7]), Next, Last, IterationEnd, item(0)];
const numberOf = (value) => (typeof value === 'number' && value === value ? value : 1);
/** Callbacks that use both arguments, and answer with all kinds of value. */
const anything = (n) => (value, i) => ((i + n) % 3 ? numberOf(value) + i : ODD[(i + n) % ODD.length]);
const test2 = (n) => (value, i) => ((numberOf(value) + i) % (n + 2) ? ODD[4 + (i % 8)] : ODD[i % 4]);
const keyOf = (n) => (value, i) => (numberOf(value) + i) % (n + 2);
const sortKey = (n) => (value) =>
  numberOf(value) % 11 === n ? ODD[numberOf(value) % 2] : numberOf(value) % 13;
const add = (total, value, i) => numberOf(total) + numberOf(value) * i;
const isSpliced = (value) => typeof value === 'object' && value !== null && Symbol.iterator in value;
const indexed = (all, fn) => all.map((value, i) => [value, fn(value, i)]);
const mapOf = (pairs, change) =>
  pairs.reduce((map, [value, key]) => map.set(key, change(map.get(key), value)), new Map());

/** Each operation with a number, and what native arrays or lodash make of the same. `w` wraps a callback. */
const STEPS = {
  map: [(n, w) => p.map(w(anything(n))), (all, n) => all.map(anything(n))],
  filter: [(n, w) => p.filter(w(test2(n))), (all, n) => all.filter(test2(n))],
  flatMap: [
    (n, w) => p.flatMap(w(anything(n))),
    (all, n) => all.map(anything(n)).flatMap((each) => (isSpliced(each) ? [...each] : [each])),
  ],
  flat: [(n) => p.flat(n % 3), (all, n) => all.flat(n % 3)],
  entries: [() => p.entries(), (all) => [...all.entries()]],
  scan: [(n, w) => p.scan(w(add), n), (all, n) => all.map((value, i) => (n = add(n, value, i)))],
  concat: [(n) => p.concat([n, [n]], 'ab', n), (all, n) => all.concat([n, [n]], 'ab', n)],
  zip: [
    (n) => p.zip(_.range(99 * n), 'x'.repeat(700)),
    (all, n) => all.slice(0, Math.min(700, 99 * n)).map((v, i) => [v, i, 'x']),
  ],
  chunks: [(n) => p.chunks(n + 1), (all, n) => _.chunk(all, n + 1)],
  windows: [(n) => p.windows(n + 1), (all, n) => all.slice(n).map((_v, i) => all.slice(i, i + n + 1))],
  take: [(n) => p.take(n ** 3), (all, n) => all.slice(0, n ** 3)],
  drop: [(n) => p.drop(n), (all, n) => all.slice(n)],
  takeWhile: [
    (n, w) => p.takeWhile(w((_v, i) => i - n ** 3)),
    (all, n) => _.takeWhile(all, (_v, i) => i - n ** 3),
  ],
  dropWhile: [(n, w) => p.dropWhile(w((_v, i) => i - n)), (all, n) => _.dropWhile(all, (_v, i) => i - n)],
  unique: [() => p.unique(), (all) => [...new Set(all)]],
  uniqueBy: [
    (n, w) => p.uniqueBy(w(anything(n))),
    (all, n) => _.uniqBy(indexed(all, anything(n)), 1).map(([v]) => v),
  ],
  difference: [
    (n) => p.difference([n, NaN], new Set([null])),
    (all, n) => _.difference(all, [n, NaN], [null]),
  ],
  intersection: [
    (n) => p.intersection(_.range(9 * n), _.range(n, 50)),
    (all, n) => _.intersection(all, _.range(9 * n), _.range(n, 50)),
  ],
  sortBy: [
    (n, w) => p.sortBy(w(sortKey(n)), p.descending(w(numberOf))),
    (all, n) => _.orderBy(all, [sortKey(n), numberOf], ['asc', 'desc']),
  ],
  reverse: [() => p.reverse(), (all) => all.toReversed()],
};

const ENDINGS = {
  toArray: [() => p.toArray(), (all) => all],
  toMap: [
    (n, w) => p.toMap(w(keyOf(n)), w(anything(n))),
    (all, n) => new Map(all.map((v, i) => [keyOf(n)(v, i), anything(n)(v, i)])),
  ],
  toSet: [() => p.toSet(), (all) => new Set(all)],
  count: [() => p.count(), (all) => all.length],
  sum: [() => [p.map(numberOf), p.sum()], (all) => _.sum(all.map(numberOf))],
  reduce: [(n, w) => p.reduce(w(add), n), (all, n) => all.reduce(add, n)],
  'reduce, without a start': [(n, w) => [p.concat(n), p.reduce(w(add))], (all, n) => [...all, n].reduce(add)],
  join: [
    () => [p.map(numberOf), p.concat([null, [1, 2]]), p.join()],
    (all) => [...all.map(numberOf), null, [1, 2]].join(),
  ],
  find: [(n, w) => p.find(w((_v, i) => i === n ** 3)), (all, n) => all.find((_v, i) => i === n ** 3)],
  findIndex: [(n, w) => p.findIndex(w(test2(n))), (all, n) => all.findIndex(test2(n))],
  some: [(n, w) => p.some(w(test2(n))), (all, n) => all.some(test2(n))],
  every: [(n, w) => p.every(w(test2(n))), (all, n) => all.every(test2(n))],
  includes: [(n) => p.includes(ODD[n]), (all, n) => all.includes(ODD[n])],
  minBy: [(n, w) => p.minBy(w(sortKey(n))), (all, n) => _.minBy(all, sortKey(n))],
  maxBy: [(n, w) => p.maxBy(w(sortKey(n))), (all, n) => _.maxBy(all, sortKey(n))],
  groupBy: [
    (n, w) => p.groupBy(w(anything(n))),
    (all, n) => mapOf(indexed(all, anything(n)), (group = [], v) => [...group, v]),
  ],
  countBy: [
    (n, w) => p.countBy(w(keyOf(n))),
    (all, n) => mapOf(indexed(all, keyOf(n)), (count = 0) => count + 1),
  ],
  partition: [
    (n, w) => p.partition(w(test2(n))),
    (all, n) => [all.filter(test2(n)), all.filter(_.negate(test2(n)))],
  ],
  forEach: [(n, w) => p.forEach(w(anything(n))), () => undefined],
};

const chosenFrom = (table) => fc.tuple(fc.constantFrom(...Object.keys(table)), fc.nat(9));
const programs = fc.record({
  length: fc.constantFrom(0, 1, 7, 600),
  steps: fc.array(chosenFrom(STEPS), { maxLength: 4 }),
  ending: chosenFrom(ENDINGS),
});
const inputOf = (length) =>
  Array.from({ length }, (_v, i) => (i % 5 === 4 ? ODD[i % ODD.length] : (i * 37) % 101));
const stepsOf = (steps, wrap = (fn) => fn) => steps.map(([name, n]) => STEPS[name][0](n, wrap));
const endingOf = ([name, n], wrap = (fn) => fn) => [ENDINGS[name][0](n, wrap)].flat();
const valuesOf = ({ length, steps }) =>
  steps.reduce((all, [name, n]) => STEPS[name][1](all, n), inputOf(length));
const resultOf = (program) => ENDINGS[program.ending[0]][1](valuesOf(program), program.ending[1]);
const later =
  (fn) =>
  (...given) =>
    given.at(-1) % 2 ? Promise.resolve(fn(...given)) : fn(...given);

/** A source that counts its reads and its closings. */
function watched(values) {
  const inner = values[Symbol.iterator]();
  const source = {
    reads: 0,
    closings: 0,
    [Symbol.iterator]: () => source,
    next() {
      const step = inner.next();
      source.reads++;
      source.closings += step.done;
      return step;
    },
    return: () => ({ done: !!++source.closings }),
  };
  return source;
}

test('the tables have every operation', () => {
  const others = ['pipe', 'pipeAsync', 'merge', 'descending'];
  expect(_.difference(Object.keys(p), Object.keys({ ...STEPS, ...ENDINGS }), others)).toEqual([]);
});

test('a pipe gives what arrays and lodash give, however it runs, and reads and closes its source alike', () => {
  const holds = fc.property(programs, (program) => {
    const operations = [...stepsOf(program.steps), ...endingOf(program.ending)];
    const expected = resultOf(program);
    const traces = [true, false].map((generates) => {
      setCodeGeneration(generates);
      const source = watched(inputOf(program.length));
      expect(p.pipe(source, ...operations)).toEqual(expected);
      expect(p.pipe(inputOf(program.length), ...operations)).toEqual(expected);
      return [source.reads, source.closings];
    });
    expect(traces).toEqual([traces[1], [traces[0][0], 1]]);
    expect([...p.pipe(inputOf(program.length), ...stepsOf(program.steps))]).toEqual(valuesOf(program));
  });
  fc.assert(holds, { seed: 1, numRuns: 1200 });
});

test('pipeAsync gives the same, with callbacks that wait', async () => {
  const holds = fc.asyncProperty(programs, async (program) => {
    const source = watched(inputOf(program.length));
    const stream = {
      [Symbol.asyncIterator]: () => ({ next: async () => source.next(), return: source.return }),
    };
    const steps = stepsOf(program.steps, later);
    expect(await p.pipeAsync(stream, ...steps, ...endingOf(program.ending, later))).toEqual(
      resultOf(program),
    );
    expect(source.closings).toBe(1);
    const values = [];
    for await (const value of p.pipeAsync(inputOf(program.length), ...steps)) values.push(value);
    expect(values).toEqual(valuesOf(program));
  });
  await fc.assert(holds, { seed: 2, numRuns: 500 });
});

test('short pipes that are run often give the same, as their callbacks change', () => {
  const isGenerated = () => new Error().stack.includes('rakuish-generated');
  const results = new Set();
  for (let run = 0; run < 1500; run++) {
    const keys = run % 2 ? [(n) => -n] : [(n) => n % 2, (n) => n];
    results.add(p.pipe([1, 2, 3], p.sortBy(...keys), p.join('')));
    results.add(p.pipe([1], p.some(isGenerated)));
  }
  expect(results).toEqual(new Set(['213', '321', false, true]));
});

test('texts sort as < has them, and arrays part by part, however many there are', () => {
  for (const times of [1, 100]) {
    const texts = _.times(times, () => ['\u{1F600}', '\uFFFD', 'b', 'B']).flat();
    expect(
      p.pipe(
        texts,
        p.sortBy((text) => text),
        p.toArray(),
      ),
    ).toEqual(texts.toSorted());
    const keys = _.times(times, () => [
      [10, 'a'],
      [9, 'b'],
      [9, 'a'],
    ]).flat();
    expect(
      p.pipe(
        keys,
        p.sortBy((key) => key),
        p.map(String),
        p.unique(),
        p.join(' '),
      ),
    ).toBe('9,a 9,b 10,a');
  }
});

test('a step that is used again reads its lists again, but for an iterator', () => {
  const [banned, known] = [[1], new Set([1, 2, 3])];
  const steps = [p.difference(banned, [4].values()), p.intersection(known), p.toArray()];
  expect(p.pipe([1, 2, 3, 4, 5], ...steps)).toEqual([2, 3]);
  banned.push(2);
  known.add(4).add(5);
  expect(p.pipe([1, 2, 3, 4, 5], ...steps)).toEqual([3, 5]);
});

test('keys that are missing sort last, and are never the least or greatest', () => {
  const keys = [NaN, undefined, 2, null, 1];
  const itself = (key) => key;
  expect(p.pipe(keys, p.sortBy(itself), p.toArray())).toEqual([1, 2, null, undefined, NaN]);
  expect([p.pipe(keys, p.minBy(itself)), p.pipe(keys, p.maxBy(itself))]).toEqual([1, 2]);
});

test('a long result is whole, and a Slip is a value', () => {
  const numbers = _.range(20_000);
  expect(p.pipe(numbers, p.toArray())).toEqual(numbers);
  expect(p.pipe(numbers, p.reverse(), p.join())).toBe(numbers.toReversed().join());
  expect(
    p.pipe(
      [1],
      p.map((n) => slip(n, n)),
      p.count(),
    ),
  ).toBe(1);
});

test('sum adds bigints, passes over what is missing, and refuses the rest', () => {
  expect([p.pipe([1n, 2n], p.sum()), p.pipe([1, null, undefined], p.sum())]).toEqual([3n, 1]);
  for (const values of [['1'], [1, 2n]])
    expect(() => p.pipe(values, p.sum())).toThrowCode('X::TypeCheck::Argument');
});

describe.each([true, false])('with code generation %s', (generates) => {
  test('an error closes the source, what is spliced in and what is zipped, and wins over theirs', () => {
    setCodeGeneration(generates);
    const [source, inner, other] = _.times(3, () => watched([1, 2, 3]));
    inner.return = () => {
      inner.closings++;
      throw new Error('closing');
    };
    const run = () =>
      p.pipe(
        source,
        p.flatMap(() => inner),
        p.zip(other),
        p.forEach(() => JSON.parse('{')),
      );
    expect(run).toThrow(SyntaxError);
    expect([source, inner, other].map(({ closings }) => closings)).toEqual([1, 1, 1]);
  });

  test('an ending refuses what says it is lazy, unless the pipe stops early', () => {
    setCodeGeneration(generates);
    const endless = () => range(1, Infinity);
    const refused = [
      [endless(), p.toArray()],
      [endless(), p.forEach(() => {})],
      [endless(), p.reverse(), p.take(1), p.toArray()],
      [endless(), p.zip(endless()), p.count()],
      [p.pipe(endless(), p.drop(1)), p.count()],
      [new Set([1]).values(), p.take(1), p.flatMap(endless), p.count()],
      [[1], p.concat(endless()), p.count()],
    ];
    for (const given of refused) expect(() => p.pipe(...given)).toThrowCode('X::Cannot::Lazy');
    expect(p.pipe(endless(), p.flatMap(endless), p.zip('ab'), p.count())).toBe(2);
    expect(p.pipe(endless(), p.includes(5))).toBe(true);
  });
});

test('without an ending nothing runs until it is read, and it can be read once', () => {
  const source = watched([1, 2, 3]);
  const doubled = p.pipe(
    source,
    p.map((n) => n * 2),
  );
  expect(source.reads).toBe(0);
  const [first] = doubled;
  expect([first, source.reads, source.closings]).toEqual([2, 1, 1]);
  expect(() => [...doubled]).toThrowCode('X::Seq::Consumed');
});

test.each([
  ['an ending that is not called', () => p.pipe([1], p.toArray), /as in map\(fn\) or toArray\(\)/],
  ['a step after an ending', () => p.pipe([1], p.toArray(), p.count()), /toArray ends a pipe/],
  [
    'an async test',
    () =>
      p.pipe(
        [1],
        p.filter(async () => false),
        p.count(),
      ),
    /use pipeAsync/,
  ],
  ['concurrency', () => p.pipe([1], p.map(String, { concurrency: 2 })), /use pipeAsync/],
  ['an async source', () => p.pipe(seq([1]).toAsync(), p.count()), /use pipeAsync/],
  [
    'a stream to splice in',
    () =>
      p.pipe(
        [1],
        p.flatMap(async function* () {}),
        p.count(),
      ),
    /use pipeAsync/,
  ],
  ['a misspelt option', () => p.pipeAsync([], p.map(String, { concurency: 2 })), /no option "concurency"/],
  ['a key for sum', () => p.sum(Number), /map\(\) first/],
  ['a value that is no entry', () => p.pipe(['ab'], p.toMap()), /\[key, value\]/],
  ['nothing to reduce', () => p.pipe([], p.reduce(Math.max)), /give a start value/],
])('%s is refused, with what to do', (_name, action, message) => {
  expect(action).toThrow(message);
});
