// Runs one workload in a process of its own, and prints its peak memory in megabytes.
import { hyper } from '@rakuish/hyper';
import { array, asyncSeq, sequence, upto } from '@rakuish/lists';
import { lines } from '@rakuish/lists/node';
import type { Request } from '../log';

function heapOf(make: () => unknown): number {
  gc?.();
  const before = process.memoryUsage().heapUsed;
  const kept = make();
  gc?.();
  return kept ? (process.memoryUsage().heapUsed - before) / 1e6 : 0;
}

const [workload = '', sizeText, path = ''] = process.argv.slice(2);
const size = Number(sizeText);
const workloads: Record<string, () => number | void | Promise<void>> = {
  chain: () =>
    void upto(size)
      .map((n) => n * 2)
      .grep((n) => n % 3 === 0)
      .map((n) => `${n}`.length)
      .sum(),
  async asyncChain() {
    await asyncSeq(upto(size).toAsync()[Symbol.asyncIterator]())
      .map((n) => Promise.resolve(n * 2), { concurrency: 16 })
      .filter((n) => n % 3 === 0)
      .sum();
  },
  sequence: () =>
    void sequence([0, 1], { next: (a, b) => (a + b) % 1000 })
      .head(size)
      .sum(),
  lines: () =>
    void lines(0)
      .map((line) => line.length)
      .sum(),
  file: () =>
    void hyper(lines(path))
      // The log is written with these fields.
      .map((line) => JSON.parse(line) as Request)
      .countBy((request) => request.path),
  slowReader() {
    const nap = new Int32Array(new SharedArrayBuffer(4));
    for (const n of hyper(upto(size)).map((n) => n + 1)) if (n % 100_000 === 0) Atomics.wait(nap, 0, 0, 1);
  },
  runs() {
    for (let run = 0; run < size; run++) {
      const table = Array.from({ length: 1000 }, () => run);
      hyper([1, 2])
        .map((n) => table[n])
        .toArray();
    }
  },
  RakuArray: () => heapOf(() => array(upto(size))),
  nativeArray: () => heapOf(() => Array.from({ length: size }, (_, i) => i)),
};

console.log((await workloads[workload]?.()) ?? process.resourceUsage().maxRSS / 1000);
