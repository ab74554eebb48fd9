import { type, type TypeLike } from '@rakuish/containers';
import { invalidArgument, isFunction } from '@rakuish/containers/internal';
import { RoutineState, type SubOptions } from '../dispatch/routine-state';
import { Signature } from '../parameters/signature';
import type { BodyArguments, CallArguments, ParameterSpec } from '../parameters/typing';
import { routineFor } from './routine';
import type { Returned, Sub } from './typing';

/**
 * A function that checks its arguments against `parameters`, and passes their values, and `this`, to `body`.
 * @example
 * const repeat = sub([Str, UInt], (text, times) => text.repeat(times), { name: 'repeat' });
 * repeat('ab', 2); // => abab
 * repeat('ab', -1); // throws X::TypeCheck::Binding::Parameter
 */
export function sub<
  const P extends readonly ParameterSpec[],
  R,
  This = unknown,
  Returns extends TypeLike = TypeLike,
>(
  parameters: P,
  body: (this: This, ...args: BodyArguments<P>) => R,
  options?: SubOptions<Returns>,
): NoInfer<Sub<CallArguments<P>, Returned<R, Returns>>>;
export function sub(parameters: Signature, body: (...args: never[]) => unknown, options?: SubOptions): Sub;
export function sub(
  parameters: readonly ParameterSpec[] | Signature,
  body: unknown,
  options: SubOptions = {},
): unknown {
  const signature = parameters instanceof Signature ? parameters : new Signature(parameters);
  if (!isFunction(body)) throw invalidArgument('The body of a sub', 'a function', body);
  return routineFor(
    new RoutineState(signature, { ...options, returns: options.returns && type(options.returns) }, body),
  );
}
