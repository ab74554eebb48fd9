// Whose state a worker has changed. What a package changes of its own belongs to the thread; the user's must not change.
import { capturedWrite } from '../errors';
import { inspecting } from '../inspect/inspector';
import { originOf, originOfScript } from '../packages/origin';
import { bundleOf } from '../packages/bundles';
import { isRecentTime } from '../packages/compare';
import type { Usage } from '../source/usage';
import type { Path } from '../transfer/path';
import { refsOf, type Node, type Write } from '../transfer/wire';
import {
  classesOf,
  functionsOf,
  isFunction,
  isModule,
  isObject,
  prototypesOf,
  slotOf,
  sourceOf,
} from '../values';
import { blameFor, foreignCodeOf, foreignOwnerOf, textFor, type Foreign } from './blame';
import type { Copied } from './functions';
import type { Snapshot } from './snapshot';
import { signsOf } from './traits';

export interface Verdict {
  error: Error;
  /** If present, the write may be a package's own, but cannot be left to the thread: this says why. */
  doubt?: string;
}

const GENERATOR = 'It may be an id generator, of which two copies would give the same ids';

/** Istanbul's record of a file, which counts what has run and belongs to no one. */
const isCoverage = (value: object): boolean =>
  ['_coverageSchema', 'statementMap', 'hash'].every((key) => Object.hasOwn(value, key));

const isEmpty = (value: unknown): boolean => !value || (Array.isArray(value) && !value.length);

export class Ownership {
  private size = -1;
  /** The nodes that the user's code reaches without going through a package's. */
  private users = new Set<number>();
  /** The packages' objects that it holds. */
  private held = new Set<number>();
  /** What those hold in turn, where the user calls a method only for its effect, or has them as items. */
  private collecting = new Set<number>();
  private namedByPackages = new Set<number>();
  private hasUnknownCode = false;

  /** `steps` are the callbacks, and `isForEach` says that their results are dropped. */
  constructor(
    private readonly snapshot: Snapshot,
    private readonly steps: unknown[],
    private readonly isForEach: boolean,
  ) {}

  /** Whether a write could be doubtful, and so must be found before its batch is delivered. */
  mayDoubt(): boolean {
    const { copied, loading } = this.snapshot;
    const isSuspect = (each: Copied): boolean => {
      const { fn, script, analysis } = each;
      if (!script || this.isInline(each)) return false;
      const whole = originOfScript(script).kind;
      if (whole === 'user' && !bundleOf(script)) return false;
      const { kind } = whole === 'user' ? originOf(fn, script) : { kind: whole };
      return (
        kind === 'unknown' ||
        (kind === 'package' && (analysis.counters.length > 0 || signsOf(analysis).stampsInstance))
      );
    };
    return loading.pools.size > 0 || inspecting(() => [...copied.values()].some(isSuspect));
  }

  /** The environment variables that the user's code assigns to by name. */
  assignedVariables(): string[] {
    return [...this.snapshot.copied.values()].flatMap(({ fn, analysis, values }) => {
      const used = analysis.free.get('process')?.usage.members.get('env')?.members ?? [];
      const names = [...used].flatMap(([name, { isAssigned }]) => (isAssigned ? name : []));
      const isProcess = (values.get('process') ?? process) === process;
      return names.length && isProcess && inspecting(() => this.isOwnCode(fn)) ? names : [];
    });
  }

  /** Nothing if all the writes are the threads' own. */
  judge(writes: Write[]): Verdict | undefined {
    return inspecting(() => {
      if (this.size !== this.snapshot.nodes.length) this.survey();
      const verdicts = writes.flatMap((write) => this.verdictOn(write) ?? []);
      return verdicts.find(({ doubt }) => !doubt) ?? verdicts[0];
    });
  }

  private verdictOn([id, change]: Write): Verdict | undefined {
    const { nodes, values, paths, cells } = this.snapshot;
    const node = nodes[id];
    const writers = cells.variables.get(id)?.writers;
    const isUsers = writers ? writers.some((fn) => this.isOwnCode(fn)) : this.users.has(id);
    const isCollected = change !== 'filled in' && this.collecting.has(id);
    const mayMatter = isUsers || isCollected || this.hasUnknownCode || change === 'overwritten';
    if (!mayMatter) return undefined;
    const blame = blameFor(paths[id] as Path, values[id]);
    if (isUsers && node?.type === 'cell') return { error: capturedWrite(`the variable ${node.name}`) };
    if (isUsers || isCollected) return { error: capturedWrite(textFor(blame)) };
    const owners = [...blame.owners, ...(writers ?? []).flatMap((fn) => foreignCodeOf(fn) ?? [])];
    const unknown = owners.find((owner) => owner.kind === 'unknown');
    const doubt =
      unknown?.hint ?? (change === 'overwritten' && this.isGenerator(id, owners) ? GENERATOR : undefined);
    return doubt
      ? { error: capturedWrite(textFor(blame), doubt), doubt: `${textFor(blame)} has changed. ${doubt}` }
      : undefined;
  }

  private isGenerator(id: number, owners: Foreign[]): boolean {
    const { values, cells, copied, loading } = this.snapshot;
    const isRandom = owners.some((owner) => owner.kind === 'package' && loading.pools.has(owner));
    const variable = cells.variables.get(id);
    if (variable) {
      const { name, isLocal } = variable;
      const writers = variable.writers.flatMap((fn) => this.copyOf(fn) ?? []);
      const drawing = writers.filter(({ analysis }) => analysis.pools.length);
      // A pool that has not been filled yet is filled anew by each thread.
      const isFilled = ({ analysis, values: named }: Copied): boolean =>
        analysis.pools.some((pool) => !isEmpty(named.get(pool)));
      if (drawing.length) return drawing.some(isFilled);
      return (isRandom || isLocal) && writers.some(({ analysis }) => analysis.counters.includes(name));
    }
    const value = values[id] as object;
    if (isFunction(value) || !foreignOwnerOf(value)) {
      const keepsIn = ({ fn, analysis, values: named }: Copied): boolean =>
        [...analysis.counters, ...analysis.pools].some((name) => (named.get(name) ?? fn) === value);
      const holdsTime =
        !ArrayBuffer.isView(value) &&
        Object.keys(value).some((key) => isRecentTime(slotOf(value, key)?.value));
      return isRandom && (holdsTime || [...copied.values()].some(keepsIn));
    }
    const isStamping = (each: Copied): boolean =>
      signsOf(each.analysis).stampsInstance && foreignCodeOf(each.fn) === foreignOwnerOf(value);
    return this.held.has(id) && [...copied.values()].some(isStamping);
  }

  private copyOf(fn: object): Copied | undefined {
    return this.snapshot.copied.get(this.snapshot.idOf(fn) ?? -1);
  }

  /** In a bundle that marks nothing, a callback that has no name is taken to be written where it is passed. */
  private isInline({ fn }: Copied): boolean {
    return this.steps.includes(fn) && fn.name === '';
  }

  private isOwnCode(fn: object): boolean {
    const copy = this.copyOf(fn);
    const { kind } = originOf(fn, copy?.script);
    if (kind === 'unknown') return !!copy && this.isInline(copy);
    if (kind !== 'generated') return kind !== 'package';
    // Generated code, such as a compiled validator, is the package's whose values it holds.
    const node = this.snapshot.nodes[this.snapshot.idOf(fn) ?? -1];
    return !(node && idsIn(node).some((id) => foreignOwnerOf(this.snapshot.values[id])));
  }

  private survey(): void {
    const { nodes, copied, items, values } = this.snapshot;
    this.size = nodes.length;
    const own = new Map([...copied].filter(([, { fn }]) => this.isOwnCode(fn)));
    const foreign = [...copied].filter(([id]) => !own.has(id));
    this.hasUnknownCode = foreign.some(([, { fn, script }]) => originOf(fn, script).kind === 'unknown');
    this.namedByPackages = new Set(foreign.flatMap(([id]) => idsIn(nodes[id] as Node)));
    const patches = nodes.flatMap((node, id) => (node.type === 'patch' ? id : []));
    const steps = this.steps.flatMap((step) => this.snapshot.idOf(step) ?? []);
    this.held = new Set();
    this.users = this.flood([...own.keys(), ...steps, ...items, ...patches], (id) => {
      const isUsers = own.has(id) || !this.isPackages(id);
      if (!isUsers) this.held.add(id);
      return isUsers;
    });
    const acted = [...own.values()]
      .flatMap((copy) => this.actedOn(copy))
      .flatMap((value) => this.snapshot.idOf(value) ?? []);
    this.collecting = this.flood(
      [...acted, ...items],
      (id) => nodes[id]?.type === 'value' && !isFunction(values[id]),
    );
  }

  private flood(roots: number[], enters: (id: number) => boolean): Set<number> {
    const reached = new Set(roots);
    const entered = new Set<number>();
    // The loop also meets what it adds.
    for (const id of reached) {
      if (!enters(id)) continue;
      entered.add(id);
      for (const next of idsIn(this.snapshot.nodes[id] as Node)) reached.add(next);
    }
    return entered;
  }

  private isPackages(id: number): boolean {
    const { nodes, values, copied } = this.snapshot;
    const [node, value] = [nodes[id], values[id]];
    if (node?.type === 'function') return copied.has(id);
    if (node?.type !== 'value' || !isObject(value) || node.kind === 'proxy' || node.kind === 'bound')
      return false;
    if (foreignOwnerOf(value) ?? isCoverage(value)) return true;
    if (node.kind !== 'object' && node.kind !== 'record') return false;
    // An object without a class is a package's if that gave it methods, which reach it as `this` or by name.
    const isNamed = this.namedByPackages.has(id);
    const holders = classesOf(value).length > 1 ? [value] : [value, ...prototypesBelowObject(value)];
    const methods = holders.flatMap((holder) => (isModule(holder) && !isNamed ? [] : functionsOf(holder)));
    return methods.some((fn) => (isNamed || /\bthis\b/.test(sourceOf(fn))) && foreignCodeOf(fn));
  }

  /** The objects on which a function calls a method and drops the result. */
  private actedOn({ fn, analysis, values }: Copied): object[] {
    const isDropped = ({ isCalledAs }: Usage): boolean =>
      isCalledAs === 'statement' || (isCalledAs === 'body' && this.isForEach && fn === this.steps.at(-1));
    const search = (value: unknown, usage: Usage | undefined): object[] => {
      if (!isObject(value) || !usage || isModule(value)) return [];
      const inner = [...usage.members].flatMap(([key, used]) => search(slotOf(value, key)?.value, used));
      return [...usage.members.values()].some(isDropped) ? [value, ...inner] : inner;
    };
    return [...values].flatMap(([name, value]) =>
      search(value, name === 'this' ? analysis.thisUsage : analysis.free.get(name)?.usage),
    );
  }
}

const idsIn = (node: Node): number[] => refsOf(node).flatMap((ref) => (Array.isArray(ref) ? ~ref[0] : []));

const prototypesBelowObject = (value: object): object[] => prototypesOf(value).slice(0, -1);
