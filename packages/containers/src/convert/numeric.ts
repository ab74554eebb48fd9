import { brief } from '../protocol/brief';
import { invalidArgument, RakuError } from '../protocol/errors';
import { Failure } from '../values/failure';
import { parseNumber } from './number-syntax';

/** Most numbers in data. JavaScript reads these as Raku does, and sooner; `-0` is not one of them. */
const SHORT_DECIMAL = /^(?:-(?=[1-9]))?\d{1,15}(?:\.\d{1,15})?$/;

/**
 * Raku's `+$text`. It reads `1_000`, `0x1F`, `:16<ff>`, `1e3`, `3/4` and any script's digits. A whole number too
 * large for a `number` is a `bigint`. Anything else is a Failure that names the position.
 * @example
 * ['1_000', '0x1F', '3/4', 'one'].map((text) => definedOr(numeric(text), '?')); // => (1000 31 0.75 ?)
 */
export function numeric(text: string): number | bigint | Failure {
  if (typeof text !== 'string') throw invalidArgument('The text for numeric', 'a string', text);
  if (SHORT_DECIMAL.test(text)) return Number(text);
  const { value, position } = parseNumber(text);
  if (value !== undefined) return value;
  const where = position < text.length ? `before ${brief(text.slice(position))}` : 'which is its end';
  const message = `Cannot convert ${brief(text)} to a number: it stops being one at position ${position}, ${where}`;
  return new Failure(Object.assign(new RakuError('X::Str::Numeric', message), { position }));
}
