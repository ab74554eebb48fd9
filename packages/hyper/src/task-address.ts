import { invalidArgument } from '@rakuish/containers/internal';

export const TASK: unique symbol = Symbol.for('rakuish.task');

export interface TaskAddress {
  url: string;
  name: string;
}

export function exportOf(module: unknown, { url, name }: TaskAddress): (...values: unknown[]) => unknown {
  const members = module as Record<string, unknown> & { default?: Record<string, unknown> };
  // CommonJS exports may show only as members of the default export, or be the default themselves.
  const found = members[name] ?? members.default?.[name] ?? (name === 'default' ? module : undefined);
  if (typeof found !== 'function') throw invalidArgument(`The export ${name} of ${url}`, 'a function', found);
  return found as (...values: unknown[]) => unknown;
}
