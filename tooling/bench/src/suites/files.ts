// A large file of JSON lines, through the library and through the command.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { hyper } from '@rakuish/hyper';
import { lines } from '@rakuish/lists/node';
import { writeLog, type Request } from '../log';
import { compare, US, type Contenders, type Row } from '../measure';

const MS = 1e6;
const ROUNDS = 3;
const COMMAND = fileURLToPath(new URL('../../../apps/cli/dist/main.js', import.meta.url));

/** A digest of what a program prints. */
function digestOf(program: string, ...args: string[]): string {
  return createHash('sha1')
    .update(execFileSync(program, args, { maxBuffer: 1e9 }))
    .digest('hex');
}

const rakuish = (...args: string[]): string => digestOf(process.execPath, COMMAND, 'lines', ...args);

/** The counts that a program prints, in one form and one order. */
const sortedOutput = (program: string, ...args: string[]): string[] =>
  execFileSync(program, args, { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().replace(/\s+/, ' '))
    .sort();

/** A peer that is not installed is left out. */
const has = (program: string): boolean => !spawnSync(program, ['--version']).error;

function failedByPath(log: string): Contenders {
  const ours = [
    COMMAND,
    'lines',
    log,
    '--json-in',
    '--grep',
    'r => r.status >= 500',
    '--count-by',
    'r => r.path',
  ];
  // Counting in jq itself, by `reduce`, takes five times as long.
  const jq = `jq -r 'select(.status >= 500) | .path' "$0" | sort | uniq -c`;
  const miller =
    '--ijsonl --otsv --headerless-csv-output filter $status>=500 then count -g path then reorder -f count';
  return {
    [US]: () => sortedOutput(process.execPath, ...ours, '--hyper'),
    'without --hyper': () => sortedOutput(process.execPath, ...ours),
    'with a pattern first': () =>
      sortedOutput(process.execPath, ...ours.toSpliced(3, 0, '--grep', '/"status":5/'), '--hyper'),
    'jq, sort and uniq': has('jq') && (() => sortedOutput('sh', '-c', jq, log)),
    Miller: has('mlr') && (() => sortedOutput('mlr', ...miller.split(' '), log)),
  };
}

export async function* files(): AsyncGenerator<Row> {
  const log = writeLog(300);
  // The log is written above, with these fields.
  const parse = (line: string): Request => JSON.parse(line) as Request;
  const pathOf = (request: Request): string => request.path;
  yield await compare(
    'hyper(lines(file)).map(parse).countBy(key)',
    'ms',
    MS,
    {
      [US]: () => hyper(lines(log)).map(parse).countBy(pathOf),
      serial: () => lines(log).map(parse).countBy(pathOf),
    },
    { rounds: ROUNDS },
  );
  const stages = [
    '--map',
    's => JSON.parse(s)',
    '--grep',
    'r => r.status >= 500',
    '--map',
    'r => r.path',
    log,
  ];
  yield await compare(
    'rakuish lines --map --grep --map --hyper',
    'ms',
    MS,
    { [US]: () => rakuish(...stages, '--hyper'), serial: () => rakuish(...stages) },
    { rounds: ROUNDS },
  );
  yield await compare('count the failed requests by path', 'ms', MS, failedByPath(log), { rounds: ROUNDS });
}
