// The stages that call a user's function with the value of each element, and obey the loop signals that it returns.
import { decont, so } from '@rakuish/containers';
import { braced, type Code } from '@rakuish/containers/internal';
import { Last, Next, Redo } from '@rakuish/iterator-core';
import { isEnd, isSignal } from '../iterators/signals';
import { enter } from './frames';
import { SLIPS } from './own-stages';
import { elementValue, obeying } from './snippets';
import { isNothing, NOTHING, type PipelineState, type Stage, type StageKind, type StageSite } from './state';

/** Like `Redo`, but the pipeline first returns from `fold`. One that is pulled says `WAIT`. It is for awaiting a callback's result. */
export const Pause: unique symbol = /* @__PURE__ */ Symbol.for('rakuish.Pause');

/** Acts on a loop signal from a callback. Gives the result that stands, or `NOTHING`. */
export function obey(
  state: PipelineState,
  stage: Stage,
  result: unknown,
  element: unknown,
  value: unknown,
): unknown {
  while (result === Redo) result = stage.fn.call(undefined, value);
  if (result === Last) state.close();
  if (result === Pause) enter(state, stage, [element], 0, true);
  return result === Next || result === Last || result === Pause ? NOTHING : result;
}

/** What a stage passes on, or `NOTHING`, once its callback has given `result` for the `value` in `element`. */
type Outcome = (
  state: PipelineState,
  stage: Stage,
  element: unknown,
  value: unknown,
  result: unknown,
) => unknown;

export const afterMap: Outcome = (state, stage, element, value, result) =>
  SLIPS.pass(state, stage, typeof result === 'symbol' ? obey(state, stage, result, element, value) : result);

export const afterGrep: Outcome = (state, stage, element, value, result) => {
  if (typeof result === 'symbol') result = obey(state, stage, result, element, value);
  return isNothing(result) || !so(result) ? NOTHING : element;
};

const afterEach: Outcome = (state, stage, element, value, result) => {
  if (typeof result === 'symbol') obey(state, stage, result, element, value);
  return NOTHING;
};

function callingBack(outcome: Outcome): StageKind['pass'] {
  return (state, stage, element) => {
    const { fn } = stage;
    const value = decont(element);
    return outcome(state, stage, element, value, fn(value));
  };
}

const writePause = (site: StageSite, result: string): Code =>
  braced(`if (${result} === Pause)`, site.leave(`${site.stage}, [element], 0, true`));

/** The call and its loop signals as code, and the variable that then holds the result. */
function writeCallBack(site: StageSite): [call: Code, result: string] {
  const [value, result] = [`value${site.position}`, `result${site.position}`];
  return [
    [
      `const ${value} = ${elementValue()};`,
      obeying(result, `${site.fn}(${value})`, writePause(site, result)),
    ],
    result,
  ];
}

/** Passes on the result, splicing in a Slip. */
export const MAP: StageKind = {
  name: 'map',
  limits: false,
  pass: /* @__PURE__ */ callingBack(afterMap),
  write(site) {
    const [call, result] = writeCallBack(site);
    return [call, `element = ${result};`, SLIPS.write(site)];
  },
};

/** Passes on the element if the result is true. */
export const GREP: StageKind = {
  name: 'grep',
  limits: false,
  pass: /* @__PURE__ */ callingBack(afterGrep),
  write(site) {
    const [call, result] = writeCallBack(site);
    return [
      call,
      `if (${result} !== true && (${result} === false || !so(${result}))) continue;`,
      site.rest(),
    ];
  },
};

/** Passes nothing on. */
export const EACH: StageKind = {
  name: 'each',
  limits: false,
  pass: /* @__PURE__ */ callingBack(afterEach),
  write(site) {
    const [call] = writeCallBack(site);
    return [call, 'continue;', site.rest()];
  },
};

/** `MAP`, of a function that also gets its last result. Without one yet, the value itself is the result. */
export const PRODUCE: StageKind<{ total: unknown }> = {
  name: 'produce',
  limits: false,
  pass(state, stage, element) {
    const { fn, memo } = stage;
    const value = decont(element);
    let result;
    do result = isEnd(memo.total) ? value : fn(memo.total, value);
    while (typeof result === 'symbol' && result === Redo);
    if (!isSignal(result) && result !== Pause) memo.total = result;
    return afterMap(state, stage, element, value, result);
  },
  write(site) {
    const [value, result, total] = [`value${site.position}`, `result${site.position}`, `${site.memo}.total`];
    const call = `typeof ${total} === 'symbol' && ${total} === IterationEnd ? ${value} : ${site.fn}(${total}, ${value})`;
    return [
      `const ${value} = ${elementValue()};`,
      obeying(result, call, writePause(site, result)),
      `element = ${total} = ${result};`,
      SLIPS.write(site),
    ];
  },
};
