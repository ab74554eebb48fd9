// A user's program. It must compile and hold whichever packages are of another version than the rest.
import { deepStrictEqual, ok, throws } from 'node:assert';
import {
  anyOf,
  dynamicVar,
  gist,
  identical,
  Int,
  Junction,
  Pair,
  RakuError,
  scalar,
  Scalar,
  setCodeGeneration,
  subset,
  Type,
  UInt,
  Whatever,
} from '@rakuish/containers';
import { hyper, Next, range } from '@rakuish/hyper';
import { IterationEnd, Last, type RakuIterator } from '@rakuish/iterator-core';
import { array, List, list, RakuArray, Seq, seq, upto } from '@rakuish/lists';
import { Int as SignaturesInt, multi, Str, sub, UInt as SignaturesUInt } from '@rakuish/signatures';

const Even = subset('Even', Int, (n) => n % 2 === 0);
const minus = sub([Int, Int], (a, b) => a - b);

// The checker's types.
const odd: Seq<number> = upto(9).map((n) => (n % 2 ? n : Next));
const few: number[] = odd.map((n) => (n > 3 ? Last : n)).toArray();
// The list types of two versions are not alike for the checker, so these are inferred.
const digits = range(0, 9);
const iterator: RakuIterator<number> = digits.iterator();
const first = iterator.pullOne();
const doubled = hyper(few).map((n) => n * 2);
deepStrictEqual(
  [doubled.toArray(), first !== IterationEnd && first + 1, minus.assuming(Whatever, 1)(5)],
  [[2, 6], 1, 4],
);

// Type objects.
const kind = multi(
  'kind',
  sub([Even], () => 'even'),
  sub([SignaturesInt], () => 'odd'),
  sub([Str], () => 'text'),
);
deepStrictEqual(
  upto(400)
    .map((n) => kind(n))
    .unique()
    .toArray(),
  ['even', 'odd'],
);
deepStrictEqual(
  hyper(list(1, 2, 'a'))
    .grep(Even)
    .toArray(),
  [2],
);
deepStrictEqual(gist(new RakuArray({ of: Int }).set(1, 2)), '[(Int) 2]');

ok(identical(UInt, SignaturesUInt) && identical(Int.D, SignaturesInt.D));

// instanceof.
throws(() => array().pop(), RakuError);
throws(() => minus(1, 0.5), RakuError);
throws(() => hyper([1], { degree: 0 }), RakuError);
throws(
  () =>
    hyper([1])
      .map(() => scalar(0.5, { of: Int }).value)
      .toArray(),
  RakuError,
);
ok(list('a').pairs().head() instanceof Pair);
ok(array(1).slot(0) instanceof Scalar);
ok(minus(anyOf(1, 2), 1) instanceof Junction);
ok(SignaturesInt instanceof Type);
ok(hyper([1]) instanceof Seq);
ok(
  hyper([1])
    .map((n) => list(n))
    .head() instanceof List,
);
ok(!(range(1, 2) instanceof List) && !(new Error() instanceof RakuError));

// A dynamic variable, on threads too.
const unit = dynamicVar('$*UNIT', 'm');
const labels = () =>
  hyper([1, 2])
    .map((n) => n + unit.value)
    .toArray();
deepStrictEqual(
  [unit.with('km', labels), labels()],
  [
    ['1km', '2km'],
    ['1m', '2m'],
  ],
);

// The switch for generated code.
function isGenerated(): boolean[] {
  const isInGeneratedCode = () => !!new Error().stack?.includes('rakuish-generated');
  const routine = sub([Int], isInGeneratedCode);
  return [
    seq(upto(3000))
      .map(isInGeneratedCode)
      .some((found) => found),
    Array.from({ length: 300 }, () => routine(1)).includes(true),
  ];
}
deepStrictEqual(isGenerated(), [true, true]);
setCodeGeneration(false);
deepStrictEqual(isGenerated(), [false, false]);

const later = hyper(upto(3).toAsync())
  .map((n) => n * 2)
  .toAsync();
deepStrictEqual(
  await seq(hyper([1]))
    .toAsync()
    .concat(later)
    .toArray(),
  [1, 0, 2, 4],
);

console.log('agreed');
