import { InvalidArgumentError, Option, type Command } from 'commander';
import { examples, importOption, wholeNumber } from '../arguments';
import { linesCommand, type LinesOptions } from './command';
import type { Stage } from './stages';

const HELP = `
Stages and summaries may be repeated, and run in the order given.
<fn> is a JavaScript function in quotes. It may return Next to drop an item,
Last to stop, or slip(...) to give several items. With a second parameter, a
function of --grep or --map also gets the item's index.
${examples(
  `lines book.txt --grep '/whale/i' --map 's => s.length' --sum`,
  `lines book.txt --map 's => slip(s.split(" "))' --count-by 'w => w' --head 20`,
  `lines app.jsonl.gz --json --grep 'r => r.status >= 500' --count-by 'r => r.path' --hyper`,
  `lines app.jsonl --json --top 5 --by 'r => r.ms'`,
)}`;

/** These options share one list, since their order matters. */
function addStages(command: Command, stages: Stage[]): void {
  const rankBy = (code: string): void => {
    const last = stages.at(-1);
    if (last?.kind !== 'top' || last.code !== undefined)
      throw new InvalidArgumentError('It must follow a --top.');
    last.code = code;
  };
  command
    .optionsGroup('Stages:')
    .option(
      '--grep <fn>',
      'keep the items for which the function is true, or that match a /pattern/',
      (code) => stages.push({ kind: 'grep', code }),
    )
    .option('--map <fn>', 'replace each item by what the function gives', (code) =>
      stages.push({ kind: 'map', code }),
    )
    .option('--head <n>', 'stop after this many items', (text) =>
      stages.push({ kind: 'head', count: wholeNumber(0)(text) }),
    )
    .optionsGroup('Summaries:')
    .option('--sum', 'add up the items')
    .on('option:sum', () => stages.push({ kind: 'sum' }))
    .option('--count-by <fn>', 'count the items by a key, the commonest first', (code) =>
      stages.push({ kind: 'count-by', code }),
    )
    .option('--distinct', 'keep the first of equal items')
    .on('option:distinct', () => stages.push({ kind: 'distinct' }))
    .option('--top <n>', 'keep this many of the greatest items, the greatest first', (text) =>
      stages.push({ kind: 'top', count: wholeNumber(0)(text) }),
    )
    .option('--by <fn>', 'after --top, the key that ranks the items', rankBy)
    .option('--count', 'print only the number of results');
}

export function addLinesCommand(program: Command): void {
  const stages: Stage[] = [];
  const command = program
    .command('lines')
    .description("stream lines through JavaScript functions, which have the library's exports in scope")
    .argument(
      '[files...]',
      'files to read, which may be gzipped; standard input if there are none, or for -',
    );
  addStages(command, stages);
  command
    .optionsGroup('Input and output:')
    .addOption(new Option('--json', 'both --json-in and --json-out').implies({ jsonIn: true, jsonOut: true }))
    .option('--json-in', 'parse each line as JSON, and skip blank lines')
    .option('--json-out', 'print each result as one line of JSON')
    .option('--skip-bad', 'skip and count the lines that have invalid bytes or are not JSON')
    .option('--replace-bad', 'put U+FFFD for invalid bytes, and count those lines')
    .option('--encoding <name>', 'the encoding of text without a byte-order mark (default: utf-8)')
    .option('--max-line-bytes <n>', 'the longest line to accept (default: 64 MiB)', wholeNumber(1))
    .addOption(importOption())
    .optionsGroup('Threads:')
    .addOption(new Option('--hyper', 'run the stages on threads, and keep the order').conflicts('race'))
    .option('--race', 'run the stages on threads, in any order')
    .option(
      '--degree <n>',
      'with --hyper or --race, the number of threads (default: the cores available)',
      wholeNumber(1),
    )
    .option(
      '--batch <n>',
      'with --hyper or --race, the lines that a thread gets at a time (default: adaptive)',
      wholeNumber(1),
    )
    .option('--redis <url>', "with --hyper or --race, use a cluster's workers; see 'rakuish worker --help'")
    .addHelpText('after', HELP)
    .action((files: string[], options: LinesOptions) => linesCommand(files, stages, options));
}
