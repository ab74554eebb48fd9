import { createReadStream } from 'node:fs';
import { expectTypeOf, test } from 'vitest';
import { hyper } from '@rakuish/hyper';
import { asyncSeq, Next, range, slip, type AsyncSeq } from '@rakuish/lists';
import { asyncLines } from '@rakuish/lists/node';

declare const words: AsyncGenerator<string>;
declare const body: ReadableStream<Uint8Array>;

test('an AsyncSeq knows its source, and sees through promises and signals', () => {
  expectTypeOf(asyncSeq(words)).toEqualTypeOf<AsyncSeq<string>>();
  expectTypeOf(asyncSeq(body)).toEqualTypeOf<AsyncSeq<Uint8Array>>();
  expectTypeOf(asyncSeq([Promise.resolve(1)])).toEqualTypeOf<AsyncSeq<number>>();
  expectTypeOf(asyncLines(createReadStream(''))).toEqualTypeOf<AsyncSeq<string>>();
  expectTypeOf(asyncLines(body)).toEqualTypeOf<AsyncSeq<string>>();
  const mapped = asyncSeq(words).map(async (word) => (word ? slip(1, 2) : Next), {
    signal: AbortSignal.abort(),
  });
  expectTypeOf(mapped).toEqualTypeOf<AsyncSeq<number>>();
  expectTypeOf(
    range(1, 2)
      .toAsync()
      .concatMap(() => words),
  ).toEqualTypeOf<AsyncSeq<string>>();
  expectTypeOf(asyncSeq(words).concatMap((word) => [Promise.resolve(word)])).toEqualTypeOf<
    AsyncSeq<string>
  >();
  expectTypeOf(asyncSeq(words).flatMap(async (word) => [[word.length]])).toEqualTypeOf<AsyncSeq<number>>();
  expectTypeOf(
    asyncSeq(['a', 1])
      .filter((each) => typeof each === 'string')
      .chunks(2),
  ).toEqualTypeOf<AsyncSeq<string[]>>();
});

test('its endings give promises', () => {
  expectTypeOf(asyncSeq(words).countBy(async (word) => word.length)).toEqualTypeOf<
    Promise<Map<number, number>>
  >();
  expectTypeOf(asyncSeq(words).reduce(async (total, word) => total + word.length, 0)).toEqualTypeOf<
    Promise<number>
  >();
  expectTypeOf(
    hyper(words)
      .map((word) => word.length)
      .toAsync()
      .sum(),
  ).toEqualTypeOf<Promise<number>>();
});
