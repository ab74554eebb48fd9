import { expectTypeOf, test } from 'vitest';
import { anyOf, scalar, type Container, type Junction, type Scalar, type Type } from '@rakuish/containers';
import { range, type RakuArray, type Seq } from '@rakuish/lists';
import {
  Any,
  Bool,
  captureParam,
  coerce,
  dispatcher,
  Int,
  multi,
  named,
  namedArgs,
  optional,
  param,
  Positional,
  slurpy,
  slurpyNamed,
  Str,
  sub,
  Whatever,
  type Capture,
  type Dispatcher,
} from '@rakuish/signatures';

test("a body's parameters come from its signature", () => {
  sub([Int, Date, String, 'on', Any], (...args) =>
    expectTypeOf(args).toEqualTypeOf<[number, Date, string, 'on', unknown]>(),
  );
  sub([optional(Int), optional(Str, { default: '' })], (...args) =>
    expectTypeOf(args).toEqualTypeOf<[number | Type<number>, string]>(),
  );
  sub([named('a', Int, { required: true }), named('b', Bool)], (...args) =>
    expectTypeOf(args).toEqualTypeOf<[number, boolean | Type<boolean>]>(),
  );
  sub([slurpy(), slurpyNamed()], (...args) =>
    expectTypeOf(args).toEqualTypeOf<[RakuArray, Record<string, unknown>]>(),
  );
  sub([param(Int, { is: 'rw' }), param(Str, { is: 'copy' })], (...args) =>
    expectTypeOf(args).toEqualTypeOf<[Container<number>, Scalar<string>]>(),
  );
  sub([param(Positional, { unpack: [Int, slurpy()] }), Str], (...args) =>
    expectTypeOf(args).toEqualTypeOf<[Positional, number, RakuArray, string]>(),
  );
  sub([captureParam(), dispatcher<string>()], (...args) =>
    expectTypeOf(args).toEqualTypeOf<[Capture, Dispatcher<string>]>(),
  );
  param(Int, { where: (n) => expectTypeOf(n).toEqualTypeOf<number>() });
});

test('a sub takes what its signature does', () => {
  const pad = sub([Str, optional(Int), named('with', Str)], (text) => text);
  expectTypeOf([
    pad('a'),
    pad('a', scalar(1)),
    pad('a', namedArgs({ with: '.' })),
    pad('a', 1, namedArgs({ with: '.' })),
  ]).toEqualTypeOf<string[]>();
  expectTypeOf(pad(anyOf('a', 'b'))).toEqualTypeOf<Junction<string>>();
  expectTypeOf(sub([coerce(Int)], (n) => n)('1')).toEqualTypeOf<number>();
  expectTypeOf(sub([Int, Str], (n) => n).assuming(Whatever, 'a')(1)).toEqualTypeOf<number>();
  // @ts-expect-error too few
  pad();
  // @ts-expect-error the wrong type
  pad('a', 'b');
  // @ts-expect-error the wrong type for a name
  pad('a', namedArgs({ with: 1 }));
  // @ts-expect-error an unknown name
  pad('a', namedArgs({ width: 1 }));
  // @ts-expect-error a required name is missing
  sub([named('n', Int, { required: true })], (n) => n)();
  // @ts-expect-error rw needs a container
  sub([param(Int, { is: 'rw' })], () => 0)(1);
});

test('a multi gives the result of the narrowest candidate', () => {
  const f = multi(
    'f',
    sub([Any], () => null),
    sub([Int], (n) => n),
    sub([Str, Str], (a, b) => a + b),
  );
  expectTypeOf(f(1)).toEqualTypeOf<number>();
  expectTypeOf(f(true)).toEqualTypeOf<null>();
  expectTypeOf(f('a', 'b')).toEqualTypeOf<string>();
  expectTypeOf(f.add(sub([Date], () => [1]))(new Date())).toEqualTypeOf<number[]>();
  expectTypeOf(range(1, 2).map(multi('g', sub([Int], String), sub([Str], Number)))).toEqualTypeOf<
    Seq<string | number>
  >();
  // @ts-expect-error no candidate takes these
  f('a', 1);
});

test('fifty candidates are not too deep', () => {
  const many = multi(
    'many',
    sub([0, Str], () => '0' as const),
    sub([1, Str], () => '1' as const),
    sub([2, Str], () => '2' as const),
    sub([3, Str], () => '3' as const),
    sub([4, Str], () => '4' as const),
    sub([5, Str], () => '5' as const),
    sub([6, Str], () => '6' as const),
    sub([7, Str], () => '7' as const),
    sub([8, Str], () => '8' as const),
    sub([9, Str], () => '9' as const),
    sub([10, Str], () => '10' as const),
    sub([11, Str], () => '11' as const),
    sub([12, Str], () => '12' as const),
    sub([13, Str], () => '13' as const),
    sub([14, Str], () => '14' as const),
    sub([15, Str], () => '15' as const),
    sub([16, Str], () => '16' as const),
    sub([17, Str], () => '17' as const),
    sub([18, Str], () => '18' as const),
    sub([19, Str], () => '19' as const),
    sub([20, Str], () => '20' as const),
    sub([21, Str], () => '21' as const),
    sub([22, Str], () => '22' as const),
    sub([23, Str], () => '23' as const),
    sub([24, Str], () => '24' as const),
    sub([25, Str], () => '25' as const),
    sub([26, Str], () => '26' as const),
    sub([27, Str], () => '27' as const),
    sub([28, Str], () => '28' as const),
    sub([29, Str], () => '29' as const),
    sub([30, Str], () => '30' as const),
    sub([31, Str], () => '31' as const),
    sub([32, Str], () => '32' as const),
    sub([33, Str], () => '33' as const),
    sub([34, Str], () => '34' as const),
    sub([35, Str], () => '35' as const),
    sub([36, Str], () => '36' as const),
    sub([37, Str], () => '37' as const),
    sub([38, Str], () => '38' as const),
    sub([39, Str], () => '39' as const),
    sub([40, Str], () => '40' as const),
    sub([41, Str], () => '41' as const),
    sub([42, Str], () => '42' as const),
    sub([43, Str], () => '43' as const),
    sub([44, Str], () => '44' as const),
    sub([45, Str], () => '45' as const),
    sub([46, Str], () => '46' as const),
    sub([47, Str], () => '47' as const),
    sub([48, Str], () => '48' as const),
    sub([49, Str], () => '49' as const),
  );
  expectTypeOf(many(49, 'a')).toEqualTypeOf<'49'>();
  // @ts-expect-error there is no such candidate
  many(50, 'a');
});
