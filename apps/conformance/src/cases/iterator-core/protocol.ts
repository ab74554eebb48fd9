import { IterationBuffer, IterationEnd, PredictiveIterator, SlippyIterator } from '@rakuish/iterator-core';
import { list, range, seq } from '@rakuish/lists';
import { each, same, topic } from '../../case';
import { Count } from '../../fixtures';
import { NUMBERS_OR_LAZY } from '../samples';

export default topic(
  'iterator-core',
  'protocol',
  same(
    String.raw`my \i = Count.new; (i.pull-one, i.pull-one, i.pull-one, i.pull-one =:= IterationEnd)`,
    () => {
      const i = new Count();
      return [i.pullOne(), i.pullOne(), i.pullOne(), i.pullOne() === IterationEnd];
    },
  ),
  same(String.raw`my \b = IterationBuffer.new; (Count.new.push-exactly(b, 2), b.elems)`, () => {
    const b = new IterationBuffer();
    return [new Count().pushExactly(b, 2), b.elems()];
  }),
  same(String.raw`my \b = IterationBuffer.new; (Count.new.push-exactly(b, 3), b.elems)`, () => {
    const b = new IterationBuffer();
    return [new Count().pushExactly(b, 3), b.elems()];
  }),
  same(String.raw`my \i = Count.new; my \b = IterationBuffer.new; (i.push-exactly(b, 0), i.pull-one)`, () => {
    const i = new Count();
    return [i.pushExactly([], 0), i.pullOne()];
  }),
  same(String.raw`my \b = IterationBuffer.new; (Count.new.push-at-least(b, 2), b.elems)`, () => {
    const b: number[] = [];
    return [new Count().pushAtLeast(b, 2), b.length];
  }),
  same(
    String.raw`my \b = IterationBuffer.new; (Count.new.push-until-lazy(b) =:= IterationEnd, b.elems)`,
    () => {
      const b: number[] = [];
      return [new Count().pushUntilLazy(b) === IterationEnd, b.length];
    },
  ),
  same(String.raw`my \i = Count.new; (?i.skip-one, i.pull-one)`, () => {
    const i = new Count();
    return [i.skipOne(), i.pullOne()];
  }),
  same('(Count.new.sink-all =:= IterationEnd, Count.new.is-lazy)', () => [
    new Count().sinkAll() === IterationEnd,
    new Count().isLazy(),
  ]),
  same(String.raw`my \i = Count.new; (i.skip-at-least(2).Bool, i.pull-one)`, () => {
    const i = new Count();
    return [i.skipAtLeast(2), i.pullOne()];
  }),
  same('Count.new.skip-at-least(4).Bool', () => new Count().skipAtLeast(4)),
  same('Count.new.skip-at-least(3).Bool', () => new Count().skipAtLeast(3)),
  same('Count.new.skip-at-least-pull-one(2)', () => new Count().skipAtLeastPullOne(2)),
  same(
    'Count.new.skip-at-least-pull-one(3) =:= IterationEnd',
    () => new Count().skipAtLeastPullOne(3) === IterationEnd,
  ),
  same('my @a; (Count.new.push-exactly(@a, 4) =:= IterationEnd, @a.List)', () => {
    const a: number[] = [];
    return [new Count().pushExactly(a, 4) === IterationEnd, a];
  }),
  same('my @a; Count.new.push-all(@a); @a.List', () => {
    const a: number[] = [];
    new Count().pushAll(a);
    return a;
  }),
  same('Seq.new(Count.new).map(* * 2)', () => seq(new Count()).map((n) => n * 2)),
  same(String.raw`my \i = (1..9).iterator; i.pull-one; (i.count-only, i.bool-only)`, () => {
    const i = range(1, 9).iterator() as PredictiveIterator<number>;
    i.pullOne();
    return [i.countOnly(), i.boolOnly()];
  }),
  same(String.raw`my \i = (1,).iterator; i.pull-one; (i.count-only, i.bool-only)`, () => {
    const i = list(1).iterator() as PredictiveIterator<number>;
    i.pullOne();
    return [i.countOnly(), i.boolOnly()];
  }),
  each(
    NUMBERS_OR_LAZY,
    String.raw`my \i = §.iterator; my @a; i.push-exactly(@a, 2); (@a.List, i.is-lazy)`,
    (x) => {
      const i = x.iterator(),
        a: number[] = [];
      i.pushExactly(a, 2);
      return [a, i.isLazy()];
    },
  ),
  each(NUMBERS_OR_LAZY, 'my @a; (§.iterator.push-until-lazy(@a) =:= IterationEnd, @a.elems)', (x) => {
    const a: number[] = [];
    return [x.iterator().pushUntilLazy(a) === IterationEnd, a.length];
  }),
  each(NUMBERS_OR_LAZY, String.raw`my \i = (0, §.Slip).iterator; i.pull-one; i.pull-one; i.is-lazy`, (x) => {
    const i = new (class extends SlippyIterator<number> {
      pullOne(): number | IterationEnd {
        return this.startSlip(x.iterator());
      }
    })();
    i.pullOne();
    return i.isLazy();
  }),
);
