import { createHash } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { Socket } from 'node:net';
import * as path from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  attempt,
  coerce,
  does,
  dynamicVar,
  eqv,
  fail,
  Int,
  item,
  pair,
  raku,
  role,
  scalar,
  type,
  typeOf,
  WHICH,
} from '@rakuish/containers';
import { hyper, task } from '@rakuish/hyper';
import { array, hash, List, list, RakuArray, range, repeat, seq } from '@rakuish/lists';
import { capture, dispatcher, multi, named, namedArgs, slurpy, Str, sub } from '@rakuish/signatures';

const onThread = (fn, given = 1) => hyper([given]).map(fn).toArray()[0];
const refusal = (fn, given) => attempt(() => onThread(fn, given)).exception;
const TASKS = new URL('fixtures/tasks.js', import.meta.url);

describe('values make the round trip', () => {
  class Point {
    constructor(x) {
      this.x = x;
    }
    [WHICH]() {
      return this.x;
    }
  }
  const cyclic = { list: [] };
  cyclic.list.push(cyclic);

  test.each([
    [cyclic],
    [new Map([[{ k: 1 }, new Set([new Point(1)])]])],
    [[new Date(5), /a/gi, 10n ** 30n, -0, null, undefined, Symbol.for('s'), Symbol('own'), Math.max]],
    [[Buffer.from('abc'), Float32Array.of(1.5), new DataView(new ArrayBuffer(2)), new URL('file:///a?b')]],
    [Object.assign(Object.create(null), JSON.parse('{"__proto__":1}'))],
    [Object.assign(Array(3), { 1: new Point(2), extra: true })],
    [Object.assign(new TypeError('t', { cause: new Point(3) }), { code: 7 })],
  ])('%#', (value) => {
    expect(onThread((given) => given, value)).toStrictEqual(value);
  });

  test("so do the library's", () => {
    const make = () => [
      array(1, [2]).set(3, 4),
      hash(pair(new Point(1), item([2]))),
      range('a', 'c'),
      list(Int.D, type(Point)),
      seq([1]).map(String),
      fail('x'),
    ];
    expect(raku(onThread((given) => given, make()))).toBe(raku(make()));
    expect(onThread(([, table]) => table.at(new Point(1)), make())).toEqual([2]);
    expect(
      raku(
        onThread((n) => [
          new RakuArray({ of: Int, default: 9 }).set(1, n),
          range(1, 3).map((k) => k * n),
          typeOf(list()),
          scalar(n),
          capture(n),
        ]),
      ),
    ).toBe('(Array[Int].new(9, 1), (1, 2, 3).Seq, List, 1, \\(1))');
  });

  test('records keep their key order, odd keys and read-only properties', () => {
    const given = [
      { a: 1, b: {} },
      { b: 2, a: 3 },
      JSON.parse('{"__proto__":{"a":1}}'),
      Object.freeze({ a: 1 }),
    ];
    const describe = (records) => JSON.stringify(records.map((r) => Object.getOwnPropertyDescriptors(r)));
    expect(onThread(() => describe(given))).toBe(describe(given));
  });

  test('depth is no limit', () => {
    const deep = Array.from({ length: 50_000 }).reduce((inner) => ({ inner }), {});
    expect(
      eqv(
        onThread((given) => given, deep),
        deep,
      ),
    ).toBe(true);
  });

  test('captured objects keep their identity', () => {
    const [a, b] = [{ id: 1 }, { id: 2 }];
    const chosen = new Set([b]);
    const [found] = hyper([a, b])
      .grep((candidate) => chosen.has(candidate))
      .toArray();
    expect(found).toBe(b);
  });
});

describe('closures', () => {
  test('take classes with their parents, statics, accessors, computed keys and mixins', () => {
    const KEY = Symbol('key');
    let made = 0;
    class Base {
      static unit = ++made;
      get size() {
        return Base.unit;
      }
    }
    class Box extends Base {
      #secret = 5;
      [KEY]() {
        return 'computed';
      }
      get size() {
        return super.size + this.#secret;
      }
    }
    Object.assign(Box.prototype, { mixed: () => 'mixin' });
    function Old() {}
    Old.prototype.kind = 'old';
    expect(
      onThread(() => [new Box().size, new Box()[KEY](), new Box().mixed(), new Old().kind, Box.name]),
    ).toEqual([6, 'computed', 'mixin', 'old', 'Box']);
  });

  test('take methods, getters, generators and mutual recursion', () => {
    const config = {
      base: 2,
      scale(n) {
        return n * this.base;
      },
      get twice() {
        return this.base * 2;
      },
      *digits() {
        yield 7;
      },
    };
    const isEven = (n) => n === 0 || isOdd(n - 1);
    const isOdd = (n) => n !== 0 && isEven(n - 1);
    expect(
      onThread(() => [config.scale(3), config.twice, ...config.digits(), isEven(10), path.basename('/a/b')]),
    ).toEqual([6, 4, 7, true, 'b']);
  });

  test('take multis, roles, subsets, coercions and dynamic variables', () => {
    const Loud = role('Loud');
    const Horn = does(class {}, Loud);
    const unit = dynamicVar('$*UNIT', 'm');
    const show = multi(
      'show',
      sub([Int.where((n) => n > 1), dispatcher()], (n, next) => `${show(n - 1)}+${next.callsame()}`),
      sub([Int, named('by', Int, { default: 1 })], (n, by) => n * by + unit.value),
      sub([Loud], () => 'loud'),
      sub([Str, coerce(Int), slurpy()], (_, n, rest) => n + rest.sum()),
    );
    const run = () => [
      show(2),
      show(1, namedArgs({ by: 5 })),
      show(new Horn()),
      show('', '2', [3]),
      sub([Int], (n) => -n)(4),
      Array.from({ length: 300 }, () => show(0)).at(-1),
    ];
    expect(unit.with('km', () => onThread(run))).toEqual(unit.with('km', run));
  });

  test("read the user's variable, never the global that it shadows", () => {
    const [performance, Map, process] = [1, 2, 3];
    expect(onThread(() => performance + Map + process)).toBe(6);
  });

  test("see the program's own globals, and its environment as it is now", () => {
    onThread(() => 0);
    globalThis.ownGlobal = process.env.OWN_VARIABLE = 'set';
    expect(onThread(() => [ownGlobal, globalThis.ownGlobal, process.env.OWN_VARIABLE])).toEqual([
      'set',
      'set',
      'set',
    ]);
  });

  test('are taken over by the next run only as far as they are unchanged', () => {
    class Rate {
      static share = 1;
      of = (n) => n * Rate.share;
    }
    const [rate, table] = [new Rate(), { bytes: Uint8Array.of(1), pattern: /a/g }];
    const read = () =>
      hyper([2], { degree: 1 })
        .map((n) => [rate.of(n), table.bytes[0], table.pattern.test('a')])
        .head();
    const seen = [read(), read()];
    Rate.share = 3;
    seen.push(read());
    table.bytes[0] = 7;
    expect([...seen, read()]).toEqual([
      [2, 1, true],
      [2, 1, true],
      [6, 1, true],
      [6, 7, true],
    ]);
  });

  test('take only what they name, and send it to each worker once', () => {
    const holder = { socket: new Socket(), table: [1, 2, 3] };
    const marks = new Int32Array(new SharedArrayBuffer(4));
    class Tracer {
      [`field${Atomics.add(marks, 0, 1)}`] = 0;
    }
    const results = hyper(range(0, 99), { batch: 1, degree: 2 }).map((n) => Tracer && holder.table[n % 3]);
    expect([results.sum(), marks[0] <= 3]).toEqual([199, true]);
  });

  test('may reach what cannot travel, as long as they do not use it', () => {
    const socket = new Socket();
    const helper = (n) => (n < 0 ? socket.write('negative') : n);
    expect(onThread((n) => helper(n))).toBe(1);
    expect(refusal((n) => attempt(() => helper(n)) && 0, -1)).toMatchObject({
      code: 'X::Hyper::NotSendable',
      message: expect.stringContaining('socket'),
    });
  });
});

describe('what cannot travel is named, with the remedy', () => {
  test.each(
    [
      new Socket(),
      new EventEmitter(),
      new Promise(() => {}),
      setTimeout(() => {}),
      createHash('md5'),
      [1].values(),
      List.from(repeat(1)),
    ].map((value) => [value]),
  )('%#', (culprit) => {
    const { code, message } = refusal(() => typeof culprit);
    expect([code, message]).toEqual([
      'X::Hyper::NotSendable',
      expect.stringMatching(
        /^Cannot send culprit between .*(perThread.*task\(moduleUrl, exportName\)|Await it)/,
      ),
    ]);
    expect(refusal(() => 0, culprit).code).toBe('X::Hyper::NotSendable');
  });

  test('a change of time zone', () => {
    expect(refusal(() => (process.env.TZ = 'Asia/Tokyo')).message).toMatch(/TZ.*before the run/);
  });

  test("an outer function's arguments", function () {
    expect(refusal(() => arguments.length).message).toMatch(/outer function's arguments/);
  });
});

describe('a write to captured state is an error', () => {
  let total = 0;
  const state = {
    map: new Map(),
    set: new Set(),
    bytes: new Uint8Array(4),
    list: [1],
    date: new Date(0),
    deep: { er: { n: 0 } },
    cell: scalar(1),
    raku: array(1),
    weak: new WeakMap(),
    long: Array(100).fill(0),
    tally: new (class {
      #count = 0;
      add = () => ++this.#count;
    })(),
    named: new (class {
      static transient = ['n'];
      static portable = 'Core';
      n = 0;
      add() {
        return ++this.n;
      }
    })(),
  };
  class Counter {
    static made = 0;
  }
  test.each([
    [() => total++, 'total'],
    [() => state.map.set(1, 1) && 0, 'state.map'],
    [() => Set.prototype.add.call(state.set, 1) && 0, 'state.set'],
    [() => (state.bytes[2] = 1), 'state.bytes'],
    [() => state.list.pop(), 'state.list'],
    [() => state.date.setFullYear(2000), 'state.date'],
    [() => Reflect.set(state.deep.er, 'n', 1), 'state.deep.er'],
    [() => delete state.deep, 'state'],
    [() => (state.added = 1), 'state'],
    [() => (state.cell.value = 2), 'state.cell'],
    [() => state.raku.push(2).elems(), 'state.raku'],
    [() => state.weak.set(state, 1) && 0, 'state.weak'],
    [() => Object.assign(state.long, { scale: 2 }) && 0, 'state.long'],
    [() => state.tally.add(), 'state.tally'],
    [() => state.named.add(), 'state.named'],
    [() => (process.env.LOST_VARIABLE = 'lost'), 'process.env.LOST_VARIABLE'],
    [() => Counter.made++, 'Counter'],
    [() => (globalThis.leaked = 1), 'globalThis'],
  ])('%#', (write, name) => {
    expect(refusal(write)).toMatchObject({
      code: 'X::Hyper::CapturedWrite',
      message: expect.stringMatching(new RegExp(`changed (the variable )?${name}.*perThread`)),
    });
  });

  test.each([(run) => run.sum(), (run) => run.head(1999).sum()])(
    'even a late one, in state too large to compare after each batch: %#',
    (read) => {
      const large = Array(500_000).fill(0);
      expect(() =>
        read(hyper(range(1, 2000), { batch: 10 }).map((n) => (n === 1990 ? ++large[5] : n))),
      ).toThrowCode('X::Hyper::CapturedWrite');
    },
  );

  test("and so is a forEach's change to its item", () => {
    expect(() => hyper([{ done: false }]).forEach((job) => (job.done = true))).toThrowCode(
      'X::Hyper::CapturedWrite',
    );
  });
});

describe('task', () => {
  test('keeps state for its thread, and may use the library', () => {
    expect(hyper(range(1, 4), { degree: 1 }).map(task(TASKS, 'remember')).toArray()).toEqual([1, 3, 6, 10]);
    expect(raku(hyper([2, 0]).map(task(TASKS.href, 'nested')).toList())).toBe('([2, 4], :count(2))');
  });

  test('can be called directly', () => {
    expect(task('node:path', 'basename')('/a/b')).toBe('b');
  });

  test('reports a missing module or export', () => {
    expect(refusal(task(TASKS, 'absent')).message).toContain('absent');
    expect(refusal(task('./absent.js')).code).toBe('ERR_MODULE_NOT_FOUND');
  });
});
