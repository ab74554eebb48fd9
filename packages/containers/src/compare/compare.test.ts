import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import {
  Any,
  cmp,
  eqv,
  gist,
  identical,
  Int,
  Numeric,
  pair,
  raku,
  scalar,
  smartmatch,
  type,
  typeOf,
  WHICH,
} from '..';

const cyclic = (leaf) => {
  const value = { leaf, list: [] };
  value.list.push(value);
  return value;
};
const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], []);

describe('cyclic and deep data', () => {
  test('eqv ends', () => {
    expect([eqv(cyclic(1), cyclic(1)), eqv(cyclic(1), cyclic(2)), eqv(nested(1e5), nested(1e5))]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test('cmp ends', () => {
    const [a, b] = [[], []];
    a.push(a, 1);
    b.push(b, 2);
    expect([cmp(a, b), cmp(nested(1e5), nested(1e5))]).toEqual([-1, 0]);
  });

  test('gist and raku end', () => {
    expect([gist(cyclic(1)), raku(cyclic(1))]).toEqual([
      '{leaf => 1, list => (...)}',
      '{:leaf(1), :list($(...,))}',
    ]);
    expect(gist(nested(1e5))).toHaveLength(200_002);
  });

  test('a shared part is no cycle', () => {
    const shared = [1];
    expect(gist([shared, shared])).toBe('((1) (1))');
  });
});

test.each([
  [new Date(0), new Date(0), new Date(1)],
  [new Map([[1, [2]]]), new Map([[1, [2]]]), new Map([[2, [2]]])],
  [new Set([1, 2]), new Set([2, 1]), new Set([1, 3])],
  [/a/g, /a/g, /a/],
  [Uint8Array.of(1), Uint8Array.of(1), Int8Array.of(1)],
  [{ a: undefined }, { a: undefined }, { b: undefined }],
  [JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":1}'), {}],
  [new Error('a'), new Error('a'), new Error('b')],
])('eqv looks inside %o', (value, equal, other) => {
  expect([eqv(value, equal), eqv(value, other)]).toEqual([true, false]);
});

test('eqv does not take hidden state for none', () => {
  expect(eqv(new WeakMap(), new WeakMap())).toBe(false);
});

test('a value type is identical by its parts and its class', () => {
  class Money {
    constructor(cents) {
      this.cents = cents;
    }
    [WHICH]() {
      return this.cents;
    }
  }
  class Debt extends Money {}
  expect([new Money(1), new Money(2), new Debt(1)].map((other) => identical(new Money(1), other))).toEqual([
    true,
    false,
    false,
  ]);
});

test('native classes and primitives have types', () => {
  expect([
    smartmatch(2n, type(BigInt)),
    smartmatch(typeOf(2n), Numeric),
    smartmatch(null, Any),
    smartmatch(null, Int),
  ]).toEqual([true, true, true, false]);
});

test('a function matcher is a predicate, and a RegExp keeps its place', () => {
  const pattern = Object.assign(/a/g, { lastIndex: 5 });
  expect([smartmatch(0, Boolean), smartmatch('a', pattern), pattern.lastIndex]).toEqual([false, true, 5]);
});

test('JSON and console.log see values', () => {
  expect(JSON.stringify([scalar(1), pair('a', scalar(2)), Int])).toBe('[1,{"a":2},null]');
  expect(inspect([scalar(1), Int])).toBe('[ 1, (Int) ]');
});

test('printing leaves a generator alone, and honours a class of its own', () => {
  const generator = [1].values();
  gist(generator);
  expect([
    generator.next().value,
    gist([
      new (class {
        gist = () => '<me>';
      })(),
    ]),
  ]).toEqual([1, '(<me>)']);
});
