import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Any,
  anyOf,
  arrayOf,
  attempt,
  Bool,
  Callable,
  coerce,
  Cool,
  Int,
  lazyType,
  Num,
  recordOf,
  scalar,
  schema,
  shape,
  smartmatch,
  Str,
  subset,
  UInt,
  union,
} from '..';
import { DefaultedType } from './defaulted';
import { toMember } from './member';
import { areDisjoint, isWithin } from './narrowness';

const messageOf = (run) => attempt(run).exception.message;
const validate = (type, value) => type['~standard'].validate(value);
/** The answer when cold, which must also be the answer once the check is generated. */
function coldAndHot(run) {
  const cold = run();
  expect(Array.from({ length: 150 }, run).at(-1)).toStrictEqual(cold);
  return cold;
}
const standard = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });
const trimmed = standard((v) =>
  typeof v === 'string' ? { value: v.trim() } : { issues: [{ message: 'no text' }] },
);

const isObject = (v) => typeof v === 'object' && v !== null;
const KEYS = ['a', 'b', 'c'];

// A declaration, beside a test for it that shares no code with the library.
const leaves = [
  [Int, Number.isInteger],
  [Num, (v) => typeof v === 'number'],
  [UInt, (v) => Number.isInteger(v) && v >= 0],
  [Str, (v) => typeof v === 'string'],
  [Bool, (v) => typeof v === 'boolean'],
  [Date, (v) => v instanceof Date],
  [Any.D, (v) => v !== undefined && v !== null],
  [Any, () => true],
  ...[1, 'x', null, undefined, NaN, true].map((literal) => [literal, (v) => Object.is(v, literal)]),
];
const converters = [
  [schema(trimmed), (v) => typeof v === 'string'],
  [coerce(Str, { from: Int }), (v) => typeof v === 'string' || Number.isInteger(v)],
  [{ asField: () => new DefaultedType(Int, { default: 7 }) }, (v) => v === undefined || Number.isInteger(v)],
  [{ asField: () => new DefaultedType(Str, {}) }, (v) => v === undefined || typeof v === 'string'],
].map(([spec, fits]) => [toMember(spec.asField?.() ?? spec), fits]);

const declarations = (atoms) =>
  fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'type' },
      fc.constantFrom(...atoms).map(([spec, fits]) => [() => spec, fits]),
      tie('data'),
    ),
    data: fc.oneof(
      fc.dictionary(fc.constantFrom(...KEYS), tie('any'), { maxKeys: 3 }).map((fields) => {
        const entries = Object.entries(fields);
        const needsNone = entries.every(([, [, fits]]) => fits(undefined));
        return [
          () => shape(Object.fromEntries(entries.map(([key, [make]]) => [key, make()]))),
          (v) =>
            isObject(v) &&
            !(needsNone && Array.isArray(v)) &&
            entries.every(([key, [, fits]]) => fits(v[key])),
        ];
      }),
      fc
        .array(tie('any'), { minLength: 1, maxLength: 3 })
        .map((members) => [
          () => union(...members.map(([make]) => make())),
          (v) => members.some(([, fits]) => fits(v)),
        ]),
      tie('any').map(([make, fits]) => [() => arrayOf(make()), (v) => Array.isArray(v) && v.every(fits)]),
      tie('any').map(([make, fits]) => [
        () => recordOf(make()),
        (v) => isObject(v) && !Array.isArray(v) && !(v instanceof Date) && Object.values(v).every(fits),
      ]),
    ),
  })).data;

const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, -1, 2.5, NaN, 'x', ' y ', true, null, undefined, new Date(0)),
    fc.array(tie('data'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom(...KEYS), tie('data'), { maxKeys: 3 }),
  ),
}));
const samples = fc.array(data, { minLength: 60, maxLength: 60 });

test('plain and generated checks agree with a reference, give the same value, and change nothing', () => {
  let accepted = 0;
  fc.assert(
    fc.property(declarations([...leaves, ...converters]), samples, ([make, fits], values) => {
      const before = structuredClone(values);
      const hot = make();
      hot.compiled();
      for (const value of values) {
        const [plain, generated] = [validate(make(), value), validate(hot, value)];
        expect([!plain.issues, hot.accepts(value)]).toEqual([fits(value), fits(value)]);
        expect(generated).toStrictEqual(plain);
        expect(generated.value === value).toBe(plain.value === value);
        accepted += !plain.issues;
      }
      expect(values).toEqual(before);
    }),
    { numRuns: 300 },
  );
  expect(accepted).toBeGreaterThan(1000);
});

test('a type within another takes no more, and disjoint types share nothing', () => {
  // Ranking leaves `.D` and the tests of a literal's wider type out of account.
  const atoms = leaves.filter(([spec]) => spec !== Any.D && spec !== UInt);
  const found = { within: 0, disjoint: 0 };
  fc.assert(
    fc.property(
      declarations(atoms),
      declarations(atoms),
      samples,
      ([makeA, fitsA], [makeB, fitsB], values) => {
        const [a, b] = [makeA(), makeB()];
        expect(isWithin(a, makeA())).toBe(true);
        const ours = values.filter((value) => fitsA(value));
        const shared = ours.filter((value) => fitsB(value));
        const [within, disjoint] = [isWithin(a, b), areDisjoint(a, b)];
        if (within) expect(shared).toEqual(ours);
        if (disjoint) expect(shared).toEqual([]);
        found.within += within;
        found.disjoint += disjoint;
      },
    ),
    { numRuns: 1500 },
  );
  expect(Math.min(found.within, found.disjoint)).toBeGreaterThan(20);
});

describe('a shape', () => {
  test('reads getters, and hands on the very object', () => {
    const disc = new (class {
      get r() {
        return 2;
      }
    })();
    expect(shape({ r: Num }).parse(disc)).toBe(disc);
    expect(shape({ r: coerce(Str) }).parse(disc)).toEqual({ r: '2' });
  });

  test('takes no type object, container or junction in place of a value', () => {
    const Sized = shape({ n: Int });
    const values = [{ n: Int }, { n: scalar(1) }, { n: anyOf(1) }, { n: 1 }];
    expect(coldAndHot(() => values.map((value) => Sized.accepts(value)))).toEqual([
      false,
      false,
      false,
      true,
    ]);
    expect([Sized.accepts(scalar({ n: 1 })), smartmatch(anyOf(1, { n: 1 }), Sized)]).toEqual([true, true]);
    expect(shape({ t: Int.U }).accepts({ t: Int })).toBe(true);
  });

  test('that needs no field takes no collection, whose contents it would ignore', () => {
    const Options = shape({ a: union(Int, undefined) });
    const values = [{}, [], new Map([['a', 'x']]), () => 1];
    expect(coldAndHot(() => values.map((value) => Options.accepts(value)))).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(shape({ length: Int }).accepts([1])).toBe(true);
  });

  test.each(['constructor', 'toString', '");throw 1;//', Symbol('key')])(
    'has %s as an ordinary field',
    (name) => {
      const Odd = shape({ [name]: union(Str, undefined) });
      const values = [{}, { [name]: 'a' }, { [name]: 1 }];
      expect(coldAndHot(() => values.map((value) => Odd.accepts(value)))).toEqual([true, true, false]);
    },
  );

  test('looks at its literals before it runs a test', () => {
    const Tested = shape({ n: Any.where(() => expect.unreachable()), kind: 'a' });
    expect(coldAndHot(() => Tested.accepts({ n: 1, kind: 'b' }))).toBe(false);
  });

  test.each([[/a/], [(n) => n > 0], [[Int]], [trimmed]])('refuses %o as a field', (field) => {
    expect(() => shape({ field })).toThrowCode('X::TypeCheck::Argument');
  });
});

test('a record may come from another realm, and a key __proto__ stays a key', () => {
  expect(recordOf(Int).accepts(runInNewContext('({ a: 1 })'))).toBe(true);
  expect(recordOf(Str).accepts(process.env)).toBe(true);
  const Texts = recordOf(coerce(Str));
  const copy = coldAndHot(() => Texts.parse(JSON.parse('{ "__proto__": 1 }')));
  expect([Object.entries(copy), Object.getPrototypeOf(copy)]).toEqual([
    [['__proto__', '1']],
    Object.prototype,
  ]);
});

test('a union takes the type objects of its members', () => {
  expect([Int, Num, Cool].map((type) => smartmatch(type, union(Num, Str)))).toEqual([true, true, false]);
  expect(smartmatch(Int, union(Int.D, Str))).toBe(false);
});

describe('an error', () => {
  const Figure = union({ kind: 'disc', r: Num }, { kind: 'box', sides: arrayOf(UInt) });

  test.each([
    [{ kind: 'box', sides: [1, -2] }, 'at sides[1], expected UInt, but got -2'],
    [{ kind: 'cone' }, 'at kind, expected "disc" | "box", but got "cone"'],
    [7, 'expected { kind: "disc", r: Num } | { kind: "box", sides: arrayOf(UInt) }, but got 7'],
  ])('names the part of %o that is wrong', (value, problem) => {
    expect(messageOf(() => Figure.parse(value))).toBe(`The value does not fit: ${problem}`);
  });

  test('lists every issue, up to a hundred', () => {
    const { issues } = validate(shape({ 'a b': Int, rows: recordOf(Str) }), { rows: { x: 1 } });
    expect(issues.map(({ path }) => path)).toEqual([['a b'], ['rows', 'x']]);
    expect(validate(arrayOf(Int), Array(1e4).fill('a')).issues).toHaveLength(100);
  });

  test('is an issue where a coercion fails', () => {
    const Link = coerce(URL, { from: Str, convert: (text) => new URL(text) });
    expect(validate(arrayOf(Link), ['junk']).issues).toEqual([
      { message: 'expected URL(Str), but got "junk" (Invalid URL)', path: [0] },
    ]);
    expect(union(Link, Str).parse('junk')).toBe('junk');
    expect(validate(shape({ port: coerce(Int) }), { port: 'http' }).issues).toEqual([
      { message: 'expected Int(Any), but got "http"', path: ['port'] },
    ]);
  });
});

test('a variable holds what its type gives, and a refused assignment names the path', () => {
  const user = scalar({ name: ' a ' }, { of: shape({ name: schema(trimmed) }), name: '$user' });
  expect(messageOf(() => (user.value = { name: 1 }))).toBe('Cannot assign to $user: at name, no text');
  expect(user.value).toEqual({ name: 'a' });
  expect(scalar(undefined, { of: union(Str, undefined) }).value).toBe(undefined);
  expect(scalar(' b ', { of: schema(trimmed).where((text) => text.length === 1) }).value).toBe('b');
});

describe('a recursive type', () => {
  const Link = shape({
    n: Int,
    next: union(
      null,
      lazyType(() => Link),
    ),
  });
  const chain = (length, end = null) => Array.from({ length }).reduce((next) => ({ n: 1, next }), end);

  test('answers for deep data, and refuses what is too deep', () => {
    expect([Link.accepts(chain(300)), Link.accepts(chain(299, { n: 'x' }))]).toEqual([true, false]);
    expect(messageOf(() => Link.parse(chain(299, { n: 'x', next: null })))).toMatch(
      /^.{20,200}\.n, expected Int/,
    );
    expect(() => Link.accepts(chain(1e5))).toThrowCode('X::Data::TooDeep');
    expect(validate(Link, chain(1e5)).issues[0].message).toMatch(/500 levels|too deeply/);
  });

  test('answers for a cycle', () => {
    const ring = chain(3);
    ring.next.next.next = ring;
    expect(Link.accepts(ring)).toBe(true);
    ring.next.n = 'x';
    expect(validate(Link, ring).issues.map(({ path }) => path)).toEqual([['next', 'n']]);
  });

  test('forgets what it concluded from a part of a cycle that then failed', () => {
    const Node = lazyType(() => shape({ other: Node, n: Int }));
    const bad = { n: 'x' };
    bad.other = { other: bad, n: 1 };
    const Outer = lazyType(() => shape({ first: union(Node, Any), second: Node }));
    expect(Outer.accepts({ first: bad, second: bad.other })).toBe(false);
  });

  test('looks at a shared part once', () => {
    const Nested = arrayOf(lazyType(() => Nested));
    expect(Nested.accepts(Array.from({ length: 200 }).reduce((inner) => [inner, inner], []))).toBe(true);
  });

  test('refuses to convert a cycle, and to stand for itself', () => {
    const Ring = lazyType(() => shape({ n: coerce(Str), next: Ring }));
    const ring = { n: 1 };
    ring.next = ring;
    expect(() => Ring.parse(ring)).toThrowCode('X::Data::TooDeep');
    const Itself = union(
      Int,
      lazyType(() => Itself),
    );
    expect(() => Itself.accepts('a')).toThrowCode('X::TypeCheck::Argument');
  });

  test('made by a where, or by a loop, overflows no stack', () => {
    const ByTest = shape({ next: Any.where((next) => next === null || ByTest.accepts(next)) });
    expect(() => ByTest.accepts(chain(1e5))).toThrowCode('X::Data::TooDeep');
    const levels = Array.from({ length: 3e4 });
    const [Deep, deep] = [
      levels.reduce((inner) => arrayOf(inner), Int),
      levels.reduce((inner) => [inner], 1),
    ];
    expect(() => Deep.accepts(deep)).toThrowCode('X::Data::TooDeep');
  });
});

describe('a test that would pass anything is refused', () => {
  test.each([
    () => Any.where(async () => false),
    () => subset('Never', Any, async () => false),
    () => Any.where(() => Promise.reject(new Error())).accepts(1),
    () => smartmatch(1, async () => false),
    () => shape({ a: Int.where(() => Promise.resolve(false)) }).accepts({ a: 1 }),
    () => schema(standard(async (value) => ({ value }))),
    () => schema(standard(() => Promise.reject(new Error()))).accepts(1),
  ])('%#', (run) => {
    expect(messageOf(run)).toContain('async');
  });
});

test('cyclic matchers give an answer or a clear error', () => {
  const [a, b] = [{}, {}].map((object) => Object.assign(object, { self: object }));
  expect(smartmatch(a, b)).toBe(true);
  const [left, right] = [[], []].map((array) => Object.assign(array, [array]));
  expect(() => smartmatch(left, right)).toThrowCode('X::Data::TooDeep');
  expect(shape({ f: Callable }).accepts(a)).toBe(false);
});
