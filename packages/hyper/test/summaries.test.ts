import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { hyper, Last, race, range } from '@rakuish/hyper';
import { seq, upto } from '@rakuish/lists';

const ENDINGS = [
  (list) => list.count(),
  (list) => [...list.countBy(({ n }) => n % 3)],
  (list) => [...list.groupBy(({ n }) => `${n % 4}`)],
  (list) => [...list.groupBy((_, index) => index % 2)].map(([key, group]) => [key, group.length]),
  (list) => list.minBy(({ n }) => (n % 5 ? n % 7 : NaN)),
  (list) => list.maxBy(({ n }) => new Date(n % 7)),
  (list) =>
    list.fold(
      () => '',
      (text, { n }) => (text ? `${text},${n}` : `${n}`),
      (left, right) => `${left},${right}`,
    ),
  (list) =>
    list.fold(
      () => new Set(),
      (all, { n }) => (n === 13 ? Last : all.add(n)),
      (left, right) => new Set([...left, ...right]),
    ),
];

test('an ending on the workers gives the serial result, in a race too', () => {
  fc.assert(
    fc.property(
      fc.array(fc.nat(40), { maxLength: 60, size: 'max' }),
      fc.constantFrom(undefined, 1, 2, 7),
      fc.constantFrom(hyper, race),
      fc.constantFrom(...ENDINGS),
      (numbers, batch, parallel, end) => {
        const records = numbers.map((n, id) => ({ id, n }));
        const isKept = ({ n }) => n > 9;
        expect(end(parallel(records, { batch }).grep(isKept))).toEqual(end(seq(records).grep(isKept)));
      },
    ),
    { numRuns: 300 },
  );
});

test('keys and steps run on the workers, and merge on the calling thread', () => {
  const { getBuiltinModule } = process;
  const thread = () => getBuiltinModule('node:worker_threads').threadId;
  const merged = [];
  const threads = hyper(upto(4), { batch: 1 }).fold(
    () => [],
    () => [thread()],
    (left, right) => {
      merged.push(thread());
      return [...left, ...right];
    },
  );
  expect([threads.includes(thread()), merged]).toEqual([false, Array(3).fill(thread())]);
  expect(hyper(upto(4)).countBy(thread).has(thread())).toBe(false);
});

test('an object as a key keeps its identity: on the threads if it is captured, and else without them', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const owners = [{ name: 'a' }, { name: 'b' }];
  const pets = upto(10)
    .map((n) => ({ owner: owners[n % 2] }))
    .toArray();
  expect(
    hyper(upto(10), { batch: 2 })
      .countBy((n) => owners[n % 2])
      .get(owners[1]),
  ).toBe(5);
  expect(warn).not.toHaveBeenCalled();
  expect(
    hyper(pets, { batch: 2 })
      .countBy(({ owner }) => owner)
      .get(owners[1]),
  ).toBe(5);
  expect(warn).toHaveBeenCalledOnce();
  expect(() => hyper(pets, { timeout: 1e4 }).groupBy(({ owner }) => owner)).toThrowCode(
    'X::Hyper::NotSendable',
  );
});

test('they follow async steps, and refuse what the others do', () => {
  expect(
    hyper([1, 2, 3])
      .map(async (n) => n * 2)
      .maxBy((n) => n),
  ).toBe(6);
  const shared = [];
  expect(() =>
    hyper([1]).fold(
      () => shared,
      (all, n) => all.push(n),
      Math.max,
    ),
  ).toThrowCode('X::Hyper::CapturedWrite');
  expect(() => hyper(range(1, Infinity)).countBy(Number)).toThrowCode('X::Cannot::Lazy');
  expect(() => hyper([1]).countBy(async (n) => n)).toThrowCode('X::TypeCheck::Argument');
  expect(() => hyper([1]).minBy((n) => n.a.b)).toThrow(TypeError);
});

test('toAsync gives the same results without blocking, from an async source too', async () => {
  const records = Array.from({ length: 50 }, (_, id) => ({ id, n: (id * 7) % 41 }));
  const isKept = ({ n }) => n > 9;
  const plain = (list) => ({
    count: () => list.count(),
    countBy: (key) => list.countBy(key),
    groupBy: (key) => list.groupBy(key),
    minBy: (key) => list.minBy(key),
    fold: (key) =>
      list.fold(
        () => 0,
        (total, record) => total + key(record),
        (a, b) => a + b,
      ),
    sum: (key) => list.map(key).sum(),
    toArray: () => list.toArray(),
    take: () => list.take(3).chunks(2).toArray(),
  });
  const key = ({ n }) => n % 3;
  for (const name of Object.keys(plain())) {
    const actual = plain(hyper(seq(records).toAsync()).grep(isKept).toAsync())[name](key);
    expect([name, await actual]).toEqual([name, plain(seq(records).grep(isKept))[name](key)]);
  }
});

test("toAsync's endings finish on the workers, unless their callback is async", async () => {
  const place = () => (process.getBuiltinModule('worker_threads').threadId === here ? 'here' : 'worker');
  const here = process.getBuiltinModule('worker_threads').threadId;
  expect([...(await hyper([1, 2]).toAsync().countBy(place))]).toEqual([['worker', 2]]);
  expect([
    ...(await hyper([1, 2])
      .toAsync()
      .countBy(async () => place())),
  ]).toEqual([['here', 2]]);
});

test('a serial operation before toAsync does not block either, and closes an async source', async () => {
  let closes = 0;
  async function* endless() {
    try {
      for (let n = 0; ; n++) yield n;
    } finally {
      closes++;
    }
  }
  const groups = await hyper(endless())
    .map((n) => n * 2)
    .take(3)
    .chunks(2)
    .toAsync()
    .toArray();
  expect([groups, closes]).toEqual([[[0, 2], [4]], 1]);
});

test.each([1, 2, 3, undefined])('keys that mix text and numbers are refused, in batches of %s', (batch) => {
  const keys = [1, 2, 'n/a', 99];
  for (const list of [() => seq(keys), () => hyper(keys, { batch })]) {
    expect(() => list().maxBy((key) => key)).toThrowCode('X::TypeCheck');
    expect(() => list().minBy((key) => key)).toThrowCode('X::TypeCheck');
    expect(list().maxBy(Number)).toBe(99);
  }
});
