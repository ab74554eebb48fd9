import { expect, test } from 'vitest';
import { run } from '../workspace.js';

const NUMBERS = 'sequence([1], { next: (n) => n + 2, until: 10 })';
const RECORDS = `${NUMBERS}.map((n) => ({ n, parts: Array(50).fill(n) }))`;

test.each([
  `${NUMBERS}.toArray()`,
  `${NUMBERS}.elems()`,
  `${NUMBERS}.toSet()`,
  `${NUMBERS}.unique().sink()`,
  `${NUMBERS}.countBy((n) => n)`,
  `${NUMBERS}.join()`,
  `${RECORDS}.lazy().toArray()`,
  `${RECORDS}.sort()`,
  `${NUMBERS}.map((n) => Array.from({ length: 1000 }, () => ({ n }))).toArray()`,
  `${RECORDS}.groupBy(() => 1)`,
  `${RECORDS}.classify(({ n }) => n)`,
  `${RECORDS}.partition(() => 1)`,
  `${RECORDS}.tail(Infinity)`,
  `array(${RECORDS})`,
  `upto(2).flatMap(() => ${RECORDS}).groupBy(() => 1)`,
  `hyper(${NUMBERS}).map((n) => n + 'x'.repeat(300)).toArray()`,
])('%s is refused before it fills a small heap', (collect) => {
  const program = `
    import { hyper } from '@rakuish/hyper';
    import { array, sequence, upto } from '@rakuish/lists';
    try {
      ${collect};
    } catch (error) {
      console.log(error.code, error.message);
    }`;
  const output = run(
    [process.execPath, '--max-old-space-size=256', '--input-type=module', '-e', program],
    import.meta.dirname,
  );
  expect(output).toMatch(/^X::Cannot::Lazy .* nearly fill the heap/);
});

test.each([
  'upto(N).map(record).toArray().length',
  'seq(new Array(N).fill(0)).filter(() => true).map(record).groupBy(() => 1).get(1).length',
  'range(1, Infinity).map(record).take(N).toList().elems()',
  'await upto(N).toAsync().map(record).toArray().then(({ length }) => length)',
])('%s is known to end, and may nearly fill a small heap', (collect) => {
  const program = `
    import { range, seq, upto } from '@rakuish/lists';
    const N = 3e6;
    const record = (n) => ({ a: n, b: n, c: n, d: n, e: n });
    console.log(${collect});`;
  const options = ['--max-old-space-size=256', '--input-type=module', '-e', program];
  expect(run([process.execPath, ...options], import.meta.dirname)).toBe('3000000');
});
