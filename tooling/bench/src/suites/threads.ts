import { strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { Piscina } from 'piscina';
import workerpool from 'workerpool';
import { hyper, race } from '@rakuish/hyper';
import { seq, upto } from '@rakuish/lists';
import { compare, median, report, US, type Contenders, type Row } from '../measure';
import { withRakudo } from '../rakudo';
import { captures, copiedCode } from './captures';
import { whereItRuns } from '../where';
import { churn, countPrimes, isPrime } from '../work';

const child = (name: string): string => fileURLToPath(new URL(`children/${name}.js`, import.meta.url));
const MS = 1e6;

/** Gives a pool the batch size that it does best with. */
async function tuned(
  limit: number,
  run: (bounds: [number, number]) => PromiseLike<number>,
): Promise<() => Promise<number>> {
  const withBatch = async (batch: number): Promise<number> => {
    const counts = await Promise.all(
      Array.from({ length: Math.ceil(limit / batch) }, (_, i) =>
        run([i * batch, Math.min(limit, (i + 1) * batch)]),
      ),
    );
    return counts.reduce((a, b) => a + b);
  };
  let best = { batch: 0, time: Infinity };
  for (const batch of [3e3, 1e4, 3e4, 1e5, 3e5].flatMap((size) => [size, size, size])) {
    const started = performance.now();
    await withBatch(batch);
    if (performance.now() - started < best.time) best = { batch, time: performance.now() - started };
  }
  return () => withBatch(best.batch);
}

async function* primes(): AsyncGenerator<Row> {
  const threads = availableParallelism();
  const piscina = new Piscina({
    filename: child('piscina-worker'),
    minThreads: threads,
    maxThreads: threads,
  });
  const pool = workerpool.pool(child('workerpool-worker'), { minWorkers: threads, maxWorkers: threads });
  yield await compare('primes to 3e6, warm pool', 'ms', MS, {
    [US]: () => race(upto(3e6)).grep(isPrime).elems(),
    piscina: await tuned(3e6, (bounds) => piscina.run(bounds)),
    workerpool: await tuned(3e6, (bounds) => pool.exec('countPrimes', [bounds])),
    serial: () => countPrimes([0, 3e6]),
  });
  await Promise.all([piscina.destroy(), pool.terminate()]);
  const small = (): number => race(upto(3e5)).grep(isPrime).elems();
  const setUp =
    'sub prime(int $n) { my int $d = 2; while $d * $d <= $n { return False if $n % $d == 0; $d++ }; $n > 1 }';
  const raku = `{ (^300000).race(:batch(4096), :degree(${threads})).grep(&prime).elems }`;
  yield withRakudo(await compare('primes to 3e5', 'ms', MS, { [US]: small }), MS, small(), raku, setUp);
}

const besideSerial = <T>(items: () => Iterable<T>, fn: (item: T) => number): Contenders => ({
  // No item is a container for `hyper` to unwrap, so each arrives as a T.
  [US]: () =>
    hyper(items())
      .map(fn as (item: unknown) => number)
      .sum(),
  // The same holds for `seq`.
  serial: () =>
    seq(items())
      .map(fn as (item: unknown) => number)
      .sum(),
});

function cold(): Row {
  const samples: Record<string, number[]> = { [US]: [], piscina: [] };
  for (let round = 0; round < 15; round++) {
    for (const [name, times] of Object.entries(samples)) {
      const [result, time] = execFileSync(process.execPath, [child(`cold-${name}`)], {
        encoding: 'utf8',
      }).split(' ');
      strictEqual(result, '25');
      times.push(Number(time));
    }
  }
  return report({
    work: 'first result from a cold process',
    unit: 'ms',
    times: Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, median(times)])),
  });
}

function digest(line: string): number {
  // A digest has 32 bytes, so there is a first.
  return createHash('sha256').update(line.repeat(20)).digest()[0] as number;
}

/** Its row also says where the items ran. */
async function compareAndPlace(
  work: string,
  unit: string,
  scale: number,
  contenders: Contenders,
): Promise<Row> {
  const row = await compare(work, unit, scale, contenders, { rounds: 5 });
  const ours = contenders[US];
  return { ...row, work: ours ? `${work} (${await whereItRuns(ours)})` : work };
}

export async function* threads(): AsyncGenerator<Row> {
  yield* primes();
  yield await compareAndPlace(
    'uneven: 1 item in 97 costs 10,000 times more',
    'ms',
    MS,
    besideSerial(
      () => upto(5000),
      (n) => churn(n, n % 97 ? 300 : 3e6),
    ),
  );
  yield await compareAndPlace(
    'uneven: the costly items come together',
    'ms',
    MS,
    besideSerial(
      () => upto(20_000),
      (n) => churn(n, n > 12_000 && n < 12_100 ? 2e6 : 20),
    ),
  );
  yield await compareAndPlace(
    '1e7 cheap items from a Range',
    'ms',
    MS,
    besideSerial(
      () => upto(1e7),
      (n) => n * 2 + 1,
    ),
  );
  const floats = Float64Array.from({ length: 1e7 }, (_, i) => i % 1000);
  yield await compareAndPlace(
    '1e7 cheap items from a typed array',
    'ms',
    MS,
    besideSerial(
      () => floats,
      (n) => n * 3 + 1,
    ),
  );
  yield await compareAndPlace(
    'the same from a Range, with a call to Math.abs',
    'ms',
    MS,
    besideSerial(
      () => upto(1e7),
      (n) => Math.abs(n - 5e6),
    ),
  );
  yield await compareAndPlace(
    'the same from a typed array, with a call to Math.abs',
    'ms',
    MS,
    besideSerial(
      () => floats,
      (n) => Math.abs(n - 500),
    ),
  );
  yield await compareAndPlace('1e7 cheap items, with a call, toArray', 'ms', MS, {
    [US]: () =>
      hyper(upto(1e7))
        .map((n) => Math.max(n, 2))
        .toArray().length,
    serial: () =>
      upto(1e7)
        .map((n) => Math.max(n, 2))
        .toArray().length,
  });
  const text = Array.from(
    { length: 50_000 },
    (_, i) => `line ${i} of a file of ordinary text, of an ordinary length`,
  );
  yield await compareAndPlace(
    'lines of text, hashed',
    'ms',
    MS,
    besideSerial(() => text, digest),
  );
  yield cold();
  const offset = 1;
  yield await compare('the fixed cost of a run', 'ms', MS, {
    [US]: () =>
      hyper([1])
        .map((n) => n + offset)
        .toArray(),
  });
  yield* copiedCode();
  yield* captures();
  for (const rounds of [3, 30, 300]) {
    yield await compareAndPlace(
      `break-even: numbers, ${rounds} rounds of work`,
      'ns an item',
      2e6,
      besideSerial(
        () => upto(2e6),
        (n) => churn(n, rounds),
      ),
    );
  }
  const many = Array.from({ length: 10 }, () => text).flat();
  for (const rounds of [30, 100, 300, 1000]) {
    yield await compareAndPlace(
      `break-even: strings, ${rounds} rounds of work`,
      'ns an item',
      many.length,
      besideSerial(
        () => many,
        (line) => churn(line.length, rounds),
      ),
    );
  }
  const records = many.slice(0, 200_000).map((name, id) => ({ id, name }));
  for (const rounds of [300, 1000, 3000]) {
    yield await compareAndPlace(
      `break-even: records, ${rounds} rounds of work`,
      'ns an item',
      records.length,
      besideSerial(
        () => records,
        ({ id }) => churn(id, rounds),
      ),
    );
  }
}
