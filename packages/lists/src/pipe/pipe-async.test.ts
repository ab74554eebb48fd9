import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { array, asyncSeq, list, range, seq, upto } from '..';
import {
  chunks,
  concat,
  count,
  filter,
  flatMap,
  forEach,
  map,
  merge,
  pipeAsync,
  take,
  toArray,
  zip,
} from '../pipe';

afterEach(() => vi.useRealTimers());

function gate() {
  const made = {};
  made.promise = new Promise((open, fail) => Object.assign(made, { open, fail }));
  return made;
}

/** Waits until all that can happen without a gate has. */
async function settle() {
  for (let i = 0; i < 3; i++) await turn();
}

/** A stream that gives a value as each of its gates is opened. */
function gated(size) {
  const gates = Array.from({ length: size }, gate);
  const state = { gates, isStarted: false, isClosed: false };
  state.values = (async function* () {
    state.isStarted = true;
    try {
      for (const { promise } of gates) yield await promise;
    } finally {
      state.isClosed = true;
    }
  })();
  return state;
}

const WAYS = {
  pipeAsync: {
    mapAll: (source, fn, options) =>
      pipeAsync(
        source,
        map(fn, options),
        filter(() => true),
        toArray(),
      ),
    mapSome: (source, fn, options, n) => pipeAsync(source, map(fn, options), take(n), toArray()),
    flatMapped: (source, fn, options) => pipeAsync(source, flatMap(fn, options)),
  },
  AsyncSeq: {
    mapAll: (source, fn, options) =>
      asyncSeq(source)
        .map(fn, options)
        .filter(() => true)
        .toArray(),
    mapSome: (source, fn, options, n) => asyncSeq(source).map(fn, options).take(n).toArray(),
    flatMapped: (source, fn, options) => asyncSeq(source).concatMap(fn, options),
  },
};

describe.each(Object.entries(WAYS))('%s', (_name, { mapAll, mapSome, flatMapped }) => {
  test('an ending that keeps everything goes on past a slow call, within its concurrency; one that may stop does not', async () => {
    for (const [run, most] of [
      [mapAll, 40],
      [mapSome, 8],
    ]) {
      const slow = gate();
      let [started, running, peak] = [0, 0, 0];
      const call = async (n) => {
        started++;
        peak = Math.max(peak, ++running);
        await (n ? undefined : slow.promise);
        running--;
        return n;
      };
      const result = run(upto(40), call, { concurrency: 4 }, 40);
      await settle();
      expect([started, peak]).toEqual([most, 4]);
      slow.open();
      expect(await result).toEqual([...upto(40)]);
    }
  });

  test('it reports an error without waiting for a slow call, unless the reader may stop before the error', async () => {
    const slow = gate();
    const call = async (n) => (n ? JSON.parse('{') : slow.promise);
    await expect(mapAll([0, 1], call, { concurrency: 2 })).rejects.toThrow(SyntaxError);
    const first = mapSome([0, 1], call, { concurrency: 2 }, 1);
    await settle();
    slow.open('slow');
    expect(await first).toEqual(['slow']);
  });

  test.each([
    [true, ['a1', 'a2', 'b1', 'b2', 'c1']],
    [false, ['b1', 'b2', 'c1', 'a1', 'a2']],
  ])(
    'as many streams as the concurrency are read at the same time (ordered: %s)',
    async (ordered, expected) => {
      const [a, b, c] = [gated(2), gated(2), gated(1)];
      const result = pipeAsync(
        flatMapped([a, b, c], ({ values }) => values, { concurrency: 2, ordered }),
        toArray(),
      );
      await settle();
      expect([a, b, c].map(({ isStarted }) => isStarted)).toEqual([true, true, false]);
      for (const [name, { gates }] of Object.entries({ b, c, a })) {
        gates.forEach(({ open }, i) => open(name + (i + 1)));
        await settle();
      }
      expect(await result).toEqual(expected);
    },
  );

  test('a stream is read only a little ahead, and all are closed when the reader leaves', async () => {
    let [reads, closed] = [0, 0];
    async function* endless() {
      try {
        for (;;) yield reads++;
      } finally {
        closed++;
      }
    }
    const values = flatMapped([1, 2, 3], endless, { concurrency: 3 })[Symbol.asyncIterator]();
    await values.next();
    await settle();
    await values.return();
    expect([reads < 60, closed]).toEqual([true, 3]);
  });

  test('a signal ends the read at once, and is not listened to after any read', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    await mapAll([1], String, { signal });
    await expect(mapAll([1], () => JSON.parse('{'), { signal })).rejects.toThrow(SyntaxError);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
    const result = mapAll([1], () => gate().promise, { signal });
    controller.abort(new Error('enough'));
    await expect(result).rejects.toThrow('enough');
  });

  test.each([
    (all) => all,
    (all) => new Set(all),
    seq,
    (all) => list(...all),
    array,
    (all) => seq(new Set(all)),
  ])('a promise that rejects before its turn reaches the caller (%#)', async (holderOf) => {
    const [first, second] = [gate(), gate()];
    const source = holderOf([first.promise, second.promise]);
    const result = mapAll(source, String, {});
    second.fail(new Error('early'));
    await settle();
    first.open(1);
    await expect(result).rejects.toThrow('early');
  });
});

test('filter and forEach make their calls at once, with the index', async () => {
  const seen = [];
  const isOdd = async (_letter, index) => index % 2;
  await pipeAsync(
    'abcd',
    filter(isOdd, { concurrency: 3 }),
    forEach(async (...given) => seen.push(given), { concurrency: 2 }),
  );
  expect(seen).toEqual([
    ['b', 0],
    ['d', 1],
  ]);
});

test('no limit to the concurrency is refused for a lazy list', async () => {
  const run = pipeAsync(range(1, Infinity), map(String, { concurrency: Infinity }), take(1), toArray());
  await expect(run).rejects.toMatchObject({ code: 'X::Cannot::Lazy' });
});

test('merge gives each value as it comes, as a source or as a step, and closes the others on an error', async () => {
  for (const merged of [(a, b) => pipeAsync(merge(a, b)), (a, b) => pipeAsync(a, merge(b))]) {
    const [a, b] = [gated(2), Readable.from(upto(1e6).map(() => 'b'))];
    const values = merged(a.values, b)[Symbol.asyncIterator]();
    expect((await values.next()).value).toBe('b');
    a.gates[0].fail(new Error('broken'));
    await expect(pipeAsync({ [Symbol.asyncIterator]: () => values }, count())).rejects.toThrow('broken');
    expect(b.destroyed).toBe(true);
  }
});

test('a chunk goes on when it is full, when its first value has waited, or at the end', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { gates, values } = gated(6);
  const seen = [];
  const done = pipeAsync(
    values,
    chunks(3, { within: 100 }),
    forEach((chunk) => seen.push(chunk)),
  );
  const after = async (ms, ...opened) => {
    for (const i of opened) gates[i].open(i);
    await settle();
    await vi.advanceTimersByTimeAsync(ms);
    return seen.length;
  };
  expect([
    await after(500),
    await after(60, 0),
    await after(39, 1),
    await after(1),
    await after(0, 2, 3, 4),
  ]).toEqual([0, 0, 0, 1, 2]);
  await after(0, 5);
  await done;
  expect([seen, vi.getTimerCount()]).toEqual([[[0, 1], [2, 3, 4], [5]], 0]);
});

test('a chunk that is not full goes on before an error of the source', async () => {
  const seen = [];
  const source = upto(3).map((n) => (n < 2 ? n : JSON.parse('{')));
  await expect(
    pipeAsync(
      source,
      chunks(5, { within: 1e4 }),
      forEach((chunk) => seen.push(chunk)),
    ),
  ).rejects.toThrow(SyntaxError);
  expect(seen).toEqual([[0, 1]]);
});

test('concat holds the error of a stream until its turn, and closes one that it never reaches', async () => {
  const [first, broken, unread] = [gated(1), new Readable({ read() {} }), Readable.from([1])];
  const result = pipeAsync(
    first.values,
    concat(broken, [Promise.reject(new Error('later'))], unread),
    toArray(),
  );
  broken.destroy(new Error('broken'));
  await settle();
  first.gates[0].open(1);
  await expect(result).rejects.toThrow('broken');
  expect(unread.closed).toBe(true);
});

test('the result comes once the streams are closed', async () => {
  const [source, other] = [Readable.from(upto(1e6)), Readable.from(upto(1e6))];
  expect(await pipeAsync(source, zip(other), take(1), toArray())).toEqual([[0, 0]]);
  expect([source.closed, other.closed]).toEqual([true, true]);
  const web = new ReadableStream({ pull: (controller) => controller.enqueue(1) });
  expect([await pipeAsync(web, take(2), toArray()), web.locked]).toEqual([[1, 1], false]);
});

test('without an ending it can be read once', async () => {
  const values = pipeAsync([1], map(String));
  await pipeAsync(values, count());
  await expect(pipeAsync(values, count())).rejects.toMatchObject({ code: 'X::Seq::Consumed' });
});
