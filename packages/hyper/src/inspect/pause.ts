// What a function's scopes do not show, its frame does: an arrow's `this`, for one. So the function is called, paused
// before its first step, and ended there. None of its code runs.
import type { Debugger } from 'node:inspector';
import { hostGlobal } from '../realm';
import type { AnyFunction } from '../values';
import { inspecting, inspector } from './inspector';

/** Gives the value of an expression in the paused frame, or throws. */
export type Evaluate = (expression: string) => unknown;

/** The frame may be in another context than the inspector's mailbox, so values leave it through its global object. */
const KEY = 'rakuish.frame';
const MOST_ARGUMENTS = 32;

/** An argument that any pattern can take apart, and that sets off no default. */
const anything: object = new Proxy(
  {},
  { get: (_, key) => (key === Symbol.iterator ? () => allArguments().values() : anything) },
);
const allArguments = (): object[] => Array<object>(MOST_ARGUMENTS).fill(anything);

function evaluateIn(callFrameId: string, expression: string): unknown {
  const params = {
    callFrameId,
    expression: `void (globalThis['${KEY}'] = (${expression}))`,
    objectGroup: 'rakuish',
    silent: true,
  };
  const { exceptionDetails } = inspector().ask<Debugger.EvaluateOnCallFrameReturnType>(
    'Debugger.evaluateOnCallFrame',
    params,
  );
  if (exceptionDetails) throw new Error(exceptionDetails.exception?.description?.split('\n')[0]);
  const holder = Object.hasOwn(globalThis, KEY) ? globalThis : hostGlobal();
  const value: unknown = Reflect.get(holder, KEY);
  Reflect.deleteProperty(holder, KEY);
  return value;
}

function pause<R>(
  fn: AnyFunction,
  given: unknown[],
  action: (evaluate: Evaluate) => R,
): { result: R } | undefined {
  const session = inspector();
  const { onPause } = session;
  let outcome: { result: R } | { error: unknown } | undefined;
  session.startDebugger();
  const params = { objectId: session.idOf(fn) };
  const { breakpointId } = session.ask<Debugger.SetBreakpointReturnType>(
    'Debugger.setBreakpointOnFunctionCall',
    params,
  );
  session.onPause = ({ callFrames: [frame] }) => {
    try {
      outcome = { result: action((expression) => evaluateIn(frame?.callFrameId ?? '', expression)) };
    } catch (error) {
      outcome = { error };
    }
    session.ask('Debugger.resume', { terminateOnResume: true });
  };
  // A generator starts only when it is asked for a value.
  Reflect.set(hostGlobal(), `${KEY}.call`, () => (fn(...given) as Iterator<unknown>).next());
  try {
    // Only `Runtime.evaluate` keeps the termination from going on to end this thread.
    session.ask('Runtime.evaluate', { expression: `globalThis['${KEY}.call']()`, objectGroup: 'rakuish' });
  } catch {
    // It reports the termination as an error.
  } finally {
    Reflect.deleteProperty(hostGlobal(), `${KEY}.call`);
    session.onPause = onPause;
    session.ask('Debugger.removeBreakpoint', { breakpointId });
  }
  if (outcome && 'error' in outcome) throw outcome.error;
  return outcome;
}

let isProven: boolean | undefined;

/** Tried on a function of this library's own first, where it does no harm if the engine lets the body run. */
function worksHere(): boolean {
  let hasRun = false;
  const paused = pause(
    () => (hasRun = true),
    [],
    () => true,
  );
  return !!paused && !hasRun;
}

/** Runs `action` in the frame of `fn`. Gives nothing if it could not be paused. */
export function inFrameOf<R>(
  fn: AnyFunction,
  action: (evaluate: Evaluate) => R,
  given = allArguments() as unknown[],
): { result: R } | undefined {
  return inspecting(() => {
    isProven ??= worksHere();
    return isProven ? pause(fn, given, action) : undefined;
  });
}
