import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Failure, numeric } from '..';

const run = (digit) => `${digit}(?:_?${digit})*`;
const plain = (digit) => `(?:${run(digit)}(?:\\.${run(digit)})?|\\.${run(digit)})`;
const SIGNED = `[-+−]?(?:Inf|NaN|0b_?${plain('[01]')}|0o_?${plain('[0-7]')}|0d_?${plain('\\d')}|0x_?${plain('[\\da-fA-F]')}|${plain('\\d')}(?:[eE][-+−]?${run('\\d')})?)`;
const GRAMMAR = new RegExp(`^\\s*(?:${SIGNED}\\s*)?$`);

test('accepts exactly its grammar', () => {
  const pieces = fc.constantFrom(...'0011789_.-+−eEfx ', '0x', '0b', '0o', '0d', 'Inf', 'NaN');
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 7 }), (parts) => {
      const text = parts.join('');
      expect(!(numeric(text) instanceof Failure), text).toBe(GRAMMAR.test(text));
    }),
    { numRuns: 20_000 },
  );
});

test('reads back any whole number in any radix, and any double', () => {
  fc.assert(
    fc.property(fc.bigInt({ min: 0n }), fc.integer({ min: 2, max: 36 }), (n, radix) => {
      expect(numeric(`:${radix}<${n.toString(radix)}>`)).toBe(n <= Number.MAX_SAFE_INTEGER ? Number(n) : n);
    }),
  );
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (n) => numeric(n.toExponential()) === n),
  );
});

test('names the position, and never throws', () => {
  expect(numeric('12_a').exception).toMatchObject({ code: 'X::Str::Numeric', position: 2 });
  expect(numeric('1/0')).toBeInstanceOf(Failure);
  fc.assert(fc.property(fc.string({ unit: 'binary' }), (text) => numeric(text) !== undefined));
});

test('copes with half a million characters', () => {
  expect(numeric('9'.repeat(500_000)) + 1n).toBe(10n ** 500_000n);
  expect(numeric(`${' '.repeat(500_000)}1${' '.repeat(500_000)}x`)).toBeInstanceOf(Failure);
  expect(numeric(`0.${'1_'.repeat(250_000)}1`)).toBeCloseTo(1 / 9);
});

test('a short decimal reads as it does with a space after it, which takes the whole grammar', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^-?\d{1,17}(\.\d{1,17})?$/), (text) => {
      expect(numeric(text)).toBe(numeric(`${text} `));
    }),
    { numRuns: 2000, examples: [['-0'], ['-0.0'], ['007']] },
  );
});
