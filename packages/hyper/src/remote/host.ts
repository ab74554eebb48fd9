// A worker process's side: it hands batches from other machines to threads of its own, and their replies back.
import { RakuError } from '@rakuish/containers';
import { expectPresent } from '../invariants';
import { Pool } from '../threads/pool';
import type { PooledWorker } from '../threads/pooled-worker';
import { nextRunId, sharedCells, type Reply, type Setup } from '../threads/protocol';
import { propertyOf } from '../reflection';
import { messageOf } from '../thrown';
import type { FlatNodes } from '../closures';
import { without } from './environment';
import { LoadedCode } from './loaded-code';
import { checkLocale } from './locale';
import { decode, encode, type Part, type RemoteBatch } from './messages';
import { arriving, editionOf, leaving, withFiles, withNodes, type Edition, type Expectation } from './places';

/** No caller can say when it has done with a `perThread`, so the value goes once no run has brought it for this long. */
const PER_THREAD_MS = 600_000;

/** A reply that ends the run with `error`, for a batch that got none from a thread. */
export function refusalFor(error: unknown): Uint8Array {
  const code = error instanceof RakuError ? error.code : 'X::Cluster';
  return encode({ refusal: { code, message: messageOf(error) } });
}

export interface Served {
  reply: Uint8Array;
  /** How many items were started. */
  items: number;
}

/** One run, on this machine. */
export class HostedRun {
  private readonly id = nextRunId();
  private readonly cancelled = sharedCells(1);
  private readonly parts: FlatNodes[] = [];
  /** How many of the parts each thread has. */
  private readonly threads = new Map<PooledWorker, number>();
  private readonly expected: Expectation[] = [];
  private setup: Setup | undefined;
  /** Why no batch can run here. */
  private refusal: { error: unknown } | undefined;

  constructor(private readonly host: Host) {}

  /** The ids of its `perThread` values. */
  get lasting(): number[] {
    return this.parts.flatMap(({ heads }) =>
      heads.flatMap((node) =>
        node.type === 'value' && node.kind === 'perThread' ? [Number(propertyOf(node.data, 'id'))] : [],
      ),
    );
  }

  /** Takes the next part of the captured values. */
  add(bytes: Uint8Array): void {
    try {
      const { setup, captured, expected, locale } = decode<Part>(bytes);
      this.parts.push({ ...captured, heads: arriving(captured.heads, this.expected) });
      this.expected.push(...expected);
      checkLocale(locale);
      if (!setup) return;
      const seen = setup.process && {
        ...setup.process,
        env: { ...this.host.environment(), ...setup.process.env },
      };
      this.setup = { ...setup, process: seen };
    } catch (error) {
      this.refusal ??= { error };
    }
  }

  /** It never rejects: what goes wrong is in the reply. */
  async serve(bytes: Uint8Array): Promise<Served> {
    try {
      if (this.refusal) throw this.refusal.error;
      const reply = await this.onThread(decode<RemoteBatch>(bytes));
      return { reply: encode(withFiles(reply, leaving)), items: reply.consumed };
    } catch (error) {
      return { reply: refusalFor(error), items: 0 };
    }
  }

  /** Stops its batches, and lets go of its values. */
  close(): void {
    Atomics.store(this.cancelled, 0, 1);
    for (const thread of this.threads.keys()) {
      if (thread.isDead) continue;
      if (thread.errands.some(({ run }) => run === this.id)) this.host.pool.reap(thread, this.id);
      thread.send({ type: 'forget', run: this.id, keeps: false });
      thread.runs.delete(this.id);
      this.host.pool.dismissIfDone(thread);
    }
    this.threads.clear();
    this.host.noteClosed(this);
  }

  /** Files may change while the process lives, so they are compared each time that a thread is to load more. */
  private fitThread(): PooledWorker {
    let editions: Edition[] | undefined;
    for (;;) {
      const thread = this.host.leastBusy();
      if (this.threads.get(thread) === this.parts.length) return thread;
      editions ??= this.expected.map(editionOf).filter((edition) => edition !== undefined);
      if (this.host.admits(thread, editions)) return thread;
    }
  }

  private onThread(batch: RemoteBatch): Promise<Reply> {
    const { input, budget, mayPresum } = batch;
    const { id, cancelled } = this;
    if (Atomics.load(cancelled, 0)) throw new Error('The run has ended');
    const thread = this.fitThread();
    const sent = this.threads.get(thread);
    const request = {
      setup:
        sent === undefined
          ? { ...expectPresent(this.setup, 'a setup before a batch'), cancelled }
          : undefined,
      captured: this.parts.slice(sent),
      input: 'first' in input ? input : withNodes(input, arriving),
      released: thread.released.splice(0),
    };
    this.threads.set(thread, this.parts.length);
    thread.runs.add(id);
    return new Promise<Reply | undefined>((answered, fail) => {
      const lost = (error?: Error): void => (error ? fail(error) : answered(undefined));
      thread.send({ type: 'batch', run: id, mayPresum, ...request }, { run: id, budget, answered, lost });
      this.host.attend();
    }).then((reply) => reply ?? this.onThread(batch));
  }
}

/** The threads of a worker process. */
export class Host {
  readonly pool: Pool;
  private readonly runs = new Set<HostedRun>();
  /** When each `perThread` value was last in a run. */
  private readonly lastUse = new Map<number, number>();
  private readonly loaded = new WeakMap<PooledWorker, LoadedCode>();
  private isAttending = false;

  /** No variable that holds one of the `hidden` texts reaches a thread. */
  constructor(
    private readonly degree: number,
    private readonly hidden: readonly string[],
  ) {
    this.pool = new Pool(this.environment);
    while (this.pool.workers.length < degree) this.pool.spawn();
  }

  readonly environment = (): NodeJS.ProcessEnv => without(process.env, this.hidden);

  open(): HostedRun {
    const run = new HostedRun(this);
    this.runs.add(run);
    return run;
  }

  /** Makes every batch end after its present item. */
  hurry(): void {
    for (const thread of this.pool.all) if (thread.errands.length) thread.deadline = 0;
    this.pool.wake();
  }

  close(): void {
    for (const run of this.runs) run.close();
    this.pool.dismissAll();
  }

  leastBusy(): PooledWorker {
    const { pool } = this;
    pool.poll();
    while (pool.workers.length < this.degree) pool.spawn();
    return pool.workers.reduce((a, b) => (a.errands.length <= b.errands.length ? a : b));
  }

  /** Whether the thread can run this code. One that cannot is replaced. */
  admits(thread: PooledWorker, editions: Edition[]): boolean {
    const loaded = this.loaded.get(thread) ?? new LoadedCode();
    this.loaded.set(thread, loaded);
    if (loaded.takes(editions)) return true;
    this.pool.retire(thread);
    return false;
  }

  /** Looks for replies for as long as any is owed. */
  attend(): void {
    this.pool.wake();
    if (!this.isAttending) void this.collect();
  }

  noteClosed(run: HostedRun): void {
    const now = performance.now();
    for (const each of this.runs) for (const id of each.lasting) this.lastUse.set(id, now);
    this.runs.delete(run);
    for (const [id, time] of this.lastUse) {
      if (now - time < PER_THREAD_MS) continue;
      this.lastUse.delete(id);
      for (const thread of this.pool.workers) thread.released.push(id);
    }
  }

  private async collect(): Promise<void> {
    const { pool } = this;
    this.isAttending = true;
    for (pool.poll(); pool.all.some(({ errands }) => errands.length); pool.poll())
      await pool.waitAsync(Infinity);
    this.isAttending = false;
  }
}
