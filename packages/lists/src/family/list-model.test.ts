import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { Any, Positional, scalar, undefine, withTemp } from '@rakuish/containers';
import { IterationBuffer, IterationEnd } from '@rakuish/iterator-core';
import {
  array,
  Empty,
  flat,
  gather,
  gist,
  hash,
  item,
  Last,
  List,
  list,
  Next,
  pair,
  RakuArray,
  range,
  Redo,
  repeat,
  Seq,
  seq,
  slip,
  upto,
} from '..';

const pulls = (source, count) => {
  const iterator = source.iterator();
  return Array.from({ length: count }, () => iterator.pullOne());
};
const indexed = (source, count) => Array.from({ length: count }, (_, i) => source.at(i));
const counter =
  (n = 0) =>
  () =>
    n++;
const shout = (text) => text.toUpperCase();

describe('repeat and map', () => {
  test('repeat is endless without a count', () => {
    expect([repeat('a') instanceof Seq, pulls(repeat('a'), 2), pulls(repeat('a', 2), 3)]).toEqual([
      true,
      ['a', 'a'],
      ['a', 'a', IterationEnd],
    ]);
    expect([...repeat('a', 300)]).toHaveLength(300);
  });

  test.each([
    ['plain', () => shout, ['A', 'A', 'A'], 3],
    ['Last', (call) => (text) => (call() ? Last : shout(text)), ['A'], 2],
    ['Next', (call) => (text) => (call() > 1 ? Next : shout(text)), ['A', 'A'], 3],
    ['Redo', (call) => (text) => (call() === 1 ? Redo : shout(text)), ['A', 'A', 'A'], 4],
  ])('map with %s', (name, make, expected, calls) => {
    const call = counter();
    expect(pulls(repeat('a', 3).map(make(call)), expected.length + 1)).toEqual([...expected, IterationEnd]);
    if (name !== 'plain') expect(call()).toBe(calls);
  });

  test.each([true, false])('map splices Slips (counted first: %s)', (countFirst) => {
    const tripled = list(1, 2, 3)
      .map((n) => slip(n, 3 * n))
      .cache();
    if (countFirst) expect(tripled.elems()).toBe(6);
    expect([indexed(tripled, 6), tripled.elems()]).toEqual([[1, 3, 2, 6, 3, 9], 6]);
  });
});

describe('List and Slip', () => {
  test.each([
    [() => list(2, 4, 6), [2, 4, 6]],
    [() => list(2, Empty, 6), [2, 6]],
    [() => list(slip(), 4, 6), [4, 6]],
    [() => list(2, 4, slip()), [2, 4]],
    [() => list(2, Empty, 4, Empty, 6), [2, 4, 6]],
    [() => list(1, slip(2, 3), 4, slip(5, 6)), [1, 2, 3, 4, 5, 6]],
    [() => list(1, repeat(2, 2).toSlip(), 3), [1, 2, 2, 3]],
    [() => list(1, list(2, 4).toSlip(), 3), [1, 2, 4, 3]],
    [() => list(1, seq([2]).map(String).toSlip(), 3, seq([4]).toSlip()), [1, '2', 3, 4]],
  ])('counts, indexes and iterates alike: %#', (make, expected) => {
    expect([make().elems(), indexed(make(), expected.length), [...make()]]).toEqual([
      expected.length,
      expected,
      expected,
    ]);
  });

  test('does not change with the array that it came from', () => {
    const native = [1, 2];
    const [copied, cached] = [List.from(native), seq(native).cache()];
    cached.at(0);
    native[0] = 9;
    expect([copied.at(0), cached.at(0)]).toEqual([1, 1]);
  });

  test('may be defined by its own earlier elements', () => {
    const doubles = List.from(
      gather(function* () {
        yield 1;
        for (let i = 0; ; i++) yield 2 * doubles.at(i);
      }),
    );
    expect(doubles.at(10)).toBe(1024);
  });
});

describe('Seq', () => {
  test('is not Positional, and gives its iterator once', () => {
    const once = repeat(1, 9);
    once.iterator();
    expect(Positional.accepts(repeat(1, 9))).toBe(false);
    expect(() => once.iterator()).toThrowCode('X::Seq::Consumed');
  });

  test('caches as one List, and then reads from it', () => {
    const fives = repeat(5, 100).map(Number);
    const cached = fives.cache();
    expect([
      cached instanceof List,
      fives.cache() === cached,
      cached.at(5),
      cached.elems(),
      fives.sum(),
      fives.sum(),
    ]).toEqual([true, true, 5, 100, 500, 500]);
  });

  test.each([0, 42])('refuses index %i when streaming', (index) => {
    expect(() => repeat(1, 100).streaming().at(index)).toThrowCode('X::Seq::NotIndexable');
  });

  test('is not used up, nor run if lazy, by printing', () => {
    const calls = counter();
    const [finite, endless] = [upto(2).map(String), repeat(0).map(calls)];
    expect([
      inspect(finite),
      gist(finite),
      finite.toArray(),
      gist(endless),
      inspect(endless),
      calls(),
    ]).toEqual(['Seq(...)', '(0 1)', ['0', '1'], '(...)', 'Seq(...)', 0]);
  });
});

describe('RakuArray', () => {
  test('does not flatten, but splices Slips into assignable elements', () => {
    const spliced = array(1, slip(2, 3), 4);
    expect([array().elems(), array(array(1, 2), array(3, 4)).elems(), spliced.toArray()]).toEqual([
      0,
      2,
      [1, 2, 3, 4],
    ]);
    for (const i of upto(4)) spliced.set(i, 6 + i);
    expect(spliced.toArray()).toEqual([6, 7, 8, 9]);
  });

  test('copies at once what it is made from or assigned', () => {
    const original = array(1, 2);
    const copies = [array(original), array().store(original)];
    original.set(0, 3);
    expect(copies.map((copy) => copy.toArray())).toEqual([
      [1, 2],
      [1, 2],
    ]);
  });

  test.each([
    [() => list(1, 2, 3), '[1 2 3]'],
    [() => list(array(1, 2), array(3, 4)), '[[1 2] [3 4]]'],
    [() => repeat('a', 3), '[a a a]'],
    [() => 'lonely', '[lonely]'],
    [() => item(list(1, 2)), '[(1 2)]'],
    [() => item(array(1, 2)), '[[1 2]]'],
    [() => item(repeat(1, 2)), '[(1 1)]'],
    [() => flat(1, 2, repeat(3, 3)), '[1 2 3 3 3]'],
    [() => gather(() => ['a', slip('b', 'c')].values()), '[a b c]'],
  ])('assignment replaces everything: %#', (make, expected) => {
    const target = array(7, 8, slip(9, 9, 9, 9)).store(make());
    expect([gist(target), target.at(5)]).toEqual([expected, Any]);
  });

  test.each([
    [() => array(1, 2, repeat(42).toSlip()), [1, 2, 42, 42]],
    [() => array().store(repeat(42)), [42, 42, 42, 42]],
    [() => array().store(list(1, 2, repeat(42).toSlip())), [1, 2, 42, 42]],
    [
      () =>
        array(
          flat(1, [2, [repeat(42)]])
            .map(Number)
            .batch(1)
            .flat(),
        ),
      [1, 2, 42, 42],
    ],
    [() => array(gather(() => [1, 2, repeat(42).toSlip()].values())), [1, 2, 42, 42]],
  ])('assignment stops at a lazy part: %#', (make, expected) => {
    const assigned = make();
    expect([assigned.isLazy(), indexed(assigned, 4), assigned.at(99)]).toEqual([true, expected, 42]);
  });

  test.each([0, 2])('can be assigned itself, with %i lazy elements read', (read) => {
    const [plain, same, mapped] = [array(1, 2), array(repeat(42)), array(repeat(42))];
    [same, mapped].forEach((lazy) => indexed(lazy, read));
    expect(plain.store(plain).toArray()).toEqual([1, 2]);
    expect([indexed(same.store(same), 3), indexed(mapped.store(mapped.map((n) => n + 10)), 3)]).toEqual([
      [42, 42, 42],
      [52, 52, 52],
    ]);
  });

  test.each([() => repeat(2, 3), () => list(2, 2, 2), () => slip(2, 2, 2)])(
    'toRakuArray gives assignable elements: %#',
    (make) => {
      expect(make().toRakuArray().set(1, 5).toArray()).toEqual([2, 5, 2]);
    },
  );

  test('keeps what it held when an assignment is refused', () => {
    const strings = new RakuArray({ of: String }).store('a', 'b');
    for (const change of ['store', 'push', 'unshift', 'append'])
      expect(() => strings[change]('c', 1)).toThrowCode('X::TypeCheck::Assignment');
    expect(strings.toArray()).toEqual(['a', 'b']);
  });

  test('works with undefine and withTemp, lazy tail and all', () => {
    const [endless, table] = [array(range(1, Infinity)), hash({ a: 1 })];
    withTemp(endless, () => endless.set(1, 'x').shift());
    withTemp(table, () => undefine(table));
    expect([indexed(endless, 3), gist(table)]).toEqual([[1, 2, 3], '{a => 1}']);
  });

  test('shows values to for…of, JSON and callbacks', () => {
    const held = array(0, [1]).bind(0, scalar(7));
    expect([[...held], JSON.stringify(held), held.map(Array.isArray).toArray()]).toEqual([
      [7, [1]],
      '[7,[1]]',
      [false, true],
    ]);
  });
});

test('RakuHash keys by identity, whatever the name', () => {
  const table = hash('__proto__', 1, pair(pair(1, 2), 'pair'), NaN, 'nan');
  expect([table.at('__proto__'), table.at(pair(1, 2)), table.at(NaN), table.exists('constructor')]).toEqual([
    1,
    'pair',
    'nan',
    false,
  ]);
  table.delete(NaN);
  table.delete('__proto__');
  expect([table.at(pair(1, 2)), table.elems()]).toEqual(['pair', 1]);
});

test('flat goes to any depth, but not into items', () => {
  expect(gist(flat(list(1, 2), list(3, 4)))).toBe('(1 2 3 4)');
  expect(gist(list(1, list(2, list(3, 4, 5), 6)).flat())).toBe('(1 2 3 4 5 6)');
  const kept = list(1, list(2, item(list(3, 4, 5)), 6)).flat();
  expect([kept instanceof Seq, kept.elems(), kept.at(2).at(1)]).toEqual([true, 4, 4]);
});

describe('gather', () => {
  const ales = () => gather(() => [slip('a', 'b'), 'c', slip('d', 'e')].values());

  test('runs only as far as it is read', () => {
    let state = 1;
    const iterator = gather(function* () {
      for (;;) yield state;
    }).iterator();
    expect([iterator.pullOne(), state++, iterator.pullOne()]).toEqual([1, 1, 2]);
  });

  test('splices Slips', () => {
    expect(pulls(ales(), 6)).toEqual([...'abcde', IterationEnd]);
  });

  test('pushes exact counts across Slips', () => {
    const [iterator, middle, last] = [ales().iterator(), new IterationBuffer(), new IterationBuffer()];
    const seen = [
      iterator.pullOne(),
      iterator.pushExactly(middle, 2),
      iterator.pullOne(),
      iterator.pushExactly(last, 2),
    ];
    expect([seen, [...middle], [...last]]).toEqual([['a', 2, 'd', IterationEnd], ['b', 'c'], ['e']]);
  });
});

describe('loops', () => {
  const steered = (result) => {
    let pass = 0;
    return () => [undefined, undefined, Redo, undefined, Next, undefined, Last][++pass] ?? result(pass);
  };

  test('without a condition are lazy', () => {
    const [next, other] = [counter(1), counter(3)];
    const numbers = array(Seq.fromLoop(counter(1)));
    expect([
      numbers.at(42),
      numbers.at(19),
      indexed(array(Seq.fromLoop(() => slip(next(), other()))), 4),
    ]).toEqual([43, 20, [1, 3, 2, 4]]);
  });

  test('without a condition obey signals, and then have an end', () => {
    const passes = array(Seq.fromLoop(steered(Number)));
    expect(() => passes.elems()).toThrowCode('X::Cannot::Lazy');
    expect([passes.eager().toArray(), passes.elems()]).toEqual([[1, 3, 5], 3]);
  });

  test('with a step take it after Next, but not after Redo', () => {
    let i = 0;
    expect(
      array(
        Seq.fromLoop(
          steered((pass) => slip(i, pass)),
          { while: () => i < 10, step: () => i++ },
        ),
      ).toArray(),
    ).toEqual([0, 1, 1, 3, 3, 5]);
  });

  test('with a condition end by it, or by Last', () => {
    let [i, j] = [0, 0];
    expect(Seq.fromLoop(() => i++ * 2, { while: () => i < 5 }).toArray()).toEqual([0, 2, 4, 6, 8]);
    expect(
      Seq.fromLoop(
        steered((pass) => slip(j++, pass)),
        { while: () => j < 10 },
      ).toArray(),
    ).toEqual([0, 1, 1, 3, 2, 5]);
  });

  test('that repeat run once regardless', () => {
    expect(Seq.fromLoop(() => 42, { while: () => false, repeat: true }).toArray()).toEqual([42]);
  });
});

describe('lazy and eager', () => {
  test('lazy sees changes until an element is read', () => {
    const source = array(1, 2);
    const late = array(source.lazy());
    expect([late.at(0), source.set(1, 42) && late.at(1), source.set(1, 69) && late.at(1)]).toEqual([
      1, 42, 42,
    ]);
  });

  test('lazy defers a finite loop', () => {
    let i = 0;
    const late = array(Seq.fromLoop(() => i++ * 2, { while: () => i < 5 }).lazy());
    expect([i, late.at(2), i]).toEqual([0, 4, 3]);
  });

  test('eager runs a lazy loop at once, even under lazy', () => {
    let i = 0;
    const done = Seq.fromLoop(() => (i === 5 ? Last : i++)).eager();
    expect([i, done instanceof List, indexed(array(done.lazy()), 5)]).toEqual([5, true, [0, 1, 2, 3, 4]]);
  });

  test('toArray gives up on a list that never ends', () => {
    expect(() => range(1, Infinity).toArray()).toThrowCode('X::Cannot::Lazy');
    expect(() => repeat(0).map(Number).toArray()).toThrowCode('X::Cannot::Lazy');
  });
});

test('a callback can read what its own Seq has produced, and is refused what it has not', () => {
  const totals = seq([1, 2, 3]).map((n) => n + (n > 1 ? totals.at(n - 2) : 0));
  expect(totals.cache().toArray()).toEqual([1, 3, 6]);
  for (const read of [(own) => own.elems(), (own) => own.at(2), (own) => own.sum()]) {
    const own = seq([1, 2, 3]).map(() => read(own));
    expect(() => own.at(0)).toThrowCode('X::Seq::Consumed');
  }
});

test.each([3, 300])('a sum of %d elements reads their iterator to its end', (length) => {
  const iterator = seq(Array(length).fill(1)).iterator();
  expect([seq(iterator).sum(), seq(iterator).sum()]).toEqual([length, 0]);
});

test("a source's next is looked up once", () => {
  const source = {
    get next() {
      const inner = [1, 2].values();
      return () => inner.next();
    },
  };
  expect(
    seq({ [Symbol.iterator]: () => source })
      .take(5)
      .toArray(),
  ).toEqual([1, 2]);
});
