import {
  Any,
  attempt,
  defined,
  definedOr,
  fail,
  Failure,
  Int,
  Nil,
  numeric,
  scalar,
  smartmatch,
  so,
  typeOf,
} from '@rakuish/containers';
import { differs, each, same, topic } from '../../case';
import { NUMERALS } from '../samples';

export default topic(
  'containers',
  'failures',
  same(String.raw`my \f = Failure.new('x'); my $before = f.handled; f.defined; ($before, f.handled)`, () => {
    const f = fail('x'),
      before = f.handled;
    defined(f);
    return [before, f.handled];
  }),
  same("(+'aaa') + 1", () => (numeric('aaa') as number) + 1),
  same("(+'aaa') // 0", () => definedOr(numeric('aaa'), 0)),
  same("(+'aaa' ~~ Int, +'12' ~~ Int, +'1.5' ~~ Int)", () =>
    ['aaa', '12', '1.5'].map((s) => smartmatch(numeric(s), Int)),
  ),
  same("(+' 42 ', +'', +'1_000', +'0x1F', +'0b101', +'0o17', +'-7')", () =>
    [' 42 ', '', '1_000', '0x1F', '0b101', '0o17', '-7'].map((s) => numeric(s)),
  ),
  same("+'12abc'", () => (numeric('12abc') as number) + 0),
  same("(+'1__0').defined", () => defined(numeric('1__0'))),
  same("(+':16<ff>', +'−5', +'٤٢')", () => [':16<ff>', '−5', '٤٢'].map((s) => numeric(s))),
  same("my $t = +'aaa'; $t.^name", () => typeOf(scalar(numeric('aaa')).value).name),
  same("(Failure.new('x') ~~ Nil, Nil ~~ Any, Any ~~ Nil)", () => [
    smartmatch(fail('x'), Nil),
    smartmatch(Nil, Any),
    smartmatch(Any, Nil),
  ]),
  each(NUMERALS, "(+§) // 'no'", (x) => definedOr(numeric(x), 'no')),
  same(
    "(+'12x').exception.pos",
    () => ((numeric('12x') as Failure).exception as Error & { position: number }).position,
  ),
  same("(try die 'x') // 'caught'", () =>
    definedOr(
      attempt(() => fail('x').throw()),
      'caught',
    ),
  ),
  same(String.raw`my \f = Failure.new('x'); f.so; f.handled`, () => {
    const f = fail('x');
    so(f);
    return f.handled;
  }),
  same("~Failure.new('x')", () => String(fail('x'))),
  differs("+'1e3'", () => numeric('1e3'), '1000', 'There is one kind of number, so none prints with `e0`.'),
  differs("+'1/3'", () => numeric('1/3'), '0.3333333333333333', 'There is no `Rat`.'),
  differs("+'1+2i'", () => numeric('1+2i'), 'throws X::Str::Numeric', 'There is no `Complex`.'),
);
