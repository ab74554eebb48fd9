// What it costs to take a callback's surroundings along, on a warm pool.
import { marked } from 'marked';
import { deepStrictEqual } from 'node:assert';
import { hyper, task } from '@rakuish/hyper';
import { seq, upto } from '@rakuish/lists';
import { compare, median, report, US, type Contenders, type Row } from '../measure';
import { timed } from '../programs/orbits';

const MS = 1e6;

const ON_WORKERS = { degree: 2 };

const RATES = { standard: 0.2, reduced: 0.05 };

class Price {
  constructor(readonly net: number) {}

  get gross(): number {
    return this.net * (1 + RATES.standard);
  }
}

const rounded = (amount: number): number => Math.round(amount * 100) / 100;

const besideSerial = <R>(items: string[], fn: (item: string) => R): Contenders => ({
  [US]: () => hyper(items, ON_WORKERS).map(fn).toArray(),
  serial: () => seq(items).map(fn).toArray(),
});

/** The same module's code on one worker, copied and imported. The items time themselves. */
export function* copiedCode(): Generator<Row> {
  const imported = task<number, [number, number]>(new URL('programs/orbits.js', import.meta.url), 'timed');
  const runOf = (fn: typeof timed): [number, number][] => hyper(upto(25), { degree: 1 }).map(fn).toArray();
  for (let run = 1; run <= 100; run++) {
    // Each run captures another value, as a server's would.
    const [copy, original] = [runOf((launch) => timed(launch + 0 * run)), runOf(imported)];
    deepStrictEqual(
      copy.map(([x]) => x),
      original.map(([x]) => x),
    );
    const times = { [US]: median(copy.map(([, ms]) => ms)), imported: median(original.map(([, ms]) => ms)) };
    if (run === 1 || run === 100)
      yield report({ work: `copied code with classes and constants, run ${run}`, unit: 'ms an item', times });
  }
}

export async function* captures(): AsyncGenerator<Row> {
  const gross = (net: string): number => rounded(new Price(Number(net)).gross);
  yield await compare(
    'a run that captures a helper, a class and a record',
    'ms',
    MS,
    besideSerial(['10', '20'], gross),
  );
  marked.use({ breaks: true, renderer: { html: () => '' } });
  const render = (text: string): string => marked.parse(text, { async: false });
  yield await compare(
    'a run that captures marked, configured',
    'ms',
    MS,
    besideSerial(['a\nb', '<b>*c*</b>'], render),
  );
  yield await compare('the same, left to choose, so on the calling thread', 'ms', MS, {
    [US]: () => hyper(['a\nb', '<b>*c*</b>']).map(render).toArray(),
  });
  const users = new Map(
    Array.from({ length: 200_000 }, (_, id) => [
      id,
      { id, name: `user${id}`, age: id % 90, isActive: id % 3 === 0 },
    ]),
  );
  const ids = [1, 199_999];
  yield await compare('a run that captures a Map of 200,000 records', 'ms', MS, {
    [US]: () =>
      hyper(ids, ON_WORKERS)
        .map((id) => users.get(id)?.name)
        .toArray(),
    structuredClone() {
      const copy = structuredClone(users);
      return ids.map((id) => copy.get(id)?.name);
    },
  });
}
