// Where a run goes, and that this does not show.
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { node, project } from './support.js';

const folder = project({
  'package.json': '{ "name": "app", "type": "module" }',
  'node_modules/large/package.json': '{ "name": "large", "type": "module", "main": "index.js" }',
  'node_modules/large/index.js': `
    // ${'Too long for a cheap capture. '.repeat(1200)}
    import threads from 'node:worker_threads';
    export const settings = { prefix: '' };
    const plugins = [];
    const known = new Map();
    let count = 0;
    export const isHere = () => threads.isMainThread;
    export const label = (n) => plugins.reduce((text, plugin) => plugin(text), settings.prefix + n);
    export const use = (plugin) => void plugins.push(plugin);
    export const put = (target, key, value) => void (target[key] = value);
    export const register = (key, value) => void known.set(key, value);
    export const lookUp = (key) => known.get(key);
    export const next = () => ++count;
    export const later = (n) => new Promise((done) => setTimeout(done, 1, n));
    export const context = () => ({ tag: Symbol.for('context'), _renderedBy: null });
    export const render = (context) => void (context._renderedBy = plugins);
    export const pause = (ms) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    export const assemble = async () => {
      const bytes = Buffer.from('0061736d0100000001060160017f017f03020100070501016600000a09010700200020006a0b', 'hex');
      const { f } = (await WebAssembly.instantiate(bytes)).instance.exports;
      return { twice: (n) => f(n) };
    };`,
  'node_modules/client/package.json': '{ "name": "client", "type": "module", "main": "index.js" }',
  'node_modules/client/index.js': `
    // ${'Too long for a cheap capture. '.repeat(1200)}
    import http from 'node:http';
    const send = (url) => new Promise((done) => http.get(url, (reply) => reply.on('data', (text) => done(String(text)))));
    export const get = (url) => send(url);
    export const download = (url) => fetch(url).then((reply) => reply.text());
    export const request = (url) => ({ text: () => globalThis.fetch.bind(globalThis)(url).then((reply) => reply.text()) });
    class Closed extends DOMException {}
    export default { get, Closed };`,
});

/** Gives what the body of an async function returns or throws, and what was printed beside it. */
function run(body, env) {
  const text = `
    import { hyper, perThread, setUp, upto } from '@rakuish/hyper';
    import * as large from 'large';
    import { assemble, isHere, label, pause, settings } from 'large';
    const codeOf = (action) => { try { action(); } catch (error) { return error.code + ' ' + /changed (.*?),/.exec(error.message)?.[1]; } };
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const file = 'main.js';
  writeFileSync(join(folder, file), text);
  const { stdout, stderr } = node([file], folder, env);
  return { result: JSON.parse(stdout), stderr };
}

const resultOf = (body) => {
  const { result, stderr } = run(body);
  expect(stderr).toBe('');
  return result;
};

describe('a run with a costly package', () => {
  test('stays on the calling thread while it is short, unless it asks for workers', () => {
    const all = [{}, { degree: 2 }, { batch: 1 }, { timeout: 1e5 }];
    const places = resultOf(
      `return ${JSON.stringify(all)}.map((options) => hyper([1], options).map(() => isHere()).head())`,
    );
    expect(places).toEqual([true, false, false, false]);
  });

  describe.runIf(availableParallelism() > 1)('that is long', () => {
    // Sleeping takes as long on any machine.
    const long = (callback) => `hyper(upto(400)).map((n) => (pause(10), ${callback}))`;

    test.each(['toArray', 'toArrayAsync'])(
      'is joined by workers, which have its configuration: %s',
      (read) => {
        const results = resultOf(`settings.prefix = '#'; return ${long('[label(n), isHere()]')}.${read}()`);
        expect(results.map(([text]) => text)).toEqual(Array.from({ length: 400 }, (_, n) => `#${n}`));
        expect(new Set(results.map(([, isHere]) => isHere))).toEqual(new Set([true, false]));
      },
    );

    test('goes on from the serial state if that carries over, even for one item in fifty', () => {
      const { result, stderr } = run(
        `return [${long('n % 50 ? 0 : large.next()')}.grep(Boolean).toArray(), large.next()]`,
      );
      expect(result).toEqual([[1, 2, 3, 4, 5, 6, 7, 8], 9]);
      expect(stderr).toMatch(/X::Hyper::Serial.*package large/);
    });

    test('stays if the package has WebAssembly, and names the remedy once', () => {
      const { result, stderr } = run(`const { twice } = await assemble(); return ${long('twice(n)')}.sum()`);
      expect([result, stderr.match(/X::Hyper::Serial.*package large.*setUp/g).length]).toEqual([
        399 * 400,
        1,
      ]);
    });
  });

  test('goes to workers if a blocking read meets promises, and has no effect twice', () => {
    const { result, stderr } = run(`
      const hidden = { later: (n) => [large.later(n)][0] };
      return [
        hyper([1, 2]).map(async (n) => label(n)).toArray(),
        hyper([1, 2, 3]).map((n) => (console.error(n), hidden.later(n))).toArray(),
      ]`);
    expect([result, stderr.split('\n').sort().join('')]).toEqual([
      [
        ['1', '2'],
        [1, 2, 3],
      ],
      '123',
    ]);
  });

  test("goes to workers at once for a network client's plain function, so that each request is made once", () => {
    const result = resultOf(`
      const { get, download, request, default: client } = await import('client');
      const { Worker } = await import('node:worker_threads');
      const counting = "let count = 0; const server = process.getBuiltinModule('http').createServer((_, reply) => reply.end(String(++count)));" +
        "server.listen(0, '127.0.0.1', () => process.getBuiltinModule('worker_threads').parentPort.postMessage(server.address().port))";
      const server = new Worker(counting, { eval: true });
      const url = 'http://127.0.0.1:' + (await new Promise((done) => server.once('message', done)));
      const api = { request, read(each) { return this.request(each).text(); } };
      const holder = { client, read(each) { return this.client.get(each); } };
      const callbacks = [(each) => get(each), download, (each) => api.read(each), (each) => holder.read(each)];
      const counts = [...callbacks.flatMap((callback) => hyper([url]).map(callback).toArray()), await get(url)];
      await server.terminate();
      return counts`);
    expect(result).toEqual(['1', '2', '3', '4', '5']);
  });

  test('says where it ran when traced', () => {
    const { stderr } = run('return hyper([1, 2]).map(label).toArray()', { RAKUISH_TRACE: '1' });
    expect(stderr).toMatch(
      /^hyper: 2 items on the calling thread, 0 on workers \(.*costly\); capturing took [\d.]+ ms for large\n$/,
    );
  });
});

describe('on the calling thread', () => {
  test.each([
    ['let total = 0', 'total += n', 'total', 0, 'the variable total'],
    ['const seen = [1]', 'seen.push(n)', 'seen', [1], 'seen'],
    ['const state = { a: 1, b: 2 }', 'delete state.a', 'Object.keys(state)', ['a', 'b'], 'state.a'],
    [
      'const state = { deep: new Map([[1, 1]]) }',
      'state.deep.clear()',
      '[...state.deep]',
      [[1, 1]],
      'state.deep',
    ],
    ['const bytes = new Uint8Array(2)', 'bytes.fill(n)', '[...bytes]', [0, 0], 'bytes'],
    ['const totals = {}', "large.put(totals, 'a', n)", 'totals', {}, 'totals'],
    ['class A { #n = 0; up() { return this.#n++; } } const a = new A()', 'a.up()', 'a.up()', 0, 'a'],
    ['class A { static made = 0 }', 'A.made++', 'A.made', 0, 'A.made'],
    ['const marks = new WeakSet()', 'marks.add(Math)', 'marks.has(Math)', false, 'marks'],
    ['', "process.env.LOST = 'x'", "'LOST' in process.env", false, 'process.env.LOST'],
    ['let calls = 0; large.use((text) => calls++ + text)', '0', 'calls', 0, 'the variable calls'],
    ['const log = []; large.use((text) => log.push(text))', '0', 'log', [], 'log'],
  ])('a write is refused and undone: %s; %s', (before, write, after, expected, name) => {
    const result = resultOf(
      `${before}; return [codeOf(() => hyper([1, 2]).forEach((n) => { label(n); ${write}; })), ${after}]`,
    );
    expect(result).toEqual([`X::Hyper::CapturedWrite ${name}`, expected]);
  });

  test('so it is after an await', () => {
    const result = resultOf(`let total = 0;
      const run = hyper([1, 2]).map(async (n) => (total += await large.later(n))).toArrayAsync();
      return [await run.catch((error) => error.code), total]`);
    expect(result).toEqual(['X::Hyper::CapturedWrite', 0]);
  });

  test("the rest of the program's writes stay, and the callbacks see the state of the start", () => {
    const result = resultOf(`let factor = 1; const list = [1];
      const timer = setInterval(() => list.push(++factor), 1);
      const seen = await hyper(upto(30)).map(async (n) => (await large.later(n), factor * list.length)).toArrayAsync();
      clearInterval(timer);
      return [new Set(seen).size, seen[0], factor > 1, list.length === factor]`);
    expect(result).toEqual([1, 1, true, true]);
  });

  test('runs that overlap each see the state of their own start', () => {
    const result = resultOf(`const stats = { requests: 0 };
      const handle = async (delay) => {
        await new Promise((done) => setTimeout(done, delay));
        const mine = ++stats.requests;
        const seen = await hyper(upto(8)).map(async (n) => (await large.later(n), stats.requests)).toArrayAsync();
        return seen.every((each) => each === mine);
      };
      return [await Promise.all([0, 0, 1, 3, 5].map(handle)), stats.requests]`);
    expect(result).toEqual([Array(5).fill(true), 5]);
  });

  test("a change to an item reaches only the results, and a forEach's is refused", () => {
    const result = resultOf(`class Row { tags = ['a']; at = new Date(0); }
      const items = upto(40).map((id) => ({ id, row: new Row() })).toArray();
      const before = JSON.stringify(items);
      const change = (item) => { item.row.tags.push(label(item.id)); item.row.at.setTime(5); large.put(item, 'done', true); return { item }; };
      const { item } = hyper(items).map(change).toArray()[39];
      return [item.done, item.row.tags, +item.row.at, item.row instanceof Row, codeOf(() => hyper(items).forEach(change)), JSON.stringify(items) === before]`);
    expect(result).toEqual([true, ['a', '39'], 5, true, 'X::Hyper::CapturedWrite an item', true]);
  });

  test('a package knows an item by its identity, and may use a plain object of its own making', () => {
    const result = resultOf(`const item = {}; large.register(item, 'found'); const theme = large.context();
      return hyper([item]).map((each) => large.render(theme) ?? large.lookUp(each)).toArray()`);
    expect(result).toEqual(['found']);
  });

  test('a run inside a callback is serial, and perThread may change', () => {
    const result = resultOf(`const calls = perThread(() => ({ count: 0 }));
      return hyper([3]).map((n) => { let sum = 0; hyper(upto(n)).forEach((k) => (sum += k)); return label(sum + ++calls.value.count); }).toArray()`);
    expect(result).toEqual(['4']);
  });

  test('an async read lets the event loop turn after each long item', () => {
    const result =
      resultOf(`let turns = 0; const turn = () => turns++ < 1e3 && (next = setImmediate(turn)); let next = setImmediate(turn);
      await hyper(upto(10)).map(() => pause(20)).toArrayAsync();
      clearImmediate(next);
      return turns`);
    expect(result).toBeGreaterThanOrEqual(9);
  });
});

describe('setUp', () => {
  test('awaits its factory on each thread, whose packages are loaded as they come', () => {
    const result = resultOf(`settings.prefix = 'outside';
      const tools = await setUp(async () => ({ ...(await assemble()), label, isHere }));
      const run = () => hyper([1, 2]).map((n) => [tools.value.label(tools.value.twice(n)), tools.value.isHere()]).toArray();
      return [run(), run(), tools.value.twice(4)]`);
    const expected = [
      ['2', false],
      ['4', false],
    ];
    expect(result).toEqual([expected, expected, 8]);
  });

  test("may give a package's function as it is", () => {
    expect(
      resultOf('const here = await setUp(() => isHere); return hyper([1]).map(() => here.value()).head()'),
    ).toBe(false);
  });

  test('may import in its factory, and use an earlier value', () => {
    const result = resultOf(`
      const first = await setUp(async () => { const loaded = await import('large'); loaded.settings.prefix = '>'; return loaded; });
      const second = await setUp(() => first.value.label('x'));
      return hyper([1]).map((n) => [second.value + n, label(n), isHere()]).head()`);
    expect(result).toEqual(['>x1', '>1', false]);
  });

  test("gives its factory's error, on whichever thread, and wants a function", () => {
    const result = resultOf(`const picky = await setUp(() => isHere() || JSON.parse('{'));
      return Promise.all([hyper([1]).map(() => picky.value).toArrayAsync(), setUp(() => null.x), setUp(1)].map((each) => each.catch((error) => error.code ?? error.name)))`);
    expect(result).toEqual(['SyntaxError', 'TypeError', 'X::TypeCheck::Argument']);
  });
});

test('a long run of items that cost more to send than to compute moves to the calling thread', () => {
  const result = resultOf(`const threads = process.getBuiltinModule('node:worker_threads');
    const records = upto(100_000).map((id) => ({ id, tags: ['a', 'b'] })).toArray();
    const places = hyper(records).map(({ id }) => [id, threads.isMainThread]).toArray();
    return [places[0][1], places.some(([, isHere]) => isHere), places.every(([id], i) => id === i)]`);
  expect(result).toEqual([false, true, true]);
});
