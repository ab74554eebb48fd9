// eslint-disable-next-line @typescript-eslint/triple-slash-reference
/// <reference path="../bundled.d.ts" />
import type * as Resolver from './resolver';
import loadResolver from './resolver?lazy';
import { pathToFileURL } from 'node:url';

function conditions(): Set<string> {
  const flags = [...process.execArgv, process.env.NODE_OPTIONS ?? ''].join(' ');
  const given = Array.from(
    flags.matchAll(/(?:^| )(?:-C|--conditions)[= ]+"?([^ "]+)/g),
    ([, name = '']) => name,
  );
  return new Set(['node', 'import', 'module-sync', 'node-addons', ...given]);
}

/** The URL that `import(specifier)` in `file` would load. Throws Node's error if there is none. */
export function resolveImport(specifier: string, file: string): string {
  return loadResolver<typeof Resolver>().moduleResolve(specifier, pathToFileURL(file), conditions(), false)
    .href;
}
