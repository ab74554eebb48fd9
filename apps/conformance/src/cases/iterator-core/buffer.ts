import { anyOf, raku } from '@rakuish/containers';
import { IterationBuffer } from '@rakuish/iterator-core';
import { list, seq, slip, Slip } from '@rakuish/lists';
import { differs, same, topic } from '../../case';

export default topic(
  'iterator-core',
  'buffer',
  same(String.raw`my \b = IterationBuffer.new; (b.push(2), b.unshift(1), b.List)`, () => {
    const b = new IterationBuffer();
    return [b.push(2), b.unshift(1), [...b]];
  }),
  same(String.raw`my \b = IterationBuffer.new((1, 2)); (b.clear, b.elems)`, () => {
    const b = new IterationBuffer([1, 2]);
    return [b.clear(), b.elems()];
  }),
  same(String.raw`my \b = IterationBuffer.new; (b.BIND-POS(4, 'x'), b.elems, b.AT-POS(4))`, () => {
    const b = new IterationBuffer();
    return [b.bind(4, 'x'), b.elems(), b.at(4)];
  }),
  same(String.raw`my \b = IterationBuffer.new; b.push(slip(1, 2)); b.push(1 | 2); b.elems`, () => {
    const b = new IterationBuffer();
    b.push(slip(1, 2));
    b.push(anyOf(1, 2));
    return b.elems();
  }),
  same('IterationBuffer.new((1, 2)).raku', () => raku(new IterationBuffer([1, 2]))),
  same('(0, IterationBuffer.new((1, 2)).Slip)', () => list(0, Slip.from(new IterationBuffer([1, 2])))),
  same('IterationBuffer.new((1, 2)).append(IterationBuffer.new((3,))).List', () => [
    ...new IterationBuffer([1, 2]).append(new IterationBuffer([3])),
  ]),
  same('IterationBuffer.new((1, 2)).prepend(IterationBuffer.new((3, 4))).List', () => [
    ...new IterationBuffer([1, 2]).prepend(new IterationBuffer([3, 4])),
  ]),
  same('IterationBuffer.new.elems', () => new IterationBuffer().elems()),
  same('IterationBuffer.new((1, 2)).Seq', () => seq(new IterationBuffer([1, 2]))),
  differs(
    'IterationBuffer.new((1, 2)).AT-POS(5)',
    () => new IterationBuffer([1, 2]).at(5),
    'Nil',
    'What is missing is `undefined` in JavaScript.',
  ),
  differs(
    'IterationBuffer.new((1, 2)).AT-POS(-1)',
    () => new IterationBuffer([1, 2]).at(-1),
    'throws X::OutOfRange',
    'A negative position is an error, as the documentation of Raku has it.',
  ),
);
