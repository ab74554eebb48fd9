// What a worker's writes mean. What a package changes of its own belongs to the thread; the user's state must not change.
import { capturedWrite } from '../../errors';
import { inspecting } from '../inspect/inspector';
import { expectObject } from '../../invariants';
import { bundleOf } from '../packages/bundles';
import { originOf, originOfScript } from '../packages/origin';
import { isFunction } from '../../reflection';
import type { Write } from '../transfer/wire';
import { blameFor, foreignCodeOf, foreignOwnerOf, textFor, type Blame, type Foreign } from './blame';
import type { Callbacks } from './calls';
import type { CopiedFunction } from './copied-function';
import { signsOf } from './generator-signs';
import { isGeneratorObject, isGeneratorVariable, isShort, isValueLike } from './generators';
import { originalNameOf } from './original-names';
import type { Snapshot } from './snapshot';
import { isInline, isOwnCode, Territory } from './territory';

export interface Verdict {
  error: Error;
  /** If present, the write may be a package's own, but cannot be left to the thread: this says why. */
  doubt?: string;
}

const CARRIES_OVER =
  'Later items may depend on that, as with an id generator or a document: make it in perThread(() => …) if they do not';

export class Ownership {
  private territory: Territory | undefined;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly callbacks: Callbacks,
  ) {}

  /** Whether a write could be doubtful, and so must be found before its batch is delivered. */
  mayDoubt(): boolean {
    const { copied, loading } = this.snapshot;
    const isSuspect = ({ fn, script, analysis }: CopiedFunction): boolean => {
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
      const territory = this.currentTerritory();
      const usersWrite = writes.find((write) => this.isUsers(write, territory));
      if (usersWrite) return { error: capturedWrite(this.nameOfUsers(usersWrite)) };
      for (const write of writes) {
        const doubt = this.doubtAbout(write, territory);
        if (!doubt) continue;
        const name = textFor(this.blameAt(write[0]));
        if (name) return { error: capturedWrite(name, doubt), doubt: `${name} has changed. ${doubt}` };
      }
      return undefined;
    });
  }

  /** Items can add to the snapshot while the run goes on. */
  private currentTerritory(): Territory {
    if (this.territory?.size !== this.snapshot.nodes.length)
      this.territory = new Territory(this.snapshot, this.callbacks);
    return this.territory;
  }

  private blameAt(id: number): Blame {
    return blameFor(this.snapshot.pathOf(id), this.snapshot.values[id]);
  }

  private nameOfUsers([id, , key]: Write): string {
    const variable = this.snapshot.cells.variables.get(id);
    if (variable) return `the variable ${originalNameOf(variable.name, variable.writers[0] ?? {})}`;
    const blame = this.blameAt(id);
    const hasKey = !blame.owners.length && key !== undefined && !/^\d+$/.test(key);
    return hasKey ? `${textFor(blame)}.${key}` : textFor(blame);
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

  private doubtAbout(write: Write, territory: Territory): string | undefined {
    const [id, change] = write;
    const { values, cells } = this.snapshot;
    if (change !== 'filled in' && territory.behindActedOn.has(id) && !isFunction(values[id]))
      return CARRIES_OVER;
    if (!territory.hasUnknownCode && change !== 'overwritten') return undefined;
    const writers = (cells.variables.get(id)?.writers ?? []).flatMap((fn) => foreignCodeOf(fn) ?? []);
    const blame = this.blameAt(id);
    const owners = [...blame.owners, ...writers];
    // The callback itself may be such code, and the value a variable of its own.
    const namer = foreignOwnerOf(blame.steps[0]?.holder);
    const unknown = [...owners, namer].find((owner) => owner?.kind === 'unknown');
    if (unknown) return unknown.hint;
    return change === 'overwritten' && this.carriesOver(write, owners, territory) ? CARRIES_OVER : undefined;
  }

  private carriesOver(
    [id, , key]: Write,
    owners: Foreign[],
    { held, behindHeld, exported }: Territory,
  ): boolean {
    const { snapshot } = this;
    const isRandom = owners.some((owner) => owner.kind === 'package' && snapshot.loading.pools.has(owner));
    const variable = snapshot.cells.variables.get(id);
    if (variable) {
      const ids = variable.writers.flatMap((fn) => snapshot.idOf(fn) ?? []);
      const writers = ids.flatMap((each) => snapshot.copied.get(each) ?? []);
      // An export that does much besides counting keeps a position, or a tally of its own.
      const isCalled = (each: number): boolean =>
        held.has(each) && (!exported.has(each) || isShort(snapshot.copied.get(each)));
      return isGeneratorVariable(variable, writers, isRandom, ids.some(isCalled));
    }
    const value = expectObject(snapshot.values[id]);
    if (behindHeld.has(id) && isValueLike(value, key)) return true;
    return isGeneratorObject(value, [...snapshot.copied.values()], isRandom, held.has(id));
  }
}
