// The packages that the program's own code names, known by its text and without reading them.
import { fileOf } from '../../modules/callers';
import { nodeModule, requireFrom } from '../../modules/require';
import { resolveImport } from '../../modules/resolve';
import { offsetOf } from '../inspect/scopes';
import type { Script } from '../inspect/scripts';
import { declarationAt, MOST_PARSED } from '../source/outline';
import { originOfFile, type Package } from './origin';

export interface Imported {
  owner: Package;
  url: string;
  name?: string;
}

function packageOf(file: string | undefined): Package | undefined {
  const origin = file ? originOfFile(file) : undefined;
  return origin?.kind === 'package' ? origin : undefined;
}

/** What `import(specifier)` in `file` would load, if that is an installed package's. */
export function packageImported(specifier: string, file: string | undefined): Imported | undefined {
  if (!file || nodeModule().isBuiltin(specifier)) return undefined;
  try {
    const url = resolveImport(specifier, file);
    const owner = packageOf(fileOf(url));
    return owner && { owner, url };
  } catch {
    // A loader of the program's has found it, or nothing will.
    return undefined;
  }
}

export function packageRequired(specifier: string, file: string | undefined): Package | undefined {
  try {
    return file && !nodeModule().isBuiltin(specifier)
      ? packageOf(requireFrom(file).resolve(specifier))
      : undefined;
  } catch {
    return undefined;
  }
}

/** For a variable of `fn` that its module imports from a package. */
export function importBehind(fn: object, name: string, script: Script | undefined): Imported | undefined {
  const origin =
    script && script.length <= MOST_PARSED ? declarationAt(script, offsetOf(fn), name)?.origin : undefined;
  const imported = origin && packageImported(origin.specifier, script?.file);
  return imported && { ...imported, name: origin.name };
}
