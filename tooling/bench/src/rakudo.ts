import { deepStrictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { report, type Row } from './measure';

/** Adds Rakudo's best of three to a row, if Rakudo is installed. `work` is a Raku block that gives `expected`. */
export function withRakudo(row: Row, scale: number, expected: unknown, work: string, setUp = ''): Row {
  const program = `${setUp}; my &work = ${work}; my $result; say min (^3).map({ my $t = now; $result = work(); (now - $t).Num }); say $result`;
  const { stdout, stderr, error, status } = spawnSync('raku', ['-e', program], { encoding: 'utf8' });
  if (error) return row;
  if (status) throw new Error(stderr);
  const [seconds, result] = stdout.split('\n');
  deepStrictEqual(result, String(expected), `Rakudo disagrees on "${row.work}"`);
  return report({ ...row, times: { ...row.times, Rakudo: (Number(seconds) * 1e9) / scale } });
}
