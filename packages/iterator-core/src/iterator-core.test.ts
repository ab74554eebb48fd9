import { describe, expect, test } from 'vitest';
import {
  fromIterable,
  IterationBuffer,
  IterationEnd,
  PredictiveIterator,
  RakuIterator,
  SlippyIterator,
  toIterator,
} from '.';
import { checkIterator } from './testing';

class Count extends RakuIterator {
  n = 0;
  closed = 0;
  constructor(limit = 5) {
    super();
    this.limit = limit;
  }
  pullOne() {
    return this.n < this.limit ? ++this.n : IterationEnd;
  }
  close() {
    this.closed++;
  }
}

class Runs extends SlippyIterator {
  constructor(runs) {
    super();
    this.runs = runs.values();
  }
  pullOne() {
    let value = this.slipOne();
    for (let run; value === IterationEnd && !(run = this.runs.next()).done;)
      value = this.startSlip(run.value);
    return value;
  }
}

const lazyCount = () => Object.assign(new Count(Infinity), { isLazy: () => true });

describe('the protocol checker', () => {
  test.each([0, 1, 5])('passes the defaults over %i values', (size) => {
    expect(checkIterator(() => new Count(size))).toHaveLength(size);
  });

  test('looks at only the start of an endless iterator', () => {
    expect(checkIterator(lazyCount, { limit: 4 })).toEqual([1, 2, 3, 4]);
  });

  test('compares with the given equality', () => {
    const make = () => fromIterable([[1], [2]]);
    expect(() => checkIterator(make)).toThrowCode('X::Iterator::Protocol');
    expect(checkIterator(make, { equals: (a, b) => a[0] === b[0] })).toEqual([[1], [2]]);
  });

  const inherited = RakuIterator.prototype;
  test.each(
    Object.entries({
      pushExactly(target, count) {
        return inherited.pushExactly.call(this, target, count + 1);
      },
      pushAtLeast(target, count) {
        return inherited.pushExactly.call(this, target, count - 1);
      },
      pushAll(target) {
        this.n = 0;
        return inherited.pushAll.call(this, target);
      },
      pushUntilLazy: () => undefined,
      sinkAll: () => 0,
      skipOne: () => true,
      skipAtLeast(count) {
        this.n += count;
        return true;
      },
      skipAtLeastPullOne(count) {
        return this.n + count + 1;
      },
    }),
  )('finds a wrong %s', (name, method) => {
    expect(() => checkIterator(() => Object.assign(new Count(), { [name]: method }))).toThrow(name);
  });

  test('finds a count that ignores partial use', () => {
    class Stale extends PredictiveIterator {
      n = 0;
      pullOne = () => (this.n < 3 ? ++this.n : IterationEnd);
      countOnly = () => 3;
    }
    expect(() => checkIterator(() => new Stale())).toThrow('countOnly');
  });
});

describe('SlippyIterator', () => {
  test('splices runs, empty ones included', () => {
    expect(checkIterator(() => new Runs([[1, 2], [], [3]]))).toEqual([1, 2, 3]);
  });

  test('stops at a lazy run, and closes it', () => {
    const [endless, pushed] = [lazyCount(), []];
    const runs = new Runs([[7], endless]);
    expect(runs.pushUntilLazy(pushed)).toBeUndefined();
    runs.close();
    expect([pushed, endless.closed]).toEqual([[7, 1], 1]);
  });
});

describe('bridges', () => {
  test('break closes once, and the end does not', () => {
    const [broken, finished] = [new Count(), new Count()];
    const iterator = toIterator(broken);
    for (const n of iterator) if (n === 2) break;
    iterator.return();
    expect([[...finished], broken.closed, finished.closed]).toEqual([[1, 2, 3, 4, 5], 1, 0]);
  });

  test('close is return', () => {
    const generator = (function* () {
      yield* [1, 2];
    })();
    const bridged = fromIterable(generator);
    bridged.pullOne();
    bridged.close();
    expect([generator.next().done, bridged.pullOne()]).toEqual([true, IterationEnd]);
  });

  test.each([5, null, {}, (async function* () {})()])('refuses %s', (source) => {
    expect(() => fromIterable(source)).toThrowCode('X::TypeCheck::Argument');
  });
});

describe('IterationBuffer', () => {
  test('appends to itself, at any size', () => {
    const buffer = new IterationBuffer(Array(300_000).fill(0));
    expect(buffer.append(buffer).prepend(buffer).elems()).toBe(1_200_000);
  });

  test('has Nil past its end, and no negative positions', () => {
    const buffer = new IterationBuffer(['a']);
    expect([buffer.at(1), buffer.bind(3, 'd'), buffer.elems()]).toEqual([undefined, 'd', 4]);
    expect(() => buffer.at(-1)).toThrowCode('X::OutOfRange');
    expect(() => buffer.bind(-1, 'x')).toThrowCode('X::OutOfRange');
  });
});
