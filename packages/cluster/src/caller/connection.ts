import { setTimeout as sleep } from 'node:timers/promises';
import { RakuError } from '@rakuish/containers';
import type { Channel, Transport } from '@rakuish/hyper/internal';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { BEAT_MS, FEW_EVENTS, PREFIX, queueName, repliesKey, type JobData } from '../common/keys';
import { workersOn, type Presence } from '../common/presence';
import { openRedis, valueLimitOf, within } from '../common/redis';
import { FAULTS, newId, Seal } from '../common/seal';
import { shown, type Settings } from '../common/settings';
import { RemoteRun, type Link } from './run';

/** A command fails at once while Redis is away, and is never sent twice. A run stores again what was lost. */
const FAILING_FAST = {
  enableOfflineQueue: false,
  maxRetriesPerRequest: 0,
  autoResendUnfulfilledCommands: false,
};

/** The seconds of one wait for a reply. A connection that is silent for several of those is made anew. */
const REPLY_WAIT = 1;
const SILENT_SOCKET_MS = 5000;

const MOST_THREADS = 4096;

const closed = (): RakuError =>
  new RakuError(
    'X::Cluster::Closed',
    'The cluster has been closed; connect again, or close it after its runs',
  );

/** A caller's two connections to Redis, which all its runs share. */
export class Connection implements Transport, Link {
  readonly id = newId();
  readonly seal: Seal;
  readonly hidden: string[];
  roundTripMs = 0;
  private readonly fingerprint: string;
  private readonly runs = new Map<string, RemoteRun>();
  private readonly queues = new Map<string, Queue<JobData>>();
  private readonly timer = setInterval(() => this.beat(), BEAT_MS);
  private workers: Presence[] = [];
  private isChecking = false;
  /** Counted in beats, so that a caller whose own thread was blocked does not blame Redis. */
  private silentMs = 0;
  private lastError: unknown = 'it does not answer';
  private closing: Promise<void> | undefined;

  private constructor(
    readonly settings: Settings,
    readonly redis: Redis,
    private readonly listener: Redis,
    readonly valueLimit: number,
    private readonly patience: number,
  ) {
    this.seal = new Seal(settings.secret);
    this.fingerprint = this.seal.fingerprint;
    this.hidden = settings.hidden;
    Object.defineProperty(this, Symbol.for('rakuish.transport'), { value: true });
    redis.on('error', (error) => (this.lastError = error));
    void this.listen();
  }

  static async open(settings: Settings, patience: number): Promise<Connection> {
    const redis = await openRedis(settings, FAILING_FAST);
    try {
      const listener = await openRedis(settings, { ...FAILING_FAST, socketTimeout: SILENT_SOCKET_MS });
      const connection = new Connection(settings, redis, listener, await valueLimitOf(redis), patience);
      await within(patience, connection.check());
      return connection;
    } catch (error) {
      redis.disconnect();
      throw error;
    }
  }

  open(version: string, onNews: () => void): Channel {
    if (this.closing) throw closed();
    const run = new RemoteRun(this, version, onNews);
    this.runs.set(run.id, run);
    return run;
  }

  forget(run: RemoteRun): void {
    this.runs.delete(run.id);
  }

  threadsFor(version: string): number {
    const ours = this.workers.filter(
      (worker) => worker.version === version && worker.fingerprint === this.fingerprint,
    );
    return Math.min(
      MOST_THREADS,
      ours.reduce((total, { threads }) => total + threads, 0),
    );
  }

  queueFor(version: string): Queue<JobData> {
    const queue =
      this.queues.get(version) ??
      new Queue<JobData>(queueName(version, this.fingerprint), {
        connection: this.redis,
        prefix: PREFIX,
        streams: FEW_EVENTS,
        // Its first look at the server would fail for good if Redis were away just then.
        skipVersionCheck: true,
        skipWaitingForReady: true,
        defaultJobOptions: { removeOnComplete: true, removeOnFail: { age: 60 } },
      }).on('error', () => undefined);
    this.queues.set(version, queue);
    return queue;
  }

  close(): Promise<void> {
    this.closing ??= this.shutDown();
    return this.closing;
  }

  private async shutDown(): Promise<void> {
    clearInterval(this.timer);
    const runs = [...this.runs.values()];
    for (const run of runs) run.fail(closed());
    await Promise.all(runs.map((run) => run.close()));
    this.listener.disconnect();
    await within(
      BEAT_MS,
      Promise.allSettled([
        this.redis.unlink(repliesKey(this.id)),
        ...[...this.queues.values()].map((queue) => queue.close()),
      ]),
    );
    this.redis.disconnect();
  }

  private async listen(): Promise<void> {
    while (!this.closing) {
      try {
        const [, message] = (await this.listener.blpopBuffer(repliesKey(this.id), REPLY_WAIT)) ?? [];
        if (message) this.deliver(message);
      } catch {
        // `beat` reports an absence that lasts.
        if (!this.closing) await sleep(BEAT_MS / 5);
      }
    }
  }

  private deliver(message: Buffer): void {
    const reply = this.seal.open({ kind: 'reply' }, message);
    if (typeof reply !== 'string') this.runs.get(reply.run)?.receive(reply.index, reply.content);
    else
      process.emitWarning(`A reply from the cluster was dropped, as ${FAULTS[reply]}`, {
        code: 'X::Cluster::Dropped',
      });
  }

  private beat(): void {
    this.silentMs += BEAT_MS;
    const isAway = this.silentMs > 2 * BEAT_MS;
    for (const run of this.runs.values()) {
      run.unservedMs = run.isWaiting && !run.threads && !isAway ? run.unservedMs + BEAT_MS : 0;
      run.ageMs += BEAT_MS;
      if (run.isWaiting && Math.min(this.silentMs, run.ageMs) > this.patience + BEAT_MS)
        run.fail(this.unreachable());
      else if (run.unservedMs > this.patience) run.fail(this.unserved(run.version));
    }
    if (!this.isChecking) void this.check();
  }

  private async check(): Promise<void> {
    this.isChecking = true;
    try {
      const started = performance.now();
      await this.redis.ping();
      const took = performance.now() - started;
      // The least of late, as this thread's own work lengthens some.
      this.roundTripMs = Math.min(took, 1.2 * this.roundTripMs || took);
      this.workers = await workersOn(this.redis);
      this.silentMs = 0;
      this.lastError = 'it does not answer';
      const runs = [...this.runs.values()];
      await Promise.all(runs.map((run) => run.check().catch(run.onTrouble).finally(run.onNews)));
    } catch (error) {
      if (this.redis.status === 'ready') this.lastError = error;
    }
    this.isChecking = false;
  }

  private unreachable(): RakuError {
    const { settings, patience } = this;
    const problem = `Redis at ${settings.address} has been unreachable for ${patience / 1000} s`;
    return new RakuError('X::Cluster::Unreachable', `${problem} (${shown(settings, this.lastError)})`);
  }

  private unserved(version: string): RakuError {
    const { workers } = this;
    const versions = new Set(
      workers.filter(({ fingerprint }) => fingerprint === this.fingerprint).map((worker) => worker.version),
    );
    const problem = `No worker has been there for this run for ${this.patience / 1000} s, on Redis at ${this.settings.address}`;
    if (versions.size) {
      const advice = `The workers have version ${[...versions].join(' and ')} of Rakuish, and refuse runs of this caller's, ${version}; install the same on both`;
      return new RakuError('X::Cluster::Version', `${problem}. ${advice}`);
    }
    const advice = workers.length
      ? 'Those that are there have another secret'
      : 'Start one with `rakuish worker --redis URL`';
    return new RakuError('X::Cluster::NoWorker', `${problem}. ${advice}`);
  }
}
