// A package's changes to itself are harmless exactly when the results do not depend on them, however its code looks.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { node, project } from './support.js';

// Each gives the body of a package whose `use(n)` touches its state.
const CARRYING = {
  counter: ({ a, k }) => `let ${a} = ${k}; export function use(n) { NOTE return ++${a}; }`,
  property: ({ a, b, k }) =>
    `const ${a} = { ${b}: ${k} }; export const use = (n) => { NOTE return ${a}.${b}++ + n; };`,
  instance: ({ a, b, k }) =>
    `class Tally { #${a} = ${k}; next() { NOTE return ++this.#${a}; } } const ${b} = new Tally(); export const use = () => ${b}.next();`,
  generator: ({ a, k }) =>
    `let ${a} = ${k} + 1; export const use = (n) => { NOTE return (${a} = (${a} * 48271) % 2147483647); };`,
  bytes: ({ a, k }) =>
    `const ${a} = Uint32Array.of(${k}, 1); export const use = (n) => { NOTE return (${a}[0] += ++${a}[1]); };`,
  occurrences: ({ a }) =>
    `const ${a} = new Map(); export const use = (n) => { NOTE ${a}.set(n % 3, (${a}.get(n % 3) ?? 0) + 1); return ${a}.get(n % 3); };`,
  unique: ({ a }) =>
    `const ${a} = {}; export const use = (n) => { NOTE return !${a}[n % 7] && (${a}[n % 7] = true); };`,
  previous: ({ a, b, k }) =>
    `let ${a} = ${k} - 1; export const use = (n) => { NOTE const ${b} = ${a}; ${a} = n; return ${b}; };`,
  late: ({ a, b, k }) =>
    `let ${a}; export const touch = () => void (${a} ??= { ${b}: ${k} }); export const use = (n) => { NOTE return ++${a}.${b}; };`,
};
const HARMLESS = {
  cache: ({ a, k }) =>
    `const ${a} = new Map(); export const use = (n) => { NOTE if (!${a}.has(n % 9)) ${a}.set(n % 9, (n % 9) * ${k}); return ${a}.get(n % 9); };`,
  table: ({ a, k }) =>
    `const ${a} = {}; export const use = (n) => { NOTE return (${a}['k' + n] ??= n + ${k}); };`,
  scratch: ({ a, k }) =>
    `const ${a} = new Float64Array(8); export const use = (n) => { NOTE ${a}.fill(n * ${k}); return ${a}[0] + ${a}[7]; };`,
  position: ({ a, k }) =>
    `let ${a} = 0; export const use = (n) => { NOTE for (${a} = ${k}; ${a} % 7 !== n % 7; ) ${a}++; return ${a}; };`,
  statistics: ({ a, k }) => `let ${a} = ${k}; export const use = (n) => { NOTE ${a}++; return n * 2; };`,
  reseeded: ({ a, k }) =>
    `let ${a} = ${k}; const next = () => (${a} = (${a} * 48271) % 2147483647); export const use = (n) => { NOTE ${a} = n + 1; return next() + next(); };`,
};

const NAMES = ['x', 'seed', 'cache', 'counter', 'pool', 'scratch', '_memo', 'lastTime'];
const NOTES = [
  '',
  '/* Date.now(), Math.random() and crypto.randomBytes() are not used. */',
  `// ${'words '.repeat(80)}\n`,
];

const cases = fc.sample(
  fc.record({
    names: fc.uniqueArray(fc.constantFrom(...NAMES), { minLength: 2, maxLength: 2 }),
    k: fc.constantFrom(0, 3, 70_000, 1_700_000_000),
    note: fc.constantFrom(...NOTES),
    every: fc.constantFrom(1, 50),
    options: fc.constantFrom({ degree: 2 }, { batch: 1 }, { batch: 16 }, { degree: 3, batch: 70 }),
  }),
  { numRuns: 75, seed: 2015 },
);

test(
  'generated packages give the serial result, on threads if their state does not carry over',
  { timeout: 120_000 },
  () => {
    const kinds = Object.entries({ ...CARRYING, ...HARMLESS });
    const files = {};
    const runs = cases.map(({ names: [a, b], k, note, every, options }, i) => {
      const [kind, write] = kinds[i % kinds.length];
      // The second is for the serial run.
      for (const name of [`p${i}`, `s${i}`]) {
        files[`node_modules/${name}/package.json`] = JSON.stringify({
          name,
          type: 'module',
          main: 'index.js',
        });
        files[`node_modules/${name}/index.js`] = write({ a, b, k }).replace('NOTE', note);
      }
      return { kind, every, options };
    });
    files['main.mjs'] = `
    import { hyper } from '@rakuish/hyper';
    const items = Array.from({ length: 300 }, (_, n) => n);
    const report = [];
    for (const [i, { kind, every, options }] of ${JSON.stringify(runs)}.entries()) {
      const callbackOf = ({ use, touch }) => (n) => [
        (touch?.(), n % every === every - 1 ? use(n) : 0),
        process.getBuiltinModule('worker_threads').isMainThread,
      ];
      const expected = items.map(callbackOf(await import('s' + i)));
      const results = hyper(items, options).map(callbackOf(await import('p' + i))).toArray();
      const isSerial = results.every(([value], n) => value === expected[n][0]);
      report.push({ kind, every, options, isSerial, staysOnThreads: results.every(([, isHere]) => !isHere) });
    }
    console.log(JSON.stringify(report));`;
    const report = JSON.parse(node(['--no-warnings', 'main.mjs'], project(files)).stdout);
    expect(report).toEqual(
      runs.map((run) => ({ ...run, isSerial: true, staysOnThreads: run.kind in HARMLESS })),
    );
  },
);

describe('a callback with effects', () => {
  const folder = project({
    'node_modules/kit/package.json': '{ "name": "kit" }',
    'node_modules/kit/index.js': `
      const cache = new Map();
      let count = 0;
      exports.square = (n) => cache.get(n) ?? cache.set(n, n * n).get(n);
      exports.next = () => ++count;
      exports.isTenth = () => ++count % 10 === 0;
      let seed = 7;
      exports.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
      exports.Dice = class { seed(n) { this.state = n + 1; } roll() { return (this.state = (this.state * 48271) % 65537); } };
      exports.Store = class { all = {}; put(key) { this.all[key] = 1; } size() { return Object.keys(this.all).length; } };`,
    'main.mjs': `
      import { randomUUID } from 'node:crypto';
      import { appendFile, appendFileSync, existsSync, mkdtempSync, promises, readFileSync } from 'node:fs';
      import { createServer } from 'node:http';
      import threads from 'node:worker_threads';
      import { hyper, perThread, upto } from '@rakuish/hyper';
      import { Dice, isTenth, next, random, square, Store } from 'kit';
      const folder = mkdtempSync('out-');
      const file = folder + '/lines';
      const items = (options = { degree: 2 }) => hyper(upto(400), options);
      const counted = (values) => [values.length, new Set(values).size];
      const lines = () => counted(readFileSync(file, 'utf8').trim().split('\\n'));
      const cases = {
        sync: () => items().forEach((n) => appendFileSync(file, square(n) + '\\n')) ?? lines(),
        promises: () => items().forEach((n) => promises.appendFile(file, square(n) + '\\n')) ?? lines(),
        callbacks: () => items().forEach((n) => new Promise((done) => appendFile(file, square(n) + '\\n', done))) ?? lines(),
        asking: () =>
          items().forEach((n) => existsSync(file + n) || [file + n, file].map((to) => appendFileSync(to, square(n) + '\\n'))) ?? lines(),
        stamped() {
          items().forEach((n) => {
            const started = performance.now();
            appendFileSync(file, [square(n), Date.now(), performance.now() - started, Math.random(), randomUUID()] + '\\n');
          });
          return lines();
        },
        memory() {
          const [hits, total] = [400, 1].map((length) => new Int32Array(new SharedArrayBuffer(4 * length)));
          items().forEach((n) => square(n) + hits[n]++ + Atomics.add(total, 0, 1));
          return [total[0], hits.filter((count) => count === 1).length];
        },
        lasting() {
          const calls = perThread(() => ({ count: 0 }));
          const counts = items({ degree: 1 }).map((n) => square(n) * 0 + ++calls.value.count).toArray();
          return [Math.max(...counts), new Set(counts).size];
        },
        async requests() {
          const seen = [];
          const server = createServer((request, response) => response.end(String(seen.push(request.url))));
          await new Promise((done) => server.listen(0, '127.0.0.1', done));
          const base = 'http://127.0.0.1:' + server.address().port + '/';
          await items().map(async (n) => (await fetch(base + square(n))).text()).toArrayAsync();
          server.close().closeAllConnections();
          return counted(seen);
        },
        counter: () => items().forEach(() => appendFileSync(file, next() + '\\n')) ?? lines(),
        seldom: () => items({ batch: 10 }).forEach((n) => appendFileSync(file, (n % 50 === 49 ? next() : -n) + '\\n')) ?? lines(),
        late: () => hyper(upto(4000), { batch: 10 }).forEach((n) => appendFileSync(file, (n > 3000 ? next() : -n) + '\\n')),
        sampled: () => items().grep(() => random() < 0.02).toArray(),
        slow: () => hyper(upto(30)).grep(() => { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 25); return isTenth(); }).toArray(),
        serial: () => upto(400).grep(() => random() < 0.02).toArray(),
        reseeded() {
          const dice = new Dice();
          const roll = (n) => {
            dice.seed(n);
            return threads.isMainThread ? 0 : dice.roll();
          };
          return counted(items().map(roll).toArray());
        },
        stored() {
          const store = new Store();
          items().forEach((n) => {
            store.put(n);
            if (store.size() < 0) throw new Error('negative');
          });
          return [store.size(), 400];
        },
      };
      try {
        console.log(JSON.stringify(await cases[process.argv[2]]()));
      } catch (error) {
        console.log(JSON.stringify(error.code + ': ' + error.message));
      }`,
  });
  const run = (name) => {
    const { stdout, stderr } = node(['main.mjs', name], folder);
    return [JSON.parse(stdout), /X::Hyper::\w+/.exec(stderr)?.[0]];
  };

  test.each(['sync', 'promises', 'callbacks', 'asking', 'stamped', 'memory', 'lasting', 'reseeded'])(
    'has each once, on threads and with no warning: %s',
    (name) => expect(run(name)).toEqual([[400, 400], undefined]),
  );

  test('that cannot be withheld has each once, and says that the state is untested', () => {
    expect(run('requests')).toEqual([[400, 400], 'X::Hyper::Untested']);
  });

  test.each(['counter', 'seldom', 'stored'])('goes on serially before it has had a wrong one: %s', (name) => {
    expect(run(name)).toEqual([[400, 400], 'X::Hyper::Serial']);
  });

  test('is refused if the state shows only after it has had many', () => {
    expect(run('late')[0]).toMatch(/^X::Hyper::CapturedWrite: .*from the package kit.*setUp.*use seq/);
  });

  test('that is slow is not trusted on a few answers of no', () => {
    expect(run('slow')).toEqual([[9, 19, 29], 'X::Hyper::Serial']);
  });

  test('or without any finds a generator whose numbers seldom show in the results', () => {
    expect(run('sampled')).toEqual([run('serial')[0], 'X::Hyper::Serial']);
  });
});
