// Types for plain data, beside the real libraries that make and use Standard Schemas.
import { sValidator } from '@hono/standard-validator';
import { initTRPC } from '@trpc/server';
import { type as ark } from 'arktype';
import { Hono } from 'hono';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { attempt, smartmatch } from '@rakuish/containers';
import { hyper } from '@rakuish/hyper';
import {
  Any,
  arrayOf,
  callableOf,
  coerce,
  Int,
  lazyType,
  maybe,
  multi,
  multiMethod,
  optionsOf,
  rest,
  schema,
  shape,
  Str,
  sub,
  typeCapture,
  union,
} from '@rakuish/signatures';

const messageOf = (run) => attempt(run).exception.message;
const deep = Array.from({ length: 1e5 }).reduce((inner) => [inner], []);
const zodNested = z.array(z.lazy(() => zodNested));
const valibotNested = v.array(v.lazy(() => valibotNested));

describe.each([
  ['zod', z.object({ tags: z.array(z.string().trim()) }), (s, value) => s.safeParse(value), zodNested],
  ['valibot', v.object({ tags: v.array(v.pipe(v.string(), v.trim())) }), v.safeParse, valibotNested],
  [
    'ArkType',
    ark({ tags: 'string.trim[]' }),
    (s, value) => s(value),
    ark.module({ nested: 'nested[]' }).nested,
  ],
])('a schema of %s', (_, User, safeParse, Nested) => {
  const [good, bad] = [{ tags: [' a '] }, { tags: ['a', 7] }];

  test('gives a body its output, hot or cold, and leaves the argument alone', () => {
    const tagsOf = multi(
      'tagsOf',
      sub([Any], () => 'none'),
      sub([shape({ user: schema(User) })], ({ user }) => user.tags),
    );
    const answers = Array.from({ length: 300 }, () => [tagsOf({ user: good }), tagsOf({ user: bad })]);
    expect([answers[0], answers.at(-1), good.tags]).toEqual([[['a'], 'none'], [['a'], 'none'], [' a ']]);
  });

  test('has its path in the error', () => {
    expect(messageOf(() => sub([shape({ user: schema(User) })], () => 0)({ user: bad }))).toContain(
      'at user.tags[1], ',
    );
  });

  test('is pointed to schema() wherever it is given bare', () => {
    for (const run of [
      () => Any.where((value) => safeParse(User, value)).accepts(bad),
      () => Any.where((value) => User['~standard'].validate(value)).accepts(bad),
      () => Any.where(User),
      () => sub([User], () => 0),
      () => shape({ User }),
      () => smartmatch(bad, User),
    ])
      expect(messageOf(run)).toContain('use schema(s)');
  });

  test('overflows no stack', () => {
    expect(attempt(() => schema(Nested).accepts(deep)).exception.code).toBe('X::Data::TooDeep');
  });
});

test.each([
  z.string().refine(async () => true),
  v.pipeAsync(
    v.string(),
    v.checkAsync(async () => true),
  ),
])('an async schema is refused', (Async) => {
  expect(messageOf(() => schema(Async).accepts('a'))).toContain('is async');
});

const Order = shape({ items: arrayOf({ count: coerce(Int) }), note: maybe(Str, { default: '' }) });

test('tRPC takes a type as the input of a procedure', async () => {
  const t = initTRPC.create();
  const caller = t.createCallerFactory(
    t.router({ order: t.procedure.input(Order).query(({ input }) => input) }),
  )({});
  expect(await caller.order({ items: [{ count: '2' }] })).toEqual({ items: [{ count: 2 }], note: '' });
  await expect(caller.order({ items: [{}] })).rejects.toMatchObject({ code: 'BAD_REQUEST' });
});

test('Hono validates a request with a type', async () => {
  const app = new Hono().post('/', sValidator('json', Order), (context) =>
    context.json(context.req.valid('json')),
  );
  const post = async (body) => {
    const headers = { 'content-type': 'application/json' };
    const response = await app.request('/', { method: 'POST', headers, body: JSON.stringify(body) });
    return [response.status, await response.json()];
  };
  expect(await post({ items: [{ count: '2' }] })).toEqual([200, { items: [{ count: 2 }], note: '' }]);
  expect(await post({ items: [{ count: 'x' }] })).toMatchObject([
    400,
    { error: [{ path: ['items', 0, 'count'] }] },
  ]);
});

test('the types and the routines that use them travel to threads, hot or cold', () => {
  const Tree = shape({ kids: arrayOf(lazyType(() => Tree)) });
  const T = typeCapture('T');
  class Base {}
  class Derived extends Base {}
  multiMethod(
    Base,
    'name',
    sub([Int], () => 'base'),
  );
  multiMethod(
    Derived,
    'name',
    sub([Str], () => 'derived'),
  );
  const describe = multi(
    'describe',
    sub([Order, optionsOf({ by: 2 })], ({ items }, { by }) => items[0].count * by),
    sub([union(Tree, null).where(Boolean)], () => 'tree'),
    sub([T, rest(T)], () => 'alike'),
    sub([callableOf([Int]), Int], (fn, n) => fn(n)),
  );
  const work = (n) => [
    describe({ items: [{ count: `${n}` }] }),
    describe({ kids: [{ kids: [] }] }),
    describe(n, n),
    describe((x) => -x, n + 1),
    new Derived().name(n),
  ];
  const numbers = Array.from({ length: 600 }, (_, n) => n);
  const cold = hyper(numbers).map(work).toArray();
  expect(cold).toEqual(numbers.map(work));
  expect(hyper(numbers).map(work).toArray()).toEqual(cold);
  expect(
    hyper([{ kids: [] }, 1])
      .grep(Tree)
      .toArray(),
  ).toEqual([{ kids: [] }]);
});
