import { createRequire } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { invalidArgument } from '@rakuish/containers/internal';

export const TASK: unique symbol = Symbol.for('rakuish.task');

export interface TaskAddress {
  url: string;
  name: string;
}

function urlOf(module: string | URL): string {
  if (module instanceof URL || /^(file|data|node):/.test(module)) return String(module);
  const isPath = isAbsolute(module) || module.startsWith('.');
  return pathToFileURL(isPath ? resolve(module) : createRequire(join(process.cwd(), 'task')).resolve(module))
    .href;
}

export function exportOf(module: unknown, { url, name }: TaskAddress): (...values: unknown[]) => unknown {
  const members = module as Record<string, unknown> & { default?: Record<string, unknown> };
  // CommonJS exports may show only as members of the default export, or be the default themselves.
  const found = members[name] ?? members.default?.[name] ?? (name === 'default' ? module : undefined);
  if (typeof found !== 'function') throw invalidArgument(`The export ${name} of ${url}`, 'a function', found);
  return found as (...values: unknown[]) => unknown;
}

/**
 * A callback that each worker imports for itself. It needs no inspector, may import anything, and may keep state
 * for its thread. A relative path or a package name is resolved from the working directory.
 * @example
 * hyper(['/a/b.txt']).map(task<string, string>('node:path', 'basename')).toArray(); // => (b.txt)
 */
export function task<In = unknown, Out = unknown>(
  moduleUrl: string | URL,
  exportName = 'default',
): (value: In) => Out {
  if (typeof moduleUrl !== 'string' && !(moduleUrl instanceof URL))
    throw invalidArgument("A task's module", 'a URL or a path', moduleUrl);
  const address: TaskAddress = { url: urlOf(moduleUrl), name: exportName };
  let loaded: ((value: In) => unknown) | undefined;
  // Called directly, as in a serial pipeline, it loads the module here.
  const direct = (value: In): Out => {
    const specifier = address.url.startsWith('file:') ? fileURLToPath(address.url) : address.url;
    loaded ??= exportOf(createRequire(process.execPath)(specifier), address);
    return loaded(value) as Out;
  };
  return Object.assign(direct, { [TASK]: address });
}
