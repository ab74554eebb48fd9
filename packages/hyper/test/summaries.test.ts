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
