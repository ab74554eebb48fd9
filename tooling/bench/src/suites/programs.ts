// Whole programs, each run in a fresh process, so that loading, capturing and warming up all count.
import { strictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, report, US, type Row } from '../measure';
import { whereFrom } from '../where';

const CHILD = fileURLToPath(new URL('children/program.js', import.meta.url));
const ROUNDS = 3;

const PROGRAMS = [
  { name: 'articles', text: 'Markdown with marked', hasPackage: true },
  { name: 'uploads', text: 'validation with zod', hasPackage: true },
  { name: 'keywords', text: 'word counts with lodash', hasPackage: true },
  { name: 'orbits', text: 'a simulation with classes', hasPackage: false },
  { name: 'loans', text: 'instances as items', hasPackage: false },
];

function rowFor({ name, text, hasPackage }: (typeof PROGRAMS)[number], length: string, seconds: number): Row {
  const ways = ['hyper', 'serial', 'piscina', ...(hasPackage ? ['setUp'] : [])];
  const samples = new Map(ways.map((way): [string, number[]] => [way, []]));
  let [expected, where]: (string | undefined)[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [way, times] of samples) {
      const env = { ...process.env, RAKUISH_TRACE: '1' };
      const { stdout, stderr } = spawnSync(process.execPath, [CHILD, way, name, `${seconds}`], {
        encoding: 'utf8',
        env,
      });
      const [digest, elapsed] = stdout.split(' ');
      if (!elapsed) throw new Error(`${name} failed with ${way}:\n${stderr}`);
      strictEqual(digest, (expected ??= digest), `${way} disagrees on ${name}`);
      if (way === 'hyper') where = whereFrom(stderr);
      times.push(Number(elapsed));
    }
  }
  const times = Array.from(samples, ([way, all]): [string, number] => [
    way === 'hyper' ? US : way,
    median(all),
  ]);
  return report({ work: `${text}, ${length} (${where})`, unit: 'ms', times: Object.fromEntries(times) });
}

export function* programs(): Generator<Row> {
  for (const program of PROGRAMS) yield rowFor(program, 'short', 0.4);
  for (const program of PROGRAMS) yield rowFor(program, 'long', 6);
}
