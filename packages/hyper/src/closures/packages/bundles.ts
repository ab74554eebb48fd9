// Which module each part of a bundle came from.
import type { SourceMap, SourceMapPayload } from 'node:module';
import { dirname, resolve } from 'node:path';
import type { Script } from '../inspect/scripts';
import { nodeModule } from '../../modules/require';
import { fs } from '../../realm';

export interface Bundle {
  /** The module's path, or nothing if the bundle does not say. */
  sourceAt(line: number, column: number): string | undefined;
  /** The name that stood there before minifying. */
  nameAt?(line: number, column: number): string | undefined;
}

/** The lines with which esbuild, Bun, Rolldown and webpack start a module. webpack's own code and numbered modules have no path. */
const HEADING =
  /^\s*(?:\/\/ ?(?:#region )?|;\/\/ (?:CONCATENATED MODULE: )?|\/\*\*\*\/ "|!\*\*\* )([^\s"]+\.[cm]?[jt]s(?:x|on)?)(?:$|"| \*\*\*!| \+ \d+ modules)|^\/\*{6}\/|^\/\*{3}\/ \d+/;

/** In a minified text, there is a line break once in more than this many characters. */
const MINIFIED_LINE = 200;

const isInstalled = (path: string | undefined): boolean => !!path?.includes('node_modules');

function mapTextOf({ file, sourceMapUrl, source }: Script): string | undefined {
  if (sourceMapUrl === 'data:') {
    const start = source.lastIndexOf('base64,') + 'base64,'.length;
    return Buffer.from(source.slice(start), 'base64').toString();
  }
  return (
    file &&
    fs().readFileSync(sourceMapUrl ? resolve(dirname(file), decodeURI(sourceMapUrl)) : `${file}.map`, 'utf8')
  );
}

function bySourceMap(script: Script): Bundle | undefined {
  try {
    // A file of another shape throws below, and so counts as no map.
    const payload = JSON.parse(mapTextOf(script) ?? '') as SourceMapPayload;
    const hasPackages = payload.sources.some(isInstalled);
    if (payload.sources.length < 2 && !hasPackages) return undefined;
    let map: SourceMap | undefined;
    const entryAt = (line: number, column: number): { originalSource?: string; name?: string } => {
      map ??= new (nodeModule().SourceMap)(payload);
      return map.findEntry(line, column);
    };
    return {
      sourceAt: (line, column) => (hasPackages ? entryAt(line, column).originalSource : ''),
      nameAt: (line, column) => entryAt(line, column).name,
    };
  } catch {
    return undefined;
  }
}

function byHeadings(lines: string[]): Bundle | undefined {
  const headings = lines.flatMap((text, line) => {
    const found = HEADING.exec(text);
    return found ? { line, path: found[1] } : [];
  });
  const paths = headings.flatMap(({ path }) => path ?? []);
  // A bundle ends with the program's own entry point, which tells it from a file with a stray comment.
  if (!paths.some(isInstalled) || isInstalled(paths.at(-1))) return undefined;
  return { sourceAt: (at) => headings.findLast(({ line }) => line <= at)?.path };
}

/** A text that is found in this module, and so in any bundle that has it. */
const OWN_TEXT = 'a bundle that includes @rakuish/hyper';

function examine(script: Script): Bundle | undefined {
  const { source } = script;
  const lines = source.split(/\r\n|[\n\r\u2028\u2029]/);
  const code = source.replace(/\n\/\/# sourceMappingURL=.*\s*$/, '');
  const looksBundled =
    code.includes(OWN_TEXT) ||
    code.includes('function __webpack_require__(') ||
    code.length > lines.length * MINIFIED_LINE;
  // Rollup marks nothing, but may leave a source map.
  const mapped = looksBundled || script.sourceMapUrl ? bySourceMap(script) : undefined;
  return mapped ?? byHeadings(lines) ?? (looksBundled ? { sourceAt: () => undefined } : undefined);
}

const bundles = new WeakMap<Script, Bundle | undefined>();

/** Nothing for a script that is one module. */
export function bundleOf(script: Script): Bundle | undefined {
  if (!bundles.has(script)) bundles.set(script, script.file ? examine(script) : undefined);
  return bundles.get(script);
}
