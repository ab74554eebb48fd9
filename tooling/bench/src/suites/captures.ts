// What it costs to take a callback's surroundings along, on a warm pool.
import { marked } from 'marked';
import { hyper } from '@rakuish/hyper';
import { seq } from '@rakuish/lists';
import { compare, US, type Contenders, type Row } from '../measure';

const MS = 1e6;

const RATES = { standard: 0.2, reduced: 0.05 };

class Price {
  constructor(readonly net: number) {}

  get gross(): number {
    return this.net * (1 + RATES.standard);
  }
}

const rounded = (amount: number): number => Math.round(amount * 100) / 100;

const besideSerial = <R>(items: string[], fn: (item: string) => R): Contenders => ({
  [US]: () => hyper(items).map(fn).toArray(),
  serial: () => seq(items).map(fn).toArray(),
});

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
  const users = new Map(
    Array.from({ length: 200_000 }, (_, id) => [
      id,
      { id, name: `user${id}`, age: id % 90, isActive: id % 3 === 0 },
    ]),
  );
  const ids = [1, 199_999];
  yield await compare('a run that captures a Map of 200,000 records', 'ms', MS, {
    [US]: () =>
      hyper(ids)
        .map((id) => users.get(id)?.name)
        .toArray(),
    structuredClone() {
      const copy = structuredClone(users);
      return ids.map((id) => copy.get(id)?.name);
    },
  });
}
