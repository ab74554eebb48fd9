// What every executor must do. The tests of `cluster` run it too.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hyper, perThread, race, setUp, task } from '@rakuish/hyper';
import { Empty, Last, Next, range, Redo, seq, slip, upto } from '@rakuish/lists';
import { lines } from '@rakuish/lists/node';

export const STAGES = [
  (k) => (chain) => chain.map((n) => n + k / 7),
  (k) => (chain) => chain.map((n) => (n % 5 === k % 5 ? Next : n * 2)),
  (k) => (chain) => chain.map((n) => (n % 3 ? slip(n, k) : Empty)),
  (k) => (chain) => chain.map((n) => (n === k ? Last : n)),
  // Random, so that it needs no state; the result does not depend on it.
  () => (chain) => chain.map((n) => (Math.random() < 0.2 ? Redo : n)),
  (k) => (chain) => chain.grep((n) => (n > k + 50 ? Last : n % 2 < 1)),
  (k) => (chain) => chain.grep(range(k, k + 300)),
  (k) => (chain) => chain.flatMap((n) => [n, [k]]),
];
export const SOURCES = [
  upto,
  (size) => upto(size).toArray(),
  (size) => Int32Array.from(upto(size)),
  (size) => new Set(upto(size)),
];

const ENDINGS = [
  (list) => list.toArray(),
  (list) => list.sum(),
  (list) => list.count(),
  (list) => list.take(5).toArray(),
  (list) => list.countBy((n) => n % 3),
  (list) => list.groupBy((n) => n > 20),
  (list) => list.maxBy((n) => n % 11),
  (list) =>
    list.fold(
      () => [],
      (all, n) => [...all.slice(-2), n],
      (left, right) => [...left, ...right].slice(-3),
    ),
];

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

class Overdrawn extends Error {}

/** `place()` gives the options that choose the executor. */
export function executorSuite(place) {
  test('every ending gives the serial result, and a race a permutation of it', async () => {
    const stages = fc.array(
      fc.tuple(fc.constantFrom(...STAGES), fc.nat(100)).map(([make, k]) => make(k)),
      { maxLength: 3 },
    );
    const options = fc.record({
      batch: fc.constantFrom(undefined, undefined, 7, 600),
      degree: fc.constantFrom(undefined, 1, 3),
    });
    await fc.assert(
      fc.asyncProperty(
        stages,
        fc.constantFrom(0, 1, 40, 700),
        fc.constantFrom(...SOURCES),
        fc.constantFrom(...ENDINGS),
        options,
        async (chain, size, source, end, given) => {
          const through = (start) =>
            chain.reduce((so, stage) => stage(so), start(source(size), { ...given, ...place() }));
          expect(await end(through(hyper).toAsync())).toEqual(end(through(seq)));
          expect((await through(race).toArrayAsync()).sort()).toEqual(through(seq).toArray().sort());
        },
      ),
      { numRuns: 50 },
    );
  });

  test('closures, classes and identities travel, with async callbacks and an async source', async () => {
    const rates = new Map([['tax', { share: 2 }]]);
    const source = upto(30)
      .toAsync()
      .map((n) => new Money(n));
    const results = await hyper(source, place())
      .map(async (money) => [new Money(money.cents * rates.get('tax').share), rates.get('tax')])
      .toArrayAsync();
    expect(results.map(([money]) => money instanceof Money && money.cents)).toEqual(
      upto(30)
        .map((n) => 2 * n)
        .toArray(),
    );
    expect(results[29][1]).toBe(rates.get('tax'));
  });

  test('perThread values last, and tasks are loaded there', async () => {
    const calls = perThread(() => ({ count: 0 }));
    const most = () =>
      hyper(upto(20), place())
        .map(() => ++calls.value.count)
        .toAsync()
        .max();
    const counts = [await most(), await most(), await most()];
    expect([Math.max(...counts) > 20, calls.value.count]).toEqual([true, 0]);
    expect(await hyper(['/a/b'], place()).map(task('node:path', 'basename')).toArrayAsync()).toEqual(['b']);
  });

  test('a setUp value is made and awaited there', async () => {
    const made = await setUp(async () => ({
      thread: process.getBuiltinModule('node:worker_threads').threadId,
      shout: await Promise.resolve((text) => text.toUpperCase()),
    }));
    const results = await hyper(['a', 'b'], place())
      .map((text) => [made.value.shout(text), made.value.thread > 0])
      .toArrayAsync();
    expect(results).toEqual([
      ['A', true],
      ['B', true],
    ]);
  });

  test('an error arrives whole, after the results before it', async () => {
    const got = [];
    const check = (n) => {
      if (n === 250) throw Object.assign(new Overdrawn('too much', { cause: 'rent' }), { n });
      return n;
    };
    const error = await hyper(upto(500), place())
      .map(check)
      .toAsync()
      .forEach((n) => got.push(n))
      .catch((thrown) => thrown);
    expect([error instanceof Overdrawn, error.message, error.cause, error.n]).toEqual([
      true,
      'too much',
      'rent',
      250,
    ]);
    expect(got).toEqual(upto(250).toArray());
  });

  test('a write to captured state, and a thread that dies, are errors', async () => {
    const seen = [];
    await expect(
      hyper([1], place())
        .map((n) => seen.push(n))
        .toArrayAsync(),
    ).rejects.toMatchObject({ code: 'X::Hyper::CapturedWrite' });
    await expect(
      hyper([1], place())
        .map(() => new Promise(() => setTimeout(() => JSON.parse('{'))))
        .toArrayAsync(),
    ).rejects.toMatchObject({ code: 'X::Hyper::WorkerDied' });
  });

  test('a slow reader holds an endless source back, and stopping closes it', async () => {
    let [pulled, closes] = [0, 0];
    function* endless() {
      try {
        for (;;) yield pulled++;
      } finally {
        closes++;
      }
    }
    for await (const n of hyper(endless(), { ...place(), batch: 10, degree: 2 }).map((n) => n)) {
      if (n === 50) break;
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
    expect([pulled < 800, closes]).toEqual([true, 1]);
  });

  test('an abort or a timeout stops an endless callback, and the next run works', async () => {
    const spin = () => {
      for (;;);
    };
    const run = (options) =>
      hyper([1, 2], { ...place(), ...options })
        .map(spin)
        .toArrayAsync();
    await expect(run({ signal: AbortSignal.timeout(200) })).rejects.toMatchObject({ name: 'TimeoutError' });
    await expect(run({ timeout: 200 })).rejects.toMatchObject({ code: 'X::Hyper::Timeout' });
    expect(
      await hyper([1, 2], place())
        .map((n) => -n)
        .toArrayAsync(),
    ).toEqual([-1, -2]);
  });

  test("a file's lines are the serial ones", async () => {
    const folder = mkdtempSync(join(tmpdir(), 'executor-'));
    const path = join(folder, 'lines.txt');
    writeFileSync(
      path,
      upto(5000)
        .map((n) => `é${n % 7}`)
        .join('\r\n'),
    );
    expect(await hyper(lines(path), place()).toAsync().countBy(String)).toEqual(lines(path).countBy(String));
    rmSync(folder, { recursive: true });
  });
}
