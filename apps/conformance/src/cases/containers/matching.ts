import {
  allOf,
  Any,
  anyOf,
  Associative,
  cmp,
  Cool,
  does,
  eqv,
  identical,
  Int,
  Mu,
  noneOf,
  Num,
  oneOf,
  pair,
  Positional,
  role,
  smartmatch,
  so,
  Str,
  type,
  Whatever,
} from '@rakuish/containers';
import { array, Empty, hash, list, range, slip } from '@rakuish/lists';
import { differs, each, same, topic } from '../../case';
import { Animal, Dog, Even } from '../../fixtures';
import { VALUES } from '../samples';

export default topic(
  'containers',
  'matching',
  same('(Int ~~ Any, Any ~~ Int, Mu ~~ Any, Any ~~ Mu, Int ~~ Cool)', () =>
    [
      [Int, Any],
      [Any, Int],
      [Mu, Any],
      [Any, Mu],
      [Int, Cool],
    ].map(([a, b]) => smartmatch(a, b)),
  ),
  same('(1 ~~ Int:D, Int ~~ Int:D, 1 ~~ Int:U, Int ~~ Int:U)', () => [
    smartmatch(1, Int.D),
    smartmatch(Int, Int.D),
    smartmatch(1, Int.U),
    smartmatch(Int, Int.U),
  ]),
  same('my class A {}; my class B is A {}; (B.new ~~ A, A.new ~~ B, B ~~ A)', () => {
    class A {}
    class B extends A {}
    return [smartmatch(new B(), type(A)), smartmatch(new A(), type(B)), smartmatch(type(B), type(A))];
  }),
  same('(so(2 ~~ any(1, 2)), so(2 ~~ all(Int, 1)), so(2 ~~ one(Int, 2)), so(2 ~~ none(Str, 1)))', () =>
    [anyOf(1, 2), allOf(Int, 1), oneOf(Int, 2), noneOf(Str, 1)].map((j) => smartmatch(2, j)),
  ),
  same('(so(any()), so(all()), so(one()), so(none()))', () =>
    [anyOf(), allOf(), oneOf(), noneOf()].map((j) => so(j)),
  ),
  same("any(1, 'a') ~~ Int:D", () => smartmatch(anyOf(1, 'a'), Int.D)),
  same("(so('abc' ~~ /b/), 5 ~~ { $_ > 3 }, 'a' ~~ 'a')", () => [
    smartmatch('abc', /b/),
    smartmatch(5, (n) => n > 3),
    smartmatch('a', 'a'),
  ]),
  same("((1, (2, 3)) eqv (1, (2, 3)), 1 eqv '1', Int eqv Int, (a => 1) eqv (a => 1))", () => [
    eqv([1, [2, 3]], [1, [2, 3]]),
    eqv(1, '1'),
    eqv(Int, Int),
    eqv(pair('a', 1), pair('a', 1)),
  ]),
  same('my class P { has $.x }; (P.new(x => 1) eqv P.new(x => 1), P.new(x => 1) === P.new(x => 1))', () => {
    class P {
      x = 1;
    }
    return [eqv(new P(), new P()), identical(new P(), new P())];
  }),
  same(String.raw`("a\"b\n", '$x', (1,), (a => True), ('a b' => 1), (1 => 2))`, () => [
    'a"b\n',
    '$x',
    [1],
    pair('a', true),
    pair('a b', 1),
    pair(1, 2),
  ]),
  each(
    VALUES,
    String.raw`(Cool, Str, Positional, Associative, Animal, Any:U).map(-> \t { so § ~~ t }).List`,
    (x) => [Cool, Str, Positional, Associative, type(Animal), Any.U].map((t) => smartmatch(x, t)),
  ),
  each(VALUES, String.raw`(0, 'a b', 1..5, (1, 2)).map(-> \m { so try § ~~ m }).List`, (x) =>
    [0, 'a b', range(1, 5), list(1, 2)].map((m) => smartmatch(x, m)),
  ),
  each(VALUES, String.raw`my \v = §; (v eqv v, v === v, v eqv 0, v eqv (1, 2))`, (x) => [
    eqv(x, x),
    identical(x, x),
    eqv(x, 0),
    eqv(x, [1, 2]),
  ]),
  same('((1, 2) ~~ (Int, *), (1, 2) ~~ (Int,), (1, 2) ~~ (1, 3))', () =>
    [[Int, Whatever], [Int], [1, 3]].map((m) => smartmatch([1, 2], m)),
  ),
  same("('a' ~~ %(a => 0), 'b' ~~ %(a => 0), so %(a => 1) ~~ (a => Int))", () => [
    smartmatch('a', hash({ a: 0 })),
    smartmatch('b', hash({ a: 0 })),
    smartmatch(hash({ a: 1 }), pair('a', Int)),
  ]),
  same("((2..3) ~~ 1..5, (1..5) ~~ 1^..5, 'b' ~~ 'a'..'c')", () => [
    smartmatch(range(2, 3), range(1, 5)),
    smartmatch(range(1, 5), range(1, 5, { excludesMin: true })),
    smartmatch('b', range('a', 'c')),
  ]),
  same('(so(all(2, 4) ~~ Even), so(one(2, 4) ~~ Even), so(none(1, 3) ~~ Even))', () =>
    [allOf(2, 4), oneOf(2, 4), noneOf(1, 3)].map((j) => smartmatch(j, Even)),
  ),
  same('my role R {}; my class K does R {}; my class L is K {}; (L.new ~~ R, Dog.new ~~ R, K ~~ R)', () => {
    const R = role('R');
    class K {}
    class L extends does(K, R) {}
    return [new L(), new Dog(), type(K)].map((v) => smartmatch(v, R));
  }),
  same('([1] === [1], (a => 1) === (a => 1), (1..2) === (1..2), Empty === Empty)', () => [
    identical(array(1), array(1)),
    identical(pair('a', 1), pair('a', 1)),
    identical(range(1, 2), range(1, 2)),
    identical(Empty, slip()),
  ]),
  same(
    '(%(a => [1]) eqv %(a => [1]), %(a => 1) eqv %(b => 1), (1..2) eqv (1..^2), (1, 2) eqv (1, 2, 3))',
    () => [
      eqv(hash({ a: array(1) }), hash({ a: array(1) })),
      eqv(hash({ a: 1 }), hash({ b: 1 })),
      eqv(range(1, 2), range(1, 2, { excludesMax: true })),
      eqv([1, 2], [1, 2, 3]),
    ],
  ),
  same('(1..*).map(* + 0) eqv (1..*).map(* + 0)', () =>
    eqv(
      range(1, Infinity).map((n) => n),
      range(1, Infinity).map((n) => n),
    ),
  ),
  same("(1 cmp 2, 10 cmp 9, 'a' cmp 'B', 10 cmp '9', 1 cmp 1, Inf cmp 'z').map(+*).List", () => [
    cmp(1, 2),
    cmp(10, 9),
    cmp('a', 'B'),
    cmp(10, '9'),
    cmp(1, 1),
    cmp(Infinity, 'z'),
  ]),
  same('(NaN cmp Inf, Inf cmp NaN, NaN cmp -Inf, NaN cmp 1, NaN cmp NaN).map(+*).List', () => [
    cmp(NaN, Infinity),
    cmp(Infinity, NaN),
    cmp(NaN, -Infinity),
    cmp(NaN, 1),
    cmp(NaN, NaN),
  ]),
  same(
    '((1, 2) cmp (1, 2, 3), (2,) cmp (1, 9), (a => 2) cmp (a => 1), (1..2) cmp (1..3)).map(+*).List',
    () => [
      cmp([1, 2], [1, 2, 3]),
      cmp([2], [1, 9]),
      cmp(pair('a', 2), pair('a', 1)),
      cmp(range(1, 2), range(1, 3)),
    ],
  ),
  same(String.raw`+("\x[1F600]" cmp "\x[FFFD]")`, () => cmp('\u{1F600}', '\uFFFD')),
  differs('True ~~ Int', () => smartmatch(true, Int), 'Bool::False', 'A JavaScript boolean is no number.'),
  differs(
    '2 ~~ Num',
    () => smartmatch(2, Num),
    'Bool::True',
    '`Num` is any `number`, and `Int` a whole one.',
  ),
  differs(
    '(10 ** 30) ~~ Int',
    () => smartmatch(10n ** 30n, Int),
    'Bool::False',
    '`Int` is a `number`; a `bigint` is `Numeric`.',
  ),
  differs(
    "':16<ff>' ~~ 255",
    () => smartmatch(':16<ff>', 255),
    'Bool::False',
    'Only `numeric` and `coerce` read radix and fraction forms, which would add a kilobyte to every bundle.',
  ),
  each<unknown>(
    [
      ['%(n => 2)', () => ({ n: 2 })],
      ['%(n => 3)', () => ({ n: 3 })],
      [`%(n => '2')`, () => ({ n: '2' })],
      ['%(n => 2, m => 1)', () => ({ n: 2, m: 1 })],
      [`'n'`, () => 'n'],
      [`'toString'`, () => 'toString'],
      ['<x n>', () => ['x', 'n']],
      ['2', () => 2],
    ],
    '§ ~~ %(n => 2)',
    (value) => smartmatch(value, { n: 2 }),
  ),
  same('%(n => 2) ~~ %(n => Int)', () => smartmatch({ n: 2 }, { n: Int })),
  same('%(a => %(b => [1])) ~~ %(a => %(b => [1]))', () => smartmatch({ a: { b: [1] } }, { a: { b: [1] } })),
  same('Map.new((n => 2)) ~~ Map.new((n => 2))', () => smartmatch(new Map([['n', 2]]), new Map([['n', 2]]))),
  same('set(1, 2) ~~ set(2, 1)', () => smartmatch(new Set([1, 2]), new Set([2, 1]))),
  same('DateTime.new(0) ~~ DateTime.new(0)', () => smartmatch(new Date(0), new Date(0))),
);
