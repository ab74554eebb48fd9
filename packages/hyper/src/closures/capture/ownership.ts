// What a worker's writes mean. The user's state must not change, and a package's may if the results do not depend on it.
import { capturedWrite } from '../../errors';
import { expectObject } from '../../invariants';
import { sourceOf } from '../../reflection';
import { inspecting } from '../inspect/inspector';
import { originOf } from '../packages/origin';
import { isPackagesKey } from '../packages/own-keys';
import { tracedCodeOf } from '../source/worker-code';
import type { Finding, Write } from '../transfer/wire';
import { blameFor, foreignCodeOf, foreignOwnerOf, textFor, type Blame } from './blame';
import type { Callbacks } from './calls';
import { isStateless } from './copied-function';
import { originalNameOf } from './original-names';
import type { Snapshot } from './snapshot';
import { isOwnCode, Territory } from './territory';

export interface Verdict {
  /** Missing if the results may stand. */
  error?: Error;
  /** If present, the write may be a package's own, but cannot be left to the thread: this says why. */
  doubt?: string;
}

const EACH_ITS_OWN = 'If each thread may have its own, make it in setUp(() => …)';

/** The error is seen only if the run cannot go on serially. */
const FOR_SERIAL =
  'For the serial result, use seq for this step: a run cannot leave the workers once it has had effects or given results that may be wrong, or with a signal or a timeout';

const REASONS: Record<Finding['kind'], string> = {
  'carries over': `Later items depend on that, as with a counter or a seeded generator. ${EACH_ITS_OWN}`,
  collects: `The program may look at that after the run, as with a document. ${EACH_ITS_OWN}`,
  untested: `Whether later items depend on that cannot be tested, as the callback cannot be run again unseen, or the change may show only after more calls than a test makes. If they do, use seq for this step. ${EACH_ITS_OWN}`,
};

export class Ownership {
  private territory: Territory | undefined;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly callbacks: Callbacks,
  ) {}

  /** Whose code, besides the user's, has been copied. */
  foreignKinds(): Set<string> {
    const copies = [...this.snapshot.copied.values()].filter((copy) => !isStateless(copy));
    const foreign = copies.filter((copy) => !isOwnCode(copy, this.snapshot, this.callbacks));
    return new Set(foreign.map(({ fn, script }) => originOf(fn, script).kind));
  }

  actedOn(): number[] {
    return [...this.currentTerritory().actedOn];
  }

  /** The user's functions by their ids, each as code that tells what its calls give. */
  tracedCode(): [id: number, code: string][] {
    return Array.from(this.currentTerritory().own, ([id, { fn, analysis, cells = [] }]) => [
      id,
      tracedCodeOf(analysis, cells, sourceOf(fn)),
    ]);
  }

  /** The environment variables that the user's code assigns to by name. */
  assignedVariables(): string[] {
    return [...this.snapshot.copied.values()].flatMap((copy) => {
      const used = copy.analysis.free.get('process')?.usage.members.get('env')?.members ?? [];
      const names = [...used].flatMap(([name, { isAssigned }]) => (isAssigned ? name : []));
      return names.length && inspecting(() => isOwnCode(copy, this.snapshot, this.callbacks)) ? names : [];
    });
  }

  /** Nothing if all the writes are the threads' own. `finding` is what the worker's trial of them has shown. */
  judge(writes: Write[], finding?: Finding): Verdict | undefined {
    if (!writes.length && !finding) return undefined;
    return inspecting(() => {
      const territory = this.currentTerritory();
      const usersWrite = writes.find((write) => this.isUsers(write, territory));
      if (usersWrite) return { error: capturedWrite(this.nameOfUsers(usersWrite)) };
      for (const [id] of territory.hasUnknownCode ? writes : []) {
        const hint = this.hintAbout(id);
        if (hint) return this.doubting(id, hint);
      }
      if (!finding) return undefined;
      const verdict = this.doubting(finding.id, REASONS[finding.kind]);
      return finding.kind === 'untested' ? { doubt: verdict.doubt } : verdict;
    });
  }

  private doubting(id: number | undefined, reason: string): Verdict {
    const name = (id !== undefined && textFor(this.blameAt(id))) || "a package's state";
    return {
      error: capturedWrite(name, `${reason}. ${FOR_SERIAL}`),
      doubt: `${name} ${id === undefined ? 'may change' : 'has changed'}. ${reason}`,
    };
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

  private nameOfUsers([id, change, key]: Write): string {
    const variable = this.snapshot.cells.variables.get(id);
    if (variable) return `the variable ${originalNameOf(variable.name, variable.writers[0] ?? {})}`;
    const blame = this.blameAt(id);
    const hasKey =
      !blame.owners.length && change === 'overwritten' && key !== undefined && !/^\d+$/.test(key);
    return hasKey ? `${textFor(blame)}.${key}` : textFor(blame);
  }

  private isUsers([id, change, key]: Write, { own, users, collecting, withinHeld }: Territory): boolean {
    const writers = this.snapshot.cells.variables.get(id)?.writers;
    if (writers) return writers.some((fn) => own.has(this.snapshot.idOf(fn) ?? -1));
    if (users.has(id))
      return (
        change === 'added' || !isPackagesKey(expectObject(this.snapshot.values[id]), key, [...own.values()])
      );
    if (change === 'filled in' || change === 'added') return false;
    if (collecting.has(id)) return true;
    // As in `cache.get(name).hits++`.
    return (
      key !== undefined &&
      withinHeld.has(id) &&
      [...own.values()].some(({ analysis }) => analysis.assignedKeys.has(key))
    );
  }

  /** For a value that may be the user's or a package's. */
  private hintAbout(id: number): string | undefined {
    const writers = (this.snapshot.cells.variables.get(id)?.writers ?? []).flatMap(
      (fn) => foreignCodeOf(fn) ?? [],
    );
    const blame = this.blameAt(id);
    // The callback itself may be such code, and the value a variable of its own.
    const namer = foreignOwnerOf(blame.steps[0]?.holder);
    return [...blame.owners, ...writers, namer].find((owner) => owner?.kind === 'unknown')?.hint;
  }
}
