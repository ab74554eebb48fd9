import type { PerThread } from '../../../per-thread';
import type { AddressBook } from '../address-book';

/** What an object holds besides its properties. */
export interface State<D> {
  /** Structured cloning must keep it whole. */
  data?: D;
  /** Values of any kind. */
  parts?: unknown[];
}

/** What is compared of an object when a module is set beside another thread's. */
export type Imprint =
  /** With its properties. */
  | ({ form: 'state' } & State<unknown>)
  /** Just these, by name. */
  | { form: 'slots'; slots: Iterable<[name: string, held: unknown]> }
  | { form: 'bytes'; bytes: Uint8Array }
  /** Nothing, as its state is native. */
  | { form: 'unseen' };

/** For a kind whose state differs between threads that have done the same. */
export const onlyProperties = (): Imprint => ({ form: 'state' });

/** Which `perThread` or `setUp` value it is. */
export interface Lasting {
  id: number;
  isSetUp: boolean;
}

export interface Making {
  /** Whether it is a captured value, and not an item or a result. */
  isCaptured: boolean;
  /** One of the parts. Its own parts may be missing still. */
  part(index: number): unknown;
  /** Runs `finish` once every value is filled. */
  finally(finish: () => void): void;
  /** This thread's counterpart of such a value. */
  lasting(which: Lasting, factory: () => unknown): PerThread<unknown>;
  addressBook: AddressBook;
}

/** How one kind of object is encoded, made again, and compared with its earlier self or with another thread's. */
export interface Kind<T extends object = object, D = unknown> {
  matches(value: object): boolean;
  /** Throws a `Refusal` if this one cannot travel. */
  stateOf?(value: T, isCaptured: boolean): State<D>;
  make(data: D, making: Making): T;
  /** Puts the parts in, after all the values of a cycle have been made. */
  fill?(target: T, parts: unknown[], data: D): void;
  /** All that a write could change, but for properties. */
  contentsOf?(value: T): unknown[] | Uint8Array;
  /** Whether it still holds what `contentsOf` once gave, where that is quicker than asking again. */
  holds?(value: T, contents: unknown[]): boolean;
  /** Makes it hold again what `contentsOf` once gave. */
  restore?(value: T, contents: unknown[] | Uint8Array): void;
  /** By default, its state. */
  imprintOf?(value: T): Imprint;
  /** Takes out what its constructor has put in, before it is filled. */
  clear?(target: T): void;
  /** Before a copy serves another run: resets what changes without counting as a write. */
  rewind?(target: T, data: D): void;
  /** Whether other threads see a write to it. */
  isShared?(value: T): boolean;
  /** Whether it can be cloned only within the process. */
  isLocal?: boolean;
  /** The own properties that travel; by default, all. */
  keysOf?(value: T): PropertyKey[];
  /** Whether only the inspector shows its state, so that it travels as a captured value, and never from a worker. */
  isOpaque?: boolean;
  /** Whether its prototype and properties are not its own to copy or compare. */
  hasNoSurface?: boolean;
  /** Whether it is nothing but its properties. */
  isOrdinary?: boolean;
  /** Whether the members that code uses can travel without the rest. */
  isDivisible?: boolean;
  /** Whether its parts are its elements. */
  isIndexed?: boolean;
  /** Whether it only stands for its parts, and so has no owner of its own. */
  isFacade?: boolean;
  /** Whether a worker keeps what it holds from one run to the next. */
  outlastsRun?: boolean;
  /** The prototype that `make` gives it, if that need not be sent. By default, `Object.prototype`. */
  usualPrototype?: object;
  /** What a message calls it, if not by its class. */
  text?: string;
}

export const keysBut = (value: object, ...hidden: PropertyKey[]): PropertyKey[] =>
  Reflect.ownKeys(value).filter((key) => !hidden.includes(key));
