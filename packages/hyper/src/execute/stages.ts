import { predicateFor } from '@rakuish/containers/internal';
import { EACH, FLAT, GREP, MAP, type StageKind } from '@rakuish/lists/internal';
import type { Note, Step } from '../executor';
import { expectFunction } from '../invariants';

const STAGE_KINDS: Record<Exclude<Step['kind'], 'screen'>, StageKind> = {
  map: MAP,
  grep: GREP,
  each: EACH,
  flat: FLAT,
};

/** A step as the arguments of `Pipeline.add`. */
export type StageSpec = [kind: StageKind, fn?: (value: unknown) => unknown];

export function stageFor({ kind, fn }: Step, note?: Note): StageSpec {
  if (kind === 'screen') {
    const screen = expectFunction(fn);
    return [MAP, (value) => screen(value, note)];
  }
  return [STAGE_KINDS[kind], kind === 'flat' ? undefined : predicateFor(fn)];
}
