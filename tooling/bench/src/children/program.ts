// One timed run of a whole program, from the import of its library to the result: program.js WAY NAME SECONDS
import { createHash } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { isMainThread, workerData } from 'node:worker_threads';
import type { Program } from '../program';

// The pool passes these on.
const args = (isMainThread ? process.argv.slice(2) : workerData) as [
  way: keyof typeof WAYS,
  name: string,
  seconds: string,
];
const [way, name, seconds] = args;
// Each program's module has this export.
const { default: program } = (await import(new URL(`../programs/${name}.js`, import.meta.url).href)) as {
  default: Program<unknown>;
};
const { make } = program;
const callback = make();
const length = Math.round(program.itemsASecond * Number(seconds));
const itemsFrom = (from: number, to: number): unknown[] =>
  Array.from({ length: to - from }, (_, i) => program.itemAt(from + i));
const items = isMainThread ? itemsFrom(0, length) : [];

/** The pool is sent no items: each of its threads makes those of its range. */
export default ([from, to]: [number, number]): unknown[] => itemsFrom(from, to).map(callback);

const WAYS = {
  serial: async () => (await import('@rakuish/lists')).seq(items).map(callback).toArray(),
  hyper: async () => (await import('@rakuish/hyper')).hyper(items).map(callback).toArray(),
  async setUp() {
    const { hyper, setUp } = await import('@rakuish/hyper');
    const made = await setUp(make);
    return hyper(items)
      .map((item) => made.value(item))
      .toArray();
  },
  async piscina() {
    const { Piscina } = await import('piscina');
    const threads = availableParallelism();
    const pool = new Piscina({
      filename: import.meta.url,
      minThreads: threads,
      maxThreads: threads,
      workerData: args,
    });
    const size = Math.ceil(length / threads / 16);
    const starts = Array.from({ length: Math.ceil(length / size) }, (_, i) => i * size);
    const parts: unknown[] = await Promise.all(
      starts.map((from) => pool.run([from, Math.min(length, from + size)])),
    );
    return parts.flat();
  },
};

if (isMainThread) {
  const started = performance.now();
  const results = await WAYS[way]();
  const elapsed = performance.now() - started;
  process.stdout.write(`${createHash('sha1').update(JSON.stringify(results)).digest('hex')} ${elapsed}`, () =>
    process.exit(),
  );
}
