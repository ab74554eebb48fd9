import { isatty } from 'node:tty';
import { Script } from 'node:vm';
import { gist, RakuError } from '@rakuish/containers';
import { wholeGist } from '@rakuish/containers/internal';
import { AsyncSeq } from '@rakuish/lists';
import { describeError, print } from './output';
import { evaluate, exposeModules } from './scope';

function parses(code: string): boolean {
  try {
    return !!new Script(code);
  } catch {
    return false;
  }
}

export async function evalCommand(code: string, options: { import?: string[] }): Promise<void> {
  await exposeModules(options.import);
  // A lone object is a value rather than a block, and `await` and `return` need a function around them.
  const readings = [
    /^\s*\{/.test(code) ? `(${code}\n)` : code,
    code,
    `(async () => (${code}\n))()`,
    `(async () => {${code}\n})()`,
  ];
  const result = await evaluate(readings.find(parses) ?? code);
  const value = result instanceof AsyncSeq ? await result.toList() : result;
  print(`${isatty(1) ? gist(value) : wholeGist(value)}\n`);
}

function show(value: unknown): string {
  try {
    if (value instanceof RakuError) return `${value.code}: ${describeError(value)}`;
    return value instanceof Error ? describeError(value) : gist(value);
  } catch (error) {
    return show(error instanceof Error ? error : new Error(describeError(error)));
  }
}

export async function repl(): Promise<void> {
  // Loading it would add a twentieth to the start of every other command.
  const { start } = await import('node:repl');
  const useColors = !process.env.NO_COLOR && !!process.stdout.isTTY;
  start({
    prompt: 'rakuish> ',
    useGlobal: true,
    useColors,
    writer: show,
    preview: false,
    breakEvalOnSigint: true,
  });
}
