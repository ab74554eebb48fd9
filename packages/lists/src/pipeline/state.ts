// What a pipeline is made of. All of a run's state is here, so the plain path and a generated loop can each go on
// where the other stopped.
import type { Code } from '@rakuish/containers/internal';
import type { Elements } from '../elements';

/** No element came out. Unlike `Next`, it can never be an element itself. */
export const NOTHING: unique symbol = Symbol();
export const isNothing = (value: unknown): boolean => typeof value === 'symbol' && value === NOTHING;

export type StageFunction = (value: unknown, other?: unknown) => unknown;

/** One link of the chain. */
export class Stage<Memo = unknown> {
  next: Stage | undefined = undefined;

  constructor(
    readonly kind: StageKind,
    public fn: StageFunction,
    /** A count that is the kind's to use. */
    public left: number,
    readonly position: number,
    /** Any other state of the kind's. */
    readonly memo: Memo,
  ) {}
}

/** What a kind of stage does to an element, said twice: `pass` does it, and `write` gives the same as generated code. */
export interface StageKind<Memo = unknown> {
  /** Tells the kind from all others. Its function has this name in generated code. */
  readonly name: string;
  /** Whether only finitely many elements get past it, however lazy what is before it. */
  readonly limits: boolean;
  /** The element to pass on, or `NOTHING`. */
  pass(state: PipelineState, stage: Stage<Memo>, element: unknown): unknown;
  /** For a kind that keeps a part of its memo in variables: statements for before the loop, and for however it is left. */
  around?(site: Pick<StageSite, 'position' | 'memo'>): [before: Code, after: Code];
  /** Statements on the variable `element`, which `continue` to drop it. They end with `site.rest()`. */
  write(site: StageSite): Code;
}

/** A stage's place in the loop that is being written. */
export interface StageSite {
  /** Its position, with which it makes the names of its variables its own. */
  position: number;
  /** The variables that hold the stage, its function and its memo. */
  stage: string;
  fn: string;
  memo: string;
  /** Whether the loop returns each element as it comes, and so cannot be in the middle of an inner loop. */
  isPulled: boolean;
  /** Leaves the loop for the plain path, which reads the frame that `enter` makes of these arguments. */
  leave(enterArguments: string, save?: Code): Code;
  /** The code of all that follows. Before any of that leaves the loop, it runs `save`. */
  rest(save?: Code): Code;
}

/** A spliced-in list that is being read, and the stage that its elements enter. */
export interface Frame {
  iterator: Elements;
  stage: Stage | undefined;
  below: Frame | undefined;
  depth: number;
  /** How many frames in a row, down from this one, enter at the same stage. */
  level: number;
  paused: boolean;
}

export interface PipelineState extends Elements {
  readonly source: Elements;
  readonly first: Stage | undefined;
  /** The position of the last stage that limits, or -1. */
  readonly lastLimit: number;
  /** Whether every stage is a map or a grep. */
  readonly isSprintable: boolean;
  /** The innermost spliced-in list. Outer frames always belong to earlier stages. */
  frame: Frame | undefined;
  /** Whether the source has ended or been closed. */
  done: boolean;
  /** How many more elements the plain path takes before a generated loop is looked for. */
  fuel: number;
  /** Whether the plain path last returned for want of fuel. */
  isLoopDue: boolean;
  failure: { error: unknown } | undefined;
}
