import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The files that have called `hyper` or `race`. They are the user's program, wherever it is installed. */
export const callingFiles = new Set<string>();

/** For a program that runs the user's code from elsewhere: the project of `file` is the user's too. */
export function noteOwnFile(file: string): void {
  callingFiles.add(file);
}

/** The path behind a script's name, if it has one. */
export function fileOf(name: string): string | undefined {
  if (name.startsWith('file:')) return fileURLToPath(name);
  return isAbsolute(name) ? name : undefined;
}

type Callee = (...given: never[]) => unknown;

const firstName = (_: Error, sites: NodeJS.CallSite[]): unknown => sites[0]?.getFileName();

function scriptCalling(callee: Callee): string | undefined {
  const { stackTraceLimit } = Error;
  const preparer = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
  // `Reflect` does not throw where the built-ins are frozen.
  if (!Reflect.defineProperty(Error, 'prepareStackTrace', { value: firstName, configurable: true }))
    return undefined;
  try {
    const holder: { stack?: unknown } = {};
    Error.stackTraceLimit = 1;
    Error.captureStackTrace(holder, callee);
    return typeof holder.stack === 'string' ? holder.stack : undefined;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
    if (preparer) Object.defineProperty(Error, 'prepareStackTrace', preparer);
    else Reflect.deleteProperty(Error, 'prepareStackTrace');
  }
}

/** The file of the code that has called `callee`. */
export const fileCalling = (callee: Callee): string | undefined => fileOf(scriptCalling(callee) ?? '');

let lastScript: string | undefined;

export function noteCallerOf(callee: Callee): void {
  const script = scriptCalling(callee);
  const file = script !== lastScript && fileOf(script ?? '');
  if (file) callingFiles.add(file);
  lastScript = script;
}
