// A path means nothing on another machine, so a file travels as its place in a package or in the project.
import { createHash } from 'node:crypto';
import { dirname, isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { RakuError } from '@rakuish/containers';
import { packageAt } from '../modules/package-at';
import { fs } from '../realm';
import { propertyOf } from '../reflection';
import type { Reply } from '../threads/protocol';
import type { ModuleLink, Node, Packed } from '../closures';

interface Installed {
  name: string;
  version: string;
  /** Its folder, from the first `node_modules` on. */
  folder: string;
}

export interface Place {
  /** From its package's folder, or else from the working directory. */
  path: string;
  installed?: Installed;
  /** For a file of the project, which may be on a shared disk. */
  absolute?: string;
}

/** What a module that a worker loads for itself must find there: a version of a package, or the same text in a file. */
export type Expectation =
  Installed | { from: Place; name: string; version: string } | { file: Place; digest: string };

const withSlashes = (path: string): string => path.split(sep).join(posix.sep);

function versionIn(folder: string): string | undefined {
  try {
    return String(propertyOf(JSON.parse(fs().readFileSync(join(folder, 'package.json'), 'utf8')), 'version'));
  } catch {
    return undefined;
  }
}

/** The folder that Node would find the package in, from `folder`. */
export function findPackage(name: string, folder: string): { root: string; version: string } | undefined {
  const root = join(folder, 'node_modules', name);
  const version = versionIn(root);
  if (version !== undefined) return { root: fs().realpathSync(root), version };
  return dirname(folder) === folder ? undefined : findPackage(name, dirname(folder));
}

/** Line ends do not count, as a checkout may change them. */
export const digestOf = (text: string): string =>
  createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex');

export function placeOf(file: string): Place {
  const [name, root] = packageAt(file) ?? [];
  const version = root && versionIn(root);
  if (!name || !root || !version) return { path: withSlashes(relative(process.cwd(), file)), absolute: file };
  const folder = withSlashes(root).replace(/^.*?node_modules\//, '');
  return { path: withSlashes(relative(root, file)), installed: { name, version, folder } };
}

const mismatch = (problem: string): RakuError =>
  new RakuError(
    'X::Cluster::Module',
    `${problem}. Start each worker in a copy of the project, with the same packages installed`,
  );

const missing = (what: string): RakuError => mismatch(`A worker cannot find ${what} from ${process.cwd()}`);

const otherVersion = (name: string, wanted: string, found: string): RakuError =>
  mismatch(`The caller has ${name} ${wanted}, but a worker has ${found}`);

/** The package's folder here, or else the error to give if it is needed. */
function rootOf({ name, version, folder }: Installed): string | RakuError {
  // It may be another package's dependency, which the project itself does not see.
  const found = [findPackage(folder, process.cwd()), findPackage(name, process.cwd())];
  const same = found.find((each) => each?.version === version);
  if (same) return same.root;
  const other = found.find((each) => each);
  return other ? otherVersion(name, version, other.version) : missing(`the package ${name} ${version}`);
}

/** A file that is not needed yet may be missing. Whatever is then loaded from beside it fails, with its name. */
function fileAt({ path, installed, absolute }: Place, isNeeded: boolean): string {
  if (installed) {
    const root = rootOf(installed);
    if (typeof root === 'string') return join(root, path);
    if (isNeeded) throw root;
    return resolve('node_modules', `${installed.name}@${installed.version}`, path);
  }
  const here = resolve(path);
  if (!isNeeded) return here;
  const found = [here, absolute].find((file) => file && fs().existsSync(file));
  if (!found) throw missing(`the module ${path}`);
  return found;
}

/** A name for some code on this machine, and when its file was last changed. */
export type Edition = [code: string, changedAt: number];

const changeOf = (file: string): number => fs().statSync(file).ctimeMs;

/** An install writes the manifest anew, even if the version stays. */
const installOf = (root: string): number => changeOf(join(root, 'package.json'));

/** What a thread would load now. It throws if that is not what the caller expects. */
export function editionOf(expected: Expectation): Edition | undefined {
  if ('folder' in expected) {
    const root = rootOf(expected);
    if (typeof root !== 'string') throw root;
    return [expected.folder, installOf(root)];
  }
  if ('digest' in expected) {
    const file = fileAt(expected.file, true);
    if (digestOf(fs().readFileSync(file, 'utf8')) === expected.digest) return [file, changeOf(file)];
    throw mismatch(`A worker has another version of ${expected.file.path} than the caller`);
  }
  // One that is missing may be optional. If not, loading it fails, with its name.
  const folder = dirname(fileAt(expected.from, false));
  const found = findPackage(expected.name, folder);
  if (found && found.version !== expected.version)
    throw otherVersion(expected.name, expected.version, found.version);
  return found && [`${expected.name} from ${folder}`, installOf(found.root)];
}

type Move = (file: string, isNeeded: boolean) => string;

function moved(node: Node, move: Move): Node {
  const link = (module: ModuleLink): ModuleLink => ({ ...module, file: move(module.file, false) });
  switch (node.type) {
    case 'known': {
      const [root, file, ...keys] = node.address;
      if (root !== 'package' || typeof file !== 'string') return node;
      return {
        ...node,
        address: [root, move(file, true), ...keys],
        after: node.after?.map((each) => move(each, true)),
      };
    }
    case 'function':
      return node.module ? { ...node, module: link(node.module) } : node;
    case 'require':
      return { ...node, module: link(node.module) };
    case 'modules':
      return { ...node, loaded: node.loaded.map(([file, module]) => [move(file, false), module]) };
    case 'task':
    case 'import':
      return { ...node, url: move(node.url, true) };
    default:
      return node;
  }
}

/** Stands for a file in a node that is on its way. */
const PLACE = 'place:';

/** `move`, once for each file. */
function remembering(move: Move): Move {
  const known = new Map<string, string>();
  return (file, isNeeded) => {
    const key = `${isNeeded} ${file}`;
    const result = known.get(key) ?? move(file, isNeeded);
    known.set(key, result);
    return result;
  };
}

/** The nodes with places for their files. */
export function leaving(nodes: readonly Node[]): Node[] {
  const move = remembering((file) => {
    const isUrl = file.startsWith('file:');
    if (!isUrl && !isAbsolute(file)) return file;
    return PLACE + JSON.stringify({ ...placeOf(isUrl ? fileURLToPath(file) : file), isUrl });
  });
  return nodes.map((node) => moved(node, move));
}

/** The reverse, with this machine's files. It throws if one that is needed is not here, and adds its package to `expected`. */
export function arriving(nodes: readonly Node[], expected: Expectation[] = []): Node[] {
  const move = remembering((text, isNeeded) => {
    if (!text.startsWith(PLACE)) return text;
    // `leaving` wrote it.
    const place = JSON.parse(text.slice(PLACE.length)) as Place & { isUrl: boolean };
    const file = fileAt(place, isNeeded);
    if (isNeeded && place.installed) expected.push(place.installed);
    return place.isUrl ? pathToFileURL(file).href : file;
  });
  return nodes.map((node) => moved(node, move));
}

export const withNodes = (packed: Packed, move: typeof leaving): Packed =>
  'nodes' in packed ? { ...packed, nodes: move(packed.nodes) } : packed;

/** A reply with the files in its results and its error moved. */
export const withFiles = ({ values, error, ...rest }: Reply, move: typeof leaving): Reply => ({
  ...rest,
  values: values && withNodes(values, move),
  error: error && withNodes(error, move),
});
