import { match, P } from 'ts-pattern';
import typed from 'typed-function';
import { scalar } from '@rakuish/containers';
import { Bool, Int, multi, named, namedArgs, Num, setCodeGeneration, Str, sub } from '@rakuish/signatures';
import { compare, US, type Row } from '../measure';
import { withRakudo } from '../rakudo';
import { written } from '../written';

const CALLS = 4096;
const PER_CALL = 'ns a call';

class Circle {
  radius = 1;
}
class Square {
  side = 2;
}
class Line {
  length = 3;
}

const types = typed.create();
types.addTypes([
  { name: 'Circle', test: (value) => value instanceof Circle },
  { name: 'Square', test: (value) => value instanceof Square },
  { name: 'Line', test: (value) => value instanceof Line },
]);

type Binary = (a: unknown, b: unknown) => number;
type Pairs = readonly (readonly [unknown, unknown])[];

const KINDS = [
  { name: 'number', type: Num, sample: 1.5, test: (x: string) => `typeof ${x} === 'number'` },
  { name: 'string', type: Str, sample: 'a', test: (x: string) => `typeof ${x} === 'string'` },
  { name: 'Circle', type: Circle, sample: new Circle(), test: (x: string) => `${x} instanceof Circle` },
  { name: 'Square', type: Square, sample: new Square(), test: (x: string) => `${x} instanceof Square` },
  { name: 'boolean', type: Bool, sample: true, test: (x: string) => `typeof ${x} === 'boolean'` },
  { name: 'Line', type: Line, sample: new Line(), test: (x: string) => `${x} instanceof Line` },
];
type Kind = (typeof KINDS)[number];

/** Calls `fn` with each of `pairs` in turn. */
function caller(fn: Binary, pairs: Pairs): () => number {
  const cycle = Array.from({ length: CALLS }, (_, i) => pairs[i % pairs.length]);
  const loop =
    '(fn, a, b) => () => { let total = 0; for (let i = 0; i < a.length; i++) total += fn(a[i], b[i]); return total; }';
  return written<(...given: unknown[]) => () => number>(loop)(
    fn,
    cycle.map((pair) => pair?.[0]),
    cycle.map((pair) => pair?.[1]),
  );
}

function dispatchers(signatures: [Kind, Kind][]): Record<string, () => number> {
  const body = (i: number): Binary => written(`(a, b) => ${i}`);
  const pairs = signatures.map(([a, b]) => [a.sample, b.sample] as const);
  const ifs = [...new Set(signatures.map(([a]) => a))].map((first) => {
    const inner = signatures.map(([a, b], i) => (a === first ? `if (${b.test('b')}) return ${i};` : ''));
    return `if (${first.test('a')}) { ${inner.join(' ')} }`;
  });
  return {
    [US]: caller(multi('f', ...signatures.map(([a, b], i) => sub([a.type, b.type], body(i)))), pairs),
    'typed-function': caller(
      types('f', Object.fromEntries(signatures.map(([a, b], i) => [`${a.name}, ${b.name}`, body(i)]))),
      pairs,
    ),
    'by hand': caller(
      written(`(a, b) => { ${ifs.join(' ')} throw new TypeError(); }`, { Circle, Square, Line }),
      pairs,
    ),
  };
}

const every = (firsts: Kind[], seconds: Kind[]): [Kind, Kind][] =>
  firsts.flatMap((a) => seconds.map((b): [Kind, Kind] => [a, b]));
// KINDS is written out above, and starts with these four.
const [number, string, circle, square] = KINDS as [Kind, Kind, Kind, Kind];
const FOUR: [Kind, Kind][] = [
  [number, number],
  [string, string],
  [circle, square],
  [square, number],
];

const rakuLoop = (call: string): string =>
  `{ my int $total; for ^${CALLS * 20} -> int $i { $total += ${call} }; $total div 20 }`;

async function constrained(): Promise<Row> {
  const pairs: Pairs = [
    [-5, 1],
    [500, 1],
    [7, 1],
    ['a', 1],
  ];
  const ours = multi(
    'f',
    sub([Int.where((n) => n < 0), Int], () => 0),
    sub([Int.where((n) => n > 100), Int], () => 1),
    sub([Int, Int], () => 2),
    sub([Str, Int], () => 3),
  );
  // The patterns are made once, which is quicker than writing them in the call.
  const int = P.number.int();
  const [negative, large, whole, text] = [
    [int.negative(), int],
    [int.gt(100), int],
    [int, int],
    [P.string, int],
  ] as const;
  const theirs: Binary = (a, b) =>
    match([a, b])
      .with(negative, () => 0)
      .with(large, () => 1)
      .with(whole, () => 2)
      .with(text, () => 3)
      .run();
  const run = caller(ours, pairs);
  const row = await compare('4 candidates, two with where', PER_CALL, CALLS, {
    [US]: run,
    'ts-pattern': caller(theirs, pairs),
  });
  const setUp = `multi f(Int $ where * < 0, Int) { 0 }; multi f(Int $ where * > 100, Int) { 1 }; multi f(Int, Int) { 2 }; multi f(Str, Int) { 3 }; my @a = -5, 500, 7, 'a'`;
  return withRakudo(row, CALLS * 20, run(), rakuLoop('f(@a[$i +& 3], 1)'), setUp);
}

async function withNames(): Promise<Row> {
  const pairs: Pairs = [
    [1, 0],
    ['a', 0],
    [1, 1],
    ['a', 1],
  ];
  const [by, to] = [named('by', Int, { required: true }), named('to', Int, { required: true })];
  const ours = multi(
    'f',
    sub([Int, by], (_, n) => n),
    sub([Str, by], (_, n) => n + 1),
    sub([Int, to], (_, n) => n + 2),
    sub([Str, to], (_, n) => n + 3),
  );
  const int = P.number.int();
  const [intBy, textBy, intTo, textTo] = [
    [int, { by: int }],
    [P.string, { by: int }],
    [int, { to: int }],
    [P.string, { to: int }],
  ] as const;
  const theirs = (a: unknown, options: unknown): number =>
    match([a, options])
      .with(intBy, ([, o]) => o.by)
      .with(textBy, ([, o]) => o.by + 1)
      .with(intTo, ([, o]) => o.to + 2)
      .with(textTo, ([, o]) => o.to + 3)
      .run();
  const run = caller(
    // `a` is a number or a string, and each has its candidates. A guard here would be timed.
    (a, b) => (b ? ours(a as number, namedArgs({ to: 2 })) : ours(a as number, namedArgs({ by: 1 }))),
    pairs,
  );
  const row = await compare('4 candidates, named arguments', PER_CALL, CALLS, {
    [US]: run,
    'ts-pattern': caller((a, b) => theirs(a, b ? { to: 2 } : { by: 1 }), pairs),
  });
  const setUp = `multi f(Int, Int :$by!) { $by }; multi f(Str, Int :$by!) { $by + 1 }; multi f(Int, Int :$to!) { $to + 2 }; multi f(Str, Int :$to!) { $to + 3 }; my @a = 1, 'a'`;
  return withRakudo(
    row,
    CALLS * 20,
    run(),
    rakuLoop('$i +& 2 ?? f(@a[$i +& 1], :to(2)) !! f(@a[$i +& 1], :by(1))'),
    setUp,
  );
}

export async function* dispatch(): AsyncGenerator<Row> {
  for (let other = 0; other < 6; other++) {
    for (const run of Object.values(dispatchers(every(KINDS.slice(other), KINDS.slice(0, 2)))))
      for (let i = 0; i < 20; i++) run();
  }
  yield await compare('4 candidates', PER_CALL, CALLS, dispatchers(FOUR));
  yield await compare('24 candidates', PER_CALL, CALLS, dispatchers(every(KINDS, KINDS.slice(0, 4))));
  yield await constrained();
  yield await withNames();
  setCodeGeneration(false);
  yield await compare('4 candidates, code generation off', PER_CALL, CALLS, dispatchers(FOUR));
  yield await compare(
    '24 candidates, code generation off',
    PER_CALL,
    CALLS,
    dispatchers(every(KINDS, KINDS.slice(0, 4))),
  );
  setCodeGeneration(true);
  yield await compare('defining 4 candidates, and one call', 'µs', 1000, {
    // Every candidate takes two arguments and gives a number, which a spread list hides from the types.
    [US]: () => (multi('f', ...FOUR.map(([a, b]) => sub([a.type, b.type], () => 1))) as Binary)(1, 1),
    'typed-function': () =>
      types('f', Object.fromEntries(FOUR.map(([a, b]) => [`${a.name}, ${b.name}`, () => 1])))(1, 1),
  });
  const cell = scalar(0, { of: Int });
  yield await compare('a write to a typed scalar', 'ns', CALLS, {
    [US]() {
      for (let i = 0; i < CALLS; i++) cell.value = i;
    },
  });
}
