import { attempt, defined, Int, item, Nil, scalar, so, typeOf, undefine } from '@rakuish/containers';
import { array, flat, list, RakuArray, range, repeat, slip } from '@rakuish/lists';
import { differs, each, same, topic } from '../../case';
import { ALL_LISTS, FINITE, NUMBERS, NUMBERS_OR_LAZY } from '../samples';

export default topic(
  'lists',
  'arrays',
  same('[1, slip(2, 3), 4]', () => array(1, slip(2, 3), 4)),
  same('[[1, 2],]', () => array(item(array(1, 2)))),
  same('[[1, 2]]', () => array(array(1, 2))),
  same('[[1, 2], [3, 4]]', () => array(array(1, 2), array(3, 4))),
  same('[1, Nil, 3]', () => array(1, Nil, 3)),
  same('my @a; @a = Nil; @a', () => array().store(Nil)),
  same('my @a = 1, 2; undefine @a; (@a.elems, @a.defined, ?@a)', () => {
    const a = array(1, 2);
    undefine(a);
    return [a.elems(), defined(a), so(a)];
  }),
  same("my @a = 1, 2, 3; @a = 'one thing'; @a", () => RakuArray.from<unknown>([1, 2, 3]).store('one thing')),
  same('my @a = $(1, 2); @a.elems', () =>
    array()
      .store(item(list(1, 2)))
      .elems(),
  ),
  same('my @b = 1, 2; my @a = @b; @b[0] = 3; @a', () => {
    const b = array(1, 2),
      a = array().store(b);
    b.set(0, 3);
    return a;
  }),
  same('my @a = 1, 2; @a = @a; @a', () => {
    const a = array(1, 2);
    return a.store(a);
  }),
  same('my @a = 1, 2; @a = @a.reverse; @a', () => {
    const a = array(1, 2);
    return a.store(a.reverse());
  }),
  same('my @a = 42 xx *; @a[1]; @a = @a.map(* + 10); (@a[0], @a[1], @a[2])', () => {
    const a = array(repeat(42));
    a.at(1);
    a.store(a.map((x) => x + 10));
    return [a.at(0), a.at(1), a.at(2)];
  }),
  same('my @a = 1; @a[3] = 4; @a', () => {
    const a = array(1);
    a.set(3, 4);
    return a;
  }),
  same('my @a = 1; my $s := @a[3]; my $n = @a.elems; $s = 5; ($n, @a.elems)', () => {
    const a = array(1),
      s = a.slot(3),
      n = a.elems();
    s.value = 5;
    return [n, a.elems()];
  }),
  same('my @a = 1, 2; my $s := @a[1]; @a.shift; $s = 9; @a', () => {
    const a = array(1, 2),
      s = a.slot(1);
    a.shift();
    s.value = 9;
    return a;
  }),
  same('my $x = 1; my @a = 0, 0; @a[1] := $x; $x = 7; @a', () => {
    const x = scalar(1),
      a = array(0, 0);
    a.bind(1, x);
    x.value = 7;
    return a;
  }),
  same('my @a = 0, 0; @a[1] := 5; @a[1] = 6', () => {
    const a = array(0, 0);
    a.bind(1, 5);
    a.set(1, 6);
  }),
  same('my @a is default(42) = 1, 2; @a[0] = Nil; (@a[0], @a[7])', () => {
    const a = new RakuArray({ default: 42 }).store(list(1, 2));
    a.set(0, Nil);
    return [a.at(0), a.at(7)];
  }),
  same("my Int @a = 1; my $s = 'x'; @a.push($s)", () =>
    new RakuArray({ of: Int }).store(1).push('x' as never),
  ),
  same('my @a = 1, 2, 3; (@a[1]:delete, @a[1]:exists, @a.elems)', () => {
    const a = array(1, 2, 3);
    return [a.delete(1), a.exists(1), a.elems()];
  }),
  same('[1].append((2, 3))', () => array(1).append(list(2, 3))),
  same('[1].append((2, 3), 4)', () => array(1).append(list(2, 3), 4)),
  same('[3].unshift(1, 2).prepend((-1, 0))', () => array(3).unshift(1, 2).prepend(list(-1, 0))),
  same('[].pop', () => array().pop()),
  same('my @a = 1..*; @a.push(1)', () => array(range(1, Infinity)).push(1)),
  same('my @a = 1..*; (@a.shift, @a.shift, @a[0])', () => {
    const a = array(range(1, Infinity));
    return [a.shift(), a.shift(), a.at(0)];
  }),
  same("my @a = 1..*; @a[2] = 'x'; @a.head(4)", () => {
    const a = array(range(1, Infinity));
    a.set(2, 'x' as never);
    return a.head(4);
  }),
  same(
    'my @b = 1, 2; my @a = @b.lazy; @a[0]; @b[1] = 42; my $seen = @a[1]; @b[1] = 69; ($seen, @a[1])',
    () => {
      const b = array(1, 2),
        a = array(b.lazy());
      a.at(0);
      b.set(1, 42);
      const seen = a.at(1);
      b.set(1, 69);
      return [seen, a.at(1)];
    },
  ),
  each(NUMBERS_OR_LAZY, '[0].append(§)', (x) => array(0).append(x)),
  each(NUMBERS, '[0].prepend(§)', (x) => array(0).prepend(x)),
  each(FINITE, '[0].push(§).elems', (x) => array<unknown>().store(0).push(x).elems()),
  each(ALL_LISTS, '§.Array.shift', (x) => x.toRakuArray().shift()),
  each(ALL_LISTS, '§.Array.pop', (x) => x.toRakuArray().pop()),
  each(NUMBERS, 'my @a = §; (@a.splice(1, 2, 8, 9).List, @a)', (x) => {
    const a = array(x);
    return [a.splice(1, 2, 8, 9).toList(), a];
  }),
  same('my @a = 1, 2, 3; @a[2]:delete; @a', () => {
    const a = array(1, 2, 3);
    a.delete(2);
    return a;
  }),
  same('my @a = 1, 2, 3; @a[1]:delete; @a[2]:delete; @a.elems', () => {
    const a = array(1, 2, 3);
    a.delete(1);
    a.delete(2);
    return a.elems();
  }),
  same('my Int @a; @a[2] = 1; @a[0]', () => new RakuArray({ of: Int }).set(2, 1).at(0)),
  same("my @a = 'ale', ('gin' xx *).Slip; (@a[0], @a[99])", () => {
    const a = array('ale', repeat('gin').toSlip());
    return [a.at(0), a.at(99)];
  }),
  same('my @a = 42 xx *; @a = @a; @a[2]', () => {
    const a = array(repeat(42));
    return a.store(a).at(2);
  }),
  same('my @a = (1 xx 5).item; (@a.elems, @a[0].^name)', () => {
    const a = array(item(repeat(1, 5)));
    return [a.elems(), typeOf(a.at(0)).name];
  }),
  same('my @a = flat 1, 2, 3 xx 3; @a', () => array(flat(1, 2, repeat(3, 3)))),
  same('my @a = 1; my $s := @a[0]; $s = Nil; @a', () => {
    const a = array(1);
    a.slot(0).value = Nil;
    return a;
  }),
  differs(
    'my @a = flat 1, 2, 3 xx *; @a[5]',
    () => array(flat(1, 2, repeat(3))).at(5),
    '3',
    'Assignment stops at the first lazy part, however deep it is.',
  ),
  differs(
    'my @a is default(42); @a[1] = 1; @a.shift',
    () => new RakuArray({ default: 42 }).set(1, 1).shift(),
    '42',
    'A hole reads as the default in every operation.',
  ),
  differs(
    "my Int @a = 1; my $s = 'x'; try @a.push(2, $s); @a.elems",
    () => {
      const a = new RakuArray({ of: Int }).store(1);
      attempt(() => a.push(2, 'x' as never));
      return a.elems();
    },
    '1',
    'A refused change leaves the array as it was.',
  ),
  differs(
    'my @a = 1, 2; $_++ for @a; @a',
    () => {
      const a = array(1, 2);
      a.forEach((n) => n + 1);
      return a;
    },
    '[1, 2]',
    'Callbacks get values, never containers; use `slot` or `set`.',
  ),
  differs(
    '[[1, 2], [3]].map({ $_ })',
    () => array(array(1, 2), array(3)).map((inner) => inner),
    '([1, 2], [3]).Seq',
    'A callback gets the value, so what it returns is not itemised.',
  ),
  differs(
    'my Int @a = 1, 2; @a.splice(1, 1, (7, 8)); @a[2] = 0; @a.List',
    () => {
      const a = new RakuArray({ of: Int }).store(1, 2);
      a.splice(1, 1, [7, 8]);
      return a.set(2, 0).toList();
    },
    '(1, 7, 0)',
    'What is spliced in is assignable, like any other element.',
  ),
);
