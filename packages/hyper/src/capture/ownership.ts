// What a worker's writes mean. What a package changes of its own belongs to the thread; the user's state must not change.
import { capturedWrite } from '../errors';
import { inspecting } from '../inspect/inspector';
import { bundleOf } from '../packages/bundles';
import { originOf, originOfScript } from '../packages/origin';
import type { Path } from '../transfer/path';
import type { Write } from '../transfer/wire';
import { blameFor, foreignCodeOf, textFor, type Foreign } from './blame';
import type { Copied } from './functions';
import { isGeneratorObject, isGeneratorVariable } from './generators';
import type { Snapshot } from './snapshot';
import { isInline, isOwnCode, Territory, type Callbacks } from './territory';
import { signsOf } from './traits';

export interface Verdict {
  error: Error;
  /** If present, the write may be a package's own, but cannot be left to the thread: this says why. */
  doubt?: string;
}

const GENERATOR =
  'It may be an id generator, of which two copies would give the same ids: make it in perThread(() => …)';

export class Ownership {
  private territory: Territory | undefined;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly callbacks: Callbacks,
  ) {}

  /** Whether a write could be doubtful, and so must be found before its batch is delivered. */
  mayDoubt(): boolean {
    const { copied, loading } = this.snapshot;
    const isSuspect = ({ fn, script, analysis }: Copied): boolean => {
      if (!script || isInline(fn, this.callbacks)) return false;
      const whole = originOfScript(script);
      const { kind } = whole.kind === 'user' && bundleOf(script) ? originOf(fn, script) : whole;
      const mayGenerate = analysis.counters.length > 0 || signsOf(analysis).stampsInstance;
      return kind === 'unknown' || (kind === 'package' && mayGenerate);
    };
    return loading.pools.size > 0 || inspecting(() => [...copied.values()].some(isSuspect));
  }

  /** The environment variables that the user's code assigns to by name. */
  assignedVariables(): string[] {
    return [...this.snapshot.copied.values()].flatMap((copy) => {
      const used = copy.analysis.free.get('process')?.usage.members.get('env')?.members ?? [];
      const names = [...used].flatMap(([name, { isAssigned }]) => (isAssigned ? name : []));
      return names.length && inspecting(() => isOwnCode(copy, this.snapshot, this.callbacks)) ? names : [];
    });
  }

  /** Nothing if all the writes are the threads' own. */
  judge(writes: Write[]): Verdict | undefined {
    return inspecting(() => {
      const isCurrent = this.territory?.size === this.snapshot.nodes.length;
      const territory = (isCurrent && this.territory) || new Territory(this.snapshot, this.callbacks);
      this.territory = territory;
      const isUsers = writes.find((write) => this.isUsers(write, territory));
      if (isUsers) return { error: capturedWrite(this.nameOf(isUsers[0])) };
      for (const write of writes) {
        const doubt = this.doubtAbout(write, territory);
        const name = doubt && this.nameOf(write[0], false);
        if (name) return { error: capturedWrite(name, doubt), doubt: `${name} has changed. ${doubt}` };
      }
      return undefined;
    });
  }

  private nameOf(id: number, isUsers = true): string {
    const { paths, values, cells } = this.snapshot;
    const variable = isUsers && cells.variables.get(id);
    return variable ? `the variable ${variable.name}` : textFor(blameFor(paths[id] as Path, values[id]));
  }

  private isUsers([id, change, key]: Write, { own, users, collecting, withinHeld }: Territory): boolean {
    const writers = this.snapshot.cells.variables.get(id)?.writers;
    if (writers) return writers.some((fn) => own.has(this.snapshot.idOf(fn) ?? -1));
    if (users.has(id) || (change !== 'filled in' && collecting.has(id))) return true;
    // As in `cache.get(name).hits++`.
    return (
      key !== undefined &&
      withinHeld.has(id) &&
      [...own.values()].some(({ analysis }) => analysis.assignedKeys.has(key))
    );
  }

  private doubtAbout([id, change]: Write, territory: Territory): string | undefined {
    const { paths, values, cells } = this.snapshot;
    if (!territory.hasUnknownCode && change !== 'overwritten') return undefined;
    const writers = (cells.variables.get(id)?.writers ?? []).flatMap((fn) => foreignCodeOf(fn) ?? []);
    const owners = [...blameFor(paths[id] as Path, values[id]).owners, ...writers];
    const unknown = owners.find((owner) => owner.kind === 'unknown');
    if (unknown) return unknown.hint;
    return change === 'overwritten' && this.isGenerator(id, owners, territory) ? GENERATOR : undefined;
  }

  private isGenerator(id: number, owners: Foreign[], { held }: Territory): boolean {
    const { snapshot } = this;
    const isRandom = owners.some((owner) => owner.kind === 'package' && snapshot.loading.pools.has(owner));
    const variable = snapshot.cells.variables.get(id);
    if (!variable)
      return isGeneratorObject(
        snapshot.values[id] as object,
        [...snapshot.copied.values()],
        isRandom,
        held.has(id),
      );
    const writers = variable.writers.flatMap((fn) => snapshot.copied.get(snapshot.idOf(fn) ?? -1) ?? []);
    return isGeneratorVariable(variable, writers, isRandom);
  }
}
