// A process's environment is full of secrets, so only what a callback asks for leaves the machine.
import type { ProcessState } from '../threads/process-state';
import type { Node } from '../transfer/wire';

const reveals = (text: string | undefined, hidden: readonly string[]): boolean =>
  hidden.some((secret) => text?.includes(secret));

export function without(env: NodeJS.ProcessEnv, hidden: readonly string[]): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([, value]) => !reveals(value, hidden)));
}

/** The words and the strings of the functions that mention `env`. */
function namesIn(nodes: readonly Node[]): Set<unknown> {
  const readers = nodes.flatMap((node) =>
    node.type === 'function' && /\benv\b/.test(node.code) ? [node] : [],
  );
  return new Set(readers.flatMap(({ code, parts }) => [...(code.match(/\w{2,}/g) ?? []), ...parts]));
}

/** With the variables that the code names, and nothing that holds one of the `hidden` texts. */
export function toShare(
  state: ProcessState,
  nodes: readonly Node[],
  hidden: readonly string[],
): ProcessState {
  const names = namesIn(nodes);
  const named = Object.entries(without(state.env, hidden)).filter(([name]) => names.has(name));
  const shown = (args: string[]): string[] => args.map((arg) => (reveals(arg, hidden) ? '[hidden]' : arg));
  return {
    ...state,
    env: Object.fromEntries(named),
    argv: shown(state.argv),
    execArgv: shown(state.execArgv),
  };
}
