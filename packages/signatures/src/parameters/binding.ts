import { definite, RakuError, typeOf } from '@rakuish/containers';
import { brief, kindOf } from '@rakuish/containers/internal';
import type { Arguments } from '../arguments/arguments';
import type { Signature } from './signature';

/** Why arguments do not bind. Most are never read, so the reason is made on demand. */
export class Refusal {
  constructor(
    readonly reason: () => string,
    readonly code: `X::${string}` = 'X::TypeCheck::Argument',
  ) {}

  toError(routine: string, advice = ''): RakuError {
    return new RakuError(this.code, `Cannot call ${routine}: ${this.reason()}${advice}`);
  }
}

/** The signature that arguments are tried on, by which a refusal names its parameter. */
export interface Trial {
  signature: Signature;
}

/** The same, with the arguments. */
export interface Attempt extends Trial {
  args: Arguments;
}

/** Arguments on their way into a body. */
export interface Binding extends Attempt {
  /** The positional arguments, out of their containers. They are read once, as each read of a proxy is a fetch. */
  values: readonly unknown[];
  /** How many positional arguments have been taken. */
  taken: number;
  /** The body's arguments so far. */
  bound: unknown[];
  dispatcher?: () => unknown;
}

/** A value as a type check reports it. An object's description names its class already. */
export function withType(value: unknown): string {
  const isSelfEvident =
    value === undefined || (typeof value === 'object' && !kindOf(value)) || !definite(value);
  return isSelfEvident || typeof value === 'function'
    ? brief(value)
    : `${typeOf(value).name} ${brief(value)}`;
}
