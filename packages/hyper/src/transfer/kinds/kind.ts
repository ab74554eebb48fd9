import type { Library } from '../library';

/** What an object holds besides its properties. */
export interface State<D> {
  /** Structured cloning must keep it whole. */
  data?: D;
  /** Values of any kind. */
  parts?: unknown[];
}

export interface Making {
  /** One of the parts. Its own parts may be missing still. */
  part(index: number): unknown;
  /** Runs `finish` once every value is filled. */
  finally(finish: () => void): void;
  library: Library;
}

/** How one kind of object is encoded, made again, and compared with its earlier self. */
export interface Kind<T extends object = object, D = unknown> {
  matches(value: object): boolean;
  /** Throws a `Refusal` if this one cannot travel. */
  stateOf?(value: T, isCaptured: boolean): State<D>;
  make(data: D, making: Making): T;
  /** Puts the parts in, after all the values of a cycle have been made. */
  fill?(target: T, parts: unknown[], data: D): void;
  /** All that a write could change, but for properties. */
  contentsOf?(value: T): unknown[] | Uint8Array;
  /** The own properties that travel; by default, all. */
  keysOf?(value: T): PropertyKey[];
  /** Whether only the inspector shows its state, so that it travels as a captured value, and never from a worker. */
  isOpaque?: boolean;
  /** Whether its prototype and properties are not its own to copy or compare. */
  hasNoSurface?: boolean;
}

export const keysBut = (value: object, ...hidden: PropertyKey[]): PropertyKey[] =>
  Reflect.ownKeys(value).filter((key) => !hidden.includes(key));
