// Each kind of parameter, beside the same checks and the same work written by hand.
import * as signatures from '@rakuish/signatures';
import { compare, US, type Row } from '../measure';
import { written } from '../written';

const CALLS = 4096;

interface Job {
  name: string;
  ours: string;
  byHand: string;
  /** The arguments of each call, where `v` is each of `values` in turn. */
  call: string;
  values: unknown[];
}

const INT = (value: string): string => `if (!Number.isInteger(${value})) throw new TypeError();`;

const JOBS: Job[] = [
  {
    name: 'rest(Int)',
    ours: 'sub([rest(Int)], (all) => all.length + all[1])',
    byHand: `(...all) => { for (const n of all) ${INT('n')} return all.length + all[1]; }`,
    call: 'v, 2, 3',
    values: [1, 2],
  },
  {
    name: 'slurpy()',
    ours: 'sub([slurpy()], (all) => all.elems() + all.at(1))',
    byHand: `(...given) => { const all = []; for (const n of given) { if (Array.isArray(n)) all.push(...n); else all.push(n); } return all.length + all[1]; }`,
    call: 'v, 2, 3',
    values: [1, 2],
  },
  {
    name: 'a sub-signature, of an array',
    ours: `multi('f',
      sub([param(Positional, { unpack: [Int] })], (_, x) => x),
      sub([param(Positional, { unpack: [Int, Int] })], (_, x, y) => x + y))`,
    byHand: `(point) => {
      if (!Array.isArray(point) || point.length < 1 || point.length > 2) throw new TypeError();
      ${INT('point[0]')} if (point.length === 1) return point[0];
      ${INT('point[1]')} return point[0] + point[1]; }`,
    call: 'v',
    values: [[1], [2, 3]],
  },
  {
    name: 'a sub-signature, of an object',
    ours: `sub([param(Any, { unpack: [named('x', Int), named('y', Int)] })], (_, x, y) => x + y)`,
    byHand: `(point) => {
      for (const name in point) if (name !== 'x' && name !== 'y') throw new TypeError();
      const { x, y } = point; ${INT('x')} ${INT('y')} return x + y; }`,
    call: 'v',
    values: [
      { x: 1, y: 2 },
      { x: 3, y: 4 },
    ],
  },
  {
    name: 'coerce(Int)',
    ours: 'sub([coerce(Int)], (n) => n + 1)',
    byHand: `(given) => { const n = Number.isInteger(given) ? given : Math.trunc(Number(given)); ${INT('n')} return n + 1; }`,
    call: 'v',
    values: ['42', 7, '3.5', 2.5],
  },
  {
    name: 'a proto',
    ours: `multi({ name: 'f', proto: [Cool, captureParam()] }, sub([Int], (n) => n), sub([Str], (text) => text.length))`,
    byHand: `(value) => {
      if (typeof value === 'object' || typeof value === 'function') throw new TypeError();
      if (Number.isInteger(value)) return value;
      if (typeof value === 'string') return value.length;
      throw new TypeError(); }`,
    call: 'v',
    values: [1, 'ab'],
  },
  {
    name: 'dispatcher(): callsame and callwith',
    ours: `multi('f',
      sub([Int, dispatcher()], (n, next) => next.callsame() + next.callwith(n + 1)),
      sub([Num], (n) => Math.floor(n * 2)))`,
    byHand: `((wide) => (n) => (Number.isInteger(n) ? wide(n) + wide(n + 1) : wide(n)))(
      (n) => { if (typeof n !== 'number') throw new TypeError(); return Math.floor(n * 2); })`,
    call: 'v',
    values: [1, 2, 2.5],
  },
  {
    name: 'a wrapper',
    ours: `((f) => (f.wrap(sub([Int, dispatcher()], (n, next) => next.callwith(n + 1))), f))(sub([Int], (n) => n * 2))`,
    byHand: `((f) => (n) => { ${INT('n')} return f(n + 1); })((n) => { ${INT('n')} return n * 2; })`,
    call: 'v',
    values: [1, 2],
  },
  {
    name: 'union, arrayOf and maybe',
    ours: `sub([arrayOf(union(Int, Str)), maybe(Int, { default: 1 })], (all, by) => all.length * by)`,
    byHand: `(all, by = 1) => {
      if (!Array.isArray(all)) throw new TypeError();
      for (const each of all) if (typeof each !== 'string') ${INT('each')}
      ${INT('by')} return all.length * by; }`,
    call: 'v',
    values: [[1, 'a', 2], ['b']],
  },
  {
    name: 'a type capture',
    ours: `((T) => sub([T, T], (a, b) => (a === b ? 1 : 2)))(typeCapture('T'))`,
    byHand: `(a, b) => {
      if (typeof a !== typeof b || (Number.isInteger(a) && !Number.isInteger(b))) throw new TypeError();
      return a === b ? 1 : 2; }`,
    call: 'v, v',
    values: [1, 'a'],
  },
];

function caller({ call, values }: Job, source: string): () => number {
  const cycle = Array.from({ length: CALLS }, (_, i) => values[i % values.length]);
  const loop = `() => { let total = 0; for (let i = 0; i < cycle.length; i++) { const v = cycle[i]; total += fn(${call}); } return total; }`;
  return written(loop, { fn: written(source, { ...signatures }), cycle });
}

export async function* parameters(): AsyncGenerator<Row> {
  for (const job of JOBS)
    yield await compare(job.name, 'ns a call', CALLS, {
      [US]: caller(job, job.ours),
      'by hand': caller(job, job.byHand),
    });
}
