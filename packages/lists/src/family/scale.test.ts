import { expect, test } from 'vitest';
import { eqv } from '@rakuish/containers';
import { array, flat, gather, gist, List, list, range, repeat, seq, slip, upto } from '..';

const times = (count, start, step) =>
  Array.from({ length: count }).reduce((value, _, i) => step(value, i), start);

test('predictive sources count, skip and index without iterating', () => {
  for (const make of [
    () => range(1, 1e15),
    () => repeat(1, 1e15),
    () => range(1, 1e15).toList(),
    () => range(1, 1e15).reverse(),
  ]) {
    expect([
      make().elems(),
      make()
        .skip(1e15 - 2)
        .toArray().length,
      make().at(1e14) > 0,
      make().tail() > 0,
      make().pick() > 0,
    ]).toEqual([1e15, 2, true, true, true]);
  }
  expect(range(1, Infinity).at(1e14)).toBe(1e14 + 1);
});

test('a long chain needs no stack', () => {
  expect(
    times(100_000, seq([0, 1]), (chain) =>
      chain
        .map((n) => n + 1)
        .grep(Boolean)
        .skip(0),
    ).toArray(),
  ).toEqual([100_000, 100_001]);
});

test('deep nesting needs no stack', () => {
  const deep = () => times(100_000, list(1), (inner) => list(inner));
  expect([
    deep().flat().sum(),
    gist(deep()).length,
    eqv(deep(), deep()),
    deep().deepmap(Number).elems(),
  ]).toEqual([1, 200_003, true, 1]);
});

test('slipping an unread list again and again needs no stack', () => {
  expect(
    times(5000, List.from(gather(() => [0].values())), (grown, i) => list(grown.toSlip(), i)).elems(),
  ).toBe(5001);
});

test('long arguments need no stack', () => {
  const long = array(upto(500_000));
  expect(long.splice(1, 0, upto(500_000)).elems() + long.push(slip(upto(500_000))).elems()).toBe(1_500_000);
});

test('a million shifts and unshifts are quick, and leave no gap behind', () => {
  const queue = array(upto(1e6));
  for (let i = 0; i < 1e6; i++) queue.unshift(i);
  for (let i = 0; i < 2e6 - 1; i++) queue.shift();
  expect([queue.toArray(), queue.storage.items.length < 100]).toEqual([[999_999], true]);
});

test('a list that contains itself cannot be flattened', () => {
  const loop = [];
  loop.push(loop);
  expect(() => flat(loop).elems()).toThrowCode('X::Cannot::Lazy');
  expect(() => list(loop).deepmap(Number)).toThrowCode('X::Cannot::Lazy');
});
