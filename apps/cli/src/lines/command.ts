import { isatty } from 'node:tty';
import { RakuError } from '@rakuish/containers';
import { ClosedOutput, describeError, LineWriter } from '../output';
import { Inputs } from './inputs';
import { Progress } from './progress';
import { run, segmentsOf, type Stage, type Threading } from './stages';

export interface LinesOptions extends Threading {
  count?: boolean;
  encoding?: string;
  maxLineBytes?: number;
}

/** Errors that no line caused, or that name theirs already. */
const isOwnError = (error: unknown): error is RakuError =>
  error instanceof RakuError && /^X::(IO|Invalid::Value)/.test(error.code);

export function linesCommand(files: string[], stages: Stage[], options: LinesOptions): void {
  for (const flag of ['degree', 'batch'] as const) {
    if (options[flag] && !options.hyper && !options.race)
      throw new Error(
        `--${flag} ${options[flag]} applies only to threads; add --hyper or --race, or leave it out`,
      );
  }
  const segments = segmentsOf(stages, !!options.count);
  const isOnScreen = isatty(1);
  const output = new LineWriter(isOnScreen);
  // Someone who is typing the input needs no progress line in the way.
  const progress = isatty(2) && (files.length || !isatty(0)) ? new Progress() : undefined;
  const inputs = new Inputs(files, options, {
    beforeWaiting: () => output.flush(),
    afterLine: progress?.update.bind(progress),
  });
  const results = run(inputs, segments, options);
  try {
    let count = 0;
    for (const text of results.values) {
      count++;
      if (options.count) continue;
      if (isOnScreen) progress?.clear();
      output.write(String(text));
    }
    progress?.clear();
    if (options.count) output.write(String(count));
  } catch (cause) {
    if (cause instanceof ClosedOutput) throw cause;
    const text = describeError(cause);
    const asFlags = text
      .replace(/the encoding option/, '--encoding')
      .replace(/the maxLineBytes option/, '--max-line-bytes');
    const line = results.line?.();
    const place = line ? `${line.name}:${line.number}` : inputs.placeOf(results.origin());
    throw new Error(isOwnError(cause) ? asFlags : `${place}: ${text}`, { cause });
  } finally {
    progress?.clear();
    output.flush();
  }
}
