// One operation means one thing on a Seq, an AsyncSeq, a HyperSeq and in the pipes.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hyper } from '@rakuish/hyper';
import { array, range, seq } from '@rakuish/lists';
import * as p from '@rakuish/lists/pipe';

// They name nothing around them, so that a run on threads has little to capture.
const KEYS = [
  (n) => Number(n) % 3,
  (n) => Number(n) > 4,
  (n) => (n === 5 ? NaN : -n),
  (n) => (n === 7 ? null.x : 1),
  (n) => (n > 8 ? 'a' : 1),
];
const byKey = fc.constantFrom(...KEYS).map((key) => [key]);
const bySize = fc.integer({ min: 1, max: 5 }).map((size) => [size]);
const none = fc.constant([]);

/** The names that the methods and the pipe share, in one meaning, and the arguments to try. */
const STEPS = {
  take: bySize,
  drop: bySize,
  chunks: bySize,
  windows: bySize,
  takeWhile: byKey,
  dropWhile: byKey,
  entries: none,
  uniqueBy: byKey,
  reverse: none,
};
const ENDINGS = {
  toArray: none,
  toSet: none,
  count: none,
  includes: bySize,
  find: byKey,
  minBy: byKey,
  maxBy: byKey,
  groupBy: byKey,
  countBy: byKey,
  partition: byKey,
  toMap: fc.oneof(byKey, fc.constant([KEYS[0], KEYS[1]])),
};

const asMethods = (start) => (source, calls) =>
  calls.reduce((list, [name, given]) => list[name](...given), start(source));
const asFunctions = (run) => (source, calls) =>
  run(source, ...calls.map(([name, given]) => p[name](...given)));
const WAYS = {
  Seq: asMethods(seq),
  AsyncSeq: asMethods((source) => seq(source).toAsync()),
  HyperSeq: asMethods((source) => hyper(source, { batch: 3 })),
  'HyperSeq, async': asMethods((source) => hyper(source, { batch: 3 }).toAsync()),
  pipe: asFunctions(p.pipe),
  pipeAsync: asFunctions(p.pipeAsync),
};

async function outcomesOf(makeSource, calls, describe = (error) => error.code ?? error.name) {
  const outcomes = {};
  for (const [way, run] of Object.entries(WAYS)) {
    try {
      const result = await run(makeSource(), calls);
      // A Map's order counts too.
      outcomes[way] = { result: result instanceof Map ? [...result] : result };
    } catch (error) {
      outcomes[way] = { error: describe(error) };
    }
  }
  return outcomes;
}

const allLike = (outcome) => Object.fromEntries(Object.keys(WAYS).map((way) => [way, outcome]));
const callFrom = (table) =>
  fc.constantFrom(...Object.keys(table)).chain((name) => fc.tuple(fc.constant(name), table[name]));

test('all give the same result, or the same error', async () => {
  const values = fc.array(fc.nat(9), { maxLength: 30 });
  const holds = fc.asyncProperty(
    values,
    fc.array(callFrom(STEPS), { maxLength: 2 }),
    callFrom(ENDINGS),
    async (all, steps, ending) => {
      const outcomes = await outcomesOf(() => all, [...steps, ending]);
      expect(outcomes).toEqual(allLike(outcomes.Seq));
    },
  );
  await fc.assert(holds, { seed: 3, numRuns: 600 });
});

const CHECKED = Object.keys({ ...STEPS, ...ENDINGS }).filter(
  (name) => !['uniqueBy', 'reverse', 'toArray', 'includes'].includes(name),
);

test.each(CHECKED)('all refuse a wrong argument of %s in the same words', async (name) => {
  for (const given of [['text'], [-1], [1, 2, 3]]) {
    const calls = [[name, given], ...(name in STEPS ? [['toArray', []]] : [])];
    const outcomes = await outcomesOf(
      () => [1],
      calls,
      (error) => error.code + error.message.replace(/at most \d arguments?/, ''),
    );
    expect(outcomes).toEqual(allLike({ error: outcomes.Seq.error ?? 'an error' }));
  }
});

test.each(['toSet', 'count', 'minBy', 'groupBy', 'countBy', 'partition', 'toMap', 'sum'])(
  'all refuse a lazy list for %s',
  async (name) => {
    const given = ['toSet', 'count', 'sum'].includes(name) ? [] : [KEYS[0]];
    expect(await outcomesOf(() => range(1, Infinity), [[name, given]])).toEqual(
      allLike({ error: 'X::Cannot::Lazy' }),
    );
  },
);

test('all pass over a hole, and refuse a key for sum', async () => {
  expect(await outcomesOf(() => array(5, undefined, 2), [['minBy', [(n) => n]]])).toEqual(
    allLike({ result: 2 }),
  );
  expect(await outcomesOf(() => [1], [['sum', [KEYS[0]]]])).toEqual(
    allLike({ error: 'X::TypeCheck::Argument' }),
  );
});

test('all that can wait await a key that is a promise', async () => {
  const later = (n) => Promise.resolve(n % 2);
  const outcomes = await outcomesOf(() => [1, 2, 3], [['countBy', [later]]]);
  for (const way of ['AsyncSeq', 'HyperSeq', 'HyperSeq, async', 'pipeAsync'])
    expect(outcomes[way].result).toEqual([
      [1, 2],
      [0, 1],
    ]);
});

test("Raku's operations refuse a misspelt option on every kind of list", () => {
  for (const start of [seq, hyper, (source) => seq(source).toAsync()]) {
    expect(() => start([1]).rotor(2, { partal: true })).toThrow('no option "partal"');
    expect(() => start([1]).grep(1, { key: true })).toThrow('no option "key"');
  }
});

test('a callback on a thread can run a pipe, with steps that it has captured', () => {
  const [evens, total] = [p.filter((n) => n % 2 === 0), p.reduce((a, b) => a + b, 0)];
  const sums = hyper([4, 2000], { degree: 2 }).map((n) => p.pipe(range(1, n), evens, p.take(1000), total));
  expect(sums.toArray()).toEqual([6, 1_001_000]);
});
