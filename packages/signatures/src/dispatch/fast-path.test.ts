import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { allOf, anyOf, definite, raku, scalar } from '@rakuish/containers';
import { list } from '@rakuish/lists';
import {
  Any,
  arrayOf,
  Bool,
  captureParam,
  coerce,
  Cool,
  dispatcher,
  Int,
  maybe,
  Mu,
  multi,
  named,
  namedArgs,
  optional,
  param,
  optionsOf,
  Positional,
  rest,
  setCodeGeneration,
  shape,
  slurpy,
  slurpyNamed,
  Str,
  sub,
  typeCapture,
  UInt,
  union,
} from '..';

class Animal {}
class Dog extends Animal {}
class Counted {
  get n() {
    return 2;
  }
}

const HOT = 250;

afterEach(() => setCodeGeneration(true));

test.each([
  ['generated code', true],
  ['a table', false],
])('%s gives the results, and runs the where tests, that the plain path does', (_, mayGenerate) => {
  setCodeGeneration(mayGenerate);
  let log = [];
  const noting =
    (id) =>
    (value, ...earlier) => {
      log.push(raku([id, value, earlier]));
      return definite(value) && value !== 1;
    };
  const types = fc.constantFrom(
    Any,
    Mu,
    Int,
    Int.D,
    Any.U,
    UInt,
    Str,
    Bool,
    Animal,
    Dog,
    Object,
    Positional,
    2,
    'a',
    shape({ kind: 'a' }),
    shape({ kind: 'a', n: Int }),
    shape({ kind: 'all', n: maybe(Int, { default: 4 }) }),
    shape({ n: Int }),
    shape({ n: coerce(Str) }),
    arrayOf(Int),
    union(Str, null, 2),
    union(Any, Int),
    coerce(Str),
    coerce(Str, { from: UInt }),
  );
  const T = typeCapture('T');
  const required = fc.oneof(
    types,
    types,
    fc.tuple(types, fc.nat(9)).map(([kind, id]) => param(kind, { where: noting(id) })),
    fc.constantFrom(param(Any, { is: 'rw' }), T, T),
    fc
      .constantFrom(
        [],
        [Int],
        [Int, optional(Str, { where: noting('p') })],
        [param(Any, { where: noting('q') }), rest(Int)],
        [Any, slurpy()],
        [param(Any, { unpack: [Int] })],
        [named('kind', Str, { required: true }), named('n', Int, { where: noting('n') })],
        [named('n', Int, { default: 0 }), slurpyNamed()],
      )
      .map((unpack) => param(Any, { unpack })),
  );
  const extras = fc.subarray(
    [
      optional(Int, { default: 7 }),
      optional(Str, { where: noting('o') }),
      maybe(Int, { default: 5, where: noting('m') }),
      maybe(Str),
      optionsOf({ n: 3 }),
      optional(Any, { defaultFrom: (first) => first, is: 'copy' }),
      optional(Int.D, { is: 'raw' }),
      named('z', arrayOf(Int), { default: [1] }),
      named('x', Int, { where: noting('x') }),
      named('y', Any, { required: true }),
    ],
    { maxLength: 2 },
  );
  const ending = fc.oneof(
    fc.constantFrom(
      [],
      [],
      [slurpy()],
      [rest(Int, { where: noting('r') })],
      [captureParam()],
      [slurpyNamed()],
      [rest(T)],
      [slurpy({ kind: 'single' })],
    ),
    fc.constant([]),
    types.map((each) => [rest(each)]),
  );
  const candidate = fc
    .tuple(fc.array(required, { maxLength: 2 }), extras, ending)
    .map((parts) => parts.flat());
  const value = fc.constantFrom(
    1,
    2,
    -3,
    'a',
    true,
    null,
    undefined,
    Int,
    [1],
    [],
    [1, 'a'],
    [2, 2, 3],
    Object.assign([], { 0: 1, 2: 3 }),
    [[1]],
    [scalar(2)],
    2.5,
    new Animal(),
    new Counted(),
    new Map([['n', 1]]),
    new Dog(),
    scalar(2),
    anyOf(2, 'a'),
    allOf(2),
    list(1),
    { kind: 'a' },
    { kind: 'a', n: 1 },
    { kind: 'all' },
    { n: 2 },
  );
  const names = fc.dictionary(fc.constantFrom('x', 'y', 'z'), value, { maxKeys: 2 });
  const call = fc
    .tuple(fc.array(value, { maxLength: 4 }), fc.option(names, { freq: 2 }))
    .map(([given, some]) => (some ? [...given, namedArgs(some)] : given));
  const redispatch = fc.constantFrom(
    undefined,
    undefined,
    (next) => next.callsame(),
    (next) => next.callwith(2),
    (next) => next.callwith('a', 1),
    (next, depth) => depth < 2 && next.samewith(1),
  );
  const proto = fc.constantFrom(
    undefined,
    undefined,
    [Any, captureParam()],
    [param(Cool, { where: noting('proto') }), rest()],
  );
  const wrapper = fc.option(fc.tuple(candidate, redispatch), { freq: 2, nil: undefined });
  let depth = 0;
  const subOf = ([parameters, goOn], id) =>
    goOn
      ? sub([...parameters, dispatcher()], (...bound) => {
          const next = bound.pop();
          return raku([id, bound, goOn(next, ++depth)]);
        })
      : sub(parameters, (...bound) => raku([id, bound]));
  fc.assert(
    fc.property(
      fc.array(fc.tuple(candidate, redispatch), { minLength: 1, maxLength: 6 }),
      proto,
      fc.oneof(fc.constant(undefined), wrapper),
      fc.array(call, { minLength: 30, maxLength: 30 }),
      (candidates, parameters, wrapping, calls) => {
        const make = () => {
          const subs = candidates.map(subOf);
          const routine = subs.length > 1 ? multi({ name: 'f', proto: parameters }, ...subs) : subs[0];
          if (wrapping) routine.wrap(subOf(wrapping, 'wrapper'));
          return routine;
        };
        const observe = (routine, args) => {
          log = [];
          depth = 0;
          try {
            return [raku(routine(...args)), log];
          } catch (error) {
            // Only the plain path adds the advice for a routine that is used as a callback.
            return [error.code, error.message.split(/[.;] /)[0], log];
          }
        };
        const hot = make();
        // Candidates that cannot be ranked fail every call, and which error comes first is not promised.
        fc.pre(observe((...args) => hot.explain?.(...args), [])[0] !== 'X::Multi::Circularity');
        for (let i = 0; i < HOT; i++) observe(hot, []);
        expect(calls.map((args) => observe(hot, args))).toEqual(calls.map((args) => observe(make(), args)));
      },
    ),
    { numRuns: 400 },
  );
});
