import { expectTypeOf } from 'vitest';
import { asyncSeq, range, seq } from '@rakuish/lists';
import {
  chunks,
  concat,
  count,
  countBy,
  descending,
  difference,
  drop,
  dropWhile,
  entries,
  filter,
  find,
  flat,
  flatMap,
  forEach,
  groupBy,
  includes,
  join,
  map,
  maxBy,
  merge,
  partition,
  pipe,
  pipeAsync,
  reduce,
  reverse,
  scan,
  sortBy,
  sum,
  take,
  takeWhile,
  toArray,
  toMap,
  toSet,
  unique,
  uniqueBy,
  windows,
  zip,
  type Step,
} from '@rakuish/lists/pipe';

interface Order {
  id: number;
  tags: string[];
  paid?: Date;
}
declare const orders: Order[];
declare const mixed: (string | number | undefined)[];
declare const ids: AsyncIterable<number>;
declare const lookUp: (id: number) => Promise<Order>;

const long = pipe(
  orders,
  filter((order) => order.paid),
  sortBy(
    descending((order) => order.id),
    (order) => order.tags.length,
  ),
  uniqueBy((order) => order.id),
  flatMap((order) => order.tags),
  unique(),
  difference(['old']),
  map((tag, index) => tag.length + index),
  dropWhile((n) => n < 1),
  scan((total, n) => total + n, 0),
  windows(2),
  flat(),
  drop(1),
  reverse(),
  zip('abc'),
  entries(),
  toMap(),
);
expectTypeOf(long).toEqualTypeOf<Map<number, [number, string]>>();

expectTypeOf(pipe(orders, take(1))).toEqualTypeOf<Iterable<Order>>();
expectTypeOf(
  pipe(
    mixed,
    filter((value) => typeof value === 'string'),
    toArray(),
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(
  pipe(
    mixed,
    takeWhile((value) => value !== undefined),
    toSet(),
  ),
).toEqualTypeOf<Set<string | number>>();
expectTypeOf(
  pipe(
    mixed,
    find((value) => typeof value === 'number'),
  ),
).toEqualTypeOf<number | undefined>();
expectTypeOf(
  pipe(
    mixed,
    partition((value) => typeof value === 'string'),
  ),
).toEqualTypeOf<[string[], (number | undefined)[]]>();
expectTypeOf(
  pipe(
    orders,
    partition((order) => order.paid),
  ),
).toEqualTypeOf<[Order[], Order[]]>();
expectTypeOf(
  pipe(
    orders,
    groupBy((order) => order.id),
  ),
).toEqualTypeOf<Map<number, Order[]>>();
expectTypeOf(
  pipe(
    orders,
    maxBy((order) => order.id),
  ),
).toEqualTypeOf<Order | undefined>();
expectTypeOf(
  pipe(
    orders,
    reduce((total, order) => total + order.id, 0),
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  pipe(
    [1],
    reduce((a, b) => a + b),
  ),
).toEqualTypeOf<number>();
expectTypeOf(pipe([1], concat('a', [true]), toArray())).toEqualTypeOf<(number | string | boolean)[]>();
expectTypeOf(
  pipe(
    ['a'],
    flatMap((text) => (text ? text : [1])),
    toArray(),
  ),
).toEqualTypeOf<(string | number)[]>();
expectTypeOf(pipe([[[1]]], flat(2), sum())).toEqualTypeOf<number>();
expectTypeOf(pipe(range(1, 3), chunks(2), join())).toEqualTypeOf<string>();
expectTypeOf(pipe([1], map(lookUp), toArray())).toEqualTypeOf<Promise<Order>[]>();
expectTypeOf(pipe(mixed, includes(1))).toEqualTypeOf<boolean>();

const firstPaid: Step<Order, Order> = filter((order) => order.paid);
expectTypeOf(pipe(orders, firstPaid, count())).toEqualTypeOf<number>();

// A callback for a wider type leaves the values their own.
const hasId = (record: { id: number }): boolean => record.id > 0;
const idOf = (record: { id: number }): number => record.id;
declare const isText: (value: unknown) => value is string;
expectTypeOf(
  pipe(orders, filter(hasId), sortBy(idOf, descending(idOf)), uniqueBy(idOf), maxBy(idOf)),
).toEqualTypeOf<Order | undefined>();
expectTypeOf(pipe(orders, dropWhile(hasId), groupBy(idOf))).toEqualTypeOf<Map<number, Order[]>>();
expectTypeOf(pipe(mixed, filter(Boolean), toArray())).toEqualTypeOf<typeof mixed>();
expectTypeOf(pipe(mixed, filter(isText), map(Number), toArray())).toEqualTypeOf<number[]>();
expectTypeOf(map(idOf)).toEqualTypeOf<Step<{ id: number }, number>>();
expectTypeOf(filter((order: Order) => order.paid)).toEqualTypeOf<Step<Order, Order>>();
expectTypeOf(sortBy((order: Order) => order.id)).toEqualTypeOf<Step<Order, Order>>();

// Generic code.
declare const isPresent: <T>(value: T | undefined) => value is T;
declare const isNotNil: <T>(value: T) => value is NonNullable<T>;
expectTypeOf(pipe(mixed, filter(isPresent), toArray())).toEqualTypeOf<(string | number)[]>();
expectTypeOf(pipe(mixed, takeWhile(isNotNil), toArray())).toEqualTypeOf<(string | number)[]>();
export const present = <T>(values: Iterable<T | undefined>): T[] =>
  pipe(
    values,
    filter((value): value is T => value !== undefined),
    toArray(),
  );
export const narrowed = <T, S extends T>(values: T[], guard: (value: T) => value is S): S[] =>
  pipe(values, filter(guard), toArray());
export const gathered = <T, U>(values: T[], fn: (value: T) => U[]): U[] =>
  pipe(values, flatMap(fn), take(3), toArray());
export const flattened = <T>(values: T[][]): T[] => pipe(values, flat(), toArray());
export const halves = <T>(values: T[], test: (value: T) => boolean): [T[], T[]] =>
  pipe(values, partition(test));
export const total = <T extends number>(values: T[]): number => pipe(values, sum());

// Async.
expectTypeOf(
  pipeAsync(
    ids,
    map(lookUp, { concurrency: 8 }),
    filter(async (order) => order.paid),
    toArray(),
  ),
).toEqualTypeOf<Promise<Order[]>>();
expectTypeOf(
  pipeAsync(
    [lookUp(1)],
    countBy(async (order) => order.id),
  ),
).toEqualTypeOf<Promise<Map<number, number>>>();
expectTypeOf(
  pipeAsync(
    orders,
    flatMap(() => ids, { concurrency: 2 }),
    chunks(9, { within: 5 }),
  ),
).toEqualTypeOf<AsyncIterable<number[]>>();
expectTypeOf(
  pipeAsync(
    ids,
    reduce(async (sum, id) => sum + id, 0),
  ),
).toEqualTypeOf<Promise<number>>();
expectTypeOf(pipeAsync(merge(ids, ['a']), toArray())).toEqualTypeOf<Promise<(string | number)[]>>();
expectTypeOf(pipeAsync(orders, merge(ids), zip(ids), toArray())).toEqualTypeOf<
  Promise<[number | Order, number][]>
>();
expectTypeOf(pipeAsync(asyncSeq(ids), forEach(lookUp, { concurrency: 2 }))).toEqualTypeOf<Promise<void>>();
expectTypeOf(pipeAsync(new ReadableStream<string>(), toArray())).toEqualTypeOf<Promise<string[]>>();

pipe(
  orders,
  // @ts-expect-error A callback for another type.
  map((text: string) => text),
  toArray(),
);
// @ts-expect-error Texts have no sum.
pipe(['a'], sum());
// @ts-expect-error It could never be found.
pipe([1], includes('a'));
// @ts-expect-error Nothing follows an ending.
pipe([1], toArray(), count());
// @ts-expect-error Only pipeAsync waits.
pipe([1], map(lookUp, { concurrency: 2 }), toArray());
// @ts-expect-error The same for a source.
pipe(ids, toArray());

// The methods take no predicate that would be silently wrong, and still take any other matcher.
// @ts-expect-error It gets no index.
seq([1]).filter((_n: number, index: number) => index > 0);
// @ts-expect-error A predicate for another type.
seq([1]).some((text: string) => text === '');
// @ts-expect-error The same, of an AsyncSeq.
asyncSeq([1]).every((text: string) => text === '');
declare const anyObject: object;
seq([1])
  .grep({ a: 1 })
  .grep([1])
  .grep(/a/)
  .grep(new Set([1]))
  .grep(range(1, 2))
  .grep(anyObject)
  .grep(Boolean);
export const kept = <T>(values: T[], test: (value: T) => boolean): unknown[] =>
  seq(values).filter(test).toArray();
export const anyOf = <T extends Order>(values: T[], test: (value: Order) => boolean): boolean =>
  seq(values).some(test);
