import { execSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { writeLog } from '../log';
import { report, US, type Row } from '../measure';

const CHILD = fileURLToPath(new URL('children/footprint.js', import.meta.url));

function megabytes(workload: string, size: number): number {
  const input = workload === 'lines' ? `yes 'a line of text' | head -n ${size} | ` : '';
  const file = workload === 'file' ? writeLog(size) : '';
  return Number(
    execSync(`${input}"${process.execPath}" --expose-gc "${CHILD}" ${workload} ${size} ${file}`, {
      encoding: 'utf8',
    }),
  );
}

/** A row for each size, so that growth reads down the column. */
function* growth(work: string, workload: string, sizes: number[], counted: string): Generator<Row> {
  for (const size of sizes) {
    yield report({
      work: `${work}, ${size.toExponential().replace('+', '')} ${counted}`,
      unit: 'MB at peak',
      times: { [US]: megabytes(workload, size) },
    });
  }
}

export function* memory(): Generator<Row> {
  yield* growth('a Seq chain', 'chain', [1e7, 1e8], 'elements');
  yield* growth('sequence', 'sequence', [1e7, 1e8], 'elements');
  yield* growth('lines', 'lines', [1e7, 1e8], 'lines');
  yield* growth('an AsyncSeq with concurrency', 'asyncChain', [1e6, 1e7], 'items');
  yield* growth('hyper over a file, countBy', 'file', [1e2, 1e3], 'MB');
  yield* growth('hyper into a slow reader', 'slowReader', [1e7, 1e8], 'elements');
  yield* growth('hyper with different closures', 'runs', [1e3, 1e4, 3e4, 6e4], 'runs');
  yield report({
    work: 'a RakuArray of 1e6 small numbers',
    unit: 'MB of heap',
    times: { [US]: megabytes('RakuArray', 1e6), 'native array': megabytes('nativeArray', 1e6) },
  });
}
