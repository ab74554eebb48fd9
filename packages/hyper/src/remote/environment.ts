// A process's environment is full of secrets, so only what a callback asks for leaves the machine.
import type { ProcessState } from '../threads/process-state';
import type { Node } from '../closures';

const reveals = (text: string | undefined, hidden: readonly string[]): boolean =>
  hidden.some((secret) => text?.includes(secret));

export function without(env: NodeJS.ProcessEnv, hidden: readonly string[]): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([, value]) => !reveals(value, hidden)));
}

/** The words of the texts that mention `env`, and the strings that captured functions name. */
export function namesIn(texts: readonly string[], nodes: readonly Node[]): Set<unknown> {
  const readsEnvironment = (text: string): boolean => /\benv\b/.test(text);
  return new Set<unknown>([
    ...texts.filter(readsEnvironment).flatMap((text) => text.match(/\w{2,}/g) ?? []),
    ...nodes.flatMap((node) => (node.type === 'function' && readsEnvironment(node.code) ? node.parts : [])),
  ]);
}

/** With only the variables that are among `names`, and nothing that holds one of the `hidden` texts. */
export function toShare(state: ProcessState, names: Set<unknown>, hidden: readonly string[]): ProcessState {
  const named = Object.entries(without(state.env, hidden)).filter(([name]) => names.has(name));
  const shown = (args: string[]): string[] => args.map((arg) => (reveals(arg, hidden) ? '[hidden]' : arg));
  return {
    ...state,
    env: Object.fromEntries(named),
    argv: shown(state.argv),
    execArgv: shown(state.execArgv),
  };
}
