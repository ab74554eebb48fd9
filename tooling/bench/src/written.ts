import { compileFunction } from 'node:vm';

let serial = 0;

/** A function as if it had been typed out at a place of its own, so that it shares no call site with another. */
export function written<F>(source: string, scope: Record<string, unknown> = {}): F {
  const make = compileFunction(`return ${source} // ${serial++}`, Object.keys(scope));
  // `make` returns the function in `source`, whose type the caller states.
  return (make as (...values: unknown[]) => F)(...Object.values(scope));
}
