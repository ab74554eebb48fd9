// A module that captured code loads, and that the calling thread has loaded already, is captured as that thread has it.
import { dirname, join } from 'node:path';
import { moduleFiles } from '../inspect/scripts';
import { fileOf } from '../../modules/callers';
import { loadedModules, nodeModule, requireFile } from '../../modules/require';
import { resolveImport } from '../../modules/resolve';
import { isSandboxed } from '../../realm';
import { isObject, objectInheriting } from '../../reflection';

/** `unloaded` is left to the worker, and `builtin` is Node's. */
export type Loaded = { module: unknown } | 'unloaded' | 'builtin';

/** A file that resolves names as `require` does. */
export function fileBehind(require: NodeJS.Require, script: string | undefined): string {
  const [folder = process.cwd()] = require.resolve.paths('./module') ?? [];
  return script && dirname(script) === folder ? script : join(folder, 'module.js');
}

export function required(require: NodeJS.Require, specifier: string): Loaded {
  if (nodeModule().isBuiltin(specifier)) return 'builtin';
  try {
    const module = require.cache[require.resolve(specifier)];
    return module ? { module: module.exports } : 'unloaded';
  } catch {
    return 'unloaded';
  }
}

/** What `import()` makes of a CommonJS module. */
function namespaceOf(exported: unknown): object {
  const named = isObject(exported) ? { ...exported } : {};
  return Object.assign(objectInheriting(null), named, { default: exported });
}

export function imported(specifier: string, from: string): Loaded {
  if (nodeModule().isBuiltin(specifier)) return 'builtin';
  try {
    const file = fileOf(resolveImport(specifier, from)) ?? '';
    if (isSandboxed()) return 'unloaded';
    if (moduleFiles().includes(file)) return { module: requireFile(file) };
    const module = loadedModules()[file];
    return module?.loaded && !file.endsWith('.json') ? { module: namespaceOf(module.exports) } : 'unloaded';
  } catch {
    // It does not exist, is still being evaluated, or has a top-level await.
    return 'unloaded';
  }
}
