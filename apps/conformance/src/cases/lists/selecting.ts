import { Int, pair } from '@rakuish/containers';
import { list, range, repeat } from '@rakuish/lists';
import { differs, each, same, topic } from '../../case';
import { ALL_LISTS, FINITE, NUMBERS } from '../samples';

export default topic(
  'lists',
  'selecting',
  each(ALL_LISTS, '§.head', (x) => x.head()),
  each(ALL_LISTS, '§.head(2)', (x) => x.head(2)),
  each(FINITE, '§.head(* - 1)', (x) => x.head((n) => n - 1)),
  each(ALL_LISTS, '§.tail', (x) => x.tail()),
  each(ALL_LISTS, '§.tail(2)', (x) => x.tail(2)),
  each(ALL_LISTS, '§.skip(2)', (x) => x.skip(2)),
  each(ALL_LISTS, '§.grep(Int)', (x) => x.grep(Int)),
  differs(
    '(1..*).grep(* > 1, :p).is-lazy',
    () =>
      range(1, Infinity)
        .grep((n) => n > 1, { p: true })
        .isLazy(),
    'Bool::True',
    '`grep` stays lazy with an adverb too, so that assigning it cannot hang.',
  ),
  each(NUMBERS, '§.grep(* > 1, :p)', (x) => x.grep((n) => n > 1, { p: true })),
  each(NUMBERS, '§.grep(* > 2, :kv)', (x) => x.grep((n) => n > 2, { kv: true })),
  each(ALL_LISTS, '§.first(Int)', (x) => x.first(Int)),
  differs(
    '(1..*).map(* + 0).first(* > 1, :end)',
    () =>
      range(1, Infinity)
        .map((n) => n)
        .first((n) => n > 1, { end: true }),
    'throws X::Cannot::Lazy',
    'A lazy list has no end to search from.',
  ),
  each(NUMBERS, '§.first(* > 1, :end, :p)', (x) => x.first((n) => n > 1, { end: true, p: true })),
  each(NUMBERS, '§.first(* > 3, :kv)', (x) => x.first((n) => n > 3, { kv: true })),
  each(NUMBERS, 'so §.any > 4', (x) => x.some((n) => n > 4)),
  each(NUMBERS, 'so §.all > 1', (x) => x.every((n) => n > 1)),
  each(NUMBERS, '§.toggle(* > 1, * > 2)', (x) =>
    x.toggle(
      (n) => n > 1,
      (n) => n > 2,
    ),
  ),
  each(ALL_LISTS, '§.unique', (x) => x.unique()),
  each(FINITE, '§.repeated', (x) => x.repeated()),
  each(ALL_LISTS, '§.squish', (x) => x.squish()),
  each(NUMBERS, '§.unique(:with({ $^a % 2 == $^b % 2 }))', (x) =>
    x.unique({ with: (a, b) => a % 2 === b % 2 }),
  ),
  each(NUMBERS, '§.squish(:as(* > 2))', (x) => x.squish({ as: (n) => n > 2 })),
  same('(1, 2).grep(True)', () => list(1, 2).grep(true)),
  same('((1, 2).head(-1), (1, 2).tail(-1), (1, 2).skip(-1), (1, 2).skip(*))', () => [
    list(1, 2).head(-1),
    list(1, 2).tail(-1),
    list(1, 2).skip(-1),
    list(1, 2).skip(Infinity),
  ]),
  same('((a => 1), (a => 1), 1..2, 1..2, (1,), (1,)).unique', () =>
    list(pair('a', 1), pair('a', 1), range(1, 2), range(1, 2), list(1), list(1)).unique(),
  ),
  differs(
    '(1 xx 3).grep(* < 4, :kv).tail(* - 1)',
    () =>
      repeat(1, 3)
        .grep((n) => n < 4, { kv: true })
        .tail((n) => n - 1),
    '(1, 1, 1, 2, 1).Seq',
    'Dropping one element drops one, not a key with its value.',
  ),
);
