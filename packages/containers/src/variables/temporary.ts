import { defined } from '../compare/truth';
import { invalidArgument } from '../core/errors';
import { kindOf } from '../core/kinds';
import type { RakuValue } from '../core/raku-value';

/** Notes the contents of `target`, and returns a function that brings them back. */
export function checkpointOf(target: unknown): () => void {
  const value = kindOf(target) ? (target as RakuValue) : undefined;
  if (value?.checkpoint && ((value as { assignable?(): boolean }).assignable?.() ?? true))
    return value.checkpoint();
  if (Array.isArray(target)) {
    const saved: unknown[] = target.slice();
    return () => (Object.assign(target, saved).length = saved.length);
  }
  if (!(target instanceof Map))
    throw invalidArgument('What is to be restored', 'an assignable container, an array or a hash', target);
  const saved = [...(target as Map<unknown, unknown>)];
  return () => {
    target.clear();
    for (const [key, held] of saved) target.set(key, held);
  };
}

function restoring<R>(target: object, body: () => R, keep: (result: unknown) => boolean): R {
  const restore = checkpointOf(target);
  const succeed = <V>(result: V): V => {
    if (!keep(result)) restore();
    return result;
  };
  const abandon = (error: unknown): never => {
    restore();
    throw error;
  };
  let result;
  try {
    result = body();
  } catch (error) {
    return abandon(error);
  }
  return result instanceof Promise ? (result.then(succeed, abandon) as R) : succeed(result);
}

/**
 * Raku's `temp`: runs `body`, then gives a container, array or hash its old contents back. It waits for an async body.
 * @example
 * const level = scalar(1);
 * [withTemp(level, () => ++level.value), level.value]; // => (2 1)
 */
export function withTemp<R>(target: object, body: () => R): R {
  return restoring(target, body, () => false);
}

/**
 * Raku's `let`: keeps the changes that `body` makes to `target` only if it returns something defined.
 * @example
 * const balance = scalar(10);
 * withLet(balance, () => ((balance.value -= 25) < 0 ? fail('overdrawn') : true));
 * balance.value; // => 10
 */
export function withLet<R>(target: object, body: () => R): R {
  return restoring(target, body, defined);
}
