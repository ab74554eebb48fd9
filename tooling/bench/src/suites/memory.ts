import { execSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { report, type Row } from '../measure';

const CHILD = fileURLToPath(new URL('children/footprint.js', import.meta.url));

function megabytes(workload: string, size: number): number {
  const input = workload === 'lines' ? `yes 'a line of text' | head -n ${size} | ` : '';
  return Number(
    execSync(`${input}"${process.execPath}" --expose-gc "${CHILD}" ${workload} ${size}`, {
      encoding: 'utf8',
    }),
  );
}

const growth = (work: string, workload: string, sizes: number[]): Row =>
  report({
    work,
    unit: 'MB at peak',
    times: Object.fromEntries(
      sizes.map((size) => [size.toExponential().replace('+', ''), megabytes(workload, size)]),
    ),
  });

export function* memory(): Generator<Row> {
  yield growth('a Seq chain', 'chain', [1e7, 1e8]);
  yield growth('sequence', 'sequence', [1e7, 1e8]);
  yield growth('lines', 'lines', [1e7, 1e8]);
  yield growth('hyper into a slow reader', 'slowReader', [1e7, 1e8]);
  yield growth('hyper runs with different closures', 'runs', [1e3, 1e4, 3e4, 6e4]);
  yield report({
    work: '1e6 small numbers',
    unit: 'MB of heap',
    times: { RakuArray: megabytes('RakuArray', 1e6), 'native array': megabytes('nativeArray', 1e6) },
  });
}
