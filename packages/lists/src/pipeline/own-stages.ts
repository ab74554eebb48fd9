// The stages that know nothing of loop signals from a user's callback.
import { braced, kindOf, SLIP } from '@rakuish/containers/internal';
import { Next } from '@rakuish/iterator-core';
import { GROWTH_STEP } from '../storage/growth';
import { enter } from './frames';
import { elementIs } from './snippets';
import { NOTHING, type StageKind } from './state';

/** For this library's own functions: passes on what they make of the element, container and all, unless it is `Next`. */
export const STEP: StageKind = {
  name: 'step',
  limits: false,
  pass(_state, { fn }, element) {
    const result = fn(element);
    return typeof result === 'symbol' && result === Next ? NOTHING : result;
  },
  write: (site) => [
    `element = ${site.fn}(element);`,
    "if (typeof element === 'symbol' && element === Next) continue;",
    site.rest(),
  ],
};

/** Splices in an element that is a Slip. */
export const SLIPS: StageKind = {
  name: 'slips',
  limits: false,
  pass(state, stage, element) {
    if (!(kindOf(element) & SLIP)) return element;
    enter(state, stage.next, element);
    return NOTHING;
  },
  write: (site) => [
    braced(`if (${elementIs('SLIP')})`, site.leave(`${site.stage}.next, element`)),
    site.rest(),
  ],
};

/** Passes on every element, and calls `fn` once in so many. */
export const WATCH: StageKind = {
  name: 'watch',
  limits: false,
  pass(_state, stage, element) {
    if (++stage.left % GROWTH_STEP === 0) stage.fn(undefined);
    return element;
  },
  write: (site) => [`if (++${site.stage}.left % ${GROWTH_STEP} === 0) ${site.fn}();`, site.rest()],
};

/** Passes on `left` elements, and closes what is before it as the last goes by. */
export const HEAD: StageKind = {
  name: 'head',
  limits: true,
  pass(state, stage, element) {
    if (--stage.left === 0) state.close();
    return element;
  },
  write: (site) => [
    braced(`if (--${site.stage}.left === 0)`, 'pipeline.close();', `stagesClosed = ${site.position + 1};`),
    site.rest(),
  ],
};
