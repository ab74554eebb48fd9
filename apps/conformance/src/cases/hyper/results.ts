import { Any, Int, Nil, pair, Positional, typeOf } from '@rakuish/containers';
import { hyper, race } from '@rakuish/hyper';
import { Last, Next } from '@rakuish/iterator-core';
import { array, Empty, list, List, range, slip } from '@rakuish/lists';
import { sub } from '@rakuish/signatures';
import { differs, each, same, topic } from '../../case';
import { isPrime } from '../../fixtures';
import { MIXED, NUMBERS } from '../samples';

export default topic(
  'hyper',
  'results',
  same('(1..20000).race.map({ next unless .is-prime; $_ }).elems', () =>
    race(range(1, 20000))
      .map((n) => (isPrime(n) ? n : Next))
      .elems(),
  ),
  same('(1..100000).race(:degree(4)).grep(*.is-prime).elems', () =>
    race(range(1, 100000), { degree: 4 }).grep(isPrime).elems(),
  ),
  same('(1..500).race(:batch(50)).map({ next if $_ > 100; $_ }).elems', () =>
    race(range(1, 500), { batch: 50 })
      .map((n) => (n > 100 ? Next : n))
      .elems(),
  ),
  same(
    '(1..500).race(:batch(50), :degree(1)).map({ next if $_ > 200; $_ }).map({ next if $_ <= 150; $_ }).elems',
    () =>
      race(range(1, 500), { batch: 50, degree: 1 })
        .map((n) => (n > 200 ? Next : n))
        .map((n) => (n <= 150 ? Next : n))
        .elems(),
  ),
  same('(1..12).hyper(:batch(1)).map(* * 2).grep(* %% 3).List', () =>
    hyper(range(1, 12), { batch: 1 })
      .map((n) => n * 2)
      .grep((n) => n % 3 === 0)
      .toList(),
  ),
  same('(1..4).hyper(:batch(3)).map({ $_ %% 2 ?? slip($_, $_) !! Empty }).List', () =>
    hyper(range(1, 4), { batch: 3 })
      .map((n) => (n % 2 === 0 ? slip(n, n) : Empty))
      .toList(),
  ),
  same("(1, 'a', 2, Int).hyper.grep({ $_ ~~ Int }).List", () =>
    hyper(list(1, 'a', 2, Int))
      .grep(Int)
      .toList(),
  ),
  same('(1, 2).hyper.map({ $_ == 1 ?? Nil !! Any }).List', () =>
    hyper([1, 2])
      .map((n) => (n === 1 ? Nil : Any))
      .toList(),
  ),
  same('(1..100000).hyper(:batch(20000)).map(*.sqrt.floor).sum', () =>
    hyper(range(1, 100000), { batch: 20000 })
      .map((n) => Math.floor(Math.sqrt(n)))
      .sum(),
  ),
  same('(1..100000).hyper(:batch(20000)).map({ $_ == 20010 ?? 0.5 !! .abs }).sum', () =>
    hyper(range(1, 100000), { batch: 20000 })
      .map((n) => (n === 20010 ? 0.5 : Math.abs(n)))
      .sum(),
  ),
  same('(1..5).hyper(:batch(2)).List', () => hyper(range(1, 5), { batch: 2 }).toList()),
  same('(1..1000).race(:batch(7)).map(* * 2).sum', () =>
    race(range(1, 1000), { batch: 7 })
      .map((n) => n * 2)
      .sum(),
  ),
  same('(1..*).hyper.grep(*.is-prime).head(5).List', () =>
    hyper(range(1, Infinity)).grep(isPrime).head(5).toList(),
  ),
  same(
    '(1..5).hyper.map(* + 1).serial.^name',
    () =>
      typeOf(
        hyper(range(1, 5))
          .map((n) => n + 1)
          .serial(),
      ).name,
  ),
  same(String.raw`my \h = (1..3).hyper.map(* + 1); sub f(@a) { (@a.sum, @a.sum) }; f(h)`, () =>
    sub([Positional], (a) => [(a as List).sum(), (a as List).sum()])(hyper(range(1, 3)).map((n) => n + 1)),
  ),
  same('(1..3).hyper(:batch(0))', () => hyper(range(1, 3), { batch: 0 })),
  same('(1..3).race(:degree(0))', () => race(range(1, 3), { degree: 0 })),
  same("try { (1..99).hyper.map({ die 'boom' if $_ == 70; $_ }).eager }; $!.message", () => {
    try {
      return hyper(range(1, 99))
        .map((n) => {
          if (n === 70) throw new Error('boom');
          return n;
        })
        .toArray();
    } catch (error) {
      return (error as Error).message;
    }
  }),
  each(NUMBERS, '§.hyper(:batch(2)).map(* * 3).List', (x) =>
    hyper(x, { batch: 2 })
      .map((n) => n * 3)
      .toList(),
  ),
  each(NUMBERS, '§.race.grep(* > 1).sum', (x) =>
    race(x)
      .grep((n) => n > 1)
      .sum(),
  ),
  each(MIXED, '§.hyper.grep({ True }).elems', (x) =>
    hyper(x)
      .grep(() => true)
      .elems(),
  ),
  same('(1..20000).hyper.map(* * 2).sum', () =>
    hyper(range(1, 20000))
      .map((n) => Math.imul(n, 2))
      .sum(),
  ),
  same('(1..3).hyper.map({ ($_ + 0, 0) }).flat.List', () =>
    hyper(range(1, 3))
      .flatMap((n) => [n, 0])
      .toList(),
  ),
  same('(1, 2).hyper.map({ [$_ => 1..$_] }).List', () =>
    hyper([1, 2])
      .map((n) => array(pair(n, range(1, n))))
      .toList(),
  ),
  differs(
    '(1..9).hyper(:batch(3)).map({ last if $_ == 5; $_ }).List',
    () =>
      hyper(range(1, 9), { batch: 3 })
        .map((n) => (n === 5 ? Last : n))
        .toList(),
    '(1, 2, 3, 4)',
    '`Last` ends the whole run, as it does serially, not just one batch.',
  ),
);
