// A large file of JSON lines, through the library and through the command.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { hyper } from '@rakuish/hyper';
import { lines } from '@rakuish/lists/node';
import { writeLog, type Request } from '../log';
import { compare, US, type Row } from '../measure';

const MS = 1e6;
const ROUNDS = 5;
const COMMAND = fileURLToPath(new URL('../../../apps/cli/dist/main.js', import.meta.url));

/** A digest of what a program prints. */
function digestOf(program: string, ...args: string[]): string {
  return createHash('sha1')
    .update(execFileSync(program, args, { maxBuffer: 1e9 }))
    .digest('hex');
}

const rakuish = (...args: string[]): string => digestOf(process.execPath, COMMAND, 'lines', ...args);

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
}
