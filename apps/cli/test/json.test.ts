import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson, toJson } from '../src/lines/json';

test('a line keeps every digit, wherever in it a long number stands', () => {
  const number = fc.bigInt(-(10n ** 21n), 10n ** 21n).map(String);
  const part = fc.oneof(
    number,
    fc.nat().map(String),
    fc
      .oneof(
        fc.string(),
        number.map((digits) => `:${digits}`),
      )
      .map((text) => JSON.stringify(text)),
  );
  fc.assert(
    fc.property(
      fc.oneof(
        part,
        fc.array(part).map((parts) => `[${parts.join()}]`),
      ),
      (line) => {
        expect(toJson(parseJson(line))).toBe(line);
      },
    ),
    { numRuns: 2000, examples: [['9007199254740993'], ['[1,9007199254740993]']] },
  );
});
