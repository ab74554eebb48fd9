import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { type } from '@rakuish/containers';
import { Any, Cool, Int, multi, Num, setCodeGeneration, Str, sub } from '..';

class Animal {}
class Dog extends Animal {}
class Stone {}

const HOT = 250;
const heat = (run) => Array.from({ length: HOT }, run);

// Each type's ancestors, written out by hand, so that the reference shares no code with the dispatcher.
const LINES = new Map([
  [Any, []],
  [Cool, [Any]],
  [Num, [Cool, Any]],
  [Int, [Num, Cool, Any]],
  [Str, [Cool, Any]],
  [Animal, [Any]],
  [Dog, [Animal, Any]],
  [Stone, [Any]],
]);
const SAMPLES = [
  [1, Int],
  [2, Int],
  [2.5, Num],
  ['a', Str],
  [new Dog(), Dog],
  [new Animal(), Animal],
  [new Stone(), Stone],
  [true, Cool],
  [Int, Int],
];
const isa = (a, b) => a === b || LINES.get(a).includes(b);
const passes = (value) => value !== 1;

function isNarrower(a, b) {
  const leads = a.parameters.map(([ours, where], i) => {
    const [theirs, theirWhere] = b.parameters[i];
    return ours === theirs ? where - theirWhere : isa(ours, theirs) - isa(theirs, ours);
  });
  return !leads.includes(-1) && (leads.includes(1) || (isConstrained(a) && !isConstrained(b)));
}
const isConstrained = ({ parameters }) => parameters.some(([, where]) => where);

function reference(candidates, args) {
  const tiers = [];
  for (
    let left = candidates;
    left.length;
    left = left.filter((candidate) => !tiers.at(-1).includes(candidate))
  ) {
    tiers.push(left.filter((candidate) => !left.some((other) => isNarrower(other, candidate))));
    if (!tiers.at(-1).length) return 'X::Multi::Circularity';
  }
  for (const tier of tiers) {
    const fitting = tier.filter(({ parameters }) =>
      parameters.every(([wanted], i) => isa(args[i][1], wanted)),
    );
    const preferred = fitting.filter(({ isDefault }) => isDefault);
    if (fitting.length > 1 && !fitting.some(isConstrained))
      return preferred.length === 1 ? candidates.indexOf(preferred[0]) : 'X::Multi::Ambiguous';
    const winner = fitting.find(({ parameters }) =>
      parameters.every(([, where], i) => !where || passes(args[i][0])),
    );
    if (winner) return candidates.indexOf(winner);
  }
  return 'X::Multi::NoMatch';
}

function answer(routine, args) {
  try {
    return routine(...args);
  } catch (error) {
    return error.code ?? error;
  }
}

afterEach(() => setCodeGeneration(true));

test.each([true, false])(
  'cold and hot dispatch agree with a reference dispatcher (code generation: %s)',
  (mayGenerate) => {
    setCodeGeneration(mayGenerate);
    const parameter = fc.tuple(fc.constantFrom(...LINES.keys()), fc.constantFrom(false, false, false, true));
    const candidate = fc.record({
      parameters: fc.tuple(parameter, parameter),
      isDefault: fc.constantFrom(false, false, true),
    });
    fc.assert(
      fc.property(fc.array(candidate, { minLength: 1, maxLength: 16, size: 'max' }), (candidates) => {
        const subs = candidates.map(({ parameters, isDefault }, i) =>
          sub(
            parameters.map(([wanted, where]) => (where ? type(wanted).where(passes) : wanted)),
            () => i,
            { default: isDefault },
          ),
        );
        const routine = multi('f', ...subs);
        const calls = SAMPLES.flatMap((a) => SAMPLES.map((b) => [a, b]));
        const expected = calls.map((args) => reference(candidates, args));
        for (let round = 0; round < 4; round++)
          expect(
            calls.map((args) =>
              answer(
                routine,
                args.map(([value]) => value),
              ),
            ),
          ).toEqual(expected);
      }),
      { numRuns: 150 },
    );
  },
);

test('a hot multi sees a wrapper put on a candidate, and taken off', () => {
  const whole = sub([Int], () => 'plain');
  const routine = multi('f', whole);
  heat(() => routine(1));
  const handle = whole.wrap(sub([Any], () => 'wrapped'));
  const wrapped = heat(() => routine(1));
  handle.restore();
  expect([new Set(wrapped), routine(1)]).toEqual([new Set(['wrapped']), 'plain']);
});

test.each([true, false])('dispatch keeps no class alive (code generation: %s)', async (mayGenerate) => {
  setCodeGeneration(mayGenerate);
  const routine = multi(
    'f',
    sub([Animal], () => 1),
    sub([Any], () => 2),
  );
  const passing = (() => {
    const Passing = class extends Animal {};
    heat(() => routine(new Passing()) + routine(type(Passing)));
    return new WeakRef(Passing);
  })();
  for (let i = 0; i < 3; i++) await new Promise(setImmediate).then(() => globalThis.gc());
  expect([passing.deref(), routine(0)]).toEqual([undefined, 2]);
});
