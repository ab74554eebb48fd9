// How captured code loads modules in a worker.
import { dirname, join } from 'node:path';
import { Refusal, REMEDIES } from '../../errors';
import { placeOf } from '../inspect/scopes';
import { callingFiles } from '../../modules/callers';
import { loadedModules } from '../../modules/require';
import { packageImported, packageRequired } from '../packages/imports-of';
import { originOf, originOfFile, type Origin } from '../packages/origin';
import { isObject } from '../../reflection';
import type { Usage } from '../source/usage';
import { step, type Path } from '../transfer/path';
import type { ModuleLink, Node } from '../transfer/wire';
import type { CopiedFunction } from './copied-function';
import { fileBehind, imported, required, type Loaded } from './imports';
import type { SnapshotParts } from './snapshot-parts';

const LONGEST_NAME = 1024;

export class ModuleLinker {
  /** Whose code may load a module that this thread has not. */
  private readonly loaders = new Set<Origin>();
  private readonly offered = new Set<string>();

  constructor(private readonly whole: SnapshotParts) {}

  /** `usage` says which modules it is asked for. */
  describeRequire(require: NodeJS.Require, path: Path, usage?: Usage, user?: CopiedFunction): Node {
    const { loading } = this.whole;
    const link: ModuleLink = { file: fileBehind(require, user?.script?.file), loaded: [] };
    for (const [specifier, used] of usage?.literalCalls ?? [])
      this.link(
        link,
        specifier,
        loading.hasSetUp && loading.isSetUp(packageRequired(specifier, link.file))
          ? 'unloaded'
          : required(require, specifier),
        path,
        user,
        used,
      );
    if (!usage || usage.isOpenEnded) this.noteLoading(user);
    // A computed name is often one of the function's own variables.
    if (usage?.isOpenEnded && user) {
      for (const value of user.values.values()) {
        if (typeof value !== 'string' || value.length >= LONGEST_NAME) continue;
        const loaded = required(require, value);
        if (typeof loaded === 'object') this.link(link, value, loaded, path, user);
      }
    }
    const main = usage?.members.has('main')
      ? this.whole.encoder.refer(require.main, step(path, require, 'main'))
      : undefined;
    return { type: 'require', module: link, main };
  }

  /** A CommonJS `module`, without the links through which it leads to every other. */
  describeModule(module: NodeJS.Module, path: Path): Node {
    const { encoder } = this.whole;
    const properties = encoder.propertiesOf(
      module,
      ['id', 'path', 'filename', 'loaded', 'paths', 'exports'],
      path,
    );
    const add = (key: string, describe: () => Node): void => {
      const id = encoder.add(undefined, step(path, module, key), describe);
      properties.push([key, 0, encoder.refTo(id)]);
    };
    add('require', () => ({
      type: 'require',
      module: { file: module.filename ?? join(dirname(module.id), 'module.js'), loaded: [] },
    }));
    for (const key of module.id === '.' ? ['children'] : ['children', 'parent']) {
      add(key, () => {
        throw new Refusal('it leads to every other module', REMEDIES.copy);
      });
    }
    return { type: 'value', kind: 'object', properties };
  }

  linkImports(user: CopiedFunction, path: Path): ModuleLink {
    const { loading } = this.whole;
    const [fallback = join(process.cwd(), 'callback.js')] = callingFiles;
    const isUnread = originOf(user.fn, user.script).kind === 'unread';
    const file = isUnread ? undefined : (user.script ?? placeOf(user.fn)?.script)?.file;
    const link: ModuleLink = { file: file ?? fallback, loaded: [] };
    for (const specifier of user.analysis.imports) {
      const at = { label: `import('${specifier}')`, parent: path, holder: user.fn, isVariable: true };
      if (
        specifier === undefined ||
        (loading.hasSetUp && loading.isSetUp(packageImported(specifier, link.file)?.owner))
      )
        this.noteLoading(user);
      else this.link(link, specifier, imported(specifier, link.file), at, user);
    }
    return link;
  }

  /**
   * A module that a worker loads late, as a locale is, must find the copy of what it belongs to, by `require` or as a
   * global. Adds the nodes for that; false if there were none.
   */
  addNodes(isCopied: (value: object) => boolean): boolean {
    const { encoder, patches } = this.whole;
    if (!this.loaders.size) return false;
    patches.noteGlobals((_, value) => isObject(value) && isCopied(value));
    const isLoader = (origin: Origin): boolean =>
      [...this.loaders].some((loader) => loader === origin || loader.kind !== 'package');
    const found = Object.entries(loadedModules()).flatMap(([file, module]): [string, object][] => {
      const exported: unknown = module?.exports;
      return !this.offered.has(file) &&
        isObject(exported) &&
        isCopied(exported) &&
        isLoader(originOfFile(file))
        ? [[file, exported]]
        : [];
    });
    if (!found.length) return false;
    const path = { label: 'a module that the callback uses' };
    for (const [file] of found) this.offered.add(file);
    encoder.add(undefined, path, () => ({
      type: 'modules',
      loaded: found.map(([file, exported]) => [file, encoder.refer(exported, path)]),
    }));
    return true;
  }

  private link(
    link: ModuleLink,
    specifier: string,
    loaded: Loaded,
    path: Path,
    user?: CopiedFunction,
    usage?: Usage,
  ): void {
    const { encoder, members, reach } = this.whole;
    if (loaded === 'builtin') reach.noteAddress(['node', specifier.replace('node:', '')], path);
    else if (loaded === 'unloaded') this.noteLoading(user);
    else {
      const at = { ...path, isDirect: false };
      const ref = usage ? members.referAsUsed(loaded.module, usage, at) : encoder.refer(loaded.module, at);
      link.loaded.push([specifier, ref]);
    }
  }

  private noteLoading(user: CopiedFunction | undefined): void {
    const origin = user ? originOf(user.fn, user.script) : { kind: 'unread' as const };
    if (origin.kind === 'package') this.whole.loading.want(origin, 'loads');
    this.loaders.add(origin);
    this.whole.reach.noteUnseenCode();
  }
}
