import { Refusal } from '../../../errors';
import { prototypesOf, slotOf } from '../../../reflection';
import { onlyProperties, type Kind } from './kind';

type Options = Record<string, unknown>;
type Recipe = [name: string, locale: string, options?: Options];

interface Formatter {
  resolvedOptions(): Options & { locale: string };
  format(value: number): string;
}

function build([name, locale, options]: Recipe): Formatter {
  // The name is from an instance's own tag, and all of Intl's classes take these arguments.
  const IntlClass = Reflect.get(Intl, name) as new (locale: string, options?: Options) => Formatter;
  return new IntlClass(locale, options);
}

function nameOf(value: object): string | undefined {
  for (const link of prototypesOf(value)) {
    const tag = slotOf(link, Symbol.toStringTag)?.value;
    if (typeof tag === 'string' && tag.startsWith('Intl.')) return tag.slice('Intl.'.length);
  }
  return undefined;
}

/** Values on which two formatters that differ at all are as good as sure to. */
const SAMPLES: Record<string, number[]> = {
  DateTimeFormat: Array.from({ length: 24 }, (_, i) => Date.UTC(2001, i % 12, 1 + i, i, 2 * i, 4, 5)),
  NumberFormat: [0, 1, -1.5, 2.5, 0.000123456, 12.3456789, 1234.5678, 123456.789, 9.87654321e12],
};

const DIGITS = ['numeric', '2-digit'];

/** A date format's options are read back from its pattern, and may then choose another: 1月 reads as a numeric month. */
const ALTERNATIVES: [option: string, values: unknown[]][] = [
  ['month', ['long', 'short', 'narrow', ...DIGITS]],
  ['day', DIGITS],
  ['hour', DIGITS],
  ['minute', DIGITS],
  ['second', DIGITS],
  ['era', [undefined]],
  ['hour12', [undefined]],
];

function* variants(options: Options, from = 0): Generator<Options> {
  yield options;
  for (const [i, [option, values]] of ALTERNATIVES.entries()) {
    if (i < from || options[option] === undefined) continue;
    for (const value of values)
      if (value !== options[option]) yield* variants({ ...options, [option]: value }, i + 1);
  }
}

function recipeFor(value: Formatter): Recipe {
  const name = nameOf(value) ?? '';
  // eslint-disable-next-line @typescript-eslint/no-base-to-string
  if (name === 'Locale') return [name, String(value)];
  const { locale, ...resolved } = value.resolvedOptions();
  const samples = SAMPLES[name] ?? [];
  for (const options of variants(resolved)) {
    const copy = build([name, locale, options]);
    if (samples.every((sample) => copy.format(sample) === value.format(sample)))
      return [name, locale, options];
  }
  throw new Refusal(`it is an Intl.${name} that cannot be made again from its resolvedOptions()`);
}

const recipes = new WeakMap<object, Recipe>();

export const intl: Kind<Formatter, Recipe> = {
  matches: (value) => nameOf(value) !== undefined,
  stateOf(value) {
    const data = recipes.get(value) ?? recipeFor(value);
    recipes.set(value, data);
    return { data };
  },
  make: build,
  imprintOf: onlyProperties,
};
