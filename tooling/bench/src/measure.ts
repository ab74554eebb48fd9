import { deepStrictEqual } from 'node:assert';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
// The flag above gives each new context V8's own `gc`.
const collect = runInNewContext('gc') as (options?: { type: string }) => void;

export const US = 'rakuish';
/** Where `US` is the methods, this is the same job with `@rakuish/lists/pipe`. */
export const PIPE = 'our pipe';

/** One workload, timed for each contender. */
export interface Row {
  work: string;
  unit: string;
  times: Record<string, number>;
}

export type Contenders = Record<string, (() => unknown) | false>;

const ROUNDS = 11;
const SAMPLE_MS = 20;

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

export function report(row: Row): Row {
  const times = Object.entries(row.times).map(([name, time]) => `${name} ${Number(time.toPrecision(3))}`);
  console.error(`${row.work} (${row.unit}): ${times.join(', ')}`);
  return row;
}

/**
 * Checks that all contenders agree, then times them in turns, so that a slow spell of the machine hits all alike.
 * Times are medians, in nanoseconds divided by `scale`.
 */
export async function compare(
  work: string,
  unit: string,
  scale: number,
  contenders: Contenders,
  { rounds = ROUNDS, collection = 'minor' }: { rounds?: number; collection?: 'minor' | 'major' } = {},
): Promise<Row> {
  const entries = Object.entries(contenders).filter((entry): entry is [string, () => unknown] => !!entry[1]);
  const expected = await entries[0]?.[1]();
  for (const [name, run] of entries) deepStrictEqual(await run(), expected, `${name} disagrees on "${work}"`);
  const timed = entries.map(([name, run]) => ({ name, run, samples: new Array<number>() }));
  for (let round = -2; round < rounds; round++) {
    for (const { run, samples } of timed) {
      // Twice empties the young generation, so that one contender's garbage is not charged to the next.
      for (let pass = 0; pass < 2; pass++) collect(...(collection === 'minor' ? [{ type: collection }] : []));
      let calls = 0;
      const started = performance.now();
      do {
        await run();
        calls++;
      } while (performance.now() - started < SAMPLE_MS);
      if (round >= 0) samples.push(((performance.now() - started) * 1e6) / calls / scale);
    }
  }
  return report({
    work,
    unit,
    times: Object.fromEntries(timed.map(({ name, samples }) => [name, median(samples)])),
  });
}
