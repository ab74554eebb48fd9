import {
  allOf,
  Any,
  attempt,
  coerce,
  Cool,
  definedOr,
  does,
  dynamicVar,
  Int,
  Positional,
  raku,
  role,
  scalar,
  Str,
  UInt,
} from '@rakuish/containers';
import { array, list, seq, upto } from '@rakuish/lists';
import {
  capture,
  captureParam,
  dispatcher,
  multi,
  named,
  namedArgs,
  optional,
  param,
  slurpy,
  sub,
} from '@rakuish/signatures';
import { each, same, topic } from '../../case';
import { Animal, unchecked, Dog } from '../../fixtures';
import { VALUES } from '../samples';

export default topic(
  'signatures',
  'dispatch',
  same('multi f(Cool $) { 0 }; multi f(Positional $) { 1 }; f((5, 6))', () =>
    multi(
      'f',
      sub([Cool], () => 0),
      sub([Positional], () => 1),
    )(list(5, 6)),
  ),
  same(
    'multi f(Dog $) { 0 }; multi f(Cool $, :$x!) { 1 }; multi f(Int $, *@) { 2 }; multi f(Str $) { 3 }; my $f = &f; $f(0)',
    () =>
      multi(
        'f',
        sub([Str], () => 3),
        sub([Dog], () => 0),
        sub([Cool, named('x', Any, { required: true })], () => 1),
        sub([Int, slurpy()], () => 2),
      )(0),
  ),
  same(
    "multi f(Any $) { 'any' }; multi f(Cool $) { 'cool' }; multi f(Int $) { 'int' }; (f(1), f('a'), f(Any))",
    () => {
      const f = multi(
        'f',
        sub([Any], () => 'any'),
        sub([Cool], () => 'cool'),
        sub([Int], () => 'int'),
      );
      return [f(1), f('a'), f(Any)];
    },
  ),
  same(
    "my class A {}; my class B is A {}; my class C is B {}; multi f(A $) { 'a' }; multi f(B $) { 'b' }; (f(A.new), f(C.new))",
    () => {
      class A {}
      class B extends A {}
      class C extends B {}
      const f = multi(
        'f',
        sub([A], () => 'a'),
        sub([B], () => 'b'),
      );
      return [f(new A()), f(new C())];
    },
  ),
  same('multi f(Int $) { }; multi f(Str $) { }; my $f = &f; $f(1, 2)', () =>
    unchecked(
      multi(
        'f',
        sub([Int], () => {}),
        sub([Str], () => {}),
      ),
    )(1, 2),
  ),
  same(
    "multi f(Int $) { 'int' }; multi f(Int $ where * > 5) { 'big' }; multi f(Int $ where * > 2) { 'mid' }; (f(9), f(3), f(1))",
    () => {
      const f = multi(
        'f',
        sub([Int], () => 'int'),
        sub([Int.where((n) => n > 5)], () => 'big'),
        sub([Int.where((n) => n > 2)], () => 'mid'),
      );
      return [f(9), f(3), f(1)];
    },
  ),
  same('multi f(0) { 1 }; multi f(Int $n) { $n * f($n - 1) }; f(10)', () => {
    const f = multi(
      'f',
      sub([0], () => 1),
      sub([Int], (n): number => n * f(n - 1)),
    );
    return f(10);
  }),
  same('multi f($ is rw) { True }; multi f($) { False }; my $x = 6; (f($x), f(42), f($x))', () => {
    const f = multi(
        'f',
        sub([param(Any, { is: 'rw' })], () => true),
        sub([Any], () => false),
      ),
      x = scalar(6);
    return [f(x), f(42), f(x)];
  }),
  same("multi f(*@) { 'slurpy' }; multi f($) { 'one' }; (f(1), f(), f(1, 2))", () => {
    const f = multi(
      'f',
      sub([slurpy()], () => 'slurpy'),
      sub([Any], () => 'one'),
    );
    return [f(1), f(), f(1, 2)];
  }),
  same("multi f(@) { 'list' }; multi f($) { 'item' }; (f([1]), f('a'), f((1, 2).Seq))", () => {
    const f = multi(
      'f',
      sub([Positional], () => 'list'),
      sub([Any], () => 'item'),
    );
    return [f(array(1)), f('a'), f(seq([1, 2]))];
  }),
  same("multi f($) { 'plain' }; multi f($, :$x!) { 'x' }; (f(1), f(1, x => 1))", () => {
    const f = multi(
      'f',
      sub([Any], () => 'plain'),
      sub([Any, named('x', Any, { required: true })], () => 'x'),
    );
    return [f(1), f(1, namedArgs({ x: 1 }))];
  }),
  same('multi f(@ []) { 0 }; multi f(@ [$h, *@t]) { $h + f(@t) }; f([1, 2, 3])', () => {
    const f = multi(
      'f',
      sub([param(Positional, { unpack: [] })], () => 0),
      sub([param(Positional, { unpack: [Any, slurpy()] })], (_, h, t): number => Number(h) + f(t)),
    );
    return f(array(1, 2, 3));
  }),
  same(
    "my $*D = 1; multi f(| () where ?$*D) { 'on' }; multi f(| () where !$*D) { 'off' }; my $a = f(); $*D = 0; ($a, f())",
    () => {
      const D = dynamicVar('$*D', 1),
        f = multi(
          'f',
          sub([captureParam({ unpack: [], where: () => D.value })], () => 'on'),
          sub([captureParam({ unpack: [], where: () => !D.value })], () => 'off'),
        ),
        a = f();
      D.value = 0;
      return [a, f()];
    },
  ),
  same("proto f() {*}; multi f(|) { 'ok' }; (f(), (try f(|(42,))) // 'refused')", () => {
    const f = multi(
      { name: 'f', proto: [] },
      sub([captureParam()], () => 'ok'),
    );
    return [
      f(),
      definedOr(
        attempt(() => f(42)),
        'refused',
      ),
    ];
  }),
  same(
    "multi f(Int $) { 'int,' ~ callsame }; multi f(Cool $) { 'cool,' ~ callsame }; multi f(Any $) { 'any' }; f(1)",
    () =>
      multi(
        'f',
        sub([Int, dispatcher<string>()], (_, d) => 'int,' + d.callsame()),
        sub([Cool, dispatcher<string>()], (_, d) => 'cool,' + d.callsame()),
        sub([Any], () => 'any'),
      )(1),
  ),
  same('multi f(Int $n) { callwith($n + 1) }; multi f(Any $n) { $n }; f(1)', () =>
    multi(
      'f',
      sub([Int, dispatcher()], (n, d) => d.callwith(n + 1)),
      sub([Any], (n) => n),
    )(1),
  ),
  same('multi f(Int $) { callsame }; f(1)', () =>
    multi(
      'f',
      sub([Int, dispatcher()], (_, d) => d.callsame()),
    )(1),
  ),
  same("multi f(Str $s) { samewith($s.chars) }; multi f(Int $n) { $n * 2 }; f('abc')", () =>
    multi(
      'f',
      sub([Str, dispatcher()], (s, d) => d.samewith(s.length)),
      sub([Int], (n) => n * 2),
    )('abc'),
  ),
  same("multi f(*@ where True) { nextsame }; multi f(*@a) { @a }; f('foo')", () =>
    multi(
      'f',
      sub([slurpy({ where: () => true }), dispatcher()], (_, d) => d.callsame()),
      sub([slurpy()], (a) => a),
    )('foo'),
  ),
  same(
    String.raw`multi f(Int $) { }; multi f(Any $) { }; multi f(Str $) { }; (&f.candidates.elems, &f.cando(\(1)).elems)`,
    () => {
      const f = multi(
        'f',
        sub([Int], () => {}),
        sub([Any], () => {}),
        sub([Str], () => {}),
      );
      return [f.candidates.length, f.cando(capture(1)).length];
    },
  ),
  same("multi f(Int $) { 'i' }; multi f(Str $) { 's' }; f(all(1, 'a')).raku", () =>
    raku(
      multi(
        'f',
        sub([Int], () => 'i'),
        sub([Str], () => 's'),
      )(allOf(1, 'a')),
    ),
  ),
  same(
    String.raw`sub f($a) { $a + 1 }; my \h = &f.wrap(-> $a { callwith($a * 10) * 2 }); my $r = f(1); h.restore; ($r, f(1))`,
    () => {
      const f = sub([Int], (a) => a + 1),
        h = f.wrap(sub([Int, dispatcher<number>()], (a, d) => d.callwith(a * 10) * 2)),
        r = f(1);
      h.restore();
      return [r, f(1)];
    },
  ),
  each(
    VALUES,
    "multi f(Int $) { 'int' }; multi f(Str:D $) { 'str' }; multi f(@) { 'list' }; multi f(Animal $) { 'animal' }; multi f($) { 'any' }; f(§)",
    (x) =>
      multi(
        'f',
        sub([Int], () => 'int'),
        sub([Str.D], () => 'str'),
        sub([Positional], () => 'list'),
        sub([Animal], () => 'animal'),
        sub([Any], () => 'any'),
      )(x),
  ),
  same('multi f(Int $, $) { 1 }; multi f($, Int $) { 2 }; my $f = &f; $f(1, 1)', () =>
    multi(
      'f',
      sub([Int, Any], () => 1),
      sub([Any, Int], () => 2),
    )(1, 1),
  ),
  same('multi f(Int $, $) { 1 }; multi f($, Int $) is default { 2 }; f(1, 1)', () =>
    multi(
      'f',
      sub([Int, Any], () => 1),
      sub([Any, Int], () => 2, { default: true }),
    )(1, 1),
  ),
  same("multi f(Int $, $) { 'plain' }; multi f($, Int $ where 1) { 'where' }; f(1, 1)", () =>
    multi(
      'f',
      sub([Int, Any], () => 'plain'),
      sub([Any, Int.where(1)], () => 'where'),
    )(1, 1),
  ),
  same('multi f(Int $, $?) { 1 }; multi f(Int $) { 2 }; f(1)', () =>
    multi(
      'f',
      sub([Int, optional()], () => 1),
      sub([Int], () => 2),
    )(1),
  ),
  same('multi f(Int $) { 1 }; multi f(Int $, :$x) { 2 }; f(1)', () =>
    multi(
      'f',
      sub([Int], () => 1),
      sub([Int, named('x')], () => 2),
    )(1),
  ),
  same('multi f(Int:D $) { 1 }; multi f(Int $) { 2 }; my $f = &f; $f(1)', () =>
    multi(
      'f',
      sub([Int.D], () => 1),
      sub([Int], () => 2),
    )(1),
  ),
  same('multi f(Cool $ where 1) { 1 }; multi f(Int $) { 2 }; f(1)', () =>
    multi(
      'f',
      sub([Cool.where(1)], () => 1),
      sub([Int], () => 2),
    )(1),
  ),
  same("multi f(Int() $) { 1 }; multi f(Str $) { 2 }; (f('1'), f(1))", () => {
    const f = multi(
      'f',
      sub([coerce(Int)], () => 1),
      sub([Str], () => 2),
    );
    return [f('1'), f(1)];
  }),
  same("multi f(Int $) { 'i' }; multi f(UInt $) { 'u' }; (^300).map({ f($_ - 1) }).squish", () => {
    const f = multi(
      'f',
      sub([Int], () => 'i'),
      sub([UInt], () => 'u'),
    );
    return upto(300)
      .map((n) => f(n - 1))
      .squish();
  }),
  same(
    "multi f(Int $ where * > 0) { 'a' ~ callsame }; multi f(Int $ where * > 5) { 'b' ~ callsame }; multi f(Int $) { 'c' }; (f(9), f(1))",
    () => {
      const step = (tag: string, least: number) =>
        sub([Int.where((n) => n > least), dispatcher<string>()], (_n, d) => tag + d.callsame());
      const f = multi(
        'f',
        step('a', 0),
        step('b', 5),
        sub([Int], () => 'c'),
      );
      return [f(9), f(1)];
    },
  ),
  same(
    "my role R {}; my class K does R {}; multi f(R $) { 'r' }; multi f($) { 'any' }; (f(K.new), f(1))",
    () => {
      const R = role('R');
      const K = does(class {}, R);
      const f = multi(
        'f',
        sub([Any], () => 'any'),
        sub([R], () => 'r'),
      );
      return [f(new K()), f(1)];
    },
  ),
  // Enough calls for a generated dispatcher to take over.
  same(
    'multi f(Int $) { 1 }; multi f(Str $) { 1000 }; multi f($) { 1000000 }; (|(1, "a", 2.5, 3) xx 900).map(&f).sum',
    () => {
      const f = multi(
        'f',
        sub([Int], () => 1),
        sub([Str], () => 1000),
        sub([Any], () => 1000000),
      );
      return Array.from({ length: 900 }, () => [1, 'a', 2.5, 3])
        .flat()
        .reduce<number>((total, x) => total + f(x), 0);
    },
  ),
);
