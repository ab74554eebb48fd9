import { Int, Str } from '@rakuish/containers';
import { hyper } from '@rakuish/hyper';
import { array, hash, range } from '@rakuish/lists';
import { multi, sub } from '@rakuish/signatures';
import { differs, same, topic } from '../../case';
import { Animal, Dog, Even, Stone } from '../../fixtures';

export default topic(
  'hyper',
  'closures',
  same(
    'my $k = 10; my %w = a => 1, b => 2; sub scale($n) { $n * $k }; <a b>.hyper.map({ scale(%w{$_}) }).List',
    () => {
      const k = 10,
        w = { a: 1, b: 2 },
        scale = (n: number) => n * k;
      return hyper(['a', 'b'] as const)
        .map((s) => scale(w[s]))
        .toList();
    },
  ),
  same('sub adder($k) { * + $k }; (1, 100).map({ (1, 2).hyper.map(adder($_)).List }).List', () => {
    const adder = (k: number) => (n: number) => n + k;
    return [1, 100].map((k) => hyper([1, 2]).map(adder(k)).toList());
  }),
  same("multi f(Int $n) { $n + 1 }; multi f(Str $s) { $s.uc }; (1, 'a').hyper.map(&f).List", () => {
    const f = multi(
      'f',
      sub([Int], (n) => n + 1),
      sub([Str], (s) => s.toUpperCase()),
    );
    return hyper([1, 'a']).map(f).toList();
  }),
  same('(1..3).hyper(:batch(1)).map({ (1..$_).hyper.map(* * 2).sum }).List', () =>
    hyper(range(1, 3), { batch: 1 })
      .map((n) =>
        hyper(range(1, n))
          .map((x) => x * 2)
          .sum(),
      )
      .toList(),
  ),
  same('my @t = 5, 6; my %h = k => 10; (0, 1).hyper.map({ @t[$_] * %h<k> }).List', () => {
    const t = array(5, 6),
      h = hash({ k: 10 });
    return hyper([0, 1])
      .map((i) => t.at(i) * h.at('k'))
      .toList();
  }),
  same('(1..6).hyper.grep({ $_ ~~ Even }).List', () => hyper(range(1, 6)).grep(Even).toList()),
  same('(Dog.new, Stone.new).hyper.map({ $_ ~~ Animal }).List', () =>
    hyper([new Dog(), new Stone()])
      .map((v) => v instanceof Animal)
      .toList(),
  ),
  same(
    'my class Tally is Array { method total { self.sum } }; my $t = Tally.new(1, 2); (1, 2).hyper.map({ $t.total * $_ }).List',
    () => {
      class Tally extends Array<number> {
        total(): number {
          return this.reduce((a, b) => a + b);
        }
      }
      const t = new Tally(1, 2);
      return hyper([1, 2])
        .map((n) => t.total() * n)
        .toList();
    },
  ),
  differs(
    'my $n = 0; (1..3).hyper(:degree(1)).map({ $n += $_ }).sink; $n',
    () => {
      let total = 0;
      hyper(range(1, 3)).forEach((n) => (total += n));
      return total;
    },
    'throws X::Hyper::CapturedWrite',
    'JavaScript threads share no objects, so a write would be lost.',
  ),
);
