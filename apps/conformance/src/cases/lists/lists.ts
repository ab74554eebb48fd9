import { gist, item, scalar } from '@rakuish/containers';
import { array, Empty, flat, hash, list, range, repeat, slip } from '@rakuish/lists';
import { each, same, topic } from '../../case';
import { ALL_LISTS, FINITE, NUMBERS } from '../samples';

export default topic(
  'lists',
  'lists',
  same('(1, (2, 3), 4).elems', () => list(1, list(2, 3), 4).elems()),
  same('(Empty, slip(1, 2), slip(1)).elems', () => list(Empty, slip(1, 2), slip(1)).elems()),
  same('(1, 2)[5]', () => list(1, 2).at(5)),
  same('(1, 2, 3)[*-1]', () => list(1, 2, 3).at(-1)),
  same('(1, 2, 3)[*-4]', () => list(1, 2, 3).at(-4)),
  same(String.raw`my \l = (1, 2); l[0] = 5`, () => list(1, 2).set(0, 5)),
  same(String.raw`my $x = 1; my \l = ($x, 2); l[0] = 5; $x`, () => {
    const x = scalar(1);
    list(x, 2).set(0, 5);
    return x.value;
  }),
  same(String.raw`my $x = 1; my \l = ($x, 2); $x = 9; l[0]`, () => {
    const x = scalar(1),
      l = list(x, 2);
    x.value = 9;
    return l.at(0);
  }),
  same('(1, (2 xx 3).Slip, 3)', () => list(1, repeat(2, 3).toSlip(), 3)),
  same(String.raw`my \l = (1, 2, (42 xx *).Slip); (l[1], l[99], l.is-lazy)`, () => {
    const l = list(1, 2, repeat(42).toSlip());
    return [l.at(1), l.at(99), l.isLazy()];
  }),
  same('(1, (1..*)).is-lazy', () => list(1, range(1, Infinity)).isLazy()),
  same('(1, (2, (3, 4, 5), 6)).flat', () => list(1, list(2, list(3, 4, 5), 6)).flat()),
  same('(1, (2, $(3, 4, 5), 6)).flat', () => list(1, list(2, item(list(3, 4, 5)), 6)).flat()),
  same("flat([1, 2], [3], 'ab')", () => flat(array(1, 2), array(3), 'ab')),
  same('[[1, 2], [3]].flat', () => array(array(1, 2), array(3)).flat()),
  same('[(1, 2), (3, 4)].reverse.flat.elems', () => array(list(1, 2), list(3, 4)).reverse().flat().elems()),
  each(FINITE, '§.elems', (x) => x.elems()),
  each(ALL_LISTS, '§.so', (x) => x.so()),
  each(ALL_LISTS, '§.flat', (x) => x.flat()),
  each(ALL_LISTS, '§.List', (x) => x.toList()),
  each(ALL_LISTS, '§.Array', (x) => x.toRakuArray()),
  each(ALL_LISTS, '(0, §.Slip, 9)', (x) => list(0, x.toSlip(), 9)),
  each(ALL_LISTS, '§.List[1]', (x) => x.toList().at(1)),
  each(ALL_LISTS, '§.List[*-1]', (x) => x.toList().at(-1)),
  each(FINITE, '§.List[2]:exists', (x) => x.toList().exists(2)),
  each(FINITE, '[§,].gist', (x) => gist(array(item(x)))),
  each(NUMBERS, '§.Str', (x) => String(x)),
  same('(2, Empty, 6)[1]', () => list(2, Empty, 6).at(1)),
  same('(1, slip(2, 3), 4, slip(5, 6))[4]', () => list(1, slip(2, 3), 4, slip(5, 6)).at(4)),
  same('slip((1, 2)).elems', () => slip([1, 2]).elems()),
  same('flat((1, 2), (3, (4,)), %(a => 1))', () => flat([1, 2], [3, [4]], hash({ a: 1 }))),
);
