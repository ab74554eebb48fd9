// The operations that have a stage, or a whole-array path, of their own: each beside the plain code that it must equal.
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { cmp, Int, raku } from '@rakuish/containers';
import {
  array,
  cross,
  item,
  Last,
  Next,
  pair,
  range,
  Redo,
  seq,
  setCodeGeneration,
  slip,
  upto,
  zip,
} from '..';

afterEach(() => setCodeGeneration(true));

/** Long enough for a generated loop. The odd values are rare, so that it has been running for a while when it meets one. */
const listsWith = (...odd) =>
  fc
    .tuple(
      fc.constantFrom(0, 3, 1500),
      fc.nat(),
      fc.constantFrom(0, 1, 0.5),
      fc.array(fc.tuple(fc.nat(1499), fc.constantFrom(...odd)), { maxLength: 3 }),
    )
    .map(([length, seed, slope, changes]) => {
      const values = fc
        .sample(fc.integer({ min: -40, max: 40 }), { numRuns: length, seed })
        .map((n, i) => n + slope * i);
      for (const [at, value] of changes) if (at < length) values[at] = value;
      return values;
    });

const SOURCES = [
  seq,
  (values) => seq(values.map(item)),
  (values) => seq(values.values()),
  (values) => seq(values).map((n) => n),
];

function holds(lists, pairsFor) {
  fc.assert(
    fc.property(lists, fc.constantFrom(...SOURCES), fc.boolean(), (values, source, isGenerating) => {
      setCodeGeneration(isGenerating);
      for (const [ours, plain] of pairsFor(() => source(values), values)) expect(ours).toStrictEqual(plain);
    }),
    { numRuns: 120 },
  );
}

const firstBest = (values, isBetter) =>
  values.reduce((best, value) => (isBetter(value, best) ? value : best), values[0]);

test('min, max, minBy and maxBy', () => {
  holds(listsWith(NaN, undefined, null, 2000n, -0, Infinity, true), (from, values) => {
    const defined = values.filter((value) => value !== undefined && value !== null);
    const usable = [...values.entries()].filter(
      ([, key]) => key !== undefined && key !== null && !Number.isNaN(key),
    );
    return [
      [from().min(), firstBest(defined, (a, b) => cmp(a, b) < 0) ?? Infinity],
      [from().max((n) => n), firstBest(defined, (a, b) => cmp(a, b) > 0) ?? -Infinity],
      [
        from()
          .entries()
          .minBy(([, key]) => key),
        firstBest(usable, (a, b) => a[1] < b[1]),
      ],
      [
        from()
          .entries()
          .maxBy(([, key]) => key),
        firstBest(usable, (a, b) => a[1] > b[1]),
      ],
    ];
  });
  expect(array(upto(2000)).set(1500, Int).max()).toBe(1999);
});

test('groupBy, countBy, classify, partition, toMap and toSet', () => {
  holds(listsWith(NaN, 'a', -0, null), (from, values) => {
    const groups = new Map();
    for (const value of values) groups.set(value % 7, [...(groups.get(value % 7) ?? []), value]);
    return [
      [[...from().groupBy((n) => n % 7)], [...groups]],
      [[...from().countBy((n) => n % 7)], [...groups].map(([key, group]) => [key, group.length])],
      [
        from()
          .classify((n) => n % 7)
          .map(({ key, value }) => [key, value.toArray()])
          .toArray(),
        [...groups],
      ],
      [from().partition((n) => n > 0), [values.filter((n) => n > 0), values.filter((n) => !(n > 0))]],
      [from().toMap(String), new Map(values.map((n) => [String(n), n]))],
      [[...from().toSet()], [...new Set(values)]],
    ];
  });
});

test('classify keeps each record an item, however many there are', () => {
  const groups = upto(2000)
    .map((n) => (n === 1500 ? slip(1, 2).toList() : { n }))
    .classify(() => 'all');
  expect(raku(groups.at('all').skip(1499).head(2).toList())).toBe('(${:n(1499)}, $(1, 2))');
});

test('reverse, join, windows and rotor', () => {
  holds(listsWith('a', 1e-7, true), (from, values) => {
    const groups = (size, stride) =>
      values.flatMap((_, i) =>
        i % stride === 0 && i + size <= values.length ? [values.slice(i, i + size)] : [],
      );
    const spell = (value) => ({ true: 'True', '1e-7': '1e-07' })[value] ?? value;
    return [
      [from().reverse().toArray(), values.toReversed()],
      [from().join(','), values.map(spell).join()],
      [from().windows(3).toArray(), groups(3, 1)],
      [
        from()
          .rotor(pair(2, 3))
          .map((row) => [...row])
          .toArray(),
        groups(2, 5),
      ],
    ];
  });
});

test('an array with holes reads as undefined, and stays as it was', () => {
  const holey = Object.assign([], { 1: 'a' });
  expect([seq(holey).toArray(), seq(holey).reverse().toArray(), 0 in holey]).toStrictEqual([
    [undefined, 'a'],
    ['a', undefined],
    false,
  ]);
});

test('produce, with loop signals', () => {
  holds(listsWith('next', 'last', 'redo'), (from, values) => {
    let isRepeated = false;
    const step = (total, n) => {
      if (n !== 'redo') return { next: Next, last: Last }[n] ?? total + n;
      isRepeated = !isRepeated;
      return isRepeated ? Redo : total;
    };
    const end = values.includes('last') ? values.indexOf('last') : values.length;
    let total = 0;
    const totals = values
      .slice(0, end)
      .filter((n) => n !== 'next')
      .map((n) => (total += n === 'redo' ? 0 : n));
    return [
      [from().produce(step, 0).toArray(), totals],
      [[...from().produce(step, 0)], totals],
    ];
  });
});

test('zip and cross of two lists equal those that read the second through an iterator', () => {
  const partners = [[], [item([1]), 2, 3], upto(1200).toArray()];
  const ends = [
    (rows) => rows.head(2500).toArray(),
    (rows) => [...rows.head(2500)],
    (rows) =>
      rows
        .map((row) => (row[0] === 'slip' ? slip(row, row) : row))
        .head(2500)
        .toArray(),
  ];
  const options = [[], [{ tuples: true }], [{ with: (a, b) => [b, a] }]];
  fc.assert(
    fc.property(
      listsWith('slip', [7]),
      ...[SOURCES, [zip, cross], partners, options, ends].map((all) => fc.constantFrom(...all)),
      (values, source, combine, other, option, end) => {
        const rowsWith = (second) => raku(end(combine(source(values), second, ...option)));
        expect(rowsWith(other)).toBe(rowsWith(seq(other.values())));
      },
    ),
    { numRuns: 250 },
  );
  expect([zip(range(1, Infinity), [1]).isLazy(), cross(range(1, Infinity), [1]).isLazy()]).toEqual([
    false,
    true,
  ]);
  expect(cross(range(1, Infinity), []).toArray()).toEqual([]);
});

test('a Set or a Map is read as it changes, and a subclass in its own way', () => {
  for (let round = 0; round < 3; round++) {
    const growing = new Set([0]);
    expect(
      seq(growing)
        .map((n) => (n < 2000 ? growing.add(n + 1).size : 0))
        .count(),
    ).toBe(2001);
  }
  class Keys extends Map {
    [Symbol.iterator]() {
      return this.keys();
    }
  }
  expect([seq(new Map([[1, 2]])).toArray(), seq(new Keys([[1, 2]])).toArray()]).toEqual([[[1, 2]], [1]]);
});
