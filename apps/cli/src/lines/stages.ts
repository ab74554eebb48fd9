// From the flags to the functions that run, in segments that can each go to the threads as a whole.
import { types } from 'node:util';
import { describeError } from '../output';
import { evaluate } from '../scope';
import { toJson } from './json';
import { countBy, DISTINCT, SUM, top, type Summary } from './summaries';

export type Stage =
  | { kind: 'grep' | 'map' | 'count-by'; code: string }
  | { kind: 'head'; count: number }
  | { kind: 'top'; count: number; code?: string }
  | { kind: 'sum' | 'distinct' };

export interface Step {
  kind: 'grep' | 'map';
  fn: (value: unknown, index?: number) => unknown;
}

export interface Segment {
  /** Whether each item comes with its index, which only the calling thread knows. */
  isNumbered: boolean;
  steps: Step[];
  isAsync: boolean;
  /** How many of its results to keep. */
  limit: number;
  summary?: Summary;
}

const isFunction = (value: unknown): value is Step['fn'] => typeof value === 'function';

function compile(flag: string, code: string): Step['fn'] | RegExp {
  const advice = `write one such as 's => s.length'${flag === 'grep' ? ", or a pattern such as '/error/i', with \\/ for a slash" : ''}`;
  let value;
  try {
    value = evaluate(`(${code}\n)`);
  } catch (cause) {
    throw new Error(`--${flag} '${code}' is not a function (${describeError(cause)}); ${advice}`, { cause });
  }
  // With these flags a pattern would remember where it last matched.
  if (flag === 'grep' && value instanceof RegExp)
    return new RegExp(value.source, value.flags.replace(/[gy]/g, ''));
  if (!isFunction(value)) throw new Error(`--${flag} '${code}' is not a function; ${advice}`);
  return value;
}

/** A pattern sees an item that is no text as its JSON. */
function asFunction(compiled: Step['fn'] | RegExp): Step['fn'] {
  if (isFunction(compiled)) return compiled;
  return (item) => compiled.test(typeof item === 'string' ? item : toJson(item));
}

/** A named function, such as `parseInt`, has its own idea of a second argument. */
const takesIndex = (fn: Step['fn'], code: string): boolean => fn.length > 1 && code.includes(fn.toString());

function compileKey(flag: string, code: string): Step['fn'] {
  const key = asFunction(compile(flag, code));
  if (takesIndex(key, code))
    throw new Error(`--${flag} gives its function no index; add that to the item in a --map before it`);
  return key;
}

/** For items that are `[value, index]`. */
function numberedSteps({ kind, fn }: Step): Step[] {
  // The segment's items are made so.
  const partsOf = (item: unknown): [unknown, number] => item as [unknown, number];
  const call: Step = { kind, fn: (item) => fn(...partsOf(item)) };
  return kind === 'map' ? [call] : [call, { kind: 'map', fn: (item) => partsOf(item)[0] }];
}

export class Plan {
  readonly segments: Segment[] = [];
  /** The patterns that come first, if a screen is there to try them on the lines as they are written. */
  readonly patterns: RegExp[] = [];
  private last = this.start();

  constructor(
    stages: Stage[],
    private readonly isScreened: boolean,
  ) {
    for (const stage of stages) this.add(stage);
  }

  /** Printing is a last step, so that its errors have a line too, and only text has to leave a thread. */
  printBy(show: Step['fn']): void {
    if (this.last.summary) this.start();
    this.last.steps.push({ kind: 'map', fn: show });
  }

  private start(isNumbered = false): Segment {
    this.last = { isNumbered, steps: [], isAsync: false, limit: Infinity };
    this.segments.push(this.last);
    return this.last;
  }

  /** The segment that a step goes to. */
  private open(): Segment {
    return (this.last.summary ?? this.last.limit < Infinity) ? this.start() : this.last;
  }

  private add(stage: Stage): void {
    switch (stage.kind) {
      case 'head':
        if (this.last.summary) this.start();
        this.last.limit = Math.min(this.last.limit, stage.count);
        return;
      case 'grep':
      case 'map':
        return this.addStep(stage.kind, stage.code);
      case 'sum':
        return this.addSummary(SUM);
      case 'distinct':
        return this.addSummary(DISTINCT);
      case 'count-by':
        return this.addSummary(countBy(compileKey('count-by', stage.code)));
      case 'top': {
        const key = stage.code === undefined ? undefined : compileKey('by', stage.code);
        if (types.isAsyncFunction(key))
          throw new Error('--by cannot be async; await its key in a --map before it');
        return this.addSummary(top(stage.count, key));
      }
    }
  }

  private addStep(kind: Step['kind'], code: string): void {
    const compiled = compile(kind, code);
    const fn = asFunction(compiled);
    const isNumbered = takesIndex(fn, code);
    const segment = isNumbered ? this.start(true) : this.open();
    const isFirst = this.segments.length === 1 && !segment.steps.length;
    segment.isAsync ||= types.isAsyncFunction(fn);
    if (compiled instanceof RegExp && isFirst && this.isScreened) this.patterns.push(compiled);
    else segment.steps.push(...(isNumbered ? numberedSteps({ kind, fn }) : [{ kind, fn }]));
  }

  private addSummary(summary: Summary): void {
    const segment = this.open();
    segment.isAsync ||= summary.steps.some(({ fn }) => types.isAsyncFunction(fn));
    segment.steps.push(...summary.steps);
    segment.summary = summary;
  }
}
