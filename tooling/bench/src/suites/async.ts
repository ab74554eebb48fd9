import { Readable } from 'node:stream';
import * as ops from 'iter-ops';
import * as ix from 'ix/asynciterable/index';
import * as ixo from 'ix/asynciterable/operators/index';
import pMap from 'p-map';
import { asyncSeq } from '@rakuish/lists';
import * as P from '@rakuish/lists/pipe';
import { compare, PIPE, US, type Contenders, type Row } from '../measure';

const N = 20_000;
const CONCURRENCY = 16;

// eslint-disable-next-line @typescript-eslint/require-await
async function* numbers(): AsyncGenerator<number> {
  for (let i = 0; i < N; i++) yield i;
}

const double = (n: number): number => n * 2;
const isThird = (n: number): boolean => n % 3 === 0;
const next = (n: number): number => n + 1;
const add = (a: number, b: number): number => a + b;

function concurrently(count: number, call: (n: number) => Promise<number>): Contenders {
  const items = Array.from({ length: count }, (_, i) => i);
  return {
    [US]: () => asyncSeq(items).map(call, { concurrency: CONCURRENCY }).toArray(),
    [PIPE]: () => P.pipeAsync(items, P.map(call, { concurrency: CONCURRENCY }), P.toArray()),
    'p-map': () => pMap(items, call, { concurrency: CONCURRENCY }),
    'Readable.map': () => Readable.from(items).map(call, { concurrency: CONCURRENCY }).toArray(),
  };
}

export async function* asyncSequences(): AsyncGenerator<Row> {
  yield await compare('map, filter, map, reduce over an async generator', 'ns an item', N, {
    [US]: () => asyncSeq(numbers()).map(double).filter(isThird).map(next).reduce(add, 0),
    [PIPE]: () => P.pipeAsync(numbers(), P.map(double), P.filter(isThird), P.map(next), P.reduce(add, 0)),
    IxJS: () =>
      ix.reduce(ix.from(numbers()).pipe(ixo.map(double), ixo.filter(isThird), ixo.map(next)), {
        callback: add,
        seed: 0,
      }),
    'iter-ops': () =>
      ops.pipeAsync(numbers(), ops.map(double), ops.filter(isThird), ops.map(next), ops.reduce(add, 0)).first,
    'Readable.map': () => Readable.from(numbers()).map(double).filter(isThird).map(next).reduce(add, 0),
    async 'by hand'() {
      let total = 0;
      for await (const n of numbers()) if (isThird(double(n))) total += next(double(n));
      return total;
    },
  });
  yield await compare(
    `${CONCURRENCY} calls at once, that end at once`,
    'ns an item',
    N,
    concurrently(N, (n) => Promise.resolve(n)),
  );
  const uneven = (n: number): Promise<number> =>
    new Promise((resolve) => setTimeout(resolve, 1 + ((n * 7919) % 10), n));
  yield await compare(
    `${CONCURRENCY} calls at once, of 1 to 10 ms`,
    'µs an item',
    400 * 1000,
    concurrently(400, uneven),
  );
  const rarelySlow = (n: number): Promise<number> =>
    new Promise((resolve) => setTimeout(resolve, n % 100 ? 2 : 60, n));
  yield await compare(
    `${CONCURRENCY} calls at once, of 2 ms, and one in 100 of 60`,
    'µs an item',
    400 * 1000,
    concurrently(400, rarelySlow),
  );
}
