// Whose code a function is.
import { dirname, join } from 'node:path';
import { NoInspector } from '../inspect/inspector';
import { placeOf } from '../inspect/scopes';
import type { Script } from '../inspect/scripts';
import { callingFiles } from '../../modules/callers';
import { packageAt } from '../../modules/package-at';
import { fs } from '../../realm';
import { propertyOf } from '../../reflection';
import { bundleOf } from './bundles';

export interface Package {
  kind: 'package';
  name: string;
  /** Its folder, if it is installed rather than bundled. */
  root?: string;
}

export type Origin =
  | Package
  /** `generated` is made by `new Function` or `eval`. `unread` is native, or out of the inspector's sight. */
  | { kind: 'user' | 'node' | 'generated' | 'unread' }
  /** It may be the user's or a package's, and `hint` says why. */
  | { kind: 'unknown'; hint: string };

const USER: Origin = { kind: 'user' };
/** This library's closures hold the user's data. */
const LIBRARY: Origin = { kind: 'user' };
const UNMARKED: Origin = {
  kind: 'unknown',
  hint: "This bundle does not say which of its code is a package's: build it with a source map",
};
const LINKED: Origin = {
  kind: 'unknown',
  hint: 'It belongs to a linked package, which may be part of the program: make that state in perThread(() => …) if each thread may keep its own',
};

const packages = new Map<string, Package>();

function packageNamed(name: string, root?: string): Origin {
  if (name.startsWith('@rakuish/')) return LIBRARY;
  const known = packages.get(root ?? name) ?? { kind: 'package', name, root };
  packages.set(root ?? name, known);
  return known;
}

interface Project {
  root: string;
  name: string;
}

const projects = new Map<string, Project | undefined>();

function nameIn(manifest: string): unknown {
  try {
    return fs().existsSync(manifest) && propertyOf(JSON.parse(fs().readFileSync(manifest, 'utf8')), 'name');
  } catch {
    return undefined;
  }
}

/** The nearest folder that has a package.json with a name. */
function projectAt(folder: string): Project | undefined {
  if (!projects.has(folder)) {
    const name = nameIn(join(folder, 'package.json'));
    const above = dirname(folder);
    if (typeof name === 'string') projects.set(folder, { root: folder, name });
    else projects.set(folder, above === folder ? undefined : projectAt(above));
  }
  return projects.get(folder);
}

const rootOf = (file: string): string | undefined => packageAt(file)?.[1] ?? projectAt(dirname(file))?.root;

let entryPoint: string[] | undefined;
let programRoots = { count: -1, roots: new Set<string | undefined>() };

/** The program is what was started, and whatever calls `hyper`. */
function isProgram(root: string | undefined): boolean {
  try {
    entryPoint ??= process.argv[1] ? [fs().realpathSync(process.argv[1])] : [];
  } catch {
    entryPoint = [];
  }
  if (programRoots.count !== callingFiles.size)
    programRoots = { count: callingFiles.size, roots: new Set([...entryPoint, ...callingFiles].map(rootOf)) };
  return programRoots.roots.has(root);
}

const installations = new Map<string, ReturnType<typeof packageAt>>();

export function originOfFile(file: string): Origin {
  if (!installations.has(file)) installations.set(file, packageAt(file));
  const installed = installations.get(file);
  if (installed) return isProgram(installed[1]) ? USER : packageNamed(...installed);
  const project = projectAt(dirname(file));
  if (!project || isProgram(project.root) || !callingFiles.size) return USER;
  return project.name.startsWith('@rakuish/') ? LIBRARY : LINKED;
}

/** For a bundle, this is the origin of the whole. */
export function originOfScript({ url, file }: Script): Origin {
  if (file) return originOfFile(file);
  if (url.startsWith('node:')) return { kind: 'node' };
  // webpack's development builds evaluate each module under a name of its own.
  const named = packageAt(url);
  if (named) return packageNamed(named[0]);
  return url ? USER : { kind: 'generated' };
}

export const isLibrary = (script: Script): boolean => originOfScript(script) === LIBRARY;

/** `script` saves reading the function's place, unless that is in a bundle. */
export function originOf(fn: object, script?: Script): Origin {
  try {
    script ??= placeOf(fn)?.script;
    if (!script) return { kind: 'unread' };
    const whole = originOfScript(script);
    const bundle = whole === USER ? bundleOf(script) : undefined;
    const place = bundle && placeOf(fn);
    if (!bundle || !place) return whole;
    const source = bundle.sourceAt(place.line, place.column);
    if (source === undefined) return UNMARKED;
    const named = packageAt(source);
    return named ? packageNamed(named[0]) : USER;
  } catch (error) {
    if (error instanceof NoInspector) return { kind: 'unread' };
    throw error;
  }
}
