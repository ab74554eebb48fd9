import { gist, Int, item, Nil, pair, raku, typeOf } from '@rakuish/containers';
import { array, hash, list, RakuArray, range, seq } from '@rakuish/lists';
import { differs, each, same, topic } from '../../case';
import { ODDITIES, VALUES } from '../samples';

export default topic(
  'containers',
  'printing',
  each(VALUES, '§.raku', (x) => raku(x)),
  each(VALUES, '§.gist', (x) => gist(x)),
  each(ODDITIES, '§.gist', (x) => gist(x)),
  each(ODDITIES, '(§).raku', (x) => raku(x)),
  same('($(1, 2), $[1], $(1,), $( ), $((1, 2).Seq), $(1..2), $%(a => 1))', () => [
    item([1, 2]),
    item(array(1)),
    item([1]),
    item([]),
    item(seq([1, 2])),
    item(range(1, 2)),
    item(hash({ a: 1 })),
  ]),
  same("((a => False), (a => (1, 2)), ((1 => 2) => 3), ('a-b' => 1), ((Int) => 1), ('' => 1))", () => [
    pair('a', false),
    pair('a', [1, 2]),
    pair(pair(1, 2), 3),
    pair('a-b', 1),
    pair(Int, 1),
    pair('', 1),
  ]),
  same("%(a => [1, 2], 'c d' => (1,), e => True)", () => hash({ a: array(1, 2), 'c d': list(1), e: true })),
  same(String.raw`"\t\r\0\x[1B]@%&\{}\\é"`, () => '\t\r\0\x1b@%&{}\\é'),
  same('(1e21, 1e-7, -Inf).map(*.gist).List', () => [1e21, 1e-7, -Infinity].map(gist)),
  same('my Int @a = 1, 2; @a', () => new RakuArray({ of: Int }).store(1, 2)),
  same("my class P { has $.x = 1; has $.y = 'a' }; P.new.raku", () => {
    class P {
      x = 1;
      y = 'a';
    }
    return raku(new P());
  }),
  same("(1, 2.5, 'a', (1,), [1], 1..2, (a => 1), Nil, %()).map(*.^name).List[0, 2..*].flat.List", () =>
    [1, 'a', list(1), array(1), range(1, 2), pair('a', 1), Nil, hash()].map((v) => typeOf(v).name),
  ),
  differs(
    '(1..*).map(* + 0).raku.substr(0, 9)',
    () => raku(range(1, Infinity).map((n) => n)).slice(0, 9),
    '"(...).Seq"',
    'Printing never runs a lazy list.',
  ),
);
