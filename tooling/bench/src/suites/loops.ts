import { array, gather, repeat, type Seq } from '@rakuish/lists';
import { compare, US, type Row } from '../measure';
import { withRakudo } from '../rakudo';
import { exercise } from './list-peers';

const N = 100_000;

function loop(items: Iterable<string>): number {
  let count = 0;
  for (const item of items) if (item) count++;
  return count;
}

const shout = (text: string): string => text.toUpperCase();
const taken = (): Seq<string> =>
  gather(function* () {
    for (let i = 0; i < N; i++) yield 'x';
  });

const RAKU_LOOP = 'sub count(\\items) { my int $n; for items -> $item { $n++ if $item }; $n }';
const RAKU_GATHER = `gather { my int $i; while $i < ${N} { take 'x'; $i++ } }`;

/** The seven workloads by which Raku's list model was first judged. */
const WORKLOADS: [string, () => number, string][] = [
  ['loop over repeat', () => loop(repeat('beer', N)), `count('beer' xx ${N})`],
  ['loop over repeat, mapped', () => loop(repeat('beer', N).map(shout)), `count(('beer' xx ${N}).map(*.uc))`],
  ['loop over repeat, cached', () => loop(repeat('beer', N).cache()), `count(('beer' xx ${N}).cache)`],
  [
    'loop over repeat, cached, mapped',
    () => loop(repeat('beer', N).cache().map(shout)),
    `count(('beer' xx ${N}).cache.map(*.uc))`,
  ],
  [
    'loop over repeat, mapped, cached',
    () => loop(repeat('beer', N).map(shout).cache()),
    `count(('beer' xx ${N}).map(*.uc).cache)`,
  ],
  ['gather into an array', () => array(taken()).elems(), `my @a = ${RAKU_GATHER}; @a.elems`],
  ['loop over gather', () => loop(taken()), `count(${RAKU_GATHER})`],
];

export async function* loops(): AsyncGenerator<Row> {
  exercise();
  for (const [work, run, raku] of WORKLOADS) {
    yield withRakudo(
      await compare(work, 'ns an element', N, { [US]: run }),
      N,
      run(),
      `{ ${raku} }`,
      RAKU_LOOP,
    );
  }
}
