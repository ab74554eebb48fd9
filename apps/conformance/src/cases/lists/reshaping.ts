import { pair } from '@rakuish/containers';
import { array, cross, list, range, roundrobin, zip } from '@rakuish/lists';
import { differs, each, same, topic } from '../../case';
import { ALL_LISTS, FINITE, NUMBERS, NUMBERS_OR_LAZY } from '../samples';

export default topic(
  'lists',
  'reshaping',
  each(ALL_LISTS, '§.batch(2)', (x) => x.batch(2)),
  each(ALL_LISTS, '§.rotor(2)', (x) => x.rotor(2)),
  each(NUMBERS_OR_LAZY, '§.rotor(3 => -2, :partial)', (x) => x.rotor(pair(3, -2), { partial: true })),
  each(ALL_LISTS, '§.reverse', (x) => x.reverse()),
  each(FINITE, '§.List.rotate(-1)', (x) => x.toList().rotate(-1)),
  each(NUMBERS_OR_LAZY, '§.sort', (x) => x.sort()),
  each(NUMBERS, '§.sort(* % 3)', (x) => x.sortBy((n) => n % 3)),
  each(ALL_LISTS, '§.keys', (x) => x.keys()),
  each(ALL_LISTS, '§.kv', (x) => x.kv()),
  each(ALL_LISTS, '§.pairs', (x) => x.pairs()),
  each(NUMBERS_OR_LAZY, '§.antipairs', (x) => x.antipairs()),
  each(NUMBERS, '§.combinations(0..1)', (x) => x.combinations(range(0, 1))),
  each(NUMBERS, '§.head(3).permutations', (x) => x.head(3).permutations()),
  each(NUMBERS, '§.deepmap(* + 1)', (x) => x.deepmap((n) => n + 1)),
  each(NUMBERS_OR_LAZY, 'zip(§, <a b c>)', (x) => zip(x, ['a', 'b', 'c'])),
  each(NUMBERS_OR_LAZY, 'cross(§, <a b>)', (x) => cross(x, ['a', 'b'])),
  each(NUMBERS_OR_LAZY, 'roundrobin(§, <a b>)', (x) => roundrobin(x, ['a', 'b'])),
  each(NUMBERS, '§.pick(*).sort', (x) => x.pick(Infinity).sort()),
  each(NUMBERS, '§.roll(4).elems', (x) => x.roll(4).elems()),
  same('(().pick, ().roll, (7,).pick)', () => [list().pick(), list().roll(), list(7).pick()]),
  same('(1, (2, [3, 4])).deepmap(* + 1)', () => list(1, list(2, array(3, 4))).deepmap((n) => n + 1)),
  same('(zip(), zip(((1, 2), (3, 4))), zip((1, 2), 3), cross((1, 2), ()))', () => [
    zip(),
    zip([
      [1, 2],
      [3, 4],
    ]),
    zip([1, 2], 3),
    cross([1, 2], []),
  ]),
  same('zip((1, 2), (3, 4), :with(&[*]))', () => zip([1, 2], [3, 4], { with: (a, b) => a * b })),
  same('(1, 2, 3).rotor(2 => -3).eager', () => list(1, 2, 3).rotor(pair(2, -3))),
  same("(3, 'a', 10, 'B').sort", () => list(3, 'a', 10, 'B').sort()),
  differs(
    '().combinations(2)',
    () => list().combinations(2),
    '().Seq',
    'There is no way to choose two of nothing.',
  ),
  differs(
    '(3..*).head(3).rotor(2 => 2).eager',
    () => range(3, Infinity).head(3).rotor(pair(2, 2)).eager(),
    '((3, 4),)',
    'A gap that runs past the end is the end.',
  ),
);
