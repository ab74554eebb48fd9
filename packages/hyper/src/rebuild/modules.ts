// Loading modules from a worker, as the captured code's own module would.
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { nodeModule, requireFrom } from '../modules/require';

type Import = (specifier: unknown, options?: unknown) => Promise<unknown>;

const importers = new Map<string, Import>();

/** Node resolves an `import()` from the file that its code was compiled as. `vm`'s way to say so prints a warning. */
function importerFor(file: string): Import {
  let importer = importers.get(file);
  if (!importer) {
    const module = new (nodeModule())(file) as NodeJS.Module & {
      _compile(code: string, file: string, format: string): void;
    };
    module._compile('module.exports = (specifier, options) => import(specifier, options);', file, 'commonjs');
    importer = module.exports as Import;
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
