import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type as ark } from 'arktype';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { scalar, type Type } from '@rakuish/containers';
import { list, range, RakuArray, type Seq } from '@rakuish/lists';
import {
  Any,
  arrayOf,
  Bool,
  Callable,
  callableOf,
  coerce,
  Int,
  lazyType,
  maybe,
  multi,
  multiMethod,
  named,
  namedArgs,
  Num,
  optionsOf,
  positionalOf,
  recordOf,
  rest,
  schema,
  shape,
  Str,
  sub,
  subset,
  typeCapture,
  union,
} from '@rakuish/signatures';

type Disc = { kind: 'disc'; r: number };
interface Box {
  kind: 'box';
  sides: readonly number[];
}
type Cone = { kind: 'cone' };
declare const figure: Disc | Box;
declare const anyFigure: Disc | Box | Cone;
declare const either: string | number;
declare const unknown: unknown;

const area = multi(
  'area',
  sub([shape({ kind: 'disc', r: Num })], ({ r }) => r),
  sub([shape({ kind: 'box', sides: arrayOf(Num) })], ({ sides }) => sides.join()),
);

test('a type for data infers what it gives', () => {
  const User = shape({
    kind: 'user',
    nick: union(Str, undefined),
    extra: Any,
    born: Date,
    address: { lines: arrayOf(Str) },
    scores: recordOf(union(Int, null)),
    age: maybe(Int),
    port: maybe(Int, { default: 80 }),
  });
  expectTypeOf(User.parse(unknown)).toEqualTypeOf<{
    kind: 'user';
    nick?: string | undefined;
    extra?: unknown;
    born: Date;
    address: { lines: string[] };
    scores: Record<string, number | null>;
    age?: number | undefined;
    port: number;
  }>();
  expectTypeOf(list<unknown[]>(1).grep(union(Str, 404))).toEqualTypeOf<Seq<string | 404>>();
  expectTypeOf(scalar({ n: 1 }, { of: shape({ n: Int }) }).value).toEqualTypeOf<{ n: number }>();
  const Point = shape({ x: Num });
  if (Point.accepts(unknown)) expectTypeOf(unknown).toEqualTypeOf<{ x: number }>();
});

test('a type is a Standard Schema, with its input and its output', () => {
  const Server = subset(
    'Server',
    shape({ port: coerce(Int, { from: Str }), tls: maybe(Bool, { default: true }) }),
    Boolean,
  );
  expectTypeOf(Server).toExtend<StandardSchemaV1>();
  expectTypeOf(Int).toExtend<StandardSchemaV1<number, number>>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof Server>>().toEqualTypeOf<{ port: number; tls: boolean }>();
  expectTypeOf<StandardSchemaV1.InferInput<typeof Server>>().toEqualTypeOf<{
    port: number | string;
    tls?: boolean | undefined;
  }>();
});

test("a caller gives a schema's input, and a body gets its output", () => {
  const lengths = sub(
    [
      schema(z.string().transform((text) => text.length)),
      schema(
        v.pipe(
          v.string(),
          v.transform((text) => text !== ''),
        ),
      ),
      schema(ark({ at: 'string.date.parse' })),
    ],
    (...args) => expectTypeOf(args).toEqualTypeOf<[number, boolean, { at: Date }]>(),
  );
  lengths('a', 'b', { at: '2020-01-01' });
  // @ts-expect-error that is the output
  lengths(1, 'b', { at: '2020-01-01' });
});

test('a call may give what the types take at run time', () => {
  const count = sub([shape({ id: Int, user: { tags: arrayOf(Str) } })], ({ user }) => user.tags.length);
  const frozen = { id: 1, user: { tags: ['a'] } } as const;
  count(frozen);
  count({ id: 1, extra: 1, user: { extra: 1, tags: list('a') } });
  // @ts-expect-error an element of the wrong type
  count({ id: 1, user: { tags: [1] } });
  // @ts-expect-error a field is missing
  count({ user: { tags: [] } });
  sub([arrayOf(Int)], (all) => all)(range(1, 3));
});

test('maybe, rest and optionsOf are typed as in plain TypeScript', () => {
  const get = sub(
    [maybe(Bool), maybe(Num, { default: 5 }), optionsOf({ retries: 3, quiet: false, token: Str })],
    (...args) =>
      expectTypeOf(args).toEqualTypeOf<
        [boolean | undefined, number, { retries: number; quiet: boolean; token?: string | undefined }]
      >(),
  );
  get();
  get(undefined, undefined, { quiet: true });
  // @ts-expect-error a misspelt option
  get(true, 1, { retries: 1, quite: true });
  // @ts-expect-error a default of the wrong type
  maybe(Num, { default: 'a' });
  const total = sub([Str, rest(Int), named('by', Int, { default: 1 })], (_, all) => all);
  expectTypeOf([
    total('a'),
    total('a', 1, 2),
    total('a', ...[1, 2].reverse(), namedArgs({ by: 2 })),
  ]).toEqualTypeOf<number[][]>();
  // @ts-expect-error an argument of the wrong type
  total('a', 1, 'b');
});

test('a multi takes a union, and gives the union of the results', () => {
  const subs = [sub([Num], () => 'num' as const), sub([Str], () => 'str' as const)] as const;
  expectTypeOf(multi('f', ...subs)(either)).toEqualTypeOf<'num' | 'str'>();
  const open = multi(
    'f',
    ...subs,
    sub([Any], () => 'any' as const),
    sub([0], () => 'zero' as const),
  );
  expectTypeOf(open(either)).toEqualTypeOf<'num' | 'str' | 'zero'>();
  expectTypeOf(open(unknown)).toEqualTypeOf<'num' | 'str' | 'zero' | 'any'>();
  expectTypeOf([open(1)]).toEqualTypeOf<'num'[]>();
  const meet = multi(
    'meet',
    sub([Num, Num], () => 1 as const),
    sub([Str, union(Num, Str)], () => 2 as const),
  );
  expectTypeOf(meet(either, 1)).toEqualTypeOf<1 | 2>();
  // @ts-expect-error nothing takes a number and a string
  meet(either, either);
  const sum = multi(
    'sum',
    sub([rest(Num)], () => 1 as const),
    sub([Str, rest(Num)], () => 2 as const),
  );
  expectTypeOf(sum(either, 1, 2)).toEqualTypeOf<1 | 2>();
  expectTypeOf(sum(...[1, 2].reverse())).toEqualTypeOf<1>();
});

test('a discriminated union needs a candidate for each member', () => {
  expectTypeOf(area(figure)).toEqualTypeOf<number | string>();
  expectTypeOf(area({ kind: 'disc', r: 1, extra: true })).toEqualTypeOf<number>();
  expectTypeOf(area({ kind: 'box', sides: [1, 2] })).toEqualTypeOf<string>();
  // @ts-expect-error no candidate takes a cone
  area(anyFigure);
  expectTypeOf(area.add(sub([shape({ kind: 'cone' })], () => null))(anyFigure)).toEqualTypeOf<
    number | string | null
  >();
  const toggle = multi(
    'toggle',
    sub([shape({ on: true })], () => 1 as const),
    sub([shape({ on: false })], () => 0 as const),
  );
  expectTypeOf(toggle({ on: either === 1 })).toEqualTypeOf<0 | 1>();
});

test('a union may also be inside the argument, at any depth, or the bound of a type parameter', () => {
  interface Action {
    id: number;
    payload: { kind: 'a' | 'b'; note?: string };
  }
  const action = unknown as Action;
  const onA = sub([shape({ payload: { kind: 'a' } })], () => 'a' as const);
  const onNoted = sub([shape({ payload: { kind: 'b', note: Str } })], () => 'noted' as const);
  const onBare = sub([shape({ payload: { kind: 'b', note: undefined } })], () => 'bare' as const);
  expectTypeOf(multi('f', onA, onNoted, onBare)(action)).toEqualTypeOf<'a' | 'noted' | 'bare'>();
  // @ts-expect-error nothing takes a b without a note
  multi('f', onA, onNoted)(action);
  const areaOf = <T extends Disc | Box>(each: T): number | string => area(each);
  expectTypeOf(areaOf(figure)).toEqualTypeOf<number | string>();
});

test('a result has the type of a fallback that may run', () => {
  const fallback = sub([Any], () => null);
  expectTypeOf(multi('f', sub([schema(z.email())], String), fallback)('x')).toEqualTypeOf<string | null>();
  expectTypeOf(multi('f', sub([schema(z.email())], String), sub([Str], Number))('x')).toEqualTypeOf<
    string | number
  >();
  const f = multi(
    'f',
    sub([shape({ kind: 'a' })], () => 1),
    sub([recordOf(Str)], () => 'a'),
    fallback,
  );
  expectTypeOf(f(JSON.parse('1'))).toEqualTypeOf<number | string | null>();
  expectTypeOf(f(unknown as object)).toEqualTypeOf<number | string | null>();
});

test('a result has the type of each candidate that an interface or a spread may reach', () => {
  interface Scores {
    best: number;
  }
  interface Names {
    first: string;
  }
  const f = multi(
    'f',
    sub([recordOf(Num)], () => 1),
    sub([Any], () => 'any'),
  );
  expectTypeOf(f(unknown as Scores)).toEqualTypeOf<number | string>();
  expectTypeOf(f(unknown as Names)).toEqualTypeOf<string>();
  const g = multi(
    'g',
    sub([rest(Num)], () => 1),
    sub([Num, Num], () => 'two'),
    sub([Str], () => null),
  );
  expectTypeOf(g(...(unknown as number[]))).toEqualTypeOf<number | string>();
  expectTypeOf(g(1, 2, 3, ...(unknown as number[]))).toEqualTypeOf<number>();
});

test('a coercion keeps its source through D and where, and converts a result', () => {
  const Whole = coerce(Int, { from: Str });
  sub([Whole.D, coerce(Int).where(Boolean)], () => 0)('1', '2');
  expectTypeOf(sub([Str], String, { returns: Whole })('1')).toEqualTypeOf<number>();
});

test('a multi with shapes is checked as a callback too', () => {
  expectTypeOf(list(figure).map(area)).toEqualTypeOf<Seq<number | string>>();
  expectTypeOf(area).toExtend<(figure: Disc | Box) => number | string>();
  // @ts-expect-error no candidate takes a cone
  area satisfies (figure: Disc | Box | Cone) => unknown;
});

test('the shape that asks more gives the result', () => {
  const f = multi(
    'f',
    sub([shape({ x: Num })], () => 'x' as const),
    sub([shape({ x: Num, y: Num })], () => 'xy' as const),
  );
  expectTypeOf(f({ x: 1 })).toEqualTypeOf<'x'>();
  expectTypeOf(f({ x: 1, y: 2 })).toEqualTypeOf<'xy'>();
});

test("a multi's arguments and result can still be named", () => {
  const f = multi(
    'f',
    sub([Int], () => 1),
    sub([Str, Str], () => 'a'),
  );
  expectTypeOf<Parameters<typeof f>>().toEqualTypeOf<(typeof f.candidates)[number]['~arguments']>();
  expectTypeOf<ReturnType<typeof f>>().toEqualTypeOf<number | string>();
  f(...(unknown as Parameters<typeof f>));
});

test('generic code compiles', () => {
  function page<T>(item: Type<T>, first: T): T[] {
    const Page: Type<{ items: T[]; first: T }> = shape({ items: arrayOf(item), first: item });
    return [...Page.parse(unknown).items, sub([shape({ item })], (box) => box.item)({ item: first })];
  }
  expectTypeOf(page(Int, 1)).toEqualTypeOf<number[]>();
  const size = multi(
    'size',
    sub([Str], (text) => text.length),
    sub([Int], (n) => n),
  );
  const sizeOf = <T extends string>(text: T): number => size(text);
  expectTypeOf(sizeOf('a')).toEqualTypeOf<number>();
});

test('a recursive type is written out once', () => {
  type Json = string | number | null | Json[] | { [key: string]: Json };
  const inner = lazyType((): Type<Json> => Json);
  const Json: Type<Json> = union(Str, Num, null, arrayOf(inner), recordOf(inner));
  sub([arrayOf(Json)], (all) => expectTypeOf(all).toEqualTypeOf<Json[]>())([{ a: [1] }]);
});

test('an open multi has its declared type, and checks what is added', () => {
  const draw = multi<(figure: Disc | Box, scale?: number) => string>('draw');
  expectTypeOf(draw(figure)).toEqualTypeOf<string>();
  draw.add(
    sub([shape({ kind: 'disc' }), maybe(Num)], () => 'o'),
    sub([shape({ kind: 'box' }), Int], () => '#'),
  );
  draw.add(
    sub([Any], () => '?'),
    sub([rest()], () => '?'),
  );
  // @ts-expect-error the wrong result
  draw.add(sub([shape({ kind: 'disc' })], () => 1));
  // @ts-expect-error no such figure
  draw.add(sub([shape({ kind: 'cone' })], () => '^'));
  // @ts-expect-error a misspelt field
  draw.add(sub([shape({ kind: 'disc', radius: Num })], () => 'o'));
  // @ts-expect-error the wrong type of scale
  draw.add(sub([shape({ kind: 'disc' }), Str], () => 'o'));
  // @ts-expect-error too many parameters
  draw.add(sub([Any, Any, Any], () => 'o'));
  // @ts-expect-error not the declared type
  draw(anyFigure);
  multi<(node: { kind: string; id: number }) => void>('visit').add(
    sub([shape({ kind: 'leaf', size: Int })], () => 1),
  );
});

test('a multi method is checked against its declaration', () => {
  class Printer {
    declare show: (value: string | number) => string;
  }
  multiMethod(Printer, 'show', sub([Int], String));
  // @ts-expect-error the wrong result
  multiMethod(Printer, 'show', sub([Int], Number));
  multiMethod(Printer, 'undeclared', sub([Int, Int], Math.max));
});

test('functions and classes are types', () => {
  sub([Callable], (fn) => fn(1))((n: number) => n + 1);
  const apply = sub([callableOf([Int], { returns: Str })], (fn) => fn(1));
  expectTypeOf(apply((n) => n.toFixed())).toEqualTypeOf<string>();
  // @ts-expect-error the wrong result
  apply((n) => n);
  class Money {
    private constructor(readonly cents: number) {}
  }
  sub([Money, shape({ price: Money })], (...args) =>
    expectTypeOf(args).toEqualTypeOf<[Money, { price: Money }]>(),
  );
  // @ts-expect-error a predicate is no type
  sub([(n: number) => n > 0], () => 0);
  sub([positionalOf(Int), typeCapture('T', Str)], (...args) =>
    expectTypeOf(args).toEqualTypeOf<[RakuArray<number>, string]>(),
  )(new RakuArray({ of: Int }), 'a');
});
