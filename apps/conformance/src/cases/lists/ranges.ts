import { smartmatch } from '@rakuish/containers';
import { range, sequence, upto } from '@rakuish/lists';
import { differs, each, same, topic } from '../../case';
import { RANGES } from '../samples';

export default topic(
  'lists',
  'ranges',
  same("((1..5).List, (1^..^5).List, (^3).List, (5..1).List, ('a'..'e').List)", () =>
    [
      range(1, 5),
      range(1, 5, { excludesMin: true, excludesMax: true }),
      upto(3),
      range(5, 1),
      range('a', 'e'),
    ].map((r) => r.toList()),
  ),
  same('((1..10**12).elems, (1..10**12)[10**11], 3 ~~ 1..5, 5 ~~ 1..^5)', () => [
    range(1, 1e12).elems(),
    range(1, 1e12).at(1e11),
    smartmatch(3, range(1, 5)),
    smartmatch(5, range(1, 5, { excludesMax: true })),
  ]),
  same('(1..5, ^3, 1..Inf)', () => [range(1, 5), upto(3), range(1, Infinity)]),
  same('(2, 4 ... *)[10]', () => sequence([2, 4]).at(10)),
  same('(1, 2, 4 ... 100)', () => sequence([1, 2, 4], { until: 100 })),
  same('(5 ... 1)', () => sequence([5], { until: 1 })),
  same('(1, 3 ...^ 9)', () => sequence([1, 3], { until: 9, excludeEnd: true })),
  same('(1, 2, 5 ... *)[4]', () => sequence([1, 2, 5]).at(4)),
  same('(0, 1, * + * ... *)[100]', () => sequence([0n, 1n], { next: (a, b) => a + b }).at(100)),
  same('(0, * + 2 ...^ * > 7)', () =>
    sequence([0], { next: (x) => x + 2, until: (x) => x > 7, excludeEnd: true }),
  ),
  same('((0 ... 3).is-lazy, (0, 1 ... *).is-lazy)', () => [
    sequence([0], { until: 3 }).isLazy(),
    sequence([0, 1]).isLazy(),
  ]),
  each(RANGES, '(§.List, §.elems, §.sum, §.so)', (x) => [x.toList(), x.elems(), x.sum(), x.so()]),
  each(RANGES, '(§, §.min, §.max, §[1])', (x) => [x, x.min(), x.max(), x.at(1)]),
  each(RANGES, '§.reverse.List', (x) => x.reverse().toList()),
  same('(1.5..4).List', () => range(1.5, 4).toList()),
  same("(('aa'..'bc').List, ('x'..'ab').List, ('a'^..^'d').List)", () =>
    [range('aa', 'bc'), range('x', 'ab'), range('a', 'd', { excludesMin: true, excludesMax: true })].map(
      (r) => r.toList(),
    ),
  ),
  same("('y'..*).head(4)", () => range('y', Infinity).head(4)),
  same('(10 ** 20 .. 10 ** 20 + 2).List', () => range(10n ** 20n, 10n ** 20n + 2n).toList()),
  same('(1..*).elems', () => range(1, Infinity).elems()),
  same('(1, 3 ... 8)', () => sequence([1, 3], { until: 8 })),
  same('(1, 3 ... 0)', () => sequence([1, 3], { until: 0 })),
  same('(1, 2, 3 ... 2)', () => sequence([1, 2, 3], { until: 2 })),
  same('(9, 6 ... -4)', () => sequence([9, 6], { until: -4 })),
  same('(1, -2, 4 ... 17)', () => sequence([1, -2, 4], { until: 17 })),
  same('(1, 5, 6, 7 ... 9)', () => sequence([1, 5, 6, 7], { until: 9 })),
  same('(1 ... *)', () => sequence([1])),
  same('(3, 3 ... *)', () => sequence([3, 3])),
  same('(0.1, 0.2 ... 0.5)', () => sequence([0.1, 0.2], { until: 0.5 })),
  same("('a' ... 'e')", () => sequence(['a'], { until: 'e' })),
  same('(1, 2, 4 ... * > 20).eager', () => sequence([1, 2, 4], { until: (n) => n > 20 }).eager()),
  same('(1, 1, 1, * + * + * ... *)', () => sequence([1, 1, 1], { next: (a, b, c) => a + b + c })),
  differs(
    '(1..3).minmax',
    () => range(1, 3).minmax(),
    '1..3',
    '`minmax` gives a Range for every kind of list.',
  ),
);
