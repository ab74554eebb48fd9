// An operation with JavaScript's meaning, as data. The pipes, Seq, AsyncSeq and HyperSeq each have a way to run one.
import { RakuError } from '@rakuish/containers';
import { brief, isAsyncFunction, type Code } from '@rakuish/containers/internal';
import { asyncRefusal, checkCallback, checkNoMore } from '../checks';
import type { ConcurrencyOptions } from '../feeds/concurrency-options';
import type { Feed } from '../feeds/feed';
import type { Source } from './sources';

export type Callback = (...values: unknown[]) => unknown;

/** What an operation keeps during one run. */
export interface State {
  /** Stands in for the callback. */
  ask?(value: unknown, index?: unknown): unknown;
  /** Takes a value with the callback's answer, or with an array of several callbacks'. Says whether anything goes on. */
  add(answer: unknown, value: unknown): boolean | void;
  /** What goes on in place of the value. */
  readonly made?: unknown;
  /** Whether it wants no more values. */
  readonly isDone?: boolean;
  /** What goes on after the last value. Each part is spliced in. */
  rest?(): unknown[];
  /** An ending's. */
  result?(): unknown;
  close?(): unknown;
  /** How many values it keeps in arrays, and how many in a Map or Set. With these, a list's method guards the heap. */
  readonly size?: number;
  readonly tableSize?: number;
}

/** The state of an ending that can run in parts. */
export interface Mergeable extends State {
  result(): unknown;
  /** What it has gathered: its keys, and what it has under each. */
  toPart(): [keys: unknown[], entries: unknown[]];
  /** Takes in one entry of a later part. */
  absorb(key: unknown, entry: unknown): void;
}

/** What a state gets from whatever runs it. */
export interface Host {
  /** A list's methods have none, nor any operation that needs it. */
  open?(source: Source): Feed;
  /** For lists whose turn comes later. One that is a stream must have its errors held until then, and be closed in any case. */
  reserve?(lists: unknown[]): { parts: unknown[]; close: () => unknown };
  /** For keys that are objects. */
  compare?: (a: unknown, b: unknown) => number;
}

/** The names that an operation's own generated code can use, beside `value`. */
export interface Site {
  callback: string;
  state: string;
  index: string;
  answer: string;
  /** A name that no other generated code has. */
  own: string;
}

/** Generated code that does what a state's methods do, more quickly. Any part may be left to those. */
export interface Written {
  before?: Code;
  /** An expression in place of the callback's call. */
  ask?: string;
  /** Statements in place of `add`, after which the value goes on. */
  add?: Code;
  /** It runs however the loop is left. */
  after?: Code;
}

/** What all operations of one name have in common. */
export interface Kind<Argument = unknown> {
  readonly name: string;
  /** What goes on from it. `parts` are those of the answer, and a `result` ends the chain. */
  readonly gives: 'value' | 'value if true' | 'answer' | 'parts' | 'made' | 'result';
  /** Whether it keeps every value, and so needs the end of its source. */
  readonly keepsAll?: boolean;
  /** Whether its state has a `rest`. */
  readonly hasRest?: boolean;
  /** Whether the lists' method gives the callback an index too. */
  readonly isIndexed?: boolean;
  start?(operation: Operation<Argument>, host: Host): State;
  write?(site: Site): Written;
  /** Whether it may stop before its source does. Without this, its state is never done. */
  stops?(argument: Argument): boolean;
  /** Whether that callback may be async where nothing awaits it. */
  mayPromise?(place: number, argument: Argument): boolean;
  /** For one that does its own waiting, and so has no state: its values. */
  feed?(upstream: Feed, argument: Argument): Feed;
}

export class Operation<Argument = unknown> {
  // For the type checker alone. As they are `never`, an operation passes for the type that its maker declares.
  declare readonly '~runs without pipeAsync': never;
  declare readonly '~async': never;
  declare readonly '~is no ending': never;

  constructor(
    readonly kind: Kind<Argument>,
    readonly callbacks: readonly Callback[],
    readonly argument: Argument,
    readonly options?: ConcurrencyOptions,
  ) {}
}

/** An operation whose one argument is a callback. `count` is how many arguments it was given. */
export function calling(kind: Kind<undefined>, callback: unknown, count: number): Operation<undefined> {
  checkNoMore(kind.name, count, 1);
  return new Operation(kind, [checkCallback(kind.name, callback)], undefined);
}

/** The same, where options may follow. Only `pipeAsync` takes those, and so it checks them. */
export function callingWith(
  kind: Kind<undefined>,
  callback: unknown,
  options: ConcurrencyOptions | undefined,
  count: number,
): Operation<undefined> {
  checkNoMore(kind.name, count, 2);
  return new Operation(kind, [checkCallback(kind.name, callback)], undefined, options);
}

/** An operation that takes no argument. */
export function bare(kind: Kind<undefined>, count: number, advice?: string): Operation<undefined> {
  checkNoMore(kind.name, count, 0, advice);
  return new Operation(kind, [], undefined);
}

// By shape, so that those of another installed copy pass too.
const isOperation = (value: unknown): value is Operation =>
  typeof value === 'object' && value !== null && 'kind' in value && 'callbacks' in value;

export function checkOperation(given: unknown): Operation {
  if (isOperation(given)) return given;
  throw new RakuError(
    'X::TypeCheck::Argument',
    `A step of a pipe must be made as in map(fn) or toArray(), but got ${brief(given)}`,
  );
}

/** Refuses an async callback whose answer is needed at once. */
export function checkImmediate({ kind, callbacks, argument }: Operation, advice: string): void {
  for (let place = 0; place < callbacks.length; place++)
    if (isAsyncFunction(callbacks[place]) && !kind.mayPromise?.(place, argument))
      throw asyncRefusal(kind.name, advice);
}
