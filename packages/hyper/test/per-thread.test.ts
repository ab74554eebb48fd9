import { availableParallelism } from 'node:os';
import { expect, test } from 'vitest';
import { hyper, perThread, range } from '@rakuish/hyper';
import { program } from './spawn.js';

const onOneThread = (fn) => hyper([1], { degree: 1 }).map(fn).toArray()[0];

test('is made once on each thread, when it is first used there, and lasts between runs', () => {
  const made = new Int32Array(new SharedArrayBuffer(4));
  const calls = perThread(() => ({ thread: Atomics.add(made, 0, 1), count: 0 }));
  const count = () => [calls.value.thread, ++calls.value.count];
  const seen = [0, 1].flatMap(() => hyper(range(1, 40), { batch: 1, degree: 2 }).map(count).toArray());
  const threads = new Set(seen.map(([thread]) => thread));
  expect([threads.size, new Set(seen.map(String)).size]).toEqual([made[0], 80]);
  expect(made[0]).toBeLessThanOrEqual(Math.max(2, availableParallelism()));
  expect(count()).toEqual([threads.size, 1]);
});

test('holds what cannot travel, and may hold undefined', () => {
  const pending = perThread(() => new Promise(() => {}));
  const nothing = perThread(() => undefined);
  expect(onOneThread(() => [pending.value instanceof Promise, nothing.value])).toEqual([true, undefined]);
});

test('keeps its classes and symbols in later runs', () => {
  const { stdout } = program(`
    class Token {}
    const END = Symbol();
    const lexer = perThread(() => ({ next: () => new Token(), end: END }));
    const check = () => [lexer.value.next(), lexer.value.next() instanceof Token, lexer.value.end === END];
    for (let i = 0; i < 2; i++) {
      const [[token, ...rest]] = hyper([1], { degree: 1 }).map(check).toArray();
      console.log([token instanceof Token, ...rest].join());
    }`);
  expect(stdout).toBe('true,true,true\n'.repeat(2));
});

test('tries a factory again after it has thrown', () => {
  const broken = perThread(() => JSON.parse('{'));
  for (let i = 0; i < 2; i++) expect(() => onOneThread(() => broken.value)).toThrow(SyntaxError);
});

test("leaves the factory's own captures read-only", () => {
  let made = 0;
  const box = perThread(() => ++made);
  expect(() => onOneThread(() => box.value)).toThrowCode('X::Hyper::CapturedWrite');
});

test('wants a function', () => {
  expect(() => perThread(new Map())).toThrowCode('X::TypeCheck::Argument');
});
