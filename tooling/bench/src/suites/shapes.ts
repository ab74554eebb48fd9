import { match } from 'ts-pattern';
import * as v from 'valibot';
import { z } from 'zod';
import { arrayOf, Bool, Int, multi, Num, shape, Str, sub, union } from '@rakuish/signatures';
import { compare, US, type Row } from '../measure';
import { written } from '../written';

const CALLS = 4096;

/** Calls `fn` with each of `values` in turn, and adds up the results. */
function over<T>(values: T[], fn: (value: T) => unknown): () => number {
  const loop =
    '(fn, all) => () => { let total = 0; for (let i = 0; i < all.length; i++) total += fn(all[i]); return total; }';
  return written<(...given: unknown[]) => () => number>(loop)(fn, values);
}

type Figure =
  | { kind: 'disc'; r: number }
  | { kind: 'square'; side: number }
  | { kind: 'box'; width: number; height: number }
  | { kind: 'wedge'; base: number; height: number }
  | { kind: 'ring'; inner: number; outer: number }
  | { kind: 'line'; length: number }
  | { kind: 'label'; text: string }
  | { kind: 'dot' };

const figureOf = (n: number): Figure[] => [
  { kind: 'disc', r: n },
  { kind: 'square', side: n },
  { kind: 'box', width: n, height: 2 },
  { kind: 'wedge', base: n, height: 2 },
  { kind: 'ring', inner: 1, outer: n },
  { kind: 'line', length: n },
  { kind: 'label', text: `${n}` },
  { kind: 'dot' },
];

const size = multi(
  'size',
  sub([shape({ kind: 'disc', r: Num })], (f) => 3 * f.r),
  sub([shape({ kind: 'square', side: Num })], (f) => 4 * f.side),
  sub([shape({ kind: 'box', width: Num, height: Num })], (f) => f.width * f.height),
  sub([shape({ kind: 'wedge', base: Num, height: Num })], (f) => f.base + f.height),
  sub([shape({ kind: 'ring', inner: Num, outer: Num })], (f) => f.outer - f.inner),
  sub([shape({ kind: 'line', length: Num })], (f) => f.length),
  sub([shape({ kind: 'label', text: Str })], (f) => f.text.length),
  sub([shape({ kind: 'dot' })], () => 0),
);

function sizeBySwitch(f: Figure): number {
  switch (f.kind) {
    case 'disc':
      return 3 * f.r;
    case 'square':
      return 4 * f.side;
    case 'box':
      return f.width * f.height;
    case 'wedge':
      return f.base + f.height;
    case 'ring':
      return f.outer - f.inner;
    case 'line':
      return f.length;
    case 'label':
      return f.text.length;
    case 'dot':
      return 0;
  }
}

const sizeByPattern = (figure: Figure): number =>
  match(figure)
    .with({ kind: 'disc' }, (f) => 3 * f.r)
    .with({ kind: 'square' }, (f) => 4 * f.side)
    .with({ kind: 'box' }, (f) => f.width * f.height)
    .with({ kind: 'wedge' }, (f) => f.base + f.height)
    .with({ kind: 'ring' }, (f) => f.outer - f.inner)
    .with({ kind: 'line' }, (f) => f.length)
    .with({ kind: 'label' }, (f) => f.text.length)
    .with({ kind: 'dot' }, () => 0)
    .exhaustive();

const Order = shape({
  id: Int,
  state: union('open', 'paid', 'sent'),
  user: { name: Str, admin: Bool, nick: union(Str, undefined), tags: arrayOf(Str) },
  items: arrayOf({ sku: Str, count: Int, price: Num }),
});
const zodOrder = z.object({
  id: z.int(),
  state: z.enum(['open', 'paid', 'sent']),
  user: z.object({
    name: z.string(),
    admin: z.boolean(),
    nick: z.string().optional(),
    tags: z.array(z.string()),
  }),
  items: z.array(z.object({ sku: z.string(), count: z.int(), price: z.number() })),
});
const compiledOrder = z.compile(zodOrder);
const whole = v.pipe(v.number(), v.integer());
const valibotOrder = v.object({
  id: whole,
  state: v.picklist(['open', 'paid', 'sent']),
  user: v.object({
    name: v.string(),
    admin: v.boolean(),
    nick: v.optional(v.string()),
    tags: v.array(v.string()),
  }),
  items: v.array(v.object({ sku: v.string(), count: whole, price: v.number() })),
});

const orderOf = (id: number, count: unknown): object => ({
  id,
  state: 'paid',
  user: { name: `user ${id}`, admin: false, ...(id % 2 ? { nick: 'n' } : {}), tags: ['a', 'b'] },
  items: [1, 2, count].map((each) => ({ sku: 'x', count: each, price: 1.5 })),
});

/** As if they had come from outside. */
const parsed = <T>(values: T[]): T[] => structuredClone(values);

export async function* shapes(): AsyncGenerator<Row> {
  const figures = Array.from({ length: CALLS / 8 }, (_, n) => figureOf(n)).flat();
  yield await compare('a discriminated union of 8 shapes', 'ns a call', CALLS, {
    [US]: over(figures, size),
    switch: over(figures, sizeBySwitch),
    'ts-pattern': over(figures, sizeByPattern),
  });
  const orders = parsed(Array.from({ length: 512 }, (_, id) => orderOf(id, 3)));
  yield await compare('checking a nested shape', 'ns a value', orders.length, {
    [US]: over(orders, (order) => Order.accepts(order)),
    zod: over(orders, (order) => z.validate(zodOrder, order)),
    'zod, compiled': over(orders, (order) => z.validate(compiledOrder, order)),
    valibot: over(orders, (order) => v.is(valibotOrder, order)),
  });
  const mixed = parsed(Array.from({ length: 512 }, (_, id) => orderOf(id, id % 10 ? 3 : 'three')));
  yield await compare('the same as a Standard Schema, one value in ten wrong', 'ns a value', mixed.length, {
    [US]: over(mixed, (order) => 'issues' in Order['~standard'].validate(order)),
    zod: over(mixed, (order) => 'issues' in zodOrder['~standard'].validate(order)),
    'zod, compiled': over(mixed, (order) => 'issues' in compiledOrder['~standard'].validate(order)),
    valibot: over(mixed, (order) => 'issues' in valibotOrder['~standard'].validate(order)),
  });
}
