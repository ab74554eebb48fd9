import { type } from '@rakuish/containers';
import { invalidArgument } from '@rakuish/containers/internal';
import { Signature } from '../parameters/signature';
import type { BodyArguments, CallArguments, ParameterSpec } from '../typing/parameters';
import type { Sub, SubOptions } from '../typing/routines';
import { Core, type Entry } from './core';
import { routineFor } from './routine';

/**
 * A function that checks its arguments against `parameters`, and passes their values, and `this`, to `body`.
 * @example
 * const repeat = sub([Str, UInt], (text, times) => text.repeat(times), { name: 'repeat' });
 * repeat('ab', 2); // => abab
 * repeat('ab', -1); // throws X::TypeCheck::Binding::Parameter
 */
export function sub<const P extends readonly ParameterSpec[], R, This = unknown>(
  parameters: P,
  body: (this: This, ...args: BodyArguments<P>) => R,
  options?: SubOptions,
): NoInfer<Sub<CallArguments<P>, R>>;
export function sub(parameters: Signature, body: (...args: never[]) => unknown, options?: SubOptions): Sub;
export function sub(
  parameters: readonly ParameterSpec[] | Signature,
  body: unknown,
  options: SubOptions = {},
): unknown {
  if (typeof body !== 'function') throw invalidArgument('The body of a sub', 'a function', body);
  const signature = parameters instanceof Signature ? parameters : new Signature(parameters);
  return routineFor(
    new Core(signature, { ...options, returns: options.returns && type(options.returns) }, body as Entry),
  );
}
