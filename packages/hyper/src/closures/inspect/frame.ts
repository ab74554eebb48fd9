// What a function's scopes do not show, its frame does: an arrow's `this`, for one. So the function is called with a
// breakpoint before its first step, whose condition reads the frame and ends the call. None of its code runs.
import type { Debugger } from 'node:inspector';
import { hostGlobal } from '../../realm';
import { isFunction, propertyOf, type AnyFunction } from '../../reflection';
import { anyArguments } from '../any-arguments';
import { inspecting, inspector } from './inspector';

/** The expression's value, or that it threw. */
export type Reading = { value: unknown } | 'threw';

/** The condition reaches this library through the frame's global object. */
const KEY = 'rakuish.frame';
const VISIT = `globalThis?.['${KEY}']`;

function visit(fn: AnyFunction, expression: string, given: unknown[]): Reading | undefined {
  const session = inspector();
  let reading: Reading | undefined;
  const visitor = {
    // A generator starts only when it is asked for a value.
    call(): void {
      const generator = fn(...given);
      const next = propertyOf(generator, 'next');
      if (isFunction(next)) next.call(generator);
    },
    /** It takes effect once the condition is done. */
    stop(): void {
      reading = 'threw';
      session.tell('Runtime.terminateExecution');
    },
    take(value: unknown): void {
      reading = { value };
    },
  };
  // In a context that has no visitor the condition holds, and the call is ended at the pause.
  // It has no block, since the debugger resolves a foreign `#private` name only at the top level.
  const condition = [`${VISIT}?.stop();`, `${VISIT}?.take(${expression});`, `${VISIT} === undefined;`].join(
    '\n',
  );
  const globals = [globalThis, hostGlobal()];
  session.startDebugger();
  const params = { objectId: session.idOf(fn), condition };
  const breakpoint = session.ask<Debugger.SetBreakpointReturnType>(
    'Debugger.setBreakpointOnFunctionCall',
    params,
  );
  for (const global of globals) Reflect.set(global, KEY, visitor);
  session.endsAtPause = true;
  try {
    // Only `Runtime.evaluate` keeps the termination from going on to end this thread.
    session.tell('Runtime.evaluate', { expression: `${VISIT}.call()`, objectGroup: 'rakuish', silent: true });
  } finally {
    session.endsAtPause = false;
    for (const global of globals) Reflect.deleteProperty(global, KEY);
    session.ask('Debugger.removeBreakpoint', breakpoint);
  }
  return reading;
}

let isProven: boolean | undefined;

/** Tried on a function of this library's own first, where it does no harm if the engine lets the body run. */
function worksHere(): boolean {
  let hasRun = false;
  const probe = (): void => {
    hasRun = true;
  };
  return !!visit(probe, 'true', []) && !hasRun;
}

/** Evaluates `expression` in the frame of `fn`. Gives nothing if that cannot be entered. */
export function evaluateIn(fn: AnyFunction, expression: string, given = anyArguments()): Reading | undefined {
  return inspecting(() => {
    isProven ??= worksHere();
    return isProven ? visit(fn, expression, given) : undefined;
  });
}
