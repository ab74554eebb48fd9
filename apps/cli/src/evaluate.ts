import { isatty } from 'node:tty';
import { Script } from 'node:vm';
import { gist, RakuError } from '@rakuish/containers';
import { wholeGist } from '@rakuish/containers/internal';
import { AsyncSeq, Seq } from '@rakuish/lists';
import { describeError, LineWriter, print } from './output';
import { evaluate, exposeModules } from './scope';

function parses(code: string): boolean {
  try {
    return !!new Script(code);
  } catch {
    return false;
  }
}

/** `body`, with a `return` before its last statement if that is an expression. */
async function returningLast(body: string): Promise<string> {
  const { parse } = await import('acorn');
  const options = {
    ecmaVersion: 'latest',
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
  } as const;
  const last = parse(body, options).body.findLast(({ type }) => type !== 'EmptyStatement');
  if (last?.type !== 'ExpressionStatement') return body;
  return `${body.slice(0, last.start)}return ${body.slice(last.start)}`;
}

/** A lone object is a value rather than a block, and `await` and `return` need a function around them. */
async function scriptFor(code: string): Promise<string> {
  const inFunction = (body: string): string => `(async () => {${body}\n})()`;
  const readings = [/^\s*\{/.test(code) ? `(${code}\n)` : code, code, `(async () => (${code}\n))()`];
  return readings.find(parses) ?? (parses(inFunction(code)) ? inFunction(await returningLast(code)) : code);
}

export async function evalCommand(code: string, options: { import?: string[] }): Promise<void> {
  await exposeModules(options.import);
  const result = await evaluate(await scriptFor(code));
  const isStreamed = result instanceof Seq && !isatty(1) && isEager(result);
  if (isStreamed || result instanceof AsyncSeq) await printAsItComes(result);
  else print(`${isatty(1) ? gist(result) : wholeGist(result)}\n`);
}

/** False for one that has been read, too. */
function isEager(sequence: Seq): boolean {
  try {
    return !sequence.isLazy();
  } catch {
    return false;
  }
}

/** What `wholeGist` would give, in flat memory; a generator that never ends cannot be told from one that does. */
async function printAsItComes(sequence: Seq | AsyncSeq): Promise<void> {
  const output = new LineWriter(sequence instanceof AsyncSeq);
  let before = '(';
  const add = (value: unknown): void => {
    output.add(before + wholeGist(value));
    before = ' ';
  };
  if (sequence instanceof Seq) for (const value of sequence) add(value);
  else await sequence.forEach(add);
  output.write(before === '(' ? '()' : ')');
  output.flush();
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
