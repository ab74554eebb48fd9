// Puts the layers of a hot routine together, each as generated code or, where that is forbidden, as a table.
import { compile } from './compile';
import { placesOf, type Entrant } from './entrants';
import type { Layer, Redispatch } from './layer';
import { choosingEntry, onwardEntry, plainEntry, redispatchWith } from './plain-path';
import type { Entry, RoutineState } from './routine-state';
import { tabulate } from './table';

const entryFor = (layer: Layer): Entry => compile(layer) ?? tabulate(layer);

const nothingFurther: Entry = () => undefined;

function redispatchTo(
  afresh: RoutineState,
  make: () => Entry,
  callWith?: Redispatch['callWith'],
): Redispatch {
  const redispatch: Redispatch = { afresh, callWith, onward: () => (redispatch.made ??= make()) };
  return redispatch;
}

/** The layer of `owner`'s own signature, which is at `depth` among the wrappers of `routine`, or within them all. */
function loneLayer(routine: RoutineState, depth: number, owner: RoutineState, onward: () => Entry): Layer {
  const plain = plainEntry(routine, depth);
  const redispatch = redispatchTo(routine, onward);
  return {
    tiers: [placesOf(owner, owner)],
    skipped: 0,
    refuser: owner.name,
    resume: () => plain,
    redispatch: () => redispatch,
  };
}

function candidatesOf(multi: RoutineState): Entry {
  const { tiers } = multi;
  const order = tiers.flat();
  const redispatches = new Map<Entrant, Redispatch>();
  const redispatch = (entrant: Entrant): Redispatch => {
    const skipped = order.indexOf(entrant) + 1;
    const resume = (refused: number): Entry => onwardEntry(multi, tiers, Math.max(skipped, refused));
    const make = (): Entry => entryFor({ tiers, skipped, resume, redispatch });
    const known =
      redispatches.get(entrant) ?? redispatchTo(entrant.home, make, redispatchWith(multi, tiers, skipped));
    redispatches.set(entrant, known);
    return known;
  };
  return entryFor({ tiers, skipped: 0, resume: (refused) => choosingEntry(multi, refused), redispatch });
}

/** What a call of `routine` does from its wrapper at `depth` inwards. */
export function fastEntry(routine: RoutineState, depth = 0): Entry {
  const wrapper = routine.wrappers?.[depth];
  const { body, options } = routine;
  if (wrapper?.wrappers ?? (!wrapper && body && options.isUnchecked)) return plainEntry(routine, depth);
  if (wrapper) return entryFor(loneLayer(routine, depth, wrapper, () => fastEntry(routine, depth + 1)));
  const own = loneLayer(routine, depth, routine, () => nothingFurther);
  if (body) return entryFor(own);
  const inner = candidatesOf(routine);
  return options.isUnchecked ? inner : entryFor({ ...own, inner });
}
