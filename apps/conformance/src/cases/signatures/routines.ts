import { allOf, Any, anyOf, gist, Int, Mu, raku, Str, typeOf, Whatever } from '@rakuish/containers';
import {
  captureParam,
  dispatcher,
  named,
  namedArgs,
  optional,
  param,
  signature,
  slurpy,
  slurpyNamed,
  sub,
} from '@rakuish/signatures';
import { same, topic } from '../../case';

export default topic(
  'signatures',
  'routines',
  same(String.raw`my \s = :($a, $b?, :$c); (s.arity, s.count, :($a, *@b).count)`, () => {
    const s = signature(Any, optional(), named('c'));
    return [s.arity, s.count, signature(Any, slurpy()).count];
  }),
  same(':(Int:D $n, Str $s?, *@rest, :$v).raku', () =>
    raku(
      signature(
        param(Int.D, { name: 'n' }),
        optional(Str, { name: 's' }),
        slurpy({ name: 'rest' }),
        named('v'),
      ),
    ),
  ),
  same(`sub f($a, $b, $c) { "$a$b$c" }; &f.assuming(*, 'B', *)('A', 'C')`, () =>
    sub([Str, Str, Str], (a, b, c) => a + b + c).assuming(Whatever, 'B', Whatever)('A', 'C'),
  ),
  same('sub f($a) { $a * 2 }; f(any(1, 2)).raku', () => raku(sub([Int], (a) => a * 2)(anyOf(1, 2)))),
  same('sub f($a, $b) { $a + $b }; f(any(1, 2), all(10, 20)).raku', () =>
    raku(sub([Int, Int], (a, b) => a + b)(anyOf(1, 2), allOf(10, 20))),
  ),
  same('sub f(Mu $a) { $a.^name }; f(any(1, 2))', () => sub([Mu], (a) => typeOf(a).name)(anyOf(1, 2))),
  same(':($a, $b?, :$c = 5, Int :v(:$w)!, *%r).gist', () =>
    gist(
      signature(
        param(Any, { name: 'a' }),
        optional(Any, { name: 'b' }),
        named('c', Any, { default: 5 }),
        named('w', Int, { required: true, aliases: ['v'] }),
        slurpyNamed({ name: 'r' }),
      ),
    ),
  ),
  same(':(Int $, 1, $y is rw, |c).raku', () =>
    raku(signature(Int, 1, param(Any, { name: 'y', is: 'rw' }), captureParam({ name: 'c' }))),
  ),
  same(`sub f($a, $b, :$c) { "$a$b$c" }; &f.assuming('A', :c<C>)('B')`, () =>
    sub([Str, Str, named('c', Str, { default: '' })], (a, b, c) => a + b + c).assuming(
      'A',
      namedArgs({ c: 'C' }),
    )('B'),
  ),
  same(
    'sub f($a, $b) { }; &f.assuming(1).signature.arity',
    () => sub([Any, Any], () => 0).assuming(1).signature.arity,
  ),
  same(
    `sub f($a) { "f$a" }; &f.wrap(-> $a { 'x' ~ callsame }); &f.wrap(-> $a { 'y' ~ callsame }); f(1)`,
    () => {
      const f = sub([Int], (n) => `f${n}`);
      for (const tag of 'xy') f.wrap(sub([Any, dispatcher<string>()], (_a, d) => tag + d.callsame()));
      return f(1);
    },
  ),
);
