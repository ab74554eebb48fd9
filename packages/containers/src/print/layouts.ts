import { Item } from '../protocol/container';
import { isIterable, isMap, isPlainObject } from '../protocol/guards';
import type { Layout, Style } from '../protocol/raku-value';

/** How many elements `gist` shows. */
export let gistLimit = 100;

/** Runs `print` with no such limit. */
export function withoutGistLimit(print: () => string): string {
  const usual = gistLimit;
  gistLimit = Infinity;
  try {
    return print();
  } finally {
    gistLimit = usual;
  }
}

export function listLayout(
  parts: readonly unknown[],
  style: Style,
  itemised: boolean,
  square = false,
): Layout {
  if (style === 'str') return { open: '', parts, between: ' ', close: '' };
  const [open, close] = square ? ['[', ']'] : ['(', ')'];
  if (style === 'gist') {
    return {
      open,
      parts: parts.slice(0, gistLimit),
      between: ' ',
      close: (parts.length > gistLimit ? ' ...' : '') + close,
    };
  }
  // `(1)` would be no list, and `$()` means something else.
  let filler = '';
  if (!square && parts.length === 1) filler = ',';
  if (!square && parts.length === 0 && itemised) filler = ' ';
  return { open: (itemised ? '$' : '') + open, parts, between: ', ', close: filler + close, bare: square };
}

export const isIdentifier = (key: unknown): key is string =>
  typeof key === 'string' && /^[\p{L}_][\p{L}\d_]*(?:[-'][\p{L}_][\p{L}\d_]*)*$/u.test(key);

/** Lays out entries in the order given, as a hash does. */
export function hashLayout(
  entries: readonly (readonly [unknown, unknown])[],
  style: Style,
  itemised: boolean,
): Layout {
  const parts: unknown[] = [];
  const between: string[] = [];
  const cut = style === 'gist' && entries.length > gistLimit;
  let after = '';
  for (const [key, value] of cut ? entries.slice(0, gistLimit) : entries) {
    const before = parts.length ? after + (style === 'str' ? '\n' : ', ') : '';
    after = '';
    if (style === 'raku' && isIdentifier(key)) {
      between.push(`${before}:${key}(`);
      after = ')';
    } else {
      between.push(before, style === 'str' ? '\t' : ' => ');
      parts.push(key);
    }
    parts.push(new Item(value));
  }
  if (style === 'str') return { open: '', parts, between, close: '' };
  return {
    open: style === 'raku' && itemised ? '${' : '{',
    parts,
    between,
    close: `${after}${cut ? ', ...' : ''}}`,
  };
}

/** Lays out an object that is not from this library. */
export function nativeLayout(value: object, style: Style, itemised: boolean): string | Layout {
  if (Array.isArray(value)) return listLayout(value, style, itemised);
  if (isMap(value)) return hashLayout([...value], style, itemised);
  const fields = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  const own: unknown = Reflect.get(value, style);
  if (style !== 'str' && typeof own === 'function') return String(own.call(value));
  if (isPlainObject(value)) return hashLayout(fields, style, itemised);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  const object: { [Symbol.toStringTag]?: string; toString(): string } = value;
  const name = object[Symbol.toStringTag] ?? value.constructor?.name;
  if (value instanceof Error && style !== 'raku') return value.message;
  // Only collections that can be read twice: printing must not use up a generator.
  if (
    isIterable(value) &&
    (value instanceof Set || name === 'IterationBuffer' || ArrayBuffer.isView(value))
  ) {
    const layout = listLayout([...value], style, false);
    return style === 'raku' ? { ...layout, close: `${layout.close}.${name}` } : layout;
  }
  if (value instanceof RegExp || (style === 'str' && value.toString !== Object.prototype.toString))
    return object.toString();
  const entries = Object.entries(value instanceof Error ? { ...value, message: value.message } : value);
  if (!entries.length) return `${name}.new`;
  const between = entries.map(([key], i) => `${i ? ', ' : ''}${key} => `);
  return { open: `${name}.new(`, parts: entries.map(([, field]): unknown => field), between, close: ')' };
}
