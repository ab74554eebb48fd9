#!/usr/bin/env node
import { Command } from 'commander';
import { version } from '../package.json';
import { examples, importOption, wholeNumber } from './arguments';
import { workerCommand } from './cluster';
import { demo, TOPICS } from './demo/demo';
import { evalCommand, repl } from './evaluate';
import { addLinesCommand } from './lines/options';
import { ClosedOutput, describeError } from './output';
import { exposeLibrary } from './scope';

/** Commander says only what is wrong with a command line, so add what is expected and where to read more. */
function explainMisuse(command: Command): void {
  const name = command.parent ? `rakuish ${command.name()}` : 'rakuish';
  command.configureOutput({
    outputError(text, write) {
      const problem = text
        .replace(/^error: /, '')
        .trim()
        .replaceAll('\n', ' ')
        .replace(/\.$/, '');
      write(`rakuish: ${problem}. Usage: ${name} ${command.usage()}; see '${name} --help'\n`);
    },
  });
}

const program = new Command('rakuish')
  .description("Raku's lazy lists, multiple dispatch and threads, from the command line")
  .version(version)
  .addHelpText(
    'after',
    examples(
      'demo',
      `lines app.log --grep 's => s.includes("ERROR")' --count`,
      `eval 'range(1, 10).rotor(3)'`,
    ),
  );

addLinesCommand(program);

program
  .command('eval')
  .description("run JavaScript with the library's exports in scope, and print its result")
  .argument('<code>', 'JavaScript, in quotes so that the shell passes it as one argument')
  .addOption(importOption())
  .addHelpText('after', examples(`eval 'sequence([1, 2, 4]).head(8)'`))
  .action(evalCommand);

program
  .command('worker')
  .description("serve a cluster's runs on this machine's cores, until SIGTERM or Ctrl-C")
  .requiredOption('--redis <url>', 'redis://host:port, or rediss:// for TLS')
  .option('--degree <n>', 'the number of threads (default: the cores available)', wholeNumber(1))
  .addHelpText(
    'after',
    '\nRAKUISH_SECRET must hold the secret that callers have. RAKUISH_REDIS_PASSWORD\nkeeps a password out of the URL. Modules are found from the working directory.\n' +
      examples('worker --redis redis://localhost'),
  )
  .action(workerCommand);

program.command('repl').description("an interactive prompt with the library's exports in scope").action(repl);

program
  .command('demo')
  .description('a walk through the packages, computed live')
  .argument('[topic]', `one package in more depth: ${TOPICS.join(', ')}`)
  .addHelpText('after', examples('demo', 'demo signatures'))
  .action(demo);

[program, ...program.commands].forEach(explainMisuse);

try {
  exposeLibrary();
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof ClosedOutput)) {
    console.error(`rakuish: ${describeError(error)}`);
    process.exitCode = 1;
  }
}
