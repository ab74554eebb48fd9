import {
  Any,
  anyOf,
  Associative,
  Bool,
  Callable,
  coerce,
  Cool,
  Int,
  Mu,
  Numeric,
  Positional,
  raku,
  scalar,
  smartmatch,
  Str,
  subset,
  typeOf,
  UInt,
  type Type,
} from '@rakuish/containers';
import { array, hash, list, RakuArray, RakuHash } from '@rakuish/lists';
import {
  associativeOf,
  callableOf,
  dispatcher,
  multi,
  named,
  namedArgs,
  optional,
  param,
  positionalOf,
  signature,
  sub,
  typeCapture,
} from '@rakuish/signatures';
import { differs, each, same, topic, type Sample } from '../../case';
import { unchecked } from '../../fixtures';

type Raku<T> = [raku: string, js: T];

const INPUTS: Sample<unknown>[] = [
  ['1', () => 1],
  [`'2'`, () => '2'],
  ['(5, 6)', () => list(5, 6)],
  ['Int', () => Int],
];
const Digits = subset('Digits', Str, /^\d+$/);
const RIVALS: [Raku<Type>, Raku<Type>][] = [
  [
    ['Int()', coerce(Int)],
    ['Any', Any],
  ],
  [
    ['Int()', coerce(Int)],
    ['Cool', Cool],
  ],
  [
    ['Int()', coerce(Int)],
    ['Numeric', Numeric],
  ],
  [
    ['Int()', coerce(Int)],
    ['Str', Str],
  ],
  [
    ['Int()', coerce(Int)],
    ['Str()', coerce(Str)],
  ],
  [
    ['Int(Str)', coerce(Int, { from: Str })],
    ['Any', Any],
  ],
  [
    ['Int(Str)', coerce(Int, { from: Str })],
    ['Str', Str],
  ],
  [
    ['Int(Str)', coerce(Int, { from: Str })],
    ['Str(Cool)', coerce(Str, { from: Cool })],
  ],
];

const typed = (of: Type): RakuArray => new RakuArray({ of });
const COLLECTIONS: Sample<unknown>[] = [
  ['Array[Int].new', () => typed(Int)],
  ['Array[Str].new', () => typed(Str)],
  ['Array[Cool].new', () => typed(Cool)],
  ['Array[UInt].new', () => typed(UInt)],
  ['[1, 2]', () => array(1, 2)],
  ['(1, 2)', () => [1, 2]],
  ['(my Int %)', () => new RakuHash({ of: Int })],
  ['(my Str %)', () => new RakuHash({ of: Str })],
  ['{ a => 1 }', () => hash({ a: 1 })],
];

const CALLBACKS: Sample<unknown>[] = [
  ['sub (Int $) { }', () => sub([Int], () => {})],
  ['sub (Str $) { }', () => sub([Str], () => {})],
  ['sub ($) { }', () => sub([Any], () => {})],
  ['sub (Int $, $?) { }', () => sub([Int, optional()], () => {})],
  ['sub (Int $, Int $) { }', () => sub([Int, Int], () => {})],
  ['sub (Int $ --> Int) { }', () => sub([Int], () => {}, { returns: Int })],
  ['1', () => 1],
];

const T = typeCapture('T');
const PAIRS: Sample<unknown[]>[] = [
  ['1, 2', () => [1, 2]],
  [`1, 'a'`, () => [1, 'a']],
  [`'a', 'b'`, () => ['a', 'b']],
  ['Cool, 2', () => [Cool, 2]],
  ['2, Int', () => [2, Int]],
];

export default topic(
  'signatures',
  'types',
  ...RIVALS.map(([[first, a], [second, b]]) =>
    each(
      INPUTS.slice(0, 3),
      `multi f(${first} $x) { 'a ' ~ $x.raku }; multi f(${second} $x) { 'b' }; my $f = &f; $f(§)`,
      (value) =>
        unchecked(
          multi(
            'f',
            sub([a], (x) => `a ${raku(x)}`),
            sub([b], () => 'b'),
          ),
        )(value),
    ),
  ),
  each(INPUTS, 'my $f = sub (Int(Str) $x) { $x }; $f(§)', (value) =>
    unchecked(sub([coerce(Int, { from: Str })], (x) => x))(value),
  ),
  each(
    INPUTS,
    'my $v = §; my Int(Str) $x = $v; $x',
    (value) => scalar(value as number, { of: coerce(Int, { from: Str }) }).value,
  ),
  same('sub f(Str() $s, Bool() $b) { ($s, $b) }; quietly f(Any, Any)', () =>
    sub([coerce(Str), coerce(Bool)], (s, b) => [s, b])(undefined, undefined),
  ),
  same(`sub f(Int(Str) $x) { $x }; f(any('1', 2))`, () =>
    sub([coerce(Int, { from: Str })], (x) => x)(anyOf('1', 2)),
  ),
  same(
    `my subset Digits of Str where /^\\d+$/; multi f(Int(Digits) $x) { $x }; multi f($) { 'any' }; (f('a'), f('2'), f(3))`,
    () => {
      const f = multi(
        'f',
        sub([coerce(Int, { from: Digits })], (x) => x),
        sub([Any], () => 'any'),
      );
      return [f('a'), f('2'), f(3)];
    },
  ),
  same(`multi f(Int() $, Str() $) { 'co' }; multi f(Cool $, Cool $) { 'cool' }; (f(1, 'a'), f(1, 1))`, () => {
    const f = multi(
      'f',
      sub([coerce(Int), coerce(Str)], () => 'co'),
      sub([Cool, Cool], () => 'cool'),
    );
    return [f(1, 'a'), f(1, 1)];
  }),
  differs(
    `multi f(Int() $) { 'co' }; multi f(Int $) { 'int' }; my $f = &f; $f(1)`,
    () =>
      multi(
        'f',
        sub([coerce(Int)], () => 'co'),
        sub([Int], () => 'int'),
      )(1),
    '"int"',
    'A type is narrower than a coercion to it.',
  ),
  differs(
    `multi f(Int() $) { 'co ' ~ callsame }; multi f(Mu $) { 'mu' }; f(1)`,
    () =>
      multi(
        'f',
        sub([coerce(Int), dispatcher<string>()], (_, next) => `co ${next.callsame()}`),
        sub([Mu], () => 'mu'),
      )(1),
    '"co mu"',
    'A candidate with a coercion runs once in a redispatch, and counts once in `cando`.',
  ),
  differs(
    `'1' ~~ Int(Str)`,
    () => smartmatch('1', coerce(Int, { from: Str })),
    'Bool::False',
    'A match tells TypeScript that the value is of the target type; `parse` converts.',
  ),

  each(COLLECTIONS, `my $f = sub (Int @a) { 'ok' }; $f(§)`, (value) =>
    unchecked(sub([positionalOf(Int)], () => 'ok'))(value),
  ),
  each(
    COLLECTIONS,
    `multi f(Int @) { 'int' }; multi f(Cool @) { 'cool' }; multi f(@) { 'list' }; multi f(Int %) { 'ints' }; multi f(%) { 'hash' }; f(§)`,
    (value) =>
      unchecked(
        multi(
          'f',
          sub([positionalOf(Int)], () => 'int'),
          sub([positionalOf(Cool)], () => 'cool'),
          sub([Positional], () => 'list'),
          sub([associativeOf(Int)], () => 'ints'),
          sub([Associative], () => 'hash'),
        ),
      )(value),
  ),
  same('sub f(Int @a) { @a.push(1) }; my Int @b; f(@b); @b', () => {
    const numbers = new RakuArray({ of: Int });
    sub([positionalOf(Int)], (a) => a.push(1))(numbers);
    return numbers;
  }),

  each(CALLBACKS, `my $f = sub (&c:(Int)) { 'ok' }; $f(§)`, (value) =>
    unchecked(sub([callableOf([Int])], () => 'ok'))(value),
  ),
  each(CALLBACKS, `my $f = sub (&c:(Any)) { 'ok' }; $f(§)`, (value) =>
    unchecked(sub([callableOf([Any])], () => 'ok'))(value),
  ),
  each(CALLBACKS, `my $f = sub (&c:(Int --> Int)) { 'ok' }; $f(§)`, (value) =>
    unchecked(sub([callableOf([Int], { returns: Int })], () => 'ok'))(value),
  ),
  each(
    CALLBACKS,
    `multi f(&c) { 'other' }; multi f(&c:(Int)) { 'int' }; multi f(&c:($, $)) { 'two' }; my $f = &f; $f(§)`,
    (value) =>
      unchecked(
        multi(
          'f',
          sub([Callable], () => 'other'),
          sub([callableOf([Int])], () => 'int'),
          sub([callableOf([Any, Any])], () => 'two'),
        ),
      )(value),
  ),

  each(PAIRS, 'my $f = sub (::T $a, T $b) { T }; $f(§)', (args) =>
    unchecked(sub([T, T], (a) => typeOf(a)))(...args),
  ),
  each(PAIRS, `my $f = sub (::T $a, T:D $b) { 'ok' }; $f(§)`, (args) =>
    unchecked(sub([T, T.D], () => 'ok'))(...args),
  ),
  each(PAIRS, 'my $f = sub (::T $a, $b --> T) { $b }; $f(§)', (args) =>
    unchecked(sub([T, Any], (_, b) => b, { returns: T }))(...args),
  ),
  each(
    PAIRS,
    `multi f($, $) { 'unlike' }; multi f(::T $, T $) { 'alike' }; multi f(Str $, Str $) { 'texts' }; f(§)`,
    (args) =>
      unchecked(
        multi(
          'f',
          sub([Any, Any], () => 'unlike'),
          sub([T, T], () => 'alike'),
          sub([Str, Str], () => 'texts'),
        ),
      )(...args),
  ),
  each(PAIRS, `my $f = sub (@ (::T $a, T $b)) { 'ok' }; $f((§))`, (args) =>
    sub([param(Positional, { unpack: [T, T] })], () => 'ok')(args),
  ),
  same(`sub f(::T $a, T :$b!) { $b }; f(1, :b(2))`, () =>
    sub([T, named('b', T, { required: true })], (_, b) => b)(1, namedArgs({ b: 2 })),
  ),
  same(`my $f = sub (Str ::T $a) { }; $f(1)`, () => unchecked(sub([typeCapture('T', Str)], () => {}))(1)),

  same(':(Int @a, Str %h, Int(Str) $n, &c:(Int --> Str)).raku', () =>
    raku(
      signature(
        param(positionalOf(Int), { name: 'a' }),
        param(associativeOf(Str), { name: 'h' }),
        param(coerce(Int, { from: Str }), { name: 'n' }),
        param(callableOf([Int], { returns: Str }), { name: 'c' }),
      ),
    ),
  ),
  same(`sub yes($v) { $v > 0 }; sub f($p, $q where &yes) { 'ok' }; f(1, 2)`, () =>
    sub([Any, param(Int, { where: sub([Int], (v) => v > 0) })], () => 'ok')(1, 2),
  ),
  same('my class C { has $.r }; sub f(C $ (:$r)) { $r }; f(C.new(r => 8))', () => {
    class C {
      get r() {
        return 8;
      }
    }
    return sub([param(C, { unpack: [named('r')] })], (_, r) => r)(new C());
  }),
);
