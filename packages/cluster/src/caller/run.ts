import { RakuError } from '@rakuish/containers';
import type { Channel } from '@rakuish/hyper/internal';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { batchField, LEASE_MS, partField, runKey, type JobData, type Ticket } from '../common/keys';
import { commit, isRefusal, tooLarge, within } from '../common/redis';
import { newId, VALID_MS, type Seal } from '../common/seal';
import { shown, type Settings } from '../common/settings';

/** What a run uses of its connection. */
export interface Link {
  readonly id: string;
  readonly settings: Settings;
  readonly seal: Seal;
  readonly redis: Redis;
  readonly valueLimit: number;
  readonly roundTripMs: number;
  threadsFor(version: string): number;
  queueFor(version: string): Queue<JobData>;
  forget(run: RemoteRun): void;
}

interface Pending {
  message: Buffer;
  ticket: Ticket;
  /** When it was last put in the queue; nothing while that is under way, or has failed. */
  queuedAt: number | undefined;
  isQueuing: boolean;
  /** Whether the last look found neither its job nor, since, its reply. */
  wasMissed: boolean;
  losses: number;
  resolve(reply: Uint8Array): void;
  reject(error: unknown): void;
}

/** Most batches are back by then, and are never asked after. */
const LOOK_AFTER_MS = 1000;
const MOST_LOSSES = 5;
const CLEAN_UP_MS = 1000;

/**
 * One run's keys and jobs. BullMQ gets each job done, whatever becomes of a worker. What it cannot know is that Redis itself
 * has lost one, so the run keeps each batch until its reply has come, and can store everything again.
 */
export class RemoteRun implements Channel {
  readonly id = newId();
  /** Milliseconds for which it has had batches and no worker. */
  unservedMs = 0;
  /** Counted in beats. An outage from before it began is not held against its patience. */
  ageMs = 0;
  private readonly key = runKey(this.id);
  private readonly parts: Buffer[] = [];
  private readonly pending = new Map<number, Pending>();
  private sent = 0;
  private failure: { error: unknown } | undefined;
  private closed: Promise<void> | undefined;

  constructor(
    private readonly link: Link,
    readonly version: string,
    readonly onNews: () => void,
  ) {}

  get threads(): number {
    return this.link.threadsFor(this.version);
  }

  get roundTripMs(): number {
    return this.link.roundTripMs;
  }

  get isWaiting(): boolean {
    return this.pending.size > 0;
  }

  share(part: Uint8Array): void {
    const { seal, valueLimit } = this.link;
    const index = this.parts.length;
    if (part.length > valueLimit)
      return this.fail(
        tooLarge(
          'What the callbacks capture is',
          part.length,
          valueLimit,
          'Have each worker load it, in perThread(() => …) or a task',
        ),
      );
    const message = seal.close({ kind: 'part', run: this.id, index }, part);
    this.parts.push(message);
    this.store(partField(index), message).catch(this.onTrouble);
  }

  send(batch: Uint8Array): Promise<Uint8Array> {
    const { seal, valueLimit, id: caller } = this.link;
    return new Promise((resolve, reject) => {
      if (this.failure) throw this.failure.error;
      if (batch.length > valueLimit)
        throw tooLarge(
          'A batch of items is',
          batch.length,
          valueLimit,
          'Set a smaller batch option, or send a name in place of each large item',
        );
      const index = this.sent++;
      const message = seal.close({ kind: 'batch', run: this.id, index }, batch);
      const ticket = { caller, parts: this.parts.length };
      const pending = {
        message,
        ticket,
        queuedAt: undefined,
        isQueuing: false,
        wasMissed: false,
        losses: 0,
        resolve,
        reject,
      };
      this.pending.set(index, pending);
      void this.enqueue(index, pending);
    });
  }

  /** A batch that has run twice is delivered once. */
  receive(index: number, reply: Buffer): void {
    const pending = this.pending.get(index);
    if (!pending) return;
    this.pending.delete(index);
    this.link.redis.hdel(this.key, batchField(index)).catch(this.onTrouble);
    pending.resolve(reply);
  }

  /** Renews its lease, and sees that Redis still has all that it should. */
  async check(): Promise<void> {
    const { redis } = this.link;
    const { length } = this.parts;
    const [, first, last] = await Promise.all([
      redis.pexpire(this.key, LEASE_MS),
      redis.hexists(this.key, partField(0)),
      redis.hexists(this.key, partField(length - 1)),
    ]);
    const isLost = length > 0 && !(first && last);
    if (isLost) await this.storeParts();
    await Promise.all([...this.pending].map(([index, pending]) => this.lookFor(index, pending, isLost)));
  }

  fail(error: unknown): void {
    this.failure ??= { error };
    for (const pending of this.pending.values()) pending.reject(this.failure.error);
    void this.close();
  }

  close(): Promise<void> {
    this.failure ??= { error: new RakuError('X::Cluster', 'The run has ended') };
    this.closed ??= this.removeKeys().finally(() => this.link.forget(this));
    return this.closed;
  }

  /** A lost connection is mended by `check`. */
  readonly onTrouble = (error: unknown): void => {
    if (isRefusal(error)) this.fail(this.refused(shown(this.link.settings, error)));
  };

  private refused(reason: string): RakuError {
    const isFull = /\bOOM\b/.test(reason);
    const problem = isFull
      ? "The run's data is too large for the memory that Redis has left"
      : 'Redis has refused a command';
    return new RakuError(isFull ? 'X::Cluster::TooLarge' : 'X::Cluster::Redis', `${problem}: ${reason}`);
  }

  private async store(field: string, message: Buffer): Promise<void> {
    if (!this.closed)
      await commit(this.link.redis.multi().hset(this.key, field, message).pexpire(this.key, LEASE_MS));
  }

  /** Not awaited one by one, so that a later part cannot be stored before an earlier. */
  private storeParts(): Promise<unknown> {
    return Promise.all(this.parts.map((part, index) => this.store(partField(index), part)));
  }

  private jobId(index: number): string {
    return `${this.id}-${index}`;
  }

  /** One connection keeps the order of its commands, so the batch is there before its job. */
  private async enqueue(index: number, pending: Pending): Promise<void> {
    const { link } = this;
    if (this.closed) return;
    const ticket = link.seal.close(
      { kind: 'ticket', run: this.id, index },
      Buffer.from(JSON.stringify(pending.ticket)),
    );
    Object.assign(pending, { queuedAt: undefined, isQueuing: true, wasMissed: false });
    try {
      await Promise.all([
        this.store(batchField(index), pending.message),
        link
          .queueFor(this.version)
          .add('batch', { ticket: ticket.toString('base64') }, { jobId: this.jobId(index) }),
      ]);
      pending.queuedAt = performance.now();
    } catch (error) {
      this.onTrouble(error);
    }
    pending.isQueuing = false;
  }

  private async lookFor(index: number, pending: Pending, isLost: boolean): Promise<void> {
    const { queuedAt } = pending;
    if (pending.isQueuing) return;
    if (isLost || queuedAt === undefined) return this.enqueue(index, pending);
    const age = performance.now() - queuedAt;
    if (age < LOOK_AFTER_MS) return;
    const queue = this.link.queueFor(this.version);
    const state = await queue.getJobState(this.jobId(index));
    if (!this.pending.has(index)) return;
    if (state === 'failed')
      return this.fail(this.failed((await queue.getJob(this.jobId(index)))?.failedReason));
    // A job goes as soon as it is done, and its reply may be on the way.
    const isGone = state === 'unknown' && pending.wasMissed;
    pending.wasMissed = state === 'unknown';
    if (!isGone) return;
    // A ticket that has expired in a long queue is no fault of the batch's.
    if (age > VALID_MS || ++pending.losses <= MOST_LOSSES) return this.enqueue(index, pending);
    const problem = `A batch was dropped ${MOST_LOSSES} times without a reply`;
    this.fail(
      new RakuError(
        'X::Cluster::Dropped',
        `${problem}. The workers' logs say why; their clocks may be wrong`,
      ),
    );
  }

  private failed(reason = 'no reason was given'): RakuError {
    if (!reason.includes('stalled')) return this.refused(shown(this.link.settings, reason));
    const advice = 'Check that the callback does not end the process, or use up its memory';
    return new RakuError(
      'X::Hyper::WorkerDied',
      `Every worker that took a batch of this run has died in it. ${advice}`,
    );
  }

  /** Without its key, workers drop what is left of it. What cannot be removed now expires. */
  private async removeKeys(): Promise<void> {
    const jobs = [...this.pending.keys()].map((index) => this.jobId(index));
    this.pending.clear();
    const removals = [
      this.link.redis.unlink(this.key),
      ...jobs.map((id) => this.link.queueFor(this.version).remove(id)),
    ];
    await within(CLEAN_UP_MS, Promise.allSettled(removals));
  }
}
