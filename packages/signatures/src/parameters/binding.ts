import { RakuError } from '@rakuish/containers';
import type { Arguments } from '../arguments/arguments';
import type { Signature } from './signature';

/** Why arguments do not bind. Most are never read, so the reason is made on demand. */
export class Refusal {
  constructor(
    readonly reason: () => string,
    readonly code: `X::${string}` = 'X::TypeCheck::Argument',
  ) {}

  toError(routine: string): RakuError {
    return new RakuError(this.code, `Cannot call ${routine}: ${this.reason()}`);
  }
}

/** Arguments, and the signature that they are tried on. */
export interface Trial {
  signature: Signature;
  args: Arguments;
}

/** Arguments on their way into a body. */
export interface Binding extends Trial {
  /** The positional arguments, out of their containers. They are read once, as each read of a proxy is a fetch. */
  values: readonly unknown[];
  /** How many positional arguments have been taken. */
  taken: number;
  /** The body's arguments so far. */
  bound: unknown[];
  dispatcher?: () => unknown;
}
