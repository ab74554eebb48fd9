import {
  Any,
  anyOf,
  attempt,
  coerce,
  Cool,
  defined,
  definedOr,
  fail,
  Int,
  Nil,
  Positional,
  raku,
  scalar,
  Str,
} from '@rakuish/containers';
import { array, Empty, List, list, RakuArray } from '@rakuish/lists';
import { block, named, namedArgs, optional, param, slurpy, slurpyNamed, sub } from '@rakuish/signatures';
import { differs, each, same, topic } from '../../case';
import { Even, unchecked } from '../../fixtures';
import { NUMBERS, VALUES } from '../samples';

export default topic(
  'signatures',
  'binding',
  same(`sub f(Int $a, Str $b) { "$a$b" }; f(1, 'x')`, () => sub([Int, Str], (a, b) => `${a}${b}`)(1, 'x')),
  same("my $f = sub (Int $a) { }; $f('x')", () => sub([Int], () => {})('x' as never)),
  same('my $f = sub ($a) { }; $f()', () => unchecked(sub([Any], () => {}))()),
  same('my $f = sub ($a) { }; $f(1, 2)', () => unchecked(sub([Any], () => {}))(1, 2)),
  same('sub f(Int $a) { $a }; f(Int)', () => sub([Int], (a) => a)(Int as never)),
  same('sub f(Int:D $a) { $a }; f(Int)', () => sub([Int.D], (a) => a)(Int as never)),
  same('sub f(Int:U $a) { $a }; f(1)', () => sub([Int.U], (a) => a)(1 as never)),
  same('sub f($a where * > 0) { }; f(0)', () => sub([param(Int, { where: (n) => n > 0 })], () => {})(0)),
  same("sub f($lo, $hi where * > $lo) { 'ok' }; (f(1, 2), (try f(2, 1)) // 'refused')", () => {
    const f = sub([Int, param(Int, { where: (hi, lo: number) => hi > lo })], () => 'ok');
    return [
      f(1, 2),
      definedOr(
        attempt(() => f(2, 1)),
        'refused',
      ),
    ];
  }),
  same('sub f(Int $a?, $b?) { ($a, $b) }; f()', () => sub([optional(Int), optional()], (a, b) => [a, b])()),
  same('sub f($a = 5) { $a }; (f(), f(Any), f(Nil))', () => {
    const f = sub([optional(Any, { default: 5 })], (a) => a);
    return [f(), f(Any), f(Nil)];
  }),
  same('sub f($a, $b = $a * 2) { $b }; f(4)', () =>
    sub([Int, optional(Int, { defaultFrom: (a: number) => a * 2 })], (_a, b) => b)(4),
  ),
  same('sub f(Int $a? where *.defined) { }; f()', () =>
    sub([optional(Int, { where: (a) => defined(a) })], () => {})(),
  ),
  same("sub f(Int() $a) { $a }; f('42')", () => sub([coerce(Int)], (a) => a)('42')),
  same("sub f(Int() $a) { $a + 0 }; f('x')", () => sub([coerce(Int)], (a) => a + 0)('x')),
  same("sub f($a --> Int) { $a }; f('x')", () => sub([Any], (a) => a, { returns: Int })('x')),
  same('sub f(--> Int) { Nil }; f()', () => sub([], () => Nil, { returns: Int })()),
  same('my &b = { .raku }; (b(), b(Empty), b(Nil), b(Any), b(Int))', () => {
    const b = block((topic) => raku(topic));
    return [b(), b(Empty), b(Nil), b(Any), b(Int)];
  }),
  same('{ 42 }.signature.arity, { 42 }.signature.count', () => {
    const { signature } = block(() => 42);
    return [signature.arity, signature.count];
  }),
  same('sub f(:$a!) { }; f()', () => unchecked(sub([named('a', Any, { required: true })], () => {}))()),
  same('sub f(:$a) { }; f(z => 1)', () => sub([named('a')], () => {})(namedArgs({ z: 1 }) as never)),
  same('sub f(Int:D :$a) { }; f()', () => sub([named('a', Int.D)], () => {})()),
  same('sub f(:v(:$verbose)) { $verbose }; (f(v => 1), f(verbose => 2))', () => {
    const f = sub([named('verbose', Any, { aliases: ['v'] })], (v) => v);
    return [f(namedArgs({ v: 1 })), f(namedArgs({ verbose: 2 }))];
  }),
  same('sub f(:$a, *%rest) { %rest.keys.sort.List }; f(a => 1, c => 2, b => 3)', () =>
    sub([named('a'), slurpyNamed()], (a, rest) => Object.keys(rest).sort())(namedArgs({ a: 1, c: 2, b: 3 })),
  ),
  same('sub f($a is rw) { $a = 2 }; my $x = 1; f($x); $x', () => {
    const x = scalar(1);
    sub([param(Any, { is: 'rw' })], (a) => {
      a.value = 2;
    })(x);
    return x.value;
  }),
  same('sub f($a is rw) { }; f(1)', () => sub([param(Any, { is: 'rw' })], () => {})(1 as never)),
  same('sub f($a is copy) { $a = 2 }; my $x = 1; f($x); $x', () => {
    const x = scalar(1);
    sub([param(Any, { is: 'copy' })], (a) => {
      a.value = 2;
    })(x);
    return x.value;
  }),
  same('sub f(@a) { @a = 7 }; my @x = 1, 2, 3; f(@x); @x', () => {
    const x = array(1, 2, 3);
    sub([Positional], (a) => {
      (a as RakuArray).store(7);
    })(x);
    return x;
  }),
  same('sub f(@a) { @a[1] = 42 }; f((1, 2, 3))', () =>
    sub([Positional], (a) => (a as List).set(1, 42))(list(1, 2, 3)),
  ),
  same('sub f(@a is copy) { @a[0] = 9 }; my @x = 1, 2; f(@x); @x', () => {
    const x = array(1, 2);
    sub([param(Positional, { is: 'copy' })], (a) => {
      (a as RakuArray).set(0, 9);
    })(x);
    return x;
  }),
  each(VALUES, "my $f = sub (Cool $a) { 'ok' }; $f(§)", (x) => sub([Cool], () => 'ok')(x)),
  each(VALUES, "my $f = sub (Any:D $a) { 'ok' }; $f(§)", (x) => sub([Any.D], () => 'ok')(x)),
  each(VALUES, "my $f = sub (@a) { 'ok' }; $f(§)", (x) => sub([Positional], () => 'ok')(x as [])),
  each(NUMBERS, 'my $f = sub (Int() $a) { $a }; $f(§.List)', (x) => sub([coerce(Int)], (n) => n)(x.toList())),
  same('sub f(Int() $a, Str() $b) { ($a, $b) }; f(2.7, 5)', () =>
    sub([coerce(Int), coerce(Str)], (a, b) => [a, b])(2.7, 5),
  ),
  same("my $f = sub (1) { 'one' }; $f(2)", () => sub([1], () => 'one')(2 as 1)),
  same('sub f(Even $a) { $a }; my $n = 3; f($n)', () => sub([Even], (n) => n)(3)),
  same('sub f($a is raw) { $a = 2 }; my $x = 1; f($x); $x', () => {
    const s = scalar(1);
    sub([param(Any, { is: 'raw' })], (a) => ((a as typeof s).value = 2))(s);
    return s.value;
  }),
  same('sub f($a, :$b = $a + 1) { $b }; (f(1), f(1, :b(5)))', () => {
    const f = sub([Int, named('b', Int, { defaultFrom: (a: number) => a + 1 })], (_a, b) => b);
    return [f(1), f(1, namedArgs({ b: 5 }))];
  }),
  same('my $f = sub (Int :$a) { $a }; $f(:a<x>)', () =>
    sub([named('a', Int)], (a) => a)(namedArgs({ a: 'x' as never })),
  ),
  same('sub f(:$a) { $a }; f(a => any(1, 2)).raku', () =>
    raku(sub([named('a')], (a) => a)(namedArgs({ a: anyOf(1, 2) }))),
  ),
  same("sub f(--> Int:D) { Failure.new('x') }; f().defined", () =>
    defined(sub([], () => fail('x'), { returns: Int.D })()),
  ),
  same('sub ($a?, $b) {}', () => sub([optional(), Any], () => 0)),
  same('sub (*@a, $b) {}', () => sub([slurpy(), Any], () => 0)),
  differs(
    'my $f = sub (*@r, Int :$x = 8) { $x }; $f(:x<a>)',
    () => sub([slurpy(), named('x', Int, { default: 8 })], (_r, n) => n)(namedArgs({ x: 'a' })),
    'throws X::TypeCheck::Binding::Parameter',
    "A named parameter's type holds after a slurpy too.",
  ),
);
