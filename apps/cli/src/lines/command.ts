import { isatty } from 'node:tty';
import { gist, RakuError } from '@rakuish/containers';
import { wholeGist } from '@rakuish/containers/internal';
import { asyncSeq } from '@rakuish/lists';
import { connectTo } from '../cluster';
import { ClosedOutput, describeError, LineWriter } from '../output';
import { exposeModules } from '../scope';
import { Inputs } from './inputs';
import { toJson } from './json';
import { Progress } from './progress';
import { Run, type Threading } from './run';
import { LineScreen, type Screening } from './screen';
import { Plan, type Stage, type Step } from './stages';
import { Tally } from './summaries';

export interface LinesOptions extends Threading, Screening {
  count?: boolean;
  jsonOut?: boolean;
  encoding?: string;
  maxLineBytes?: number;
  import?: string[];
  redis?: string;
}

/** Errors that no line caused, or that name theirs already. */
const isOwnError = (error: unknown): error is RakuError =>
  error instanceof RakuError && /^X::(IO|Invalid::Value|Cluster)/.test(error.code);

function explain(cause: unknown, place: string | undefined): Error {
  const text = describeError(cause);
  if (!isOwnError(cause)) return new Error(place ? `${place}: ${text}` : text, { cause });
  const inFlags = text
    .replace(/the encoding option to the one it was saved in/, '$&, or add --replace-bad or --skip-bad')
    .replace(/the encoding option/, '--encoding')
    .replace(/the maxLineBytes option/, '--max-line-bytes');
  return new Error(inFlags, { cause });
}

/** Only a terminal gets a long list cut short. */
function asText(isOnScreen: boolean): Step['fn'] {
  const show = isOnScreen ? gist : wholeGist;
  return (value) => (typeof value === 'string' || value instanceof Tally ? value.toString() : show(value));
}

function checkThreading(options: LinesOptions): void {
  if (options.redis && !options.hyper && !options.race) throw new Error('--redis needs --hyper or --race');
  for (const flag of ['degree', 'batch'] as const) {
    if (options[flag] && !options.hyper && !options.race)
      throw new Error(
        `--${flag} ${options[flag]} applies only to threads; add --hyper or --race, or leave it out`,
      );
  }
}

async function printResults(files: string[], stages: Stage[], options: LinesOptions): Promise<void> {
  await exposeModules(options.import);
  const isOnScreen = isatty(1);
  const isScreened = LineScreen.isNeeded(options);
  const plan = new Plan(stages, isScreened);
  if (!options.count) plan.printBy(options.jsonOut ? toJson : asText(isOnScreen));
  const screen = isScreened ? new LineScreen(options, plan.patterns) : undefined;
  const output = new LineWriter(isOnScreen);
  // Someone who is typing the input needs no progress line in the way.
  const progress = isatty(2) && (files.length || !isatty(0)) ? new Progress() : undefined;
  const inputs = new Inputs(files, options, {
    beforeWaiting: () => output.flush(),
    afterLine: progress?.update.bind(progress),
  });
  const write = (text: unknown): void => {
    if (isOnScreen) progress?.clear();
    output.write(String(text));
  };
  // A stage may call `process.exit`.
  process.once('exit', () => output.flushIfOpen());
  const run = new Run(inputs, screen, options);
  try {
    const results = await run.through(plan.segments);
    if (options.count) write(await results.count());
    else if (Symbol.iterator in results) for (const text of results) write(text);
    else await asyncSeq(results).forEach(write);
  } catch (cause) {
    throw cause instanceof ClosedOutput ? cause : explain(cause, run.place);
  } finally {
    progress?.clear();
    output.flush();
    for (const sentence of screen?.report() ?? []) console.error(`rakuish: ${sentence}`);
  }
}

export async function linesCommand(files: string[], stages: Stage[], options: LinesOptions): Promise<void> {
  checkThreading(options);
  const on = options.redis === undefined ? undefined : await connectTo(options.redis);
  try {
    await printResults(files, stages, { ...options, on });
  } finally {
    await on?.close();
  }
}
