// What `process` shows a callback, which a worker has its own of.
import { replaceEnvironment } from './environment';

export interface ProcessState {
  env: NodeJS.ProcessEnv;
  argv: string[];
  execArgv: string[];
  exitCode: typeof process.exitCode;
}

export function processState(): ProcessState {
  return {
    env: { ...process.env },
    argv: [...process.argv],
    execArgv: [...process.execArgv],
    exitCode: process.exitCode,
  };
}

let applied: ProcessState | undefined;

/** Runs take turns on a worker, so each batch asks for its run's. */
export function applyProcessState(state: ProcessState): void {
  process.exitCode = state.exitCode;
  if (state === applied) return;
  applied = state;
  replaceEnvironment(state.env);
  process.argv.splice(0, Infinity, ...state.argv);
  process.execArgv.splice(0, Infinity, ...state.execArgv);
}

/** The name of a variable that differs from the state's. */
export function changedVariable({ env }: ProcessState, names: string[]): string | undefined {
  return names.find((name) => process.env[name] !== env[name]);
}
