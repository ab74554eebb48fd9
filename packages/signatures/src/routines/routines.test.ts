import { describe, expect, test } from 'vitest';
import { attempt, proxy, scalar } from '@rakuish/containers';
import { list, seq } from '@rakuish/lists';
import {
  Any,
  capture,
  captureParam,
  dispatcher,
  Int,
  multi,
  named,
  namedArgs,
  Num,
  optional,
  param,
  Positional,
  slurpy,
  slurpyNamed,
  Str,
  sub,
} from '..';

const messageOf = (run) => attempt(run).exception.message;
const both = (run) => [run(), Array.from({ length: 300 }, run).at(-1)];

describe('a malformed signature is refused where it is declared', () => {
  test.each([
    [() => [optional(), Int], 'X::Parameter::WrongOrder'],
    [() => [slurpy(), optional()], 'X::Parameter::WrongOrder'],
    [() => [captureParam(), slurpy()], 'X::Parameter::WrongOrder'],
    [() => [named('a'), named('b', Any, { aliases: ['a'] })], 'X::Parameter::NameClash'],
    [() => [slurpyNamed(), slurpyNamed()], 'X::Parameter::NameClash'],
    [() => [optional(Int, { default: 'a' })], 'X::Parameter::Default::TypeCheck'],
    [() => [named('a', Int, { required: true, default: 1 })], 'X::Parameter::Default'],
    [() => [optional(Int, { is: 'rw' })], 'X::Parameter::InvalidTrait'],
    [() => [param(Int, { is: 'const' })], 'X::Parameter::InvalidTrait'],
    [() => [param(Int, { were: Boolean })], 'X::Parameter::InvalidTrait'],
    [() => [param(Positional, { unpack: [optional(), Int] })], 'X::Parameter::WrongOrder'],
    [() => [slurpy({ kind: 'toString' })], 'X::TypeCheck::Argument'],
    [() => [(n) => n > 0], 'X::TypeCheck::Argument'],
    [() => [undefined], 'X::TypeCheck::Argument'],
    [() => Int, 'X::TypeCheck::Argument'],
  ])('%#', (parameters, code) => {
    expect(() => sub(parameters(), () => 0)).toThrowCode(code);
  });
});

test('a failed binding names the routine, the parameter, the type and a short value', () => {
  const resize = sub([Str, param(Int, { name: 'width' })], () => 0, { name: 'resize' });
  expect(messageOf(() => resize('a', 'w'.repeat(999)))).toMatch(
    /^Cannot call resize: parameter \$width expects Int, but got Str "w{40}…"$/,
  );
});

test('no match lists the arguments and every candidate', () => {
  const routine = multi(
    'area',
    sub([Int, Int], () => 0),
    sub([Str, named('unit')], () => 0),
  );
  expect(messageOf(() => routine(1.5, namedArgs({ a: 'b' })))).toBe(
    'Cannot call area(1.5, a: "b"): none of these candidates matches:\n  (Int $, Int $)\n  (Str $, :$unit)',
  );
});

test('explain gives a verdict on each candidate, and runs no body', () => {
  const never = () => expect.unreachable();
  const routine = multi('f', sub([Num], never), sub([Int], never), sub([Str], never));
  const verdicts = routine
    .explain(1)
    .map(({ candidate, outcome, reason }) => [String(candidate.signature), outcome, reason]);
  expect(verdicts).toEqual([
    ['(Int $)', 'won', expect.any(String)],
    ['(Str $)', 'refused', 'parameter 1 expects Str, but got Int 1'],
    ['(Num $)', 'outranked', expect.any(String)],
  ]);
  expect(
    routine
      .add(sub([Int], never))
      .explain(1)
      .filter(({ outcome }) => outcome === 'ambiguous'),
  ).toHaveLength(2);
});

test.each(['__proto__', 'constructor', 'hasOwnProperty', '");throw 1;//'])(
  '%s is an ordinary name',
  (name) => {
    const routine = sub([named(name, Any, { default: 'unset' })], (value) => value);
    const given = namedArgs(Object.fromEntries([[name, 1]]));
    expect(both(() => [routine(), routine(namedArgs({})), routine(given)])).toEqual(
      Array(2).fill(['unset', 'unset', 1]),
    );
    expect(Object.entries(sub([slurpyNamed()], (rest) => rest)(...capture(given)))).toEqual([[name, 1]]);
  },
);

test('this reaches the body, hot or cold, through wrap and assuming', () => {
  const method = sub([Int], function (n) {
    return this.base + n;
  });
  const owner = { base: 10, plain: multi('f', method), primed: method.assuming(5) };
  expect(both(() => [owner.plain(1), owner.primed()])).toEqual(Array(2).fill([11, 15]));
  method.wrap(sub([Int, dispatcher()], (n, next) => next.callwith(n * 2)));
  expect(owner.plain(1)).toBe(12);
});

test('a proxy is fetched once for a call, however many candidates look at it', () => {
  let fetches = 0;
  const routine = multi(
    'f',
    sub([Str], () => 0),
    sub([Int.where(0)], () => 0),
    sub([Int], (n) => n),
  );
  expect([routine(proxy({ fetch: () => ++fetches })), fetches]).toEqual([1, 1]);
});

test('a refused candidate leaves a Seq for the next', () => {
  const routine = multi(
    'f',
    sub([slurpy({ where: (all) => all.elems() > 5 })], () => 'long'),
    sub([slurpy()], (all) => all.sum()),
  );
  expect(routine(seq([1, 2]))).toBe(3);
});

test('a capture keeps containers assignable', () => {
  const x = scalar(1);
  sub([captureParam()], (args) => sub([param(Int, { is: 'rw' })], (cell) => cell.value++)(...args))(x);
  expect(x.value).toBe(2);
});

test('a lazy list cannot be unpacked, and a copy of a List can be changed', () => {
  expect(() => sub([param(Positional, { unpack: [Any] })], () => 0)(seq([1]).lazy())).toThrowCode(
    'X::Cannot::Lazy',
  );
  expect(sub([param(Positional, { is: 'copy' })], (copy) => copy.push(3).elems())(list(1, 2))).toBe(3);
});

test('a return type is checked when hot too', () => {
  const half = sub([Int], (n) => n / 2, { returns: Int });
  both(() => half(2));
  expect(() => half(3)).toThrowCode('X::TypeCheck::Return');
});
