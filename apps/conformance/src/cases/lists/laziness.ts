import { gist } from '@rakuish/containers';
import { Last } from '@rakuish/iterator-core';
import { array, cross, gather, range, roundrobin, Seq, upto, zip } from '@rakuish/lists';
import { differs, each, same, topic } from '../../case';
import { LAZY, NUMBERS, NUMBERS_OR_LAZY } from '../samples';

export default topic(
  'lists',
  'laziness',
  same('(gather { take 1 }).is-lazy', () =>
    gather(function* () {
      yield 1;
    }).isLazy(),
  ),
  same(String.raw`my \s = lazy gather for ^10 { take $_ }; s.tail`, () =>
    gather(function* () {
      yield* upto(10);
    })
      .lazy()
      .tail(),
  ),
  same(String.raw`my \s = lazy gather for ^10 { take $_ }; s[*-1]`, () =>
    gather(function* () {
      yield* upto(10);
    })
      .lazy()
      .at(-1),
  ),
  same('(gather for ^10 { take $_ }).tail', () =>
    gather(function* () {
      yield* upto(10);
    }).tail(),
  ),
  same('my @b = (0..3).lazy; my $before = @b.is-lazy; @b[10]; ($before, @b.is-lazy, @b.elems)', () => {
    const b = array(range(0, 3).lazy()),
      before = b.isLazy();
    b.at(10);
    return [before, b.isLazy(), b.elems()];
  }),
  same(
    String.raw`my \r = 1..*; (r.map(* + 1), r.grep(* > 1), r.skip(1), r.kv, r.pairs, r.rotor(2), r.head(2)).map(*.is-lazy).List`,
    () => {
      const r = range(1, Infinity);
      return [
        r.map((x) => x + 1),
        r.grep((x) => x > 1),
        r.skip(1),
        r.kv(),
        r.pairs(),
        r.rotor(2),
        r.head(2),
      ].map((s) => s.isLazy());
    },
  ),
  same('(zip(1..*, 1..*).is-lazy, zip(1..*, 1..2).is-lazy)', () => [
    zip(range(1, Infinity), range(1, Infinity)).isLazy(),
    zip(range(1, Infinity), range(1, 2)).isLazy(),
  ]),
  same('(1..*).map(* + 1).sort', () =>
    range(1, Infinity)
      .map((x) => x + 1)
      .sort(),
  ),
  same('(1..*).map(* + 1).reverse', () =>
    range(1, Infinity)
      .map((x) => x + 1)
      .reverse(),
  ),
  same('(1..*).map(* + 1).sum', () =>
    range(1, Infinity)
      .map((x) => x + 1)
      .sum(),
  ),
  same('(1..*).map(* + 1).pick', () =>
    range(1, Infinity)
      .map((x) => x + 1)
      .pick(),
  ),
  same('(1..*).map(* + 1).gist', () => gist(range(1, Infinity).map((x) => x + 1))),
  each(NUMBERS_OR_LAZY, '§.is-lazy', (x) => x.isLazy()),
  each(NUMBERS, '§.lazy.is-lazy', (x) => x.lazy().isLazy()),
  each(LAZY, '§.elems', (x) => x.elems()),
  each(LAZY, '§.rotate', (x) => x.rotate()),
  each(LAZY, '§.max', (x) => x.max()),
  each(LAZY, '§.classify(* % 2)', (x) => x.classify((n) => n % 2)),
  each(LAZY, '§.permutations', (x) => x.permutations()),
  same(
    'my $n = 0; my @a = Seq.from-loop({ $n++ * 2 }, { $n < 5 }).lazy; my $before = $n; (@a[2], $before, $n)',
    () => {
      let n = 0;
      const a = array(Seq.fromLoop(() => n++ * 2, { while: () => n < 5 }).lazy()),
        before = n;
      return [a.at(2), before, n];
    },
  ),
  same('my $n = 0; Seq.from-loop({ last if $n == 5; $n++ }).eager.List', () => {
    let n = 0;
    return Seq.fromLoop(() => (n === 5 ? Last : n++)).eager();
  }),
  same('(cross(1..*, 1..2).is-lazy, roundrobin(1..*, 1..2).is-lazy)', () => [
    cross(range(1, Infinity), range(1, 2)).isLazy(),
    roundrobin(range(1, Infinity), range(1, 2)).isLazy(),
  ]),
  differs(
    "(1..*).map(* + 0).join(',')",
    () =>
      range(1, Infinity)
        .map((n) => n)
        .join(','),
    'throws X::Cannot::Lazy',
    'What needs the end of a lazy list throws, rather than give a text that passes for a result.',
  ),
);
