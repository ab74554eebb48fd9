// One set of a run's copies, with the pipeline that runs batches on them.
import { types } from 'node:util';
import { BatchRunner, type Lines, type Terms } from '../../execute/run-batch';
import { callbacksOf, withCallbacks, type Items, type Outcome } from '../../executor';
import { expectPresent } from '../../invariants';
import type { CopiedWork } from '../messages';
import type { FlatNodes } from '../transfer/flat-nodes';
import type { Node } from '../transfer/wire';
import { Replica, type Surroundings } from './replica';

export class Stage {
  readonly replica: Replica;
  /** For a spare one: the real shared memory, and this one's own in place of it. */
  readonly memories = new Map<SharedArrayBuffer, SharedArrayBuffer>();
  private readonly parts: FlatNodes[] = [];
  private made: BatchRunner | undefined;

  /** A spare one shares no memory and no `perThread` value with any other. `earlier` has copies to take over. */
  constructor(
    private readonly work: CopiedWork,
    private readonly surroundings: Surroundings,
    readonly isSpare: boolean,
    earlier?: Replica,
  ) {
    this.replica = new Replica(surroundings, { ...work, isSpare }, earlier);
  }

  get runner(): BatchRunner {
    return expectPresent(this.made, 'the captured values to be loaded before a batch');
  }

  async load(parts: FlatNodes[]): Promise<void> {
    const { work, replica } = this;
    for (const part of parts.filter(({ layout }) => layout.length)) {
      this.parts.push(part);
      await replica.load(this.isSpare ? this.sparedFrom(part) : part);
    }
    this.made ??= new BatchRunner(
      {
        steps: work.steps.map(({ kind, fn }) => ({ kind, fn: replica.resolve(fn) })),
        ending: withCallbacks(
          work.ending,
          callbacksOf(work.ending).map((fn) => replica.resolve(fn)),
        ),
        wantsOrigins: work.wantsOrigins,
      },
      (value) => replica.idOf(value) !== undefined || replica.addressBook.isEverywhere(value),
    );
  }

  /** Another, with all that this one has had, as it was captured. */
  async spare(existing = new Stage(this.work, this.surroundings, true)): Promise<Stage> {
    await existing.load(this.parts.slice(existing.parts.length));
    return existing;
  }

  async run(input: Items | Lines, terms: Terms): Promise<Outcome> {
    const removePatches = this.replica.applyPatches();
    try {
      await this.replica.lastingValues.setUp();
      const steps = this.runner.run(input, terms);
      let step = steps.next();
      while (!step.done) {
        await step.value;
        step = steps.next();
      }
      return step.value;
    } finally {
      removePatches();
    }
  }

  private sparedFrom(part: FlatNodes): FlatNodes {
    const heads = this.unshared(part.heads);
    for (const [id, code] of this.parts[0] === part ? (this.work.trial?.traced ?? []) : []) {
      const at = part.layout[2 * id] ?? -1;
      const head = heads[at];
      if (head?.type === 'function') heads[at] = { ...head, code };
    }
    return { ...part, heads };
  }

  /** Whether `key` is a name in the captured code. */
  spells(key: string): boolean {
    if (!/^[A-Za-z_$][\w$]*$/.test(key)) return false;
    const name = new RegExp(`(?<![\\w$])${key.replaceAll('$', '\\$')}(?![\\w$])`);
    return this.parts.some(({ heads }) =>
      heads.some((node) => node.type === 'function' && name.test(node.code)),
    );
  }

  /** The nodes with shared memory of this one's own. */
  unshared(nodes: Node[]): Node[] {
    return nodes.map((node) => {
      if (node.type !== 'value' || !types.isSharedArrayBuffer(node.data)) return node;
      const own = new SharedArrayBuffer(node.data.byteLength);
      new Uint8Array(own).set(new Uint8Array(node.data));
      this.memories.set(node.data, own);
      return { ...node, data: own };
    });
  }
}
