// Values that many cases are tried on. `§` in a case's Raku text stands for each in turn.
import { Any, anyOf, Int, item, Mu, Nil, pair, Str } from '@rakuish/containers';
import { array, Empty, gather, hash, list, range, seq, slip, upto, type RakuIterable } from '@rakuish/lists';
import type { Sample } from '../case';
import { Animal, Dog } from '../fixtures';

type Lists<T = unknown> = Sample<RakuIterable<T>>[];

/** Finite lists of numbers, of each kind. */
export const NUMBERS: Lists<number> = [
  ['()', () => list()],
  ['(7,)', () => list(7)],
  ['(3, 1, 2, 1, 1)', () => list(3, 1, 2, 1, 1)],
  ['[4, 6, 5]', () => array(4, 6, 5)],
  ['(2, 2, 9, 4).Seq', () => seq([2, 2, 9, 4])],
  ['(1, slip(5, 2), 3)', () => list(1, slip(5, 2), 3)],
  ['(1..4).List', () => range(1, 4).toList()],
];

export const LAZY: Lists<number> = [['(1..*).map(* + 0)', () => range(1, Infinity).map((n) => n)]];

export const NUMBERS_OR_LAZY: Lists<number> = [...NUMBERS, ...LAZY];

/** Lists with awkward elements: nested, itemised, undefined. */
export const MIXED: Lists = [
  ['(1, $(2, 3), (4, 5))', () => list(1, item(list(2, 3)), list(4, 5))],
  ['[[1, 2], (3,), 4]', () => array(array(1, 2), list(3), 4)],
  ['(Nil, 1, Nil)', () => list(Nil, 1, Nil)],
  [`(Int, 'a', Any, Int)`, () => list(Int, 'a', Any, Int)],
];

export const FINITE: Lists = [...NUMBERS, ...MIXED];
export const ALL_LISTS: Lists = [...FINITE, ...LAZY];

export const RANGES: Sample<ReturnType<typeof upto>>[] = [
  ['(1..5)', () => range(1, 5)],
  ['(^3)', () => upto(3)],
  ['(2^..^6)', () => range(2, 6, { excludesMin: true, excludesMax: true })],
  ['(5..1)', () => range(5, 1)],
  ['(-2..-2)', () => range(-2, -2)],
];

/** One of every sort of value. */
export const VALUES: Sample<unknown>[] = [
  ['0', () => 0],
  ['(-7)', () => -7],
  ['2.5', () => 2.5],
  [`''`, () => ''],
  [`'0'`, () => '0'],
  [`'a b'`, () => 'a b'],
  ['Nil', () => Nil],
  ['Any', () => Any],
  ['Int', () => Int],
  ['Str', () => Str],
  ['()', () => list()],
  ['(1, 2)', () => list(1, 2)],
  ['[1, [2, 3]]', () => array(1, array(2, 3))],
  ['(1..3)', () => range(1, 3)],
  ['(k => 1)', () => pair('k', 1)],
  ['%(b => 2, a => 1)', () => hash({ b: 2, a: 1 })],
  ['Dog.new', () => new Dog()],
];

/** Values that only some operations can be asked about. */
export const ODDITIES: Sample<unknown>[] = [
  ['True', () => true],
  ['False', () => false],
  ['Mu', () => Mu],
  ['Inf', () => Infinity],
  ['NaN', () => NaN],
  ['Empty', () => Empty],
  ['slip(1, 2)', () => slip(1, 2)],
  ['any(1, 2)', () => anyOf(1, 2)],
  ['Animal.new', () => new Animal()],
  ['(gather { take 1 })', () => gather(() => [1].values())],
];

export const NUMERALS: Sample<string>[] = [
  ...[
    '12',
    '-0',
    '+5',
    '007',
    '1_0_0',
    '.5',
    '2.25',
    '1_0.0_1',
    '3/4',
    '0x_1f',
    '0d19',
    '0o8',
    '0b1.1',
    ':2<101>',
    ':36<z>',
    '  7',
    '१२',
  ],
  ...[
    '1.',
    '_1',
    '1_',
    '--1',
    '1 2',
    '1e',
    '0x',
    '0X1F',
    ':2<2>',
    ':16<ff',
    'Infinity',
    'Inf',
    '-Inf',
    'NaN',
    '99999999999999999999',
  ],
].map((text) => [`'${text}'`, () => text]);
