import { Refusal, REMEDIES } from '../../errors';
import { UNINITIALISED } from '../inspect/scopes';
import { isRequire } from '../../modules/require';
import { importBehind, type Imported } from '../packages/imports-of';
import { originOf } from '../packages/origin';
import { isObject, prototypeOf, slotOf, sourceOf, type AnyFunction } from '../../reflection';
import { analyse } from '../source/analyse';
import type { Variable } from '../source/free-variables';
import type { Usage } from '../source/usage';
import { codeOf } from '../source/worker-code';
import { isStandardGlobal } from '../transfer/intrinsics';
import { step, type Path } from '../transfer/path';
import { OUTER_THIS, type FunctionNode, type Ref } from '../transfer/wire';
import { isStateless, type CopiedFunction } from './copied-function';
import { constantIn } from './frames';
import { addSurfaces } from './function-surface';
import type { SnapshotParts } from './snapshot-parts';
import { surroundingsOf, type FoundVariable } from './variables';

const sloppiness = new WeakMap<object, boolean>();

/** Only a sloppy `function` lets its caller be asked for. */
function isSloppy(fn: AnyFunction): boolean {
  if (!sloppiness.has(fn)) {
    try {
      sloppiness.set(fn, fn.caller !== undefined);
    } catch {
      sloppiness.set(fn, false);
    }
  }
  return sloppiness.get(fn) ?? false;
}

/** Describes functions as their source, with the values of what they name. */
export class FunctionEncoder {
  constructor(private readonly whole: SnapshotParts) {}

  describe(fn: AnyFunction, id: number, path: Path): FunctionNode {
    const { encoder, patches, copied, meter, review } = this.whole;
    const { length } = sourceOf(fn);
    const isLong = meter.isLong(length);
    if (isLong) meter.noteFunction(fn, length, undefined);
    const analysis = analyse(fn);
    if (analysis.usesSuper)
      throw new Refusal(
        'it uses super, which works only in the class or object that it was written in',
        'Call the inherited method by its name, or use the whole instance in the callback',
      );
    const { script, found } = surroundingsOf(fn, analysis, this.whole.reader);
    if (script?.url.startsWith('node:'))
      throw new Refusal('it is a function that Node has made for this thread');
    // A capture that is too costly is best given up before it has followed any of them.
    for (const [name, { usage }] of this.whole.loading.hasSetUp ? [] : analysis.free)
      meter.noteHeld(found.get(name)?.value, usage);
    patches.noteKeys(analysis.keys);
    const record: CopiedFunction = { fn, analysis, script, values: new Map(), locals: [] };
    // Asking whose it is would start the debugger for the plainest of callbacks.
    const matters = !isStateless(record);
    if (matters && !isLong) meter.noteFunction(fn, length, script);
    const isStrict = analysis.isStrict && !(analysis.form === 'function' && isSloppy(fn));
    const node: FunctionNode = {
      type: 'function',
      code: codeOf(analysis, []),
      isStrict,
      names: [],
      parts: [],
    };
    if (analysis.form === 'arrow' && analysis.thisUses.length) {
      node.names.push(OUTER_THIS);
      node.parts.push(this.referToThis(record, path));
    }
    this.addVariables(node, record, found, id, path);
    if (analysis.imports.size || analysis.usesImportMeta)
      node.module = this.whole.linker.linkImports(record, path);
    if (analysis.form === 'class') node.isClass = true;
    if (analysis.extendsParent) node.parent = encoder.refer(prototypeOf(fn), step(path, fn));
    addSurfaces(node, record, path, encoder);
    copied.set(id, record);
    if (matters) review.note(record, path);
    return node;
  }

  private addVariables(
    node: FunctionNode,
    record: CopiedFunction,
    found: Map<string, FoundVariable>,
    id: number,
    path: Path,
  ): void {
    const { fn, analysis, script } = record;
    const isDirect = !path.parent && path.isDirect;
    const cellNames: string[] = [];
    record.cells = cellNames;
    for (const [name, variable] of analysis.free) {
      const source =
        found.get(name) ??
        this.globalNamed(name, variable, { label: name, parent: path, holder: fn, isVariable: true });
      if (!source) continue;
      const { value, scope } = source;
      const at = { label: name, parent: path, holder: fn, isVariable: true, isDirect };
      const ref = this.referToVariable(record, value, variable.usage, at);
      const index = node.names.length;
      node.names.push(name);
      node.parts.push(ref);
      record.values.set(name, value);
      if (variable.isEager) {
        node.eagerNames ??= [];
        node.eagerNames.push(name);
      }
      if (source.isConstant) continue;
      const useCell = (cell: Ref): void => {
        node.parts[index] = cell;
        cellNames.push(name);
        node.code = codeOf(analysis, cellNames.sort());
      };
      const isLocal = !!scope && !this.whole.reader.isModuleLevel(scope);
      if (isLocal) record.locals.push(value);
      const { isWritten } = variable;
      this.whole.cells.add({
        holder: fn,
        name,
        value,
        isWritten,
        scope,
        script,
        isLocal,
        id,
        path: at,
        ref,
        useCell,
      });
    }
  }

  private referToThis({ fn, analysis, values, locals }: CopiedFunction, path: Path): Ref {
    const self = constantIn(fn, 'this');
    values.set('this', self);
    locals.push(self);
    // Compiled async functions pass `this` along without using it, so it is refused only on use.
    return this.whole.members.referAsUsed(self, analysis.thisUsage, {
      label: 'this',
      parent: path,
      holder: fn,
      isVariable: true,
    });
  }

  /** A worker has its own built-ins, but not what the program has put on the global object. */
  private globalNamed(
    name: string,
    { usage, isWritten, isEager }: Variable,
    path: Path,
  ): FoundVariable | undefined {
    const { patches } = this.whole;
    if (!(name in globalThis)) {
      if (isEager)
        throw new Refusal(
          `it is a class whose computed key uses ${name}, whose value can no longer be read`,
          REMEDIES.task,
        );
      return isWritten ? { value: undefined } : undefined;
    }
    const isOurs =
      !isStandardGlobal(name) ||
      isWritten ||
      name === 'globalThis' ||
      name === 'global' ||
      patches.isReplacedGlobal(name);
    if (isOurs) return { value: Reflect.get(globalThis, name) };
    this.whole.reach.noteAddress(['global', name], path);
    const value: unknown = name === 'process' ? process : slotOf(globalThis, name)?.value;
    if (isObject(value)) patches.noteUse(value, usage);
    return undefined;
  }

  private importSetUp({ fn, script }: CopiedFunction, name: PropertyKey): Imported | undefined {
    const { loading } = this.whole;
    if (!loading.hasSetUp || originOf(fn, script).kind !== 'user') return undefined;
    const imported = importBehind(fn, String(name), script);
    return loading.isSetUp(imported?.owner) ? imported : undefined;
  }

  private referToVariable(user: CopiedFunction, value: unknown, usage: Usage, path: Path): Ref {
    const { encoder, members, patches } = this.whole;
    if (value === UNINITIALISED) return undefined;
    const imported = isObject(value) ? this.importSetUp(user, path.label) : undefined;
    if (imported) {
      this.whole.reach.noteUnseenCode();
      return encoder.refTo(
        encoder.add(undefined, path, () => ({ type: 'import', url: imported.url, name: imported.name })),
      );
    }
    if (isRequire(value))
      return encoder.refTo(
        encoder.add(undefined, path, () => this.whole.linker.describeRequire(value, path, usage, user)),
      );
    if (value === globalThis && usage.isOpenEnded && originOf(user.fn, user.script).kind === 'user')
      patches.noteGlobals((key) => typeof key === 'string' && !!slotOf(globalThis, key)?.enumerable);
    return members.referAsUsed(value, usage, path);
  }
}
