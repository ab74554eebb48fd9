import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hyper } from '@rakuish/hyper';

class Point {
  x = 1;
}

const tableOf = (size) =>
  new Map(
    Array.from({ length: size }, (_, id) => [id, { id, tags: ['a', [id]], at: new Point(), gaps: Array(2) }]),
  );

test('a table of any plain data arrives whole, and its records keep their identity', () => {
  const data = fc.anything({
    withSparseArray: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withBigInt: true,
  });
  fc.assert(
    fc.property(fc.array(data), (values) => {
      const table = values.map((value) => ({ value }));
      const [copy, first] = hyper([0, 1])
        .map((n) =>
          n
            ? table[0]
            : JSON.stringify(structuredClone(table), (_, part) =>
                typeof part === 'bigint' ? `${part}` : part,
              ),
        )
        .toArray();
      expect(copy).toBe(JSON.stringify(table, (_, part) => (typeof part === 'bigint' ? `${part}` : part)));
      expect(first).toBe(table[0]);
    }),
    { numRuns: 60 },
  );
});

const WRITES = [
  (record) => record.id++,
  (record) => (record.extra = undefined),
  (record) => delete record.id,
  (record) => (record[Symbol.for('mark')] = 1),
  (record) => Object.defineProperty(record, 'hidden', { value: 1 }),
  (record) => record.tags.push('b'),
  (record) => record.tags.pop(),
  (record) => (record.tags.name = 'b'),
  (record) => (record.tags[1][0] = -1),
  (record) => (record.tags = [...record.tags]),
  (record) => record.at.x++,
  (record) => (record.gaps[0] = 1),
];

test.each(WRITES)('a write to one record of a table is caught: %s', (write) => {
  const table = tableOf(300);
  expect(() => hyper([7]).forEach((id) => write(table.get(id)))).toThrowCode('X::Hyper::CapturedWrite');
});

test('so it is in a table too large to be compared after each batch', () => {
  const table = tableOf(20_000);
  expect(
    hyper([7, 8])
      .map((id) => table.get(id).tags[1][0])
      .sum(),
  ).toBe(15);
  expect(() =>
    hyper([7, 8])
      .map((id) => table.get(id).id++)
      .sum(),
  ).toThrow(/changed table\.id/);
});
