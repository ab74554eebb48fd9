import { describe, expect, test } from 'vitest';
import { eqv } from '@rakuish/containers';
import { IterationEnd, RakuIterator } from '@rakuish/iterator-core';
import { checkIterator } from '@rakuish/iterator-core/testing';
import {
  array,
  cross,
  descending,
  duckmap,
  Empty,
  flat,
  gather,
  hash,
  list,
  nodemap,
  pair,
  pairup,
  RakuIterable,
  range,
  repeat,
  repeatWith,
  roundrobin,
  Seq,
  seq,
  sequence,
  slip,
  snip,
  toNative,
  upto,
  zip,
} from '..';

/** Gives 1 to 6, and notes how it is treated. */
class Probe extends RakuIterator {
  pulls = 0;
  closes = 0;
  constructor(options = {}) {
    super();
    Object.assign(this, options);
  }
  pullOne() {
    if (this.pulls > 6 || this.closes) throw new Error('pulled past the end');
    if (++this.pulls === this.failsAt) throw new RangeError('the source failed');
    return this.pulls > 6 ? IterationEnd : this.pulls;
  }
  isLazy() {
    return !!this.lazy;
  }
  close() {
    this.closes++;
  }
}

const ALL = 7;
const add = (a, b) => a + b;

// `f` passes a value through, and is where an error is put in. The columns are what the operation does with a lazy
// source (keeps it lazy, ends it, needs its end, or runs it) and how many pulls its first result takes.
const OPERATIONS = {
  map: [(s, f) => s.map(f), 'keeps', 1],
  mapN: [(s, f) => s.mapN(2, f), 'keeps', 2],
  flatMap: [(s, f) => s.flatMap((n) => [f(n), n]), 'keeps', 1],
  deepmap: [(s, f) => s.deepmap(f), 'needs', ALL],
  fold: [
    (s, f) =>
      s.fold(
        () => 0,
        (total, n) => total + f(n),
        add,
      ),
    'needs',
    ALL,
  ],
  flat: [(s) => s.flat(), 'keeps', 1],
  grep: [(s, f) => s.grep((n) => f(n) > 2), 'keeps', 3],
  filter: [(s, f) => s.filter(f), 'keeps', 1],
  first: [(s, f) => s.first((n) => f(n) > 2), 'runs', 3],
  some: [(s, f) => s.some((n) => f(n) > 1), 'runs', 2],
  every: [(s, f) => s.every((n) => f(n) < 2), 'runs', 2],
  head: [(s) => s.head(3), 'ends', 1],
  tail: [(s) => s.tail(2), 'needs', ALL],
  skip: [(s) => s.skip(2), 'keeps', 3],
  toggle: [(s, f) => s.toggle((n) => f(n) < 4), 'keeps', 1],
  rotor: [(s) => s.rotor(pair(2, 1)), 'keeps', 2],
  batch: [(s) => s.batch(4), 'keeps', 4],
  unique: [(s, f) => s.unique({ as: f }), 'keeps', 1],
  repeated: [(s, f) => s.repeated({ as: (n) => f(n) % 2 }), 'keeps', 3],
  squish: [(s, f) => s.squish({ as: f }), 'keeps', 1],
  sort: [(s, f) => s.sort((a, b) => f(b) - a), 'needs', ALL],
  sortBy: [(s, f) => s.sortBy(f), 'needs', ALL],
  reverse: [(s) => s.reverse(), 'needs', ALL],
  rotate: [(s) => s.rotate(2), 'needs', ALL],
  reduce: [(s, f) => s.reduce(f), 'needs', ALL],
  produce: [(s, f) => s.produce((a, b) => add(f(a), b)), 'keeps', 1],
  sum: [(s) => s.sum(), 'needs', ALL],
  min: [(s, f) => s.min(f), 'needs', ALL],
  max: [(s, f) => s.max(f), 'needs', ALL],
  minmax: [(s, f) => s.minmax(f), 'needs', ALL],
  join: [(s) => s.join(), 'needs', ALL],
  keys: [(s) => s.keys(), 'keeps', 1],
  kv: [(s) => s.kv(), 'keeps', 1],
  pairs: [(s) => s.pairs(), 'keeps', 1],
  antipairs: [(s) => s.antipairs(), 'keeps', 1],
  classify: [(s, f) => s.classify(f), 'needs', ALL],
  categorize: [(s, f) => s.categorize(f), 'needs', ALL],
  combinations: [(s) => s.combinations(2), 'needs', ALL],
  permutations: [(s) => s.permutations(), 'needs', ALL],
  pick: [(s) => s.pick(3, { seed: 1 }), 'needs', ALL],
  roll: [(s) => s.roll(9, { seed: 1 }), 'needs', ALL],
  lazy: [(s) => s.lazy(), 'keeps', 1],
  eager: [(s) => s.eager(), 'runs', ALL],
  sink: [(s) => s.sink(), 'runs', ALL],
  forEach: [(s, f) => s.forEach(f), 'runs', ALL],
  toArray: [(s) => s.toArray(), 'runs', ALL],
  pipe: [(s, f) => s.pipe((given) => given.map(f)), 'keeps', 1],
  streaming: [(s) => s.streaming(), 'keeps', 1],
  values: [(s) => s.values(), 'keeps', 1],
  invert: [(s) => s.pairs().invert(), 'keeps', 1],
  minpairs: [(s) => s.minpairs(), 'needs', ALL],
  maxpairs: [(s) => s.maxpairs(), 'needs', ALL],
  take: [(s) => s.take(3), 'ends', 1],
  drop: [(s) => s.drop(2), 'keeps', 3],
  takeWhile: [(s, f) => s.takeWhile((n) => f(n) < 4), 'ends', 1],
  dropWhile: [(s, f) => s.dropWhile((n) => f(n) < 3), 'keeps', 3],
  stepBy: [(s) => s.stepBy(2), 'keeps', 1],
  find: [(s, f) => s.find((n) => f(n) > 2), 'runs', 3],
  includes: [(s) => s.includes(2), 'runs', 2],
  uniqueBy: [(s, f) => s.uniqueBy(f, (n) => n % 2), 'keeps', 1],
  entries: [(s) => s.entries(), 'keeps', 1],
  concat: [(s) => s.concat([7], 8), 'keeps', 1],
  concatMap: [(s, f) => s.concatMap((n) => [f(n), n]), 'keeps', 1],
  'flat with a depth': [(s) => s.flat(9), 'keeps', 1],
  chunks: [(s) => s.chunks(4), 'keeps', 4],
  windows: [(s) => s.windows(3), 'keeps', 3],
  count: [(s) => s.count(), 'needs', ALL],
  minBy: [(s, f) => s.minBy(f), 'needs', ALL],
  maxBy: [(s, f) => s.maxBy(f), 'needs', ALL],
  groupBy: [(s, f) => s.groupBy(f), 'needs', ALL],
  countBy: [(s, f) => s.countBy(f), 'needs', ALL],
  partition: [(s, f) => s.partition(f), 'needs', ALL],
  toMap: [(s, f) => s.toMap(f), 'needs', ALL],
  toSet: [(s) => s.toSet(), 'needs', ALL],
  toNative: [(s) => toNative(s), 'needs', ALL],
  nodemap: [(s, f) => nodemap(s, f), 'needs', ALL],
  duckmap: [(s, f) => duckmap(s, range(1, 3), f), 'needs', ALL],
  pairup: [(s) => pairup(s), 'keeps', 2],
  snip: [(s, f) => snip(s, (n) => f(n) < 3, Number), 'keeps', 3],
  zip: [(s, f) => zip(s, repeat(0), { with: f }), 'keeps', 1],
  cross: [(s, f) => cross(s, [0, 1], { with: f }), 'keeps', 1],
  roundrobin: [(s) => roundrobin(s, [0]), 'keeps', 1],
};

// These keep the source open for later readers.
const REMEMBERING = {
  toList: [(s) => s.toList(), 0, 'consumes'],
  toSlip: [(s) => s.toSlip(), 0, 'consumes'],
  toRakuArray: [(s) => s.toRakuArray(), ALL, 'consumes'],
  cache: [(s) => s.cache(), 0, 'caches'],
  elems: [(s) => s.elems(), ALL, 'caches'],
  at: [(s) => s.at(1), 2, 'caches'],
  so: [(s) => s.so(), 1, 'caches'],
  toString: [(s) => s.toString(), ALL, 'caches'],
  end: [(s) => s.end(), ALL, 'caches'],
  exists: [(s) => s.exists(1), 2, 'caches'],
  toJSON: [(s) => s.toJSON(), ALL, 'caches'],
};

const pass = (value) => value;
const drain = (result) => (result instanceof Seq ? result.sink() : result);

test('the tables cover every operation', () => {
  const notOperations =
    /^(constructor|iterator|isLazy|unread|truth|kindFlags|matchTopic|eqvParts|inspected|layout|toAsync|raku[A-Z]\w+)$/;
  const methods = [Object.getPrototypeOf(RakuIterable), RakuIterable, Seq].flatMap((kind) =>
    Object.getOwnPropertyNames(kind.prototype),
  );
  expect(
    methods.filter(
      (name) => !notOperations.test(name) && !(name in OPERATIONS) && !Object.hasOwn(REMEMBERING, name),
    ),
  ).toEqual([]);
});

describe.each(Object.entries(OPERATIONS))('%s', (_name, [apply, laziness, pulls]) => {
  test('consumes a Seq, pulls no more than it must, and closes what it leaves', () => {
    const probe = new Probe();
    const source = seq(probe);
    const result = apply(source, pass);
    if (result instanceof Seq) result.head();
    expect([probe.pulls, probe.closes]).toEqual([pulls, pulls < ALL ? 1 : 0]);
    expect(() => source.iterator()).toThrowCode('X::Seq::Consumed');
  });

  test(`${laziness} a lazy source`, () => {
    const probe = new Probe({ lazy: true });
    if (laziness === 'needs') {
      expect(() => apply(seq(probe), pass)).toThrowCode('X::Cannot::Lazy');
      expect([probe.pulls, probe.closes]).toEqual([0, 1]);
    } else if (laziness === 'runs') {
      apply(seq(probe), pass);
      expect(probe.pulls).toBe(pulls);
    } else expect([apply(seq(probe), pass).isLazy(), probe.pulls]).toEqual([laziness === 'keeps', 0]);
  });

  test("passes on the source's error, and closes it exactly once", () => {
    const probe = new Probe({ failsAt: 2 });
    expect(() => drain(apply(seq(probe), pass))).toThrow('the source failed');
    expect(probe.closes).toBe(1);
  });

  if (apply.length > 1)
    test('closes the source when its callback throws', () => {
      const probe = new Probe();
      expect(() => drain(apply(seq(probe), () => JSON.parse('{')))).toThrow(SyntaxError);
      expect(probe.closes).toBe(probe.pulls < ALL ? 1 : 0);
    });

  if (apply(seq(upto(6)), pass) instanceof Seq)
    test('keeps the iterator protocol', () => {
      for (const source of [() => seq(new Probe()), () => seq([1, 2, 3, 4]), () => seq([])]) {
        expect(() =>
          checkIterator(() => apply(source(), pass).iterator(), { equals: eqv, limit: 30 }),
        ).not.toThrow();
      }
    });
});

test.each(Object.entries(REMEMBERING))('%s remembers', (_name, [apply, pulls, effect]) => {
  const probe = new Probe();
  const source = seq(probe);
  apply(source);
  expect([probe.pulls, probe.closes]).toEqual([pulls, 0]);
  if (effect === 'caches') expect([source.sum(), source.sum()]).toEqual([21, 21]);
  else expect(() => source.sum()).toThrowCode('X::Seq::Consumed');
});

test.each([
  [() => list(1, slip(2), seq([3]).map(pass).toSlip(), 4), 4],
  [() => list(1, repeat(2).toSlip()), 30],
  [() => array(1, 2).set(4, 5), 5],
  [() => array(range(1, Infinity)), 30],
  [() => hash({ a: 1, b: 2 }), 2],
  [() => range(1.5, 4), 3],
  [() => range(1, Infinity), 30],
  [() => range('aa', 'bc'), 6],
  [() => range('x', Infinity), 30],
  [() => range(1n, 3n), 3],
  [() => upto(4).toList(), 4],
  [() => repeat(slip(1, 2), 2), 4],
  [() => repeat(Empty), 0],
  [() => repeatWith(() => 1, 3), 3],
  [() => gather(() => [1, slip(2, 3), Empty].values()), 3],
  [() => flat(1, [2, [repeat(3)]]), 30],
  [() => Seq.fromLoop(() => slip(1, 2)), 30],
  [() => sequence([1, 2, 4], { until: 9 }), 4],
  [() => seq(Int8Array.of(1, 2)), 2],
])('maker %# keeps the iterator protocol', (make, count) => {
  expect(checkIterator(() => make().iterator(), { equals: eqv, limit: 30 })).toHaveLength(count);
});

test.each([
  (s) => s.map(1),
  (s) => s.head('2'),
  (s) => s.batch(0),
  (s) => s.rotor(pair(1, -1)),
  (s) => s.grep(true),
  (s) => s.sortBy(),
  (s) => s.pick(NaN),
  (s) => s.rotor(2, 3),
  (s) => s.unique(pass),
  (s) => zip(s, undefined, { tuples: true }),
  () => range(0, 10, 2),
  (s) => s.take(-1),
  (s) => s.take(),
  (s) => s.drop(NaN),
  (s) => s.stepBy(0),
  (s) => s.chunks(1.5),
  (s) => s.windows(Infinity),
  (s) => s.flat(-1),
  (s) => s.flat('1'),
  (s) => s.uniqueBy(),
  (s) => s.sortBy(pass, 'age'),
  (s) => s.groupBy('age'),
  (s) => s.minBy(descending(pass)),
  (s) => s.toMap(undefined, pass),
  (s) => s.classify(pass, { into: new Map() }),
])('bad argument %# leaves the Seq unread', (misuse) => {
  const source = seq([1, 2]);
  expect(() => misuse(source)).toThrow(/expected|must be/i);
  expect(source.sum()).toBe(3);
});

test.each([
  (s) => s.take(1, 2),
  (s) => s.skip(1, 2),
  (s) => s.sum(pass),
  (s) => s.count(pass),
  (s) => s.toSet(pass),
  (s) => s.windows(2, 2),
  (s) => s.includes(1, 1),
  (s) => s.entries(1),
  (s) => s.groupBy(pass, {}),
  (s) => s.sort({ key: true }),
  (s) => s.min({ k: true, v: true }),
  (s) => s.max({ keys: true }),
  (s) => s.classify(pass, { as: pass, onto: 1 }),
  (s) => zip(s, [1], { tuples: true, with: add }),
  (s) => zip(s, [1], { tuples: true, strict: true }),
])('argument or option %# means nothing, and is refused', (misuse) => {
  const source = seq([1, 2]);
  expect(() => misuse(source)).toThrow(/takes|no option|both/);
  expect(source.sum()).toBe(3);
});

const later = async (value) => value;

test.each([
  ...'grep filter first some every toggle find takeWhile dropWhile partition'.split(' '),
  ...'sort sortBy uniqueBy min max minmax minBy maxBy classify categorize groupBy countBy toMap'.split(' '),
])('%s refuses an async callback', (name) => {
  const source = seq([1, 2]);
  expect(() => source[name](later)).toThrow('must not be async');
  expect(() => source[name](later.bind(null))).toThrow('must not be async');
  expect(source.sum()).toBe(3);
});

test.each([
  () => list(1).unique({ as: later }),
  () => list(1).squish({ with: later }),
  () => list(1).sort(async (a, b) => a - b),
  () => list(1).sortBy(descending(later)),
  () => snip([1], later),
  () => sequence([1], { until: later }),
  () => Seq.fromLoop(pass, { while: later }),
])('async option %# is refused', (misuse) => {
  expect(misuse).toThrow('must not be async');
});

test('promises are values like any other', async () => {
  const promises = seq([1, 0]).map((n) => n && later(n));
  expect(await Promise.all(promises.filter(pass))).toEqual([1]);
});

describe('disposing', () => {
  test.each([
    ['unread', () => {}],
    ['cached', (s) => s.at(0)],
    ['cached further on', (s) => s.map(pass).at(0)],
    ['read to a head', (s) => s.head(2).sum()],
  ])('closes a source that is %s exactly once', (_, use) => {
    const probe = new Probe();
    const source = seq(probe).map(pass);
    use(source);
    source[Symbol.dispose]();
    source[Symbol.dispose]();
    expect(probe.closes).toBe(1);
  });

  test.each([
    () => seq(new Set([1, 2, 3])),
    () => gather(() => [1, 2, 3].values()),
    () => seq([1]).concat([2, 3]),
    () => seq([1, 2, 3]).lazy(),
  ])('never lets Seq %# pass for a shorter one', (make) => {
    const [cached, lent] = [make(), make()];
    const derived = lent.map(pass);
    expect([cached.at(0), derived.at(0)]).toEqual([1, 1]);
    cached[Symbol.dispose]();
    lent[Symbol.dispose]();
    expect([cached.at(0), derived.at(0)]).toEqual([1, 1]);
    expect(() => cached.at(1)).toThrowCode('X::Seq::Consumed');
    expect(() => derived.at(1)).toThrowCode('X::Seq::Consumed');
  });
});

test('a source that threw goes on throwing', () => {
  const remembered = seq(new Probe({ failsAt: 3 }))
    .map(pass)
    .toList();
  for (const read of [() => remembered.elems(), () => remembered.at(4), () => [...remembered]])
    expect(read).toThrow('the source failed');
  expect(remembered.at(1)).toBe(2);
});

test('the same seed gives the same choices, and pick never repeats', () => {
  const shuffle = (seed) => upto(50).pick(Infinity, { seed }).toArray();
  expect(shuffle(7)).toEqual(shuffle(7));
  expect(shuffle(7)).not.toEqual(shuffle(8));
  expect(shuffle(7).sort((a, b) => a - b)).toEqual(upto(50).toArray());
});
