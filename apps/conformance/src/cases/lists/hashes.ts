import { defined, Int, Nil, pair, scalar, undefine } from '@rakuish/containers';
import { hash, list, RakuHash, range } from '@rakuish/lists';
import { differs, same, topic } from '../../case';

export default topic(
  'lists',
  'hashes',
  same('my %h = a => 1; (%h<b>, %h<b>:exists, %h.elems)', () => {
    const h = hash(pair('a', 1));
    return [h.at('b'), h.exists('b'), h.elems()];
  }),
  same('my %h is default(0); %h<a> = 5; %h<a> = Nil; (%h<a>, %h<z>, %h.elems)', () => {
    const h = new RakuHash({ default: 0 });
    h.set('a', 5);
    h.set('a', Nil);
    return [h.at('a'), h.at('z'), h.elems()];
  }),
  same('my @odd = 1, 2, 3; my %h = @odd', () => hash(1, 2, 3)),
  same('my %h = a => 1; undefine %h; (%h.elems, %h.defined)', () => {
    const h = hash(pair('a', 1));
    undefine(h);
    return [h.elems(), defined(h)];
  }),
  same('%(a => 1, b => 2).keys.sort', () => hash({ a: 1, b: 2 }).keys().sort()),
  same('%(a => 1, b => 2).values.sort', () => hash({ a: 1, b: 2 }).values().sort()),
  same('%(a => 1).kv', () => hash({ a: 1 }).kv()),
  same('%(a => 1).antipairs', () => hash({ a: 1 }).antipairs()),
  same('%(a => 1, b => 2).sort', () => hash({ b: 2, a: 1 }).sort()),
  same("my %h = 'a', 1, 'b', 2, a => 3; %h", () => hash('a', 1, 'b', 2, pair('a', 3))),
  same('my %h = a => 1; (%h<a>:delete, %h<z>:delete, %h.elems)', () => {
    const h = hash({ a: 1 });
    return [h.delete('a'), h.delete('z'), h.elems()];
  }),
  same('my %h; my $s := %h<k>; my $n = %h.elems; $s = 1; ($n, %h)', () => {
    const h = hash(),
      s = h.slot('k'),
      n = h.elems();
    s.value = 1;
    return [n, h];
  }),
  same('my %h; my $x = 1; %h<k> := $x; $x = 2; %h<k>', () => {
    const s = scalar(1),
      h = hash().bind('k', s);
    s.value = 2;
    return h.at('k');
  }),
  same("my Int %h; my $s = 'x'; %h<k> = $s", () => new RakuHash({ of: Int }).set('k', 'x' as never)),
  same(
    "my %h{Any} = (1 => 'int'), ('1' => 'str'), ((1..2) => 'range'); (%h{1}, %h{'1'}, %h{$(1..2)})",
    () => {
      const h = hash<unknown, string>(pair(1, 'int'), pair('1', 'str'), pair(range(1, 2), 'range'));
      return [h.at(1), h.at('1'), h.at(range(1, 2))];
    },
  ),
  same('%(a => 1, b => (2, 3)).deepmap(* + 1)', () => hash({ a: 1, b: list(2, 3) }).deepmap((n) => n + 1)),
  differs(
    "my %h = 1 => 'int', '1' => 'str'; %h.elems",
    () => hash<unknown, string>(pair(1, 'int'), pair('1', 'str')).elems(),
    '2',
    "Keys keep their type, as in Raku's object hashes.",
  ),
);
