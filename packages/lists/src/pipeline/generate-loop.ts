import { so } from '@rakuish/containers';
import { braced, generate, KIND, type Code } from '@rakuish/containers/internal';
import { IterationEnd, Last, Next, Redo } from '@rakuish/iterator-core';
import { WAIT } from '../iterators/signals';
import { Pause } from './callback-stages';
import { PULLING, type Ending, type Reducer } from './endings';
import { enter } from './frames';
import { readingCodeFor } from './reading-code';
import { elementValue, obeying } from './snippets';
import type { PipelineState, Stage } from './state';

/** Runs a pipeline for a stretch: until it ends, or until something is left in a frame for the plain path to read. */
export type Loop = (pipeline: PipelineState, total: unknown, reducer?: Reducer) => unknown;

/** What a loop is written for. Its text depends on the kinds of the stages, and never on their functions. */
export interface LoopRequest {
  state: PipelineState;
  ending: Ending;
  reducer: Reducer | undefined;
  /** Whether the total is a number for now. Knowing so keeps it off the heap. */
  isNumeric: boolean;
}

const stageName = (stage: Stage): string => `stage${stage.position}`;
const memoName = (stage: Stage): string => `memo${stage.position}`;
const functionName = (stage: Stage): string => `${stage.kind.name}${stage.position}`;

const around = (stage: Stage): [before: Code, after: Code] =>
  stage.kind.around?.({ position: stage.position, memo: memoName(stage) }) ?? [false, false];

const writeLeaving = (stage: Stage | undefined): Code =>
  !!stage && [around(stage)[1], writeLeaving(stage.next)];

function writeLocals(stage: Stage | undefined, found: string): Code {
  if (!stage) return false;
  return [
    `const ${stageName(stage)} = ${found};`,
    `const ${functionName(stage)} = ${stageName(stage)}.fn;`,
    stage.memo !== undefined && `const ${memoName(stage)} = ${stageName(stage)}.memo;`,
    around(stage)[0],
    writeLocals(stage.next, `${stageName(stage)}.next`),
  ];
}

function writeEnding({ ending, isNumeric }: LoopRequest, save: Code): Code {
  const unwrap = !ending.keepsContainers && `element = ${elementValue()};`;
  const reduce = ending.code ?? [obeying('result', 'reducer(total, element)'), 'total = result;'];
  if (!isNumeric) return [unwrap, reduce];
  return [
    unwrap,
    'let total = cell.numericTotal;',
    reduce,
    braced("if (typeof total !== 'number')", save, 'return total;'),
    'cell.numericTotal = total;',
  ];
}

/** One element's way from `stage` on. `save` moves what is left of the inner loops around it into frames. */
function writeFrom(stage: Stage | undefined, request: LoopRequest, save: Code): Code {
  if (!stage) return writeEnding(request, save);
  return stage.kind.write({
    position: stage.position,
    stage: stageName(stage),
    fn: functionName(stage),
    memo: memoName(stage),
    isPulled: request.ending === PULLING,
    leave: (enterArguments, own = false) => [save, own, `enter(pipeline, ${enterArguments});`, 'break run;'],
    rest: (own = false) => writeFrom(stage.next, request, [save, own]),
  });
}

/** Writes one loop for a whole chain. In it, `stagesClosed` counts the stages up to the last that has closed its feed. */
export function generateLoop(request: LoopRequest): Loop | undefined {
  const { state, ending, isNumeric } = request;
  const reading = readingCodeFor(state, ending);
  const eachElement = braced(
    `while (stagesClosed === 0 && ${reading.hasMore})`,
    reading.next,
    writeFrom(state.first, request, false),
  );
  const loop = braced(
    'return function fusedLoop(pipeline, total, reducer)',
    'const { source } = pipeline;',
    writeLocals(state.first, 'pipeline.first'),
    reading.setUp,
    'let stagesClosed = 0;',
    // In a variable, a number might be boxed on every pass; not so in a field that has only ever held doubles.
    isNumeric && ['const cell = { numericTotal: 0.5 };', 'cell.numericTotal = total;'],
    braced('try', braced('run:', eachElement, reading.atEnd)),
    braced('finally', reading.onLeaving, writeLeaving(state.first)),
    `return ${isNumeric ? 'cell.numericTotal' : 'total'};`,
  );
  return generate('pipeline', { KIND, IterationEnd, Next, Last, Redo, Pause, WAIT, so, enter }, loop);
}
