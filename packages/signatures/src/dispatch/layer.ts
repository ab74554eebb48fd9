// What a fast path is asked to do. A call goes through a routine's wrappers, its proto and its candidates, and each is a layer.
import type { Entrant } from './entrants';
import type { Entry, RoutineState } from './routine-state';

/** Where the `dispatcher()` of one entrant leads. */
export interface Redispatch {
  /** What `samewith` calls. */
  afresh: RoutineState;
  /** What `callsame` calls. It is made on first use. */
  onward: () => Entry;
  /** What `onward` has made. It is set once, so an engine takes it for a constant. */
  made?: Entry;
  /** For a multi, whose `callwith` chooses by the `original` arguments. Without it, `callwith` goes `onward` too. */
  callWith?: (self: unknown, original: unknown[], given: unknown[]) => unknown;
}

export interface Layer {
  tiers: Entrant[][];
  /** How many entrants a redispatch has already been through. */
  skipped: number;
  /** For a lone signature, the routine to name when it refuses. A multi goes on to its next candidate. */
  refuser?: string;
  /** For a proto, which has no body: what gets the call, as it was made. */
  inner?: Entry;
  /** The plain path, which leaves out the entrants that are already refused. */
  resume: (refused: number) => Entry;
  redispatch: (entrant: Entrant) => Redispatch;
}

/** A fast path keeps variables, or a table's columns, for this many arguments. */
export const MOST_ARGUMENTS = 8;

export const takesCount = ({ signature }: Entrant, count: number): boolean =>
  signature.arity <= count && count <= signature.count;
