import { so } from '@rakuish/containers';
import { isPlainObject, predicateFor } from '@rakuish/containers/internal';
import { Last } from '@rakuish/iterator-core';
import { refuseAsync } from '../checks';
import type { Elements, Source } from '../elements';
import { discard } from '../iterators/sources';
import { GREP, Pause } from '../pipeline/callback-stages';
import { addStage } from '../pipeline/pipeline';

/** Options of `toggle`. */
export interface ToggleOptions {
  /** Whether it starts by dropping elements. */
  off?: boolean;
}

export function toggle(source: Source, given: readonly unknown[]): Elements {
  const options = given.at(-1);
  const tests = (isPlainObject(options) ? given.slice(0, -1) : given).map((test) => {
    refuseAsync('toggle', test);
    return predicateFor(test);
  });
  let on = !(isPlainObject(options) && options.off);
  let used = 0;
  if (!on && !tests.length) return discard(source.iterator());
  return addStage(source.iterator(), GREP, (value) => {
    const test = tests[used];
    const verdict = test?.(value);
    if (verdict === Pause) return verdict;
    if (test && so(verdict) !== on) {
      on = !on;
      used++;
    }
    return on || (used === tests.length ? Last : false);
  });
}
