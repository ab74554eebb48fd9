import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hyper, race } from '@rakuish/hyper';
import { Last, Next, range, Seq, seq, slip, upto } from '@rakuish/lists';
import { SOURCES, STAGES } from './executor-suite.js';

const isPrime = (n) => {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return n > 1;
};

const ascending = (a, b) => a - b;

test('hyper equals the serial pipeline, and race is a permutation of it', async () => {
  const stages = fc.array(
    fc.tuple(fc.constantFrom(...STAGES), fc.nat(100)).map(([make, k]) => make(k)),
    { maxLength: 3 },
  );
  const options = fc.record({
    batch: fc.constantFrom(undefined, undefined, 1, 7, 600),
    degree: fc.integer({ min: 1, max: 3 }),
  });
  await fc.assert(
    fc.asyncProperty(
      stages,
      fc.constantFrom(0, 1, 40, 1500),
      fc.constantFrom(...SOURCES),
      options,
      async (chain, size, source, given) => {
        const through = (start) => chain.reduce((so, stage) => stage(so), start(source(size), given));
        const expected = through(seq).toArray();
        expect(through(hyper).toArray()).toEqual(expected);
        expect(await through(hyper).toArrayAsync()).toEqual(expected);
        expect([through(hyper).sum(), through(race).elems()]).toEqual([seq(expected).sum(), expected.length]);
        expect([...through(race)].sort(ascending)).toEqual(expected.sort(ascending));
      },
    ),
    { numRuns: 100 },
  );
});

describe('race', () => {
  test.each([
    [20_000, 2262],
    [100_000, 9592],
  ])('finds the primes up to %i', (limit, count) => {
    let n = 0;
    const numbers = Seq.fromLoop(() => ++n, { while: () => n < limit });
    expect(
      race(numbers)
        .map((candidate) => (isPrime(candidate) ? candidate : Next))
        .toRakuArray()
        .elems(),
    ).toBe(count);
  });

  test('copes with empty batches, and chains maps', () => {
    const low = () => race(range(1, 500), { batch: 50, degree: 1 }).map((n) => (n > 200 ? Next : n));
    expect([
      low().elems(),
      low()
        .map((n) => (n <= 150 ? Next : n))
        .elems(),
    ]).toEqual([200, 50]);
  });

  test('delivers a result while an earlier one is still being worked on', () => {
    const gate = new Int32Array(new SharedArrayBuffer(4));
    const order = [];
    const holdFirst = (item) => {
      if (item === 0) Atomics.wait(gate, 0, 0);
      return item;
    };
    for (const n of race([0, 1], { degree: 2 }).map(holdFirst)) {
      order.push(n);
      Atomics.store(gate, 0, 1);
      Atomics.notify(gate, 0);
    }
    expect(order).toEqual([1, 0]);
  });
});

test.each([
  ['whole', (n) => Math.abs(n)],
  ['fractional', (n) => Math.sqrt(n)],
  ['too large to be exact', (n) => Math.pow(n, 3)],
  ['whole, then not', (n) => (n < 4e5 ? Math.abs(n) : n / 3)],
  ['plain arithmetic', (n) => n / 3],
])('a long sum of %s terms is the serial sum', (_name, term) => {
  expect(hyper(upto(1e6)).map(term).sum()).toBe(upto(1e6).map(term).sum());
});

test('numbers keep their values, and may give way to other results', () => {
  const odd = [-0, NaN, 2 ** 53, 0.1, -Infinity];
  const items = upto(20_000)
    .map((n) => odd[n % 5])
    .toArray();
  expect(
    hyper(items)
      .map((n) => Number(n))
      .toArray(),
  ).toEqual(items);
  const mixed = (n) => (n % 4999 ? n : String(n));
  expect(hyper(upto(20_000)).map(mixed).toArray()).toEqual(upto(20_000).map(mixed).toArray());
});

test('costly items among cheap ones are handed back and split, and none is run twice', () => {
  const runs = new Int32Array(new SharedArrayBuffer(4 * 5000));
  race(upto(5000)).forEach((n) => {
    Atomics.add(runs, n, 1);
    if (n > 3000 && n < 3020) Atomics.wait(runs, n, 1, 10);
  });
  expect(new Set(runs)).toEqual(new Set([1]));
});

test('async callbacks may give signals and Slips, or be async only at times', async () => {
  const results = hyper(upto(2000))
    .map(async (n) => {
      if (n === 1500) return Last;
      return n % 2 ? Next : slip(n, -1);
    })
    .grep((n) => (n % 100 ? n >= 0 : Promise.resolve(false)));
  expect(await results.toArrayAsync()).toEqual(
    upto(1500)
      .grep((n) => n % 2 === 0 && n % 100)
      .toArray(),
  );
});

test('a HyperSeq is read once unless it is cached, and knows whether it is lazy', () => {
  const [once, kept] = [hyper([1, 2]), hyper([1, 2])];
  once.sum();
  expect(() => once.map(String)).toThrowCode('X::Seq::Consumed');
  expect([kept.at(0), kept.map(String).toArray(), kept.elems(), kept.sum()]).toEqual([1, ['1', '2'], 2, 3]);
  expect(() => hyper(range(1, Infinity)).map(String).elems()).toThrowCode('X::Cannot::Lazy');
});

test('a slow reader holds an endless source back', () => {
  let pulled = 0;
  const results = hyper(
    Seq.fromLoop(() => ++pulled),
    { batch: 10, degree: 2 },
  )
    .map(String)
    .iterator();
  for (let i = 0; i < 300; i++)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, results.pullOne() % 10 ? 0 : 3);
  results.close();
  expect(pulled).toBeLessThanOrEqual(300 + 10 * 64);
});

test("a source's fields do not decide how it is read", async () => {
  const stream = Object.assign(
    (async function* () {
      yield 1;
    })(),
    { pullOne: true },
  );
  expect(
    hyper(Object.assign([10, 20], { first: 10 }))
      .map(String)
      .toArray(),
  ).toEqual(['10', '20']);
  expect(await hyper(stream).map(String).toArrayAsync()).toEqual(['1']);
});
