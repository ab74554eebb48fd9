// JSON that loses nothing: a whole number past 2^53, such as an id, is a bigint in between.

/** Half a character, which no decoded text has. It marks a bigint's digits while they pass for a string. */
const BIG = '\udc01';

const BIG_DIGITS = 16;

function isDigitAt(text: string, index: number): boolean {
  if (index < 0 || index >= text.length) return false;
  const code = text.charCodeAt(index);
  return code >= 48 && code <= 57;
}

/** A run of that many digits covers one of the places that this looks at. A pattern would add a sixth to the parsing. */
function mayHaveBig(text: string): boolean {
  for (let place = BIG_DIGITS - 1; place < text.length; place += BIG_DIGITS) {
    if (!isDigitAt(text, place)) continue;
    let start = place;
    while (isDigitAt(text, start - 1)) start--;
    while (isDigitAt(text, place + 1)) place++;
    if (place - start + 1 >= BIG_DIGITS && (start === 0 || '-:,[ \t'.includes(text.charAt(start - 1))))
      return true;
  }
  return false;
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const isBig = (token: string): boolean =>
  /^-?[1-9]\d{15,}$/.test(token) && !Number.isSafeInteger(Number(token));

export function parseJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  if (!mayHaveBig(text)) return value;
  const marked = text.replace(STRING_OR_NUMBER, (token) => (isBig(token) ? `"${BIG}${token}"` : token));
  return JSON.parse(marked, (_, part: unknown) =>
    typeof part === 'string' && part.startsWith(BIG) && isBig(part.slice(1)) ? BigInt(part.slice(1)) : part,
  );
}

/** What `JSON.stringify` would refuse, or write as `{}`. */
function replace(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${BIG}${value}`;
  if (value instanceof Set) return [...value];
  return value instanceof Map ? Object.fromEntries(value) : value;
}

const withReplacer = (value: unknown, replacer: typeof replace): string =>
  (JSON.stringify(value, replacer) ?? 'null').replace(/"\\udc01(-?\d+)"/g, '$1');

/** One line. As in an array, `undefined` is `null`. */
export function toJson(value: unknown): string {
  try {
    // A replacer doubles the time, and is rarely needed.
    const text = JSON.stringify(value) ?? 'null';
    if (!text.includes('{}')) return text;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
  return withReplacer(value, replace);
}

/** The same text for equal data, whatever the order of its fields. */
export function toSortedJson(value: unknown): string {
  return withReplacer(parseJson(toJson(value)), (key, part) =>
    typeof part === 'object' && part !== null && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : replace(key, part),
  );
}
