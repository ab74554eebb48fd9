import { types } from 'node:util';
import { gist } from '@rakuish/containers';
import { hyper, race, type HyperSeq } from '@rakuish/hyper';
import { trace } from '@rakuish/hyper/internal';
import { seq, type Seq } from '@rakuish/lists';
import { describeError } from '../output';
import { evaluate } from '../scope';
import type { Inputs } from './inputs';

export type Stage = { kind: 'grep' | 'map'; code: string } | { kind: 'head'; count: number };

export interface Threading {
  hyper?: boolean;
  race?: boolean;
  degree?: number;
  batch?: number;
}

interface Step {
  kind: 'grep' | 'map';
  fn: (value: unknown) => unknown;
}

/** Steps that can run together on threads, and how many of their results to keep. */
interface Segment {
  steps: Step[];
  limit: number;
}

/** Results, and the input line behind the latest one, or behind the error just thrown. */
export interface Traced {
  values: Seq;
  origin(): number;
  /** In place of that, for an error in a line that a worker has read for itself. */
  line?: () => { name: string; number: number } | undefined;
}

const isFunction = (value: unknown): value is Step['fn'] => typeof value === 'function';

function compile(kind: Step['kind'], code: string): Step {
  const advice = `write one such as 's => s.length'`;
  let fn;
  try {
    fn = evaluate(`(${code}\n)`);
  } catch (cause) {
    throw new Error(`--${kind} '${code}' is not a function (${describeError(cause)}); ${advice}`, { cause });
  }
  if (!isFunction(fn)) throw new Error(`--${kind} '${code}' is not a function; ${advice}`);
  return { kind, fn };
}

const show = (value: unknown): string => (typeof value === 'string' ? value : gist(value));

/** Printing is a last step, so that its errors have a line too, and only text has to leave a thread. */
export function segmentsOf(stages: Stage[], isCounting: boolean): Segment[] {
  let last: Segment = { steps: [], limit: Infinity };
  const segments = [last];
  for (const stage of stages) {
    if (stage.kind === 'head') last.limit = Math.min(last.limit, stage.count);
    else {
      if (last.limit < Infinity) segments.push((last = { steps: [], limit: Infinity }));
      last.steps.push(compile(stage.kind, stage.code));
    }
  }
  last.steps.push({ kind: 'map', fn: isCounting ? () => 0 : show });
  return segments;
}

const through = (values: Seq, steps: Step[]): Seq =>
  steps.reduce((so, { kind, fn }) => (kind === 'map' ? so.map(fn) : so.grep(fn)), values);

/** Threads read ahead, so each item's line is noted as it goes in. */
function noted(upstream: Traced): { items: Iterable<unknown>; lines: number[] } {
  const lines: number[] = [];
  return { items: upstream.values.grep(() => lines.push(upstream.origin())), lines };
}

export function run(inputs: Inputs, segments: Segment[], threading: Threading): Traced {
  const isThreaded = threading.hyper ?? threading.race;
  let traced: Traced = { values: seq(inputs), origin: () => inputs.count - 1 };
  segments.forEach(({ steps, limit }, i) => {
    const upstream = traced;
    // Only a thread can wait for an async function while this one blocks.
    if (!isThreaded && !steps.some(({ fn }) => types.isAsyncFunction(fn))) {
      traced = { ...upstream, values: through(upstream.values, steps).head(limit) };
      return;
    }
    const feed = i ? noted(upstream) : undefined;
    const options = { degree: isThreaded ? threading.degree : 1, batch: threading.batch };
    const values = through((threading.race ? race : hyper)(feed?.items ?? inputs, options), steps);
    // `map` and `grep` of a HyperSeq give another, and the steps are nothing else.
    const position = trace(values as HyperSeq, i < segments.length - 1);
    traced = {
      values: values.head(limit),
      origin: () =>
        position.index < 0 ? upstream.origin() : (feed?.lines[position.index] ?? position.index),
      line: () => position.line,
    };
  });
  return traced;
}
