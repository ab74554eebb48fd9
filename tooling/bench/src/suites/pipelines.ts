import { seq, setCodeGeneration } from '@rakuish/lists';
import * as P from '@rakuish/lists/pipe';
import { compare, PIPE, US, type Contenders, type Row } from '../measure';
import { _, exercise, hasHelpers, helpers, iterate, ix, ixo, Lazy, ops, R } from './list-peers';

const N = 1e6;
const numbers = Array.from({ length: N }, (_item, i) => i);
const records = Array.from({ length: N / 5 }, (_item, id) => ({ id, name: `user${id}`, age: id % 90 }));
const words = records.map(({ name }) => name);
const PER_ELEMENT = 'ns an element';

type Person = (typeof records)[number];
const add = (a: number, b: number): number => a + b;

function chain(items: number[]): Contenders {
  const double = (n: number): number => n * 2;
  const isThird = (n: number): boolean => n % 3 === 0;
  const next = (n: number): number => n + 1;
  return {
    [US]: () => seq(items).map(double).grep(isThird).map(next).reduce(add, 0),
    [PIPE]: () => P.pipe(items, P.map(double), P.filter(isThird), P.map(next), P.reduce(add, 0)),
    iterare: () => iterate(items).map(double).filter(isThird).map(next).reduce(add, 0),
    'lazy.js': () => Lazy(items).map(double).filter(isThird).map(next).reduce(add, 0),
    'iter-ops': () =>
      ops.pipe(items, ops.map(double), ops.filter(isThird), ops.map(next), ops.reduce(add, 0)).first,
    IxJS: () => ix.reduce(ix.from(items).pipe(ixo.map(double), ixo.filter(isThird), ixo.map(next)), add, 0),
    remeda: () => R.pipe(items, R.map(double), R.filter(isThird), R.map(next), R.reduce(add, 0)),
    lodash: () => _(items).map(double).filter(isThird).map(next).reduce(add, 0),
    'array methods': () => items.map(double).filter(isThird).map(next).reduce(add, 0),
    'iterator helpers':
      hasHelpers && (() => helpers(items).map(double).filter(isThird).map(next).reduce(add, 0)),
    'by hand'() {
      let total = 0;
      for (let i = 0; i < items.length; i++) {
        // `i` is in range, and a guard would be timed.
        const doubled = (items[i] as number) * 2;
        if (doubled % 3 === 0) total += doubled + 1;
      }
      return total;
    },
  };
}

const repeated = (contenders: Contenders, times: number): Contenders =>
  _.mapValues(
    contenders,
    (run) =>
      run &&
      (() => {
        for (let i = 1; i < times; i++) run();
        return run();
      }),
  );

function toArray<T, U>(items: T[], p: (value: T) => boolean, f: (value: T) => U): Contenders {
  return {
    // `seq` unwraps containers, which the types cannot rule out for a generic T. These items are plain.
    [US]: () =>
      seq(items)
        .grep(p as (value: unknown) => boolean)
        .map(f as (value: unknown) => U)
        .toArray(),
    [PIPE]: () => P.pipe(items, P.filter(p), P.map(f), P.toArray()),
    iterare: () => iterate(items).filter(p).map(f).toArray(),
    'lazy.js': () => Lazy(items).filter(p).map(f).toArray(),
    'iter-ops': () => [...ops.pipe(items, ops.filter(p), ops.map(f))],
    IxJS: () => ix.toArray(ix.from(items).pipe(ixo.filter(p), ixo.map(f))),
    remeda: () => R.pipe(items, R.filter(p), R.map(f)),
    lodash: () => _(items).filter(p).map(f).value(),
    'array methods': () => items.filter(p).map(f),
    'iterator helpers': hasHelpers && (() => helpers(items).filter(p).map(f).toArray()),
  };
}

function sum(p: (person: Person) => boolean, f: (person: Person) => number): Contenders {
  return {
    [US]: () => seq(records).grep(p).map(f).sum(),
    [PIPE]: () => P.pipe(records, P.filter(p), P.map(f), P.sum()),
    iterare: () => iterate(records).filter(p).map(f).reduce(add, 0),
    'lazy.js': () => Lazy(records).filter(p).map(f).sum(),
    'iter-ops': () => ops.pipe(records, ops.filter(p), ops.map(f), ops.reduce(add, 0)).first,
    IxJS: () => ix.sum(ix.from(records).pipe(ixo.filter(p), ixo.map(f))),
    remeda: () => R.pipe(records, R.filter(p), R.map(f), R.sum()),
    lodash: () => _(records).filter(p).map(f).sum(),
    'array methods': () => records.filter(p).map(f).reduce(add, 0),
    'iterator helpers': hasHelpers && (() => helpers(records).filter(p).map(f).reduce(add, 0)),
  };
}

function first(f: (n: number) => number, p: (n: number) => boolean): Contenders {
  return {
    [US]: () => seq(numbers).map(f).first(p),
    [PIPE]: () => P.pipe(numbers, P.map(f), P.find(p)),
    iterare: () => iterate(numbers).map(f).find(p),
    'lazy.js': () => Lazy(numbers).map(f).find(p),
    'iter-ops': () => ops.pipe(numbers, ops.map(f), ops.first(p)).first,
    IxJS: () => ix.find(ix.from(numbers).pipe(ixo.map(f)), { predicate: p }),
    remeda: () => R.pipe(numbers, R.map(f), R.find(p)),
    lodash: () => _(numbers).map(f).find(p),
    'array methods': () => numbers.map(f).find(p),
    'iterator helpers': hasHelpers && (() => helpers(numbers).map(f).find(p)),
  };
}

function head(f: (n: number) => number, p: (n: number) => boolean, count: number): Contenders {
  return {
    [US]: () => seq(numbers).map(f).grep(p).head(count).toArray(),
    [PIPE]: () => P.pipe(numbers, P.map(f), P.filter(p), P.take(count), P.toArray()),
    iterare: () => iterate(numbers).map(f).filter(p).take(count).toArray(),
    'lazy.js': () => Lazy(numbers).map(f).filter(p).take(count).toArray(),
    'iter-ops': () => [...ops.pipe(numbers, ops.map(f), ops.filter(p), ops.take(count))],
    IxJS: () => ix.toArray(ix.from(numbers).pipe(ixo.map(f), ixo.filter(p), ixo.take(count))),
    remeda: () => R.pipe(numbers, R.map(f), R.filter(p), R.take(count)),
    lodash: () => _(numbers).map(f).filter(p).take(count).value(),
    'iterator helpers': hasHelpers && (() => helpers(numbers).map(f).filter(p).take(count).toArray()),
  };
}

function flatMap(items: number[], f: (n: number) => number[]): Contenders {
  return {
    [US]: () => seq(items).flatMap(f).reduce(add, 0),
    [PIPE]: () => P.pipe(items, P.flatMap(f), P.reduce(add, 0)),
    iterare: () => iterate(items).map(f).flatten().reduce(add, 0),
    'lazy.js': () => Lazy(items).map(f).flatten().reduce(add, 0),
    'iter-ops': () => ops.pipe(items, ops.flatMap(f), ops.reduce(add, 0)).first,
    IxJS: () => ix.reduce(ix.from(items).pipe(ixo.flatMap(f)), add, 0),
    remeda: () => R.pipe(items, R.flatMap(f), R.reduce(add, 0)),
    lodash: () => _(items).flatMap(f).reduce(add, 0),
    'array methods': () => items.flatMap(f).reduce(add, 0),
    'iterator helpers': hasHelpers && (() => helpers(items).flatMap(f).reduce(add, 0)),
  };
}

function batch(f: (n: number) => number, size: number): Contenders {
  const total = (group: number[]): number => group.reduce(add, 0);
  return {
    [US]: () =>
      seq(numbers)
        .map(f)
        .batch(size)
        .map((group) => group.sum())
        .toArray(),
    [PIPE]: () => P.pipe(numbers, P.map(f), P.chunks(size), P.map(total), P.toArray()),
    'lazy.js': () => Lazy(numbers).map(f).chunk(size).map(total).toArray(),
    'iter-ops': () => [...ops.pipe(numbers, ops.map(f), ops.page(size), ops.map(total))],
    IxJS: () => ix.toArray(ix.from(numbers).pipe(ixo.map(f), ixo.buffer(size), ixo.map(total))),
    remeda: () => R.pipe(numbers, R.map(f), R.chunk(size), R.map(total)),
    lodash: () => _(numbers).map(f).chunk(size).map(total).value(),
  };
}

function unique<T, U>(items: T[], f: (value: T) => U): Contenders {
  return {
    // As in `toArray`: the items are plain, so `seq` gives each as a T.
    [US]: () =>
      seq(items)
        .map(f as (value: unknown) => U)
        .unique()
        .toArray(),
    iterare: () => [...iterate(items).map(f).toSet()],
    'lazy.js': () => Lazy(items).map(f).uniq().toArray(),
    'iter-ops': () => [...ops.pipe(items, ops.map(f), ops.distinct())],
    remeda: () => R.pipe(items, R.map(f), R.unique()),
    lodash: () => _(items).map(f).uniq().value(),
    'array methods': () => [...new Set(items.map(f))],
  };
}

function forOf(f: (n: number) => number, p: (n: number) => boolean): Contenders {
  // A loop for each, since a shared one would be slow for all.
  return {
    [US]() {
      let total = 0;
      for (const n of seq(numbers).map(f).grep(p)) total += n;
      return total;
    },
    iterare() {
      let total = 0;
      for (const n of iterate(numbers).map(f).filter(p)) total += n;
      return total;
    },
    'iter-ops'() {
      let total = 0;
      for (const n of ops.pipe(numbers, ops.map(f), ops.filter(p))) total += n;
      return total;
    },
    lodash() {
      let total = 0;
      for (const n of _(numbers).map(f).filter(p).value()) total += n;
      return total;
    },
    'array methods'() {
      let total = 0;
      for (const n of numbers.map(f).filter(p)) total += n;
      return total;
    },
    'iterator helpers':
      hasHelpers &&
      (() => {
        let total = 0;
        for (const n of helpers(numbers).map(f).filter(p)) total += n;
        return total;
      }),
  };
}

/** Short runs with new closures each time, as in a server. A full collection comes before each burst, and is not timed. */
async function afterCollections(): Promise<Row> {
  const items = numbers.slice(0, 10);
  const fresh: Contenders = {
    [US]: () =>
      seq(items)
        .map((n) => n * 2)
        .grep((n) => n % 3 === 0)
        .map((n) => n + 1)
        .reduce((a, b) => a + b, 0),
    'lazy.js': () =>
      Lazy(items)
        .map((n) => n * 2)
        .filter((n) => n % 3 === 0)
        .map((n) => n + 1)
        .reduce((a, b) => a + b, 0),
    iterare: () =>
      iterate(items)
        .map((n) => n * 2)
        .filter((n) => n % 3 === 0)
        .map((n) => n + 1)
        .reduce((a, b) => a + b, 0),
    remeda: () =>
      R.pipe(
        items,
        R.map((n) => n * 2),
        R.filter((n) => n % 3 === 0),
        R.map((n) => n + 1),
        R.reduce((a, b) => a + b, 0),
      ),
  };
  const work = 'the same with new closures, between full collections';
  return compare(work, 'ns a call', 1000, repeated(fresh, 1000), { collection: 'major' });
}

export async function* pipelines(): AsyncGenerator<Row> {
  exercise();
  const million = chain(numbers);
  yield await compare('map, grep, map, reduce over 1e6 numbers', PER_ELEMENT, N, million);
  const ten = _.omit(chain(numbers.slice(0, 10)), 'by hand');
  yield await compare('the same over 10 numbers', 'ns a call', 1000, repeated(ten, 1000));
  yield await afterCollections();
  setCodeGeneration(false);
  yield await compare('the same over 1e6, code generation off', PER_ELEMENT, N, _.omit(million, 'by hand'));
  setCodeGeneration(true);
  yield await compare(
    'records, toArray',
    PER_ELEMENT,
    records.length,
    toArray(
      records,
      (r) => r.age > 17,
      (r) => ({ id: r.id, years: r.age }),
    ),
  );
  yield await compare(
    'strings, toArray',
    PER_ELEMENT,
    words.length,
    toArray(
      words,
      (s) => s.endsWith('7'),
      (s) => s.toUpperCase(),
    ),
  );
  yield await compare(
    'records, sum',
    PER_ELEMENT,
    records.length,
    sum(
      (r) => r.age < 65,
      (r) => r.name.length,
    ),
  );
  yield await compare(
    'first',
    PER_ELEMENT,
    N / 2,
    first(
      (n) => n * 4,
      (n) => n >= 2 * N,
    ),
  );
  yield await compare(
    'head',
    PER_ELEMENT,
    7000,
    head(
      (n) => n + 3,
      (n) => n % 7 === 0,
      1000,
    ),
  );
  yield await compare(
    'flatMap',
    PER_ELEMENT,
    N / 5,
    flatMap(numbers.slice(0, N / 5), (n) => [n, n + 1, n + 2]),
  );
  yield await compare(
    'batch of 10, summed',
    PER_ELEMENT,
    N,
    batch((n) => n + 5, 10),
  );
  yield await compare(
    'unique numbers',
    PER_ELEMENT,
    N,
    unique(numbers, (n) => (n * 7) % 1000),
  );
  yield await compare(
    'unique strings',
    PER_ELEMENT,
    words.length,
    unique(words, (s) => s.slice(-3)),
  );
  yield await compare(
    'for…of',
    PER_ELEMENT,
    N,
    forOf(
      (n) => n * 3,
      (n) => n % 2 === 0,
    ),
  );
}
