// The stages that run an operation of `everyday/`. They take its values out of their containers, and may be paused.
import { decont } from '@rakuish/containers';
import { braced, CONTAINER } from '@rakuish/containers/internal';
import type { Kind, State, Written } from '../everyday/operation';
import { Pause } from './callback-stages';
import { enter } from './frames';
import { NOTHING, type StageKind, type StageSite } from './state';

/** A state can also be given the elements as they are. */
export type Given = 'values' | 'elements';

const passing = (kind: Kind, given: Given): StageKind<State>['pass'] =>
  function pass(pipeline, stage, element) {
    const { fn, memo } = stage;
    const value = given === 'values' ? decont(element) : element;
    const answer = fn(value);
    if (answer === Pause) {
      enter(pipeline, stage, [element], 0, true);
      return NOTHING;
    }
    const goesOn = memo.add(decont(answer), value);
    if (memo.isDone) pipeline.close();
    if (!goesOn) return NOTHING;
    return kind.gives === 'made' ? memo.made : element;
  };

/** With so little else in a loop, even a `typeof` first would show. */
const writeValueIn = (name: string): string =>
  `${name}?.[KIND] & ${CONTAINER} /* CONTAINER */ ? ${name}.value : ${name}`;

function writtenBy(kind: Kind, { position, memo }: Pick<StageSite, 'position' | 'memo'>): Written {
  return (
    kind.write?.({ state: memo, answer: 'answer', own: `kept${position}`, callback: '', index: '' }) ?? {}
  );
}

function stageKindOf(kind: Kind, given: Given): StageKind<State> {
  return {
    name: `${kind.name}Of${given}`,
    limits: !!kind.stops,
    pass: passing(kind, given),
    around(site) {
      const { before = false, after = false } = writtenBy(kind, site);
      return [before, after];
    },
    write: (site) => [
      braced(
        `${kind.name}Step:`,
        `const value = ${given === 'values' ? writeValueIn('element') : 'element'};`,
        `let answer = ${site.fn}(value);`,
        braced(
          "if (typeof answer === 'symbol' && answer === Pause)",
          site.leave(`${site.stage}, [element], 0, true`),
        ),
        `if (typeof answer === 'object') answer = ${writeValueIn('answer')};`,
        writtenBy(kind, site).add ?? `const goesOn = ${site.memo}.add(answer, value);`,
        !!kind.stops &&
          braced(`if (${site.memo}.isDone)`, 'pipeline.close();', `stagesClosed = ${site.position + 1};`),
        kind.gives === 'result' ? 'continue;' : 'if (!goesOn) continue;',
      ),
      kind.gives === 'made' && `element = ${site.memo}.made;`,
      site.rest(),
    ],
  };
}

/** Generated loops are kept by the kinds of their stages, so each is made once. */
const made = { values: new Map<Kind, StageKind<State>>(), elements: new Map<Kind, StageKind<State>>() };

export function stageKindFor(kind: Kind, given: Given): StageKind<State> {
  let known = made[given].get(kind);
  if (!known) {
    known = stageKindOf(kind, given);
    made[given].set(kind, known);
  }
  return known;
}
