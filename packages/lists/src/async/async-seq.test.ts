import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { asyncSeq, descending, Last, Next, pair, raku, range, Redo, seq, slip, toNative, upto } from '..';
import * as piped from '../pipe';

const tick = () => new Promise((resolve) => setImmediate(resolve));
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** An async source that notes what is asked of it. */
function watched(values) {
  const seen = { pulls: 0, closes: 0 };
  const iterator = values[Symbol.iterator]();
  const source = {
    [Symbol.asyncIterator]: () => ({
      async next() {
        seen.pulls++;
        return iterator.next();
      },
      async return() {
        await tick();
        seen.closes++;
        return { done: true };
      },
    }),
  };
  return [source, seen];
}

const size = (value) => raku(value).length + (typeof value === 'number' ? value : 0);

// `c` makes a callback async, in some runs and for some calls. Every operation takes values of any kind.
const OPERATIONS = {
  map: (s, c) => s.map(c((v) => size(v) * 3)),
  signals: (s, c) => s.map(c((v) => [v, Next, slip(v, 0), v, size(v) > 60 ? Last : v][size(v) % 5])),
  mapN: (s, c) =>
    s.mapN(
      2,
      c((a, b) => size(a) - size(b), 2),
    ),
  flatMap: (s, c) => s.flatMap(c((v) => [v, [1]])),
  concatMap: (s, c) => s.concatMap(c((v, i) => [[v], i], 2)),
  flat: (s) => s.flat(),
  flatTo: (s) => s.flat(1),
  grep: (s, c) => s.grep(c((v) => size(v) % 3)),
  grepKv: (s, c) =>
    s.grep(
      c((v) => size(v) % 2),
      { kv: true },
    ),
  filter: (s) => s.filter(range(0, 30)),
  head: (s) => s.head(50),
  none: (s) => s.head(0),
  tail: (s) => s.tail(4),
  skip: (s) => s.skip(2),
  take: (s) => s.take(3),
  drop: (s) => s.drop(1),
  takeWhile: (s, c) => s.takeWhile(c((v, i) => size(v) + i < 90, 2)),
  dropWhile: (s, c) => s.dropWhile(c((v) => size(v) % 4)),
  stepBy: (s) => s.stepBy(2),
  toggle: (s, c) =>
    s.toggle(
      c((v) => size(v) % 5),
      c((v) => size(v) % 2),
      c((v) => size(v) < 45),
    ),
  unique: (s, c) => s.unique({ as: c((v) => size(v) % 17) }),
  repeated: (s) => s.repeated({ with: (a, b) => size(a) === size(b) }),
  squish: (s, c) => s.squish({ as: c((v) => size(v) % 2) }),
  uniqueBy: (s, c) =>
    s.uniqueBy(
      c((v) => size(v) % 5),
      c((v) => size(v) % 3),
    ),
  batch: (s) => s.batch(3),
  chunks: (s) => s.chunks(2),
  windows: (s) => s.windows(2),
  rotor: (s) => s.rotor([pair(2, 1), pair(3, -2), 1], { partial: true }),
  produce: (s, c) => s.produce(c((total, v) => (size(total) + size(v)) % 50, 2)),
  concat: (s) => s.concat([7, 8], 9),
  keys: (s) => s.keys(),
  values: (s) => s.values(),
  entries: (s) => s.entries(),
  pairs: (s) => s.pairs(),
  antipairs: (s) => s.antipairs(),
  kv: (s) => s.kv(),
  invert: (s) => s.pairs().invert(),
  sort: (s) => s.sort((a, b) => size(a) - size(b)),
  sortBy: (s, c) =>
    s.sortBy(
      c((v) => size(v) % 3),
      descending((v) => size(v)),
    ),
  reverse: (s) => s.reverse(),
  pipe: (s) => s.pipe((all) => all.drop(1)),
};

const ENDINGS = {
  toArray: (s) => s.toArray(),
  toList: (s) => s.toList(),
  sink: (s) => s.sink(),
  count: (s) => s.count(),
  elems: (s) => s.elems(),
  sum: (s) => s.map(size).sum(),
  reduce: (s, c) => s.reduce(c((total, v) => (size(v) > 70 ? Last : size(total) + size(v)), 2)),
  fold: (s, c) =>
    s.fold(
      () => 1,
      c((total, v) => total + size(v), 2),
    ),
  head: (s) => s.head(),
  tail: (s) => s.tail(),
  first: (s, c) => s.first(c((v) => size(v) > 20)),
  find: (s, c) => s.find(c((v, i) => size(v) < i, 2)),
  some: (s, c) => s.some(c((v) => size(v) === 9)),
  every: (s, c) => s.every(c((v) => size(v) < 40)),
  includes: (s) => s.includes(3),
  min: (s, c) => s.min(c(size)),
  max: (s) => s.max((a, b) => size(a) - size(b)),
  minBy: (s, c) => s.minBy(c(size)),
  maxBy: (s, c) => s.maxBy(c(size)),
  join: (s) => s.join('-'),
  groupBy: (s, c) => s.groupBy(c((v, i) => (size(v) + i) % 3, 2)),
  countBy: (s, c) => s.countBy(c((v) => size(v) % 3)),
  partition: (s, c) => s.partition(c((v) => size(v) % 2)),
  toMap: (s, c) =>
    s.toMap(
      c(size),
      c((v) => [v]),
    ),
  toEntries: (s) => s.entries().toMap(),
  toSet: (s) => s.map(size).toSet(),
  forEach: (s, c) => s.forEach(c((v) => (size(v) > 45 ? Last : v))),
};

test('the tables above have every method', () => {
  const names = [];
  for (let owner = asyncSeq([]); (owner = Object.getPrototypeOf(owner)) !== Object.prototype;)
    names.push(...Object.getOwnPropertyNames(owner));
  const internal = [
    'constructor',
    'toAsync',
    'followedBy',
    'mapped',
    'spliced',
    'concurrently',
    'consume',
    'firstOf',
    'limitedBy',
    'afterAll',
    'rakuStep',
    'rakuEnd',
    'rakuAll',
  ];
  expect(names.filter((name) => !(name in OPERATIONS || name in ENDINGS || internal.includes(name)))).toEqual(
    [],
  );
});

test('every operation gives the result of its Seq twin, with no more pulls, and closes the source as that does', async () => {
  const outcome = async (run) => {
    try {
      return raku(toNative(await run()));
    } catch (error) {
      return error.code ?? error;
    }
  };
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.nat(50), { maxLength: 120, size: 'max' }),
      fc.array(fc.constantFrom(...Object.keys(OPERATIONS)), { maxLength: 4 }),
      fc.constantFrom(...Object.keys(ENDINGS)),
      fc.constantFrom(0, 1, 3),
      async (values, operations, ending, every) => {
        let calls = 0;
        const later = (result) => (every && ++calls % every === 0 ? Promise.resolve(result) : result);
        const sometimesAsync = (fn, count) => (count === 2 ? (a, b) => later(fn(a, b)) : (a) => later(fn(a)));
        const run = (start, c) =>
          ENDINGS[ending](
            operations.reduce((s, name) => OPERATIONS[name](s, c), start),
            c,
          );
        const twin = { pulls: 0, closes: 0 };
        const iterator = values.values();
        const next = () => {
          twin.pulls++;
          return iterator.next();
        };
        const blocking = { [Symbol.iterator]: () => ({ next, return: () => ({ done: !!++twin.closes }) }) };
        const expected = await outcome(() => run(seq(blocking), (fn) => fn));
        const [source, seen] = watched(values);
        expect(await outcome(() => run(asyncSeq(source), sometimesAsync))).toBe(expected);
        expect(seen.pulls).toBeLessThanOrEqual(twin.pulls);
        expect(seen.closes).toBe(seen.pulls > values.length ? 0 : 1);
      },
    ),
    { numRuns: 1500 },
  );
});

test('it splices in async iterables, and closes the one that it is in', async () => {
  const [inner, seen] = watched([1, 2, 3]);
  const [unread, unseen] = watched([9]);
  const taken = await asyncSeq([0])
    .concatMap(() => inner)
    .concat(unread)
    .take(2)
    .toArray();
  expect([taken, seen, unseen]).toEqual([[1, 2], { pulls: 2, closes: 1 }, { pulls: 0, closes: 1 }]);
  expect(
    await asyncSeq([1, 2])
      .flatMap(async (n) => asyncSeq([n, [n]]))
      .toArray(),
  ).toEqual([1, 1, 2, 2]);
});

test('a promise among the elements of a list is awaited', async () => {
  expect(
    await seq([1, 2])
      .map(async (n) => n * 2)
      .toAsync()
      .sum(),
  ).toBe(6);
});

test('a promise of an array that rejects before its turn is no unhandled rejection', async () => {
  await expect(asyncSeq([sleep(10), Promise.reject(new Error('second'))]).toArray()).rejects.toThrow(
    'second',
  );
});

test('what needs the end refuses a lazy list', async () => {
  const endless = () => range(1, Infinity).toAsync();
  for (const read of [
    endless().sum(),
    endless().sort().head(),
    asyncSeq([1])
      .flatMap(() => range(1, Infinity))
      .count(),
  ])
    await expect(read).rejects.toMatchObject({ code: 'X::Cannot::Lazy' });
});

test('it is read once, and a refused argument leaves it unread', async () => {
  const once = asyncSeq([1]);
  expect(() => once.take(-1)).toThrow('out of range');
  await expect(once.countBy(3)).rejects.toThrow('a function');
  expect(await once.sum()).toBe(1);
  await expect(once.sum()).rejects.toMatchObject({ code: 'X::Seq::Consumed' });
  expect(() => asyncSeq(Promise.resolve([]))).toThrow('await the promise first');
});

test('an error from a callback comes after the source is closed, and a source that fails is not closed', async () => {
  const [source, seen] = watched([1, 2]);
  await expect(
    asyncSeq(source)
      .map(() => Promise.reject(new Error('no')))
      .toArray(),
  ).rejects.toThrow('no');
  expect(seen).toEqual({ pulls: 1, closes: 1 });
  const [failing, unclosed] = watched({
    [Symbol.iterator]: () => ({ next: () => Promise.reject(new Error('gone')) }),
  });
  await expect(asyncSeq(failing).toArray()).rejects.toThrow('gone');
  expect(unclosed.closes).toBe(0);
});

test('for await closes the source on break, and calls of next take turns', async () => {
  const [source, seen] = watched(upto(9));
  const mapped = asyncSeq(source).map(async (n) => n);
  const iterator = mapped[Symbol.asyncIterator]();
  const steps = await Promise.all([iterator.next(), iterator.next(), iterator.next()]);
  await iterator.return();
  expect([steps.map(({ value }) => value), seen, await iterator.next()]).toEqual([
    [0, 1, 2],
    { pulls: 3, closes: 1 },
    { done: true, value: undefined },
  ]);
});

test('disposing closes the source once, and fails a read that is under way', async () => {
  const [source, seen] = watched(range(1, Infinity));
  const all = asyncSeq(source);
  const read = expect(all.map(tick, { concurrency: 2 }).count()).rejects.toMatchObject({
    code: 'X::Seq::Consumed',
  });
  await sleep(5);
  await all[Symbol.asyncDispose]();
  await read;
  await all[Symbol.asyncDispose]();
  expect(seen.closes).toBe(1);
});

describe('concurrency', () => {
  test('a reader that stops early closes the source once, whenever its next value comes', async () => {
    const after = (turns, value) => (turns ? Promise.resolve(after(turns - 1, value)).then() : value);
    const readers = [
      (source, fn, options, count) => asyncSeq(source).map(fn, options).take(count).count(),
      (source, fn, options, count) => asyncSeq(source).map(fn, options).map(fn, options).take(count).count(),
      (source, fn, options, count) =>
        asyncSeq([0])
          .flatMap(() => source, options)
          .map(fn)
          .take(count)
          .count(),
      (source, fn, options, count) =>
        piped.pipeAsync(source, piped.map(fn, options), piped.take(count), piped.count()),
    ];
    const small = fc.integer({ min: 1, max: 5 });
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...readers),
        fc.tuple(fc.nat(3), fc.nat(6), small, small),
        async (read, [sourceTurns, callTurns, concurrency, count]) => {
          const [source, seen] = watched({
            [Symbol.iterator]: () => ({ next: () => after(sourceTurns, { value: 1 }) }),
          });
          expect(await read(source, (n) => after(callTurns, n), { concurrency }, count)).toBe(count);
          expect(seen.closes).toBe(1);
        },
      ),
      { seed: 1, numRuns: 1000 },
    );
  });

  test('gives the serial outcome, whatever the order in which calls end', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.array(
          fc.tuple(
            fc.nat(4),
            fc.constantFrom(
              'value',
              'value',
              'value',
              'value',
              'value',
              'next',
              'slip',
              'redo',
              'last',
              'error',
            ),
          ),
        ),
        fc.integer({ min: 1, max: 5 }),
        async (jobs, concurrency) => {
          const read = async (options) => {
            const [source, seen] = watched(jobs.keys());
            const redone = new Set();
            let [open, most] = [0, 0];
            const call = async (i) => {
              const [delay, kind] = jobs[i];
              most = Math.max(most, ++open);
              for (let n = 0; n < delay; n++) await tick();
              open--;
              if (kind === 'error') throw new Error(`job ${i}`);
              if (kind === 'redo' && !redone.has(i) && redone.add(i)) return Redo;
              return { next: Next, slip: slip(i, i), last: Last }[kind] ?? i;
            };
            const got = [];
            await asyncSeq(source)
              .map(call, options)
              .forEach((value) => void got.push(value))
              .catch((error) => got.push(error.message));
            expect(most).toBeLessThanOrEqual(concurrency);
            expect(seen.closes).toBeLessThanOrEqual(1);
            expect(seen.closes + Number(seen.pulls > jobs.length)).toBeGreaterThan(0);
            return got;
          };
          const serial = await read(undefined);
          expect(await read({ concurrency })).toEqual(serial);
          if (!jobs.some(([, kind]) => kind === 'error'))
            expect(await read({ concurrency, ordered: false })).toEqual(expect.arrayContaining(serial));
        },
      ),
      { numRuns: 300 },
    );
  });

  test('goes only so far ahead of a slow call, or of a slow reader', async () => {
    const [source, seen] = watched(range(0, Infinity));
    const first = {};
    first.promise = new Promise((resolve) => (first.resolve = resolve));
    const mapped = asyncSeq(source).map(async (n) => (n ? n : first.promise), { concurrency: 4 });
    const results = mapped[Symbol.asyncIterator]();
    const waiting = results.next();
    await sleep(10);
    expect(seen.pulls).toBe(8);
    first.resolve(0);
    await waiting;
    await sleep(10);
    expect(seen.pulls).toBe(8);
    await results.return();
  });

  test('closes the streams that it has been given and has not spliced in', async () => {
    const inner = [0, 1, 2].map(() => watched([1, 2]));
    const open = async (n) => (n < 2 ? inner[n][0] : sleep(5).then(() => inner[n][0]));
    expect(await upto(3).toAsync().flatMap(open, { concurrency: 3 }).head()).toBe(1);
    await sleep(20);
    expect(inner.map(([, { closes }]) => closes)).toEqual([1, 1, 1]);
  });

  test('without the order, a slow call holds up nothing', async () => {
    const slowFirst = async (n) => (n ? n : sleep(30).then(() => n));
    expect(
      (await upto(50).toAsync().map(slowFirst, { concurrency: 2, ordered: false }).toArray()).at(-1),
    ).toBe(0);
  });

  test('after an error no call starts, and those under way may fail unheard', async () => {
    let started = 0;
    const fail = async (n) => {
      started++;
      await sleep(n === 1 ? 1 : 15);
      throw new Error(`job ${n}`);
    };
    await expect(upto(99).toAsync().map(fail, { concurrency: 3, ordered: false }).toArray()).rejects.toThrow(
      'job 1',
    );
    await sleep(25);
    expect(started).toBe(3);
  });

  test('an abort ends a read that waits for a call, or for a source, that never settles', async () => {
    const never = () => new Promise(() => {});
    const [source, seen] = watched([1, 2, 3]);
    const stuck = (async function* () {
      yield await never();
    })();
    for (const from of [source, stuck]) {
      const signal = AbortSignal.timeout(5);
      await expect(asyncSeq(from).map(never, { signal }).toArray()).rejects.toMatchObject({
        name: 'TimeoutError',
      });
    }
    expect(seen).toEqual({ pulls: 1, closes: 1 });
    await expect(
      asyncSeq([1]).forEach(expect.unreachable, { signal: AbortSignal.abort('early') }),
    ).rejects.toBe('early');
  });

  test.each([{ concurrency: 0 }, { concurrency: 1.5 }, { limit: 2 }, { signal: true }, 4])(
    'refuses the options %o',
    (options) => {
      expect(() => asyncSeq([1]).map(String, options)).toThrow(/option/);
    },
  );
});

describe.each([
  ['concatMap', (make) => asyncSeq([0]).concatMap(make)],
  ['flatMap', (make) => asyncSeq([0]).flatMap(make)],
  ['flatMap with concurrency', (make) => asyncSeq([0]).flatMap(make, { concurrency: 2 })],
  ['flat', (make) => asyncSeq([0]).map(make).flat(1)],
  ['concat', (make) => asyncSeq([]).concat(...make())],
])('promises that %s splices in', (_, splice) => {
  test('are awaited', async () => {
    const spliced = splice(() => [1, sleep(5).then(() => 2), Promise.resolve(3)]);
    expect(await spliced.map((n) => n * 2).toArray()).toEqual([2, 4, 6]);
  });

  test('may reject before their turn', async () => {
    const spliced = splice(() => [1, sleep(20), Promise.reject(new Error('early'))]);
    await expect(spliced.toArray()).rejects.toThrow('early');
  });
});

test('a descending key may be async, but not for a Seq', async () => {
  const key = descending(async (n) => n);
  expect(await asyncSeq([1, 3, 2]).sortBy(key).toArray()).toEqual([3, 2, 1]);
  expect(() => seq([1, 3, 2]).sortBy(key)).toThrow('toAsync');
});

test('a generator that was read ahead gets all the time that it needs to close', async () => {
  async function* rows() {
    try {
      for (;;) yield await sleep(5);
    } finally {
      await sleep(400).then(() => Promise.reject(new Error('commit failed')));
    }
  }
  await expect(asyncSeq(rows()).map(tick, { concurrency: 4 }).take(2).toArray()).rejects.toThrow(
    'commit failed',
  );
});
