import type { Note } from './executor';
import type { HyperSeq } from './hyper-seq';
import type { SourcePlace } from './plan';

/** A first step that may count what it drops or mends, on any thread, and what is told of those counts. */
export interface Screen {
  fn: (item: never, note: Note) => unknown;
  note: NonNullable<SourcePlace['note']>;
}

/** Gives an object that the run keeps up to date. `each` costs some speed. */
export function trace(sequence: HyperSeq, each: boolean, screen?: Screen): Readonly<SourcePlace> {
  const plan = sequence.plan();
  plan.origin = { index: 0, each, note: screen?.note };
  if (screen) plan.steps = [{ kind: 'screen', fn: screen.fn }, ...plan.steps];
  return plan.origin;
}
