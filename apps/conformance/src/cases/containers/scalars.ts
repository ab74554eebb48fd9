import {
  Any,
  attempt,
  coerce,
  dynamicVar,
  identical,
  Int,
  Nil,
  scalar,
  Str,
  subset,
  UInt,
  undefine,
  variable,
  withLet,
  withTemp,
} from '@rakuish/containers';
import { array, hash } from '@rakuish/lists';
import { each, same, topic } from '../../case';
import { Animal, Dog, Even } from '../../fixtures';
import { VALUES } from '../samples';

export default topic(
  'containers',
  'scalars',
  same('my $x; $x', () => scalar().value),
  same('my $x = 3; $x = Nil; $x', () => {
    const x = scalar(3);
    x.value = Nil;
    return x.value;
  }),
  same('my Int $x = 3; $x = Nil; $x', () => {
    const x = scalar(3, { of: Int });
    x.value = Nil;
    return x.value;
  }),
  same('my $x is default(42) = 1; $x = Any; $x', () => {
    const x = scalar<unknown, number>(1, { default: 42 });
    x.value = Any;
    return x.value;
  }),
  same('my $x is default(Nil) = 1; $x = Nil; $x', () => {
    const x = scalar(1, { default: Nil });
    x.value = Nil;
    return x.value;
  }),
  same('my $x is default(42) = 99; undefine $x; $x', () => {
    const x = scalar(99, { default: 42 });
    undefine(x);
    return x.value;
  }),
  same(
    'my $a; my Int $b = 42; my $c is default(42) = 2; ($a.VAR.default, $b.VAR.default, $c.VAR.default)',
    () => [scalar().default, scalar(42, { of: Int }).default, scalar(2, { default: 42 }).default],
  ),
  same('my Str $a; my $b = Str; ($a.VAR.of, $b.VAR.of, $a === $b)', () => {
    const a = scalar(Nil, { of: Str }),
      b = scalar(Str);
    return [a.of, b.of, identical(a, b)];
  }),
  same("my Int $x; my $s = 'a'; $x = $s", () => (scalar(Nil, { of: Int }).value = 'a' as never)),
  same("my Int $x = 1; my $s = 'a'; try $x = $s; $x", () => {
    const x = scalar(1, { of: Int });
    attempt(() => (x.value = 'a' as never));
    return x.value;
  }),
  same('my Int:D $x = 1; $x = Nil', () => (scalar(1, { of: Int.D }).value = Nil)),
  same('my Int:D $x is default(7) = 1; $x = Nil; $x', () => {
    const x = scalar(1, { of: Int.D, default: 7 });
    x.value = Nil;
    return x.value;
  }),
  same('my UInt $x = 1; my $n = -1; $x = $n', () => (scalar(1, { of: UInt }).value = -1)),
  same(
    'my subset Pairing of Int where * %% 2; my Pairing $x = 2; my $n = 3; $x = $n',
    () => (scalar(2, { of: subset('Pairing', Int, (n) => n % 2 === 0) }).value = 3),
  ),
  same('my $a = 1; my $b = $a; $a = 2; $b', () => {
    const a = scalar(1),
      b = scalar(a);
    a.value = 2;
    return b.value;
  }),
  same('my $a = 1; my $b := $a; $b = 2; $a', () => {
    const a = scalar(1),
      b = variable('$b');
    b.bind(a);
    b.value = 2;
    return a.value;
  }),
  same('my $k := 5; $k = Nil', () => {
    const k = variable('$k');
    k.bind(5);
    k.value = Nil;
  }),
  same('my $k := 5; $k := Nil; $k', () => {
    const k = variable('$k');
    k.bind(5);
    k.bind(Nil);
    return k.value;
  }),
  same('my $x = 1; my $in; { temp $x; $x = 2; $in = $x }; ($in, $x)', () => {
    const x = scalar(1);
    return [
      withTemp(x, () => {
        x.value = 2;
        return x.value;
      }),
      x.value,
    ];
  }),
  same("my $x = 1; sub f { let $x; $x = 2; 'ok' }; f; $x", () => {
    const x = scalar(1);
    withLet(x, () => {
      x.value = 2;
      return 'ok';
    });
    return x.value;
  }),
  same('my $x = 1; sub f { let $x; $x = 2; Nil }; f; $x', () => {
    const x = scalar(1);
    withLet(x, () => {
      x.value = 2;
    });
    return x.value;
  }),
  same("my $x = 1; sub f { let $x; $x = 2; die 'no' }; try f; $x", () => {
    const x = scalar(1);
    attempt(() =>
      withLet(x, () => {
        x.value = 2;
        throw new Error('no');
      }),
    );
    return x.value;
  }),
  same('my $*D = 1; sub f { $*D + 0 }; sub g { my $*D = 2; f }; (g(), f())', () => {
    const D = dynamicVar('$*D', 1),
      f = () => D.value;
    return [D.with(2, f), f()];
  }),
  each(VALUES, 'my $x = 1; $x = (§,)[0]; $x', (x) => {
    const s = scalar<unknown>(1);
    s.value = x;
    return s.value;
  }),
  each(VALUES, 'my Int $x = 1; $x = (§,)[0]; $x', (x) => {
    const s = scalar(1, { of: Int });
    s.value = x as number;
    return s.value;
  }),
  same("my Int() $x = '42'; $x", () => {
    const s = scalar(0, { of: coerce(Int) });
    s.value = '42' as never;
    return s.value;
  }),
  same("my Int $x is default('a')", () => scalar(Nil, { of: Int, default: 'a' as never })),
  same('my Animal $x = Dog.new; $x = Nil; $x', () => {
    const s = scalar(new Dog(), { of: Animal });
    s.value = Nil;
    return s.value;
  }),
  same('my Even $x = 2; $x = 4; $x', () => {
    const s = scalar(2, { of: Even });
    s.value = 4;
    return s.value;
  }),
  same('my @a = 1, 2; my $in; { temp @a; @a.push(3); $in = @a.elems }; ($in, @a)', () => {
    const a = array(1, 2);
    return [withTemp(a, () => a.push(3).elems()), a];
  }),
  same('my %h = a => 1; sub f { let %h; %h<a> = 2; Nil }; f; %h', () => {
    const h = hash({ a: 1 });
    withLet(h, () => void h.set('a', 2));
    return h;
  }),
);
