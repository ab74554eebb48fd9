// Loading modules from a worker, as the captured code's own module would.
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expectFunction } from '../../invariants';
import { loadedModules, nodeModule, requireFrom } from '../../modules/require';
import { isAddon } from '../packages/exports';

type Import = (specifier: unknown, options?: unknown) => unknown;

const IMPORTER = `module.exports = function importFromHere(specifier, options) {
  return import(specifier, options);
};`;

const importers = new Map<string, Import>();

/** Node resolves an `import()` from the file that its code was compiled as. `vm`'s way to say so prints a warning. */
function importerFor(file: string): Import {
  let importer = importers.get(file);
  if (!importer) {
    // Node has this method, and leaves it out of its types.
    const module = new (nodeModule())(file) as NodeJS.Module & {
      _compile(code: string, file: string, format: string): void;
    };
    module._compile(IMPORTER, file, 'commonjs');
    importer = expectFunction(module.exports);
    importers.set(file, importer);
  }
  return importer;
}

/** `loaded` has the modules that were captured. */
export function importFrom(file: string, loaded: Map<unknown, unknown>): Import {
  return (specifier, options) =>
    loaded.has(specifier) ? Promise.resolve(loaded.get(specifier)) : importerFor(file)(specifier, options);
}

export function requireAs(file: string, loaded: Map<unknown, unknown>): NodeJS.Require {
  const require = requireFrom(file);
  const captured = (specifier: string): unknown =>
    loaded.has(specifier) ? loaded.get(specifier) : require(specifier);
  return Object.assign(captured, require);
}

export function metaOf(file: string, resolve: (specifier: string) => string): object {
  return { url: pathToFileURL(file).href, filename: file, dirname: dirname(file), resolve };
}

/** A run's own entries in `require`'s cache: the captured modules, and those that have been loaded on top of them. */
export class ModuleOverlay {
  private readonly entries = new Map<string, NodeJS.Module | undefined>();

  add(file: string, exports: unknown): void {
    this.entries.set(
      file,
      Object.assign(new (nodeModule())(file), { filename: file, exports, loaded: true }),
    );
  }

  /** Gives a function that puts the thread's own cache back. */
  apply(): () => void {
    if (!this.entries.size) return () => {};
    const cache = loadedModules();
    const own = { ...cache };
    Object.assign(cache, Object.fromEntries(this.entries));
    return () => {
      // An addon cannot be loaded twice.
      for (const file of Object.keys(cache).filter((each) => cache[each] !== own[each] && !isAddon(each))) {
        this.entries.set(file, cache[file]);
        if (own[file]) cache[file] = own[file];
        else delete cache[file];
      }
    };
  }
}
