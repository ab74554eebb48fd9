import { Any, anyOf, eqv, gist, Int, pair } from '@rakuish/containers';
import { array, cross, list, range, repeat, roundrobin, seq, zip } from '@rakuish/lists';
import { same, topic } from '../../case';

export default topic(
  'lists',
  'operations',
  same("(1, 'a', 2, Int).grep(Int)", () => list(1, 'a', 2, Int).grep(Int)),
  same('<ab cd be>.grep(/b/)', () => list('ab', 'cd', 'be').grep(/b/)),
  same('(1..9).grep((3..5) | 8)', () => range(1, 9).grep(anyOf(range(3, 5), 8))),
  same(
    '((1..*).first(* > 3), (1, 2).first(* > 3), (5, 6, 7).first(* > 5, :k), (5, 6, 7).first(* > 5, :end))',
    () => [
      range(1, Infinity).first((x) => x > 3),
      list(1, 2).first((x) => x > 3),
      list(5, 6, 7).first((x) => x > 5, { k: true }),
      list(5, 6, 7).first((x) => x > 5, { end: true }),
    ],
  ),
  same('((1..5).head, (1..5).head(0), (1..5).head(* - 2), ().head)', () => [
    range(1, 5).head(),
    range(1, 5).head(0),
    range(1, 5).head((n) => n - 2),
    list().head(),
  ]),
  same('((1..5).tail(2), (1..5).tail(9), (1..5).tail(* - 2), ().tail)', () => [
    range(1, 5).tail(2),
    range(1, 5).tail(9),
    range(1, 5).tail((n) => n - 2),
    list().tail(),
  ]),
  same('(1..7).rotor(3)', () => range(1, 7).rotor(3)),
  same('(0..2).rotor(2 => -1, :partial)', () => range(0, 2).rotor(pair(2, -1), { partial: true })),
  same('(1..9).rotor(1, 2 => 1)', () => range(1, 9).rotor([1, pair(2, 1)])),
  same('(1..7).batch(3)', () => range(1, 7).batch(3)),
  same('(1..7).batch(0)', () => range(1, 7).batch(0)),
  same("(1, '1', 1, 2, 2).unique", () => list(1, '1', 1, 2, 2).unique()),
  same('<a A b B>.unique(:as(&lc))', () => list('a', 'A', 'b', 'B').unique({ as: (s) => s.toLowerCase() })),
  same('((1, 1, 2, 1).squish, (1, 1, 2, 1).repeated)', () => [
    list(1, 1, 2, 1).squish(),
    list(1, 1, 2, 1).repeated(),
  ]),
  same('((10, 9, 1).sort, <b a C>.sort)', () => [list(10, 9, 1).sort(), list('b', 'a', 'C').sort()]),
  same('<ccc a bb d>.sort(*.chars)', () => list('ccc', 'a', 'bb', 'd').sortBy((s) => s.length)),
  same('(1, 3, 2).sort({ $^b - $^a })', () => list(1, 3, 2).sort((a, b) => b - a)),
  same('((2, 1), (1, 9), (1, 2)).sort', () => list(list(2, 1), list(1, 9), list(1, 2)).sort()),
  same('((1..4).reverse, (1, 2, 3, 4).rotate(1), (1, 2, 3, 4).rotate(-5))', () => [
    range(1, 4).reverse(),
    list(1, 2, 3, 4).rotate(1),
    list(1, 2, 3, 4).rotate(-5),
  ]),
  same('((1..4).reduce(* - *), (7,).reduce(&[+]), (1..4).produce(* + *))', () => [
    range(1, 4).reduce((a, b) => a - b),
    list(7).reduce((a, b) => a + b),
    range(1, 4).produce((a, b) => a + b),
  ]),
  same('((3, 1, 2).min, (3, 1, 2).max, (3, Any, 2).min, ().sum, (3, 1, 2).minmax)', () => [
    list(3, 1, 2).min(),
    list(3, 1, 2).max(),
    list(3, Any, 2).min(),
    list().sum(),
    list(3, 1, 2).minmax(),
  ]),
  same("(1, (2, 3), 'a').join('-')", () => list(1, list(2, 3), 'a').join('-')),
  same('zip((1, 2, 3), <a b>)', () => zip(list(1, 2, 3), list('a', 'b'))),
  same('cross((1, 2), <a b>)', () => cross(list(1, 2), list('a', 'b'))),
  same('([X] (0..3) xx 12).head(2).tail', () =>
    cross(...repeat(range(0, 3), 12))
      .head(2)
      .tail(),
  ),
  same('roundrobin((1, 2, 3), <a>, ())', () => roundrobin(list(1, 2, 3), list('a'), list())),
  same('((1, 2, 3).combinations(2), (1, 2).combinations)', () => [
    list(1, 2, 3).combinations(2),
    list(1, 2).combinations(),
  ]),
  same('(1, 2, 3).permutations', () => list(1, 2, 3).permutations()),
  same('(1..9).toggle(* < 3, * > 6)', () =>
    range(1, 9).toggle(
      (x) => x < 3,
      (x) => x > 6,
    ),
  ),
  same('((1..5).pick(*).sort, (1..5).roll(*).is-lazy, (1..5).pick(9).elems)', () => [
    range(1, 5).pick(Infinity).sort(),
    range(1, 5).roll(Infinity).isLazy(),
    range(1, 5).pick(9).elems(),
  ]),
  same('((1, 2) eqv [1, 2], [1, 2] eqv [1, 2], (1, 2).Seq eqv (1, 2).Seq)', () => [
    eqv(list(1, 2), array(1, 2)),
    eqv(array(1, 2), array(1, 2)),
    eqv(seq([1, 2]), seq([1, 2])),
  ]),
  same('(1..200).List.gist.chars', () => gist(range(1, 200).toList()).length),
);
