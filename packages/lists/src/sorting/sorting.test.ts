import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cmp } from '@rakuish/containers';
import { array, descending, item, seq, upto } from '..';

/** A seeded list, long enough for the radix sorts, of values that repeat. */
const manyOf = (value) =>
  fc
    .tuple(
      fc.array(value, { minLength: 1, maxLength: 300, size: 'max' }),
      fc.integer({ min: 200, max: 900 }),
      fc.nat(),
    )
    .map(([pool, length, seed]) => fc.sample(fc.constantFrom(...pool), { numRuns: length, seed }));

const unit = fc.constantFrom('a', 'b', 'c', '\0', 'é', '一', '\uffff', '\ude00', '😀', '😁');
const KEYS = [
  fc.integer({ min: -5, max: 5 }),
  fc.integer(),
  fc.maxSafeInteger(),
  fc.double({ noNaN: true }),
  fc.constantFrom(0, -0, Infinity, -Infinity, 2 ** 32 - 1, 2 ** 32),
  fc.constantFrom(0, 2 ** 32 - 1, 2 ** 31),
  fc.boolean(),
  fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 12 }),
  fc.string({ unit, maxLength: 4 }),
  fc.string({ unit, maxLength: 3 }).map((text) => `https://example.test/${text}`),
  fc.date({ noInvalidDate: true }),
  fc.oneof(fc.integer(), fc.bigInt()),
];
const column = fc.tuple(fc.constantFrom(...KEYS).chain(manyOf), fc.boolean());

test('a sort by keys, whole or only its start, equals a stable sort by cmp', () => {
  fc.assert(
    fc.property(
      fc.array(column, { minLength: 1, maxLength: 3 }),
      fc.integer({ min: 1, max: 30 }),
      (columns, wanted) => {
        const positions = upto(Math.min(...columns.map(([keys]) => keys.length))).toArray();
        const compare = (a, b) =>
          columns.reduce((order, [keys, isDown]) => order || cmp(keys[a], keys[b]) * (isDown ? -1 : 1), 0);
        const expected = positions.toSorted(compare);
        const keys = columns.map(([all, isDown]) => (isDown ? descending((i) => all[i]) : (i) => all[i]));
        const sorted = () => seq(positions).sortBy(...keys);
        expect(sorted().toArray()).toEqual(expected);
        expect([...sorted()]).toEqual(expected);
        expect(sorted().take(wanted).toArray()).toEqual(expected.slice(0, wanted));
        expect(sorted().skip(3).head(wanted).toArray()).toEqual(expected.slice(3, 3 + wanted));
        expect([sorted().head(), sorted().tail(), sorted().at(150)]).toEqual([
          expected[0],
          expected.at(-1),
          expected[150],
        ]);
      },
    ),
    { numRuns: 300 },
  );
});

test('a sort without a key equals a stable sort by cmp, also of indices and containers', () => {
  fc.assert(
    fc.property(fc.constantFrom(...KEYS).chain(manyOf), (values) => {
      const expected = values.toSorted(cmp);
      expect(seq(values).sort().toArray()).toEqual(expected);
      expect(seq(values.map(item)).sort().toArray()).toEqual(expected);
      expect(
        array(values)
          .sort({ k: true })
          .map((i) => values[i])
          .toArray(),
      ).toEqual(expected);
    }),
    { numRuns: 150 },
  );
});

test('a sort computes each key once, when it is called, and leaves its source alone', () => {
  const records = upto(500)
    .map((n) => ({ n: -n }))
    .toArray();
  let calls = 0;
  const sorted = seq(records).sortBy(({ n }) => {
    calls++;
    return n;
  });
  records[0].n = -1e3;
  expect([calls, sorted.head(), records[0]]).toEqual([500, { n: -499 }, { n: -1e3 }]);
});
