import {
  Any,
  anyOf,
  Associative,
  attempt,
  definedOr,
  eqv,
  Int,
  item,
  Nil,
  pair,
  Positional,
  smartmatch,
  Str,
  typeOf,
} from '@rakuish/containers';
import { array, hash, list, List, range, slip } from '@rakuish/lists';
import {
  capture,
  captureParam,
  named,
  namedArgs,
  optional,
  param,
  signature,
  slurpy,
  slurpyNamed,
  sub,
} from '@rakuish/signatures';
import { differs, each, same, topic } from '../../case';
import { unchecked } from '../../fixtures';
import { FINITE, NUMBERS, NUMBERS_OR_LAZY } from '../samples';

export default topic(
  'signatures',
  'slurpies',
  same('sub f(*@a) { @a }; f(1, (2, (3, 4)), [5, 6], $(7, 8))', () =>
    sub([slurpy()], (a) => a)(1, list(2, list(3, 4)), array(5, 6), item(list(7, 8))),
  ),
  same('sub f(**@a) { @a }; f([1, 2], 3, slip(4, 5))', () =>
    sub([slurpy({ kind: 'unflat' })], (a) => a)(array(1, 2), 3, slip(4, 5)),
  ),
  same('sub f(+@a) { @a.elems }; (f((1, 2, 3)), f((1, 2), 3), f($(1, 2)))', () => {
    const f = sub([slurpy({ kind: 'single' })], (a) => a.elems());
    return [f(list(1, 2, 3)), f(list(1, 2), 3), f(item(list(1, 2)))];
  }),
  same('sub f(*@a) { (@a.is-lazy, @a[3]) }; f(1..*)', () =>
    sub([slurpy()], (a) => [a.isLazy(), a.at(3)])(range(1, Infinity)),
  ),
  same("sub f(@ [$, *@]) { 'ok' }; (f([1]), (try f([])) // 'refused')", () => {
    const f = sub([param(Positional, { unpack: [Any, slurpy()] })], () => 'ok');
    return [
      f(array(1)),
      definedOr(
        attempt(() => f(array())),
        'refused',
      ),
    ];
  }),
  same('sub f(@all [$head, *@tail]) { ($head, @tail) }; f((1, 2, 3))', () =>
    sub([param(Positional, { unpack: [Any, slurpy()] })], (all, head, tail) => [head, tail])(list(1, 2, 3)),
  ),
  same('sub f(@a) { (@a.^name, @a.sum, @a.sum) }; f((1, 2).map(* + 1))', () =>
    sub([Positional], (a) => [typeOf(a).name, (a as List).sum(), (a as List).sum()])(
      list(1, 2).map((x) => x + 1),
    ),
  ),
  same('my $f = sub (@a) { }; $f(1)', () => sub([Positional], () => {})(1 as never)),
  same("sub f(|c) { c }; f(1, 'a', x => 2)", () =>
    sub([captureParam()], (c) => c)(1, 'a', namedArgs({ x: 2 })),
  ),
  same('sub f($a, |c) { c }; f(1, 2, 3)', () => sub([Any, captureParam()], (a, c) => c)(1, 2, 3)),
  same(String.raw`sub f($a, :$x) { ($a, $x) }; my \c = \(1, x => 2); f(|c)`, () =>
    unchecked(sub([Any, named('x')], (a, x) => [a, x]))(...capture(1, namedArgs({ x: 2 }))),
  ),
  same(
    "sub f(|c where { .elems == 2 && .list.any ~~ Int:D }) { 'ok' }; (f(1, 'a'), f('a', 3), (try f('a', 'b')) // 'refused', (try f(8)) // 'refused')",
    () => {
      const f = sub(
        [captureParam({ where: (c) => c.elems() === 2 && smartmatch(anyOf(...c.positionals), Int.D) })],
        () => 'ok',
      );
      return [[1, 'a'], ['a', 3], ['a', 'b'], [8]].map((a) =>
        definedOr(
          attempt(() => f(...a)),
          'refused',
        ),
      );
    },
  ),
  same(String.raw`(\(1, 'a') ~~ :(Int, Str), \(1) ~~ :(Int, Str), \(1, x => 1) ~~ :(Int))`, () => [
    smartmatch(capture(1, 'a'), signature(Int, Str)),
    smartmatch(capture(1), signature(Int, Str)),
    smartmatch(capture(1, namedArgs({ x: 1 })), signature(Int)),
  ]),
  each(NUMBERS_OR_LAZY, 'sub f(*@a) { @a }; f(0, §)', (x) => sub([slurpy()], (a) => a)(0, x)),
  each(FINITE, 'sub f(**@a) { @a.elems }; f(§)', (x) =>
    sub([slurpy({ kind: 'unflat' })], (a) => a.elems())(x),
  ),
  each(FINITE, 'sub f(+@a) { @a.elems }; f(§)', (x) =>
    sub([slurpy({ kind: 'single' })], (a) => a.elems())(x),
  ),
  each(NUMBERS, 'my $f = sub (@ [$a, $b?, *@]) { ($a, $b) }; $f(§)', (x) =>
    sub([param(Positional, { unpack: [Any, optional(), slurpy()] })], (_all, a, b) => [a, b])(x as never),
  ),
  same('sub f(% (:$a, *%)) { $a }; f(%(a => 1, b => 2))', () =>
    sub([param(Associative, { unpack: [named('a'), slurpyNamed()] })], (_all, a) => a)(hash({ a: 1, b: 2 })),
  ),
  same('sub f($ (:$key, :$value)) { ($key, $value) }; f((a => 1))', () =>
    sub([param(Any, { unpack: [named('key'), named('value')] })], (_pair, key, value) => [key, value])(
      pair('a', 1),
    ),
  ),
  same(String.raw`((1, 'a') ~~ :(Int, Str), so %(a => 1) ~~ :(:$a), \(1) eqv \(1))`, () => [
    smartmatch([1, 'a'], signature(Int, Str)),
    smartmatch({ a: 1 }, signature(named('a'))),
    eqv(capture(1), capture(1)),
  ]),
  differs(
    'sub f(*@a) { @a }; f(Nil)',
    () => sub([slurpy()], (a) => a)(Nil),
    '[Any]',
    'A slurpy is an ordinary array, where `Nil` becomes the default.',
  ),
);
