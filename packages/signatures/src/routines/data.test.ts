import { describe, expect, test } from 'vitest';
import { anyOf, attempt, raku, scalar } from '@rakuish/containers';
import { hash, list, range, seq } from '@rakuish/lists';
import {
  Any,
  arrayOf,
  Associative,
  Bool,
  Callable,
  callableOf,
  coerce,
  dispatcher,
  Int,
  lazyType,
  maybe,
  Mu,
  multi,
  multiMethod,
  named,
  namedArgs,
  Num,
  optional,
  optionsOf,
  param,
  Positional,
  recordOf,
  rest,
  schema,
  shape,
  slurpy,
  Str,
  sub,
  typeCapture,
  UInt,
  union,
} from '..';

const messageOf = (run) => attempt(run).exception.message;
/** The answer when cold, which must also be the answer once the routine is compiled. */
function coldAndHot(run) {
  const cold = run();
  expect(Array.from({ length: 300 }, run).at(-1)).toStrictEqual(cold);
  return cold;
}
const Tree = shape({ kids: arrayOf(lazyType(() => Tree)) });

describe('the narrower wins, in either order', () => {
  test.each([
    [[shape({ x: Num, y: Num })], [shape({ x: Num })], [{ x: 1, y: 2 }]],
    [[shape({ x: Int })], [shape({ x: Num })], [{ x: 1 }]],
    [[shape({ x: 0 })], [shape({ x: UInt })], [{ x: 0 }]],
    [[shape({ x: UInt })], [shape({ x: Int })], [{ x: 0 }]],
    [[shape({ x: Int })], [shape({ x: maybe(Int) })], [{ x: 0 }]],
    [[shape({ a: { b: 'c' } })], [shape({ a: { b: union('c', 'd') } })], [{ a: { b: 'c' } }]],
    [[shape({ x: Int }).where(Boolean)], [shape({ x: Int })], [{ x: 0 }]],
    [[shape({ x: Int, y: Int })], [shape({ x: Int }).where(Boolean)], [{ x: 0, y: 0 }]],
    [[shape({ x: Int })], [union({ x: Int }, Str)], [{ x: 0 }]],
    [[shape({ p: Str.where(/a/), q: Str })], [shape({ p: Str.where(/a/) })], [{ p: 'a', q: 'b' }]],
    [[shape({ x: Int })], [Associative], [{ x: 0 }]],
    [[shape({ x: Int })], [Object], [{ x: 0 }]],
    [[shape({ kids: arrayOf(Tree), n: Int })], [Tree], [{ kids: [], n: 0 }]],
    [[404], [union(Str, 404)], [404]],
    [[UInt], [union(Str, UInt)], [1]],
    [[union(404, 500)], [Int], [404]],
    [[union(404, Str)], [Int], [404]],
    [[union(Str, Int)], [union(Str, Num, null)], [1]],
    [[union(Str, null)], [Any], [null]],
    [[Date], [union(Date, Str)], [new Date(0)]],
    [[arrayOf(Int)], [arrayOf(Num)], [[1]]],
    [[arrayOf(Any)], [Positional], [[1]]],
    [[arrayOf(Int)], [Array], [[1]]],
    [[recordOf(Int)], [recordOf(union(Int, Str))], [{ a: 1 }]],
    [[schema(UInt)], [Int], [1]],
    [[maybe(Int)], [maybe(Num)], [1]],
    [[rest(Int)], [rest(Num)], [1, 2]],
    [[rest(Int)], [slurpy()], [1, 2]],
    [[rest(Int)], [Any], [1]],
    [[Int, Int], [rest(Int)], [1, 2]],
    [[coerce(Int)], [Any], [1]],
    [[Int], [coerce(Int)], [1]],
    [[callableOf([Any])], [callableOf([Any, Any])], [(a) => a]],
    [[callableOf([Any])], [Callable], [(a) => a]],
  ])('%#', (narrow, wide, args) => {
    const subs = [sub(narrow, () => 'narrow'), sub(wide, () => 'wide')];
    expect(subs[1](...args)).toBe('wide');
    for (const routine of [multi('f', ...subs), multi('f', ...subs.toReversed())]) {
      expect(coldAndHot(() => routine(...args))).toBe('narrow');
      expect(routine.explain(...args).map(({ outcome }) => outcome)).toEqual(['won', 'outranked']);
    }
  });
});

test('two shapes that both fit, and of which neither asks more, are a tie', () => {
  const routine = multi(
    'f',
    sub([shape({ x: Num })], () => 'x'),
    sub([shape({ y: Num })], () => 'y'),
  );
  expect(
    coldAndHot(() => [routine({ y: 1 }), attempt(() => routine({ x: 1, y: 1 })).exception.code]),
  ).toEqual(['y', 'X::Multi::Ambiguous']);
});

test('errors and explain name the path', () => {
  const User = shape({ kind: 'user', user: { tags: arrayOf(Str) } });
  const value = { kind: 'user', user: { tags: ['a', 7] } };
  const reason = 'in parameter 1, at user.tags[1], expected Str, but got 7';
  const save = sub([User], () => 0, { name: 'save' });
  expect(coldAndHot(() => messageOf(() => save(value)))).toBe(`Cannot call save: ${reason}`);
  const routine = multi(
    'f',
    save,
    sub([shape({ kind: 'bot' })], () => 0),
  );
  expect(routine.explain(value)[0].reason).toBe(reason);
  expect(messageOf(() => routine(value)).split('\n')).toEqual([
    'Cannot call f({ kind: "user", user: { tags: […] } }): none of these candidates matches:',
    `  ({ kind: "user", user: { tags: arrayOf(Str) } } $): ${reason}`,
    '  ({ kind: "bot" } $)',
  ]);
});

test('a schema runs once for a call that it takes, and only when its turn has come', () => {
  let runs = 0;
  const counted = schema({
    '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value: [value, ++runs] }) },
  });
  const routine = multi(
    'f',
    sub([counted, Int], ([value]) => value),
    sub([Any, Str], () => 'text'),
  );
  coldAndHot(() => [routine(1, 1), routine(1, 'a')]);
  expect(runs).toBe(301);
});

test('arrayOf gives a native array for a list, leaves a Seq for the next candidate, and refuses a lazy one', () => {
  const routine = multi(
    'f',
    sub([arrayOf(Str)], () => 'texts'),
    sub([arrayOf(Int)], (all) => all),
  );
  expect(coldAndHot(() => [routine(seq([1, 2])), routine(range(1, 2)), routine(scalar(list(1, 2)))])).toEqual(
    Array(3).fill([1, 2]),
  );
  expect(() => routine(range(1, Infinity))).toThrowCode('X::Cannot::Lazy');
  expect(() => routine(hash({}))).toThrowCode('X::Multi::NoMatch');
});

describe('maybe', () => {
  test('gives undefined or its default for undefined, and checks anything else', () => {
    const routine = sub([maybe(Bool), maybe(UInt, { default: 5 })], (...args) => args);
    expect(coldAndHot(() => [routine(), routine(undefined, undefined), routine(false, 0)])).toEqual([
      [undefined, 5],
      [undefined, 5],
      [false, 0],
    ]);
    for (const args of [[null], [true, -1]])
      expect(() => routine(...args)).toThrowCode('X::TypeCheck::Binding::Parameter');
  });

  test('has a fresh default for each call', () => {
    const Bag = shape({ items: arrayOf(Int) });
    const routine = sub([maybe(Bag, { default: { items: [] } })], ({ items }) => items.push(1));
    expect(coldAndHot(() => routine())).toBe(1);
  });

  test('refuses a default that does not fit, and a required parameter after it', () => {
    expect(() => maybe(shape({ n: UInt }), { default: { n: -1 } })).toThrowCode(
      'X::Parameter::Default::TypeCheck',
    );
    expect(() => sub([maybe(Int), Int], () => 0)).toThrowCode('X::Parameter::WrongOrder');
  });
});

test('optionsOf fills in defaults, at any depth, in a copy', () => {
  const routine = sub(
    [optionsOf({ retries: 3, token: Str, log: optionsOf({ quiet: false }) })],
    (options) => options,
  );
  const given = { retries: undefined, token: 't' };
  expect(coldAndHot(() => [routine(), routine(given)])).toStrictEqual([
    { retries: 3, log: { quiet: false } },
    { retries: 3, token: 't', log: { quiet: false } },
  ]);
  expect(given).toStrictEqual({ retries: undefined, token: 't' });
  expect(messageOf(() => routine({ log: { quiet: 1 } }))).toContain('at log.quiet, expected Bool');
  expect(() => optionsOf({ tags: [] })).toThrowCode('X::TypeCheck::Argument');
});

test('rest takes any number of arguments, threads over a junction, and leaves the named ones', () => {
  const total = sub([Str, rest(coerce(Int)), named('by', Int, { default: 1 })], (_, all, by) =>
    all.map((n) => n * by),
  );
  const many = Array.from({ length: 20 }, (_, i) => i);
  expect(
    coldAndHot(() => [total('a'), total('a', '1', scalar(2), namedArgs({ by: 2 })), total('a', ...many)]),
  ).toEqual([[], [2, 4], many]);
  expect(raku(sub([rest(Int)], (all) => all[1])(1, anyOf(2, 3)))).toBe('any(2, 3)');
});

test('a routine handed straight to a native method says what to write', () => {
  const double = sub([Int], (n) => n * 2, { name: 'double' });
  for (const routine of [double, multi('double', double)])
    for (const run of [() => [1, 2].map(routine), () => new Set([1]).forEach(routine)])
      expect(messageOf(run)).toMatch(/pass the index and the array.*\(x\) => double\(x\)/);
  expect(messageOf(() => double(1, 2, 3))).not.toContain('index');
});

test('a routine as a where or a default gets what it has parameters for', () => {
  const above = sub([Int, Int], (high, low) => high > low);
  const positive = multi(
    'positive',
    sub([Int], (n) => n > 0),
  );
  const routine = sub(
    [
      Int,
      Int,
      param(Int, { where: above }),
      param(Int, { where: positive }),
      optional(Int, { defaultFrom: sub([Int], (n) => n) }),
    ],
    (...args) => args.at(-1),
  );
  expect(coldAndHot(() => routine(1, 9, 2, 1))).toBe(1);
});

test('a where that fails runs once, hot or cold', () => {
  let runs = 0;
  const routine = sub([Int.where(() => ++runs < 0)], () => 0);
  coldAndHot(() => messageOf(() => routine(1)));
  expect(runs).toBe(301);
});

test('unpack runs only the getters that it names', () => {
  class Disc {
    get r() {
      return 8;
    }
    get area() {
      return expect.unreachable();
    }
  }
  expect(sub([param(Disc, { unpack: [named('r')] })], (_, r) => r)(new Disc())).toBe(8);
  expect(sub([param(Error, { unpack: [named('message')] })], (_, text) => text)(new Error('a'))).toBe('a');
});

test('a type capture is no part of another type', () => {
  expect(() => arrayOf(typeCapture('T'))).toThrowCode('X::TypeCheck::Argument');
});

describe('a multi method', () => {
  test('sees what the class above gains later, hot or cold', () => {
    class Base {}
    class Derived extends Base {}
    const base = multiMethod(
      Base,
      'show',
      sub([Any], () => 'any'),
    );
    multiMethod(
      Derived,
      'show',
      sub([Str], () => 'text'),
    );
    expect(coldAndHot(() => new Derived().show(1))).toBe('any');
    base.add(
      sub([Int], function () {
        return this.constructor.name;
      }),
    );
    expect(coldAndHot(() => new Derived().show(1))).toBe('Derived');
  });

  test('sees a class between that gets its first candidates later', () => {
    class Base {}
    class Middle extends Base {}
    class Derived extends Middle {}
    multiMethod(
      Base,
      'show',
      sub([Any], () => 'base'),
    );
    multiMethod(
      Derived,
      'show',
      sub([Str], () => 'derived'),
    );
    expect(coldAndHot(() => new Derived().show(1))).toBe('base');
    multiMethod(
      Middle,
      'show',
      sub([Int], () => 'middle'),
    );
    expect(new Derived().show(1)).toBe('middle');
  });

  test('leaves the class above as it was, and replaces no method', () => {
    class Base {
      show() {
        return 'plain';
      }
    }
    class Derived extends Base {}
    multiMethod(
      Derived,
      'show',
      sub([dispatcher()], (next) => `*${next.callsame()}*`),
    );
    expect([new Base().show(), new Derived().show()]).toEqual(['plain', '*plain*']);
    expect(() => multiMethod(Base, 'show')).toThrowCode('X::Redeclaration');
  });
});

test.each([null, undefined, Any])('a coercion never hands the body %s unconverted', (missing) => {
  const Day = coerce(Date, (text) => new Date(text));
  for (const parameter of [coerce(Int), rest(coerce(Num)), Day, optional(coerce(Int))]) {
    const f = sub([parameter], (value) => value);
    expect(coldAndHot(() => attempt(() => f(missing)).exception.code)).toBe(
      'X::TypeCheck::Binding::Parameter',
    );
  }
  const both = sub([coerce(Str), coerce(Bool)], (...values) => values);
  expect(coldAndHot(() => both(missing, missing))).toEqual(['', false]);
});

test('a coercion leaves a missing default as it is, and a missing argument to another candidate', () => {
  const limit = sub([optional(coerce(Int), { default: null })], (n) => n);
  const kind = multi(
    'kind',
    sub([coerce(Int)], () => 'number'),
    sub([Mu], () => 'other'),
  );
  expect(coldAndHot(() => [limit(), kind(null)])).toEqual([null, 'other']);
});

test('explain does not throw over a candidate that the call never tries', () => {
  const count = multi(
    'count',
    sub([coerce(Int, { from: Str })], (n) => n),
    sub(['all'], () => Infinity),
  );
  expect(count.explain('all').map(({ outcome }) => outcome)).toEqual(['won', 'refused']);
  expect(() => count.explain('some')).toThrowCode('X::Str::Numeric');
});

test('a failed test shows the value that it saw', () => {
  const f = sub([shape({ n: coerce(Int, { from: Str }) }).where(({ n }) => n > 0)], () => 1);
  expect(coldAndHot(() => messageOf(() => f({ n: '-1' })))).toContain('but got { n: -1 }');
});
