// eslint-disable-next-line @typescript-eslint/triple-slash-reference
/// <reference path="../bundled.d.ts" />
/// <reference lib="es2024.sharedmemory" />
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import { cannotStart } from '../errors';
import { hostProcess } from '../realm';
import { mustInherit } from './flags';
import { PooledWorker } from './pooled-worker';
import {
  BUSY_WITH,
  CONDEMNED,
  NATIVE_WORK,
  ring,
  sharedCells,
  type Death,
  type WatchmanData,
} from './protocol';
import watchmanProgram from './watchman?bundled';

const START_MS = 30_000;
/** How long a cancelled batch gets to end by itself, which saves starting a new worker. */
const GRACE_MS = 200;
/** No sleep is longer. A blocking wait that hears nothing for so long has the watchman look for deaths. */
const TICK_MS = 250;
/** How long an exiting process waits for the native work of callbacks that were cut short. */
const NATIVE_WORK_MS = 60_000;

/** The workers that all runs share. It only ever polls, so it works on a blocked thread and keeps no process alive. */
export class Pool {
  /** Those that take new runs. */
  workers: PooledWorker[] = [];
  /** Those that are kept for something else, or only finish the runs that they have. */
  private aside: PooledWorker[] = [];
  private readonly bell = sharedCells(1);
  /** Out of the pool, but waiting for their native work. */
  private leaving: PooledWorker[] = [];
  private heard = 0;
  private silence = 0;
  private nextPoll: NodeJS.Timeout | undefined;
  private spawned = 0;
  private watchman: MessagePort | undefined;
  /** The workers that are to end if they are still busy with a run at some time. */
  private reprieves: { worker: PooledWorker; run: number; until: number }[] = [];

  /** `environment` gives a new thread's variables. */
  constructor(private readonly environment = (): NodeJS.ProcessEnv => ({ ...process.env })) {}

  spawn(): PooledWorker {
    const worker = this.start();
    this.workers.push(worker);
    return worker;
  }

  spawnAside(): PooledWorker {
    const worker = this.start();
    this.aside.push(worker);
    return worker;
  }

  /** Takes the workers of another time zone out of the pool. */
  followTimeZone(): void {
    const { TZ } = hostProcess().env;
    for (const worker of this.workers) if (worker.zone !== TZ) this.retire(worker);
  }

  /** It takes no new run, and ends once it has none left. */
  retire(worker: PooledWorker): void {
    this.workers = this.workers.filter((other) => other !== worker);
    this.aside.push(worker);
    this.dismissIfDone(worker);
  }

  dismissIfDone(worker: PooledWorker): void {
    if (!worker.runs.size && this.aside.includes(worker)) this.dismiss(worker, 'it was stopped');
  }

  dismissAll(): void {
    for (const worker of this.all) this.dismiss(worker, 'it was stopped');
  }

  /** Ends `worker` unless it soon stops working for `run`. */
  reap(worker: PooledWorker, run: number): void {
    if (Atomics.load(worker.state, BUSY_WITH) === run) Atomics.store(worker.hurry, 0, 1);
    this.reprieves.push({ worker, run, until: performance.now() + GRACE_MS });
    clearTimeout(this.nextPoll);
    // A timer may fire a little early.
    this.nextPoll = setTimeout(() => this.poll(), GRACE_MS + 2).unref();
  }

  /** Hands out the replies and the deaths that have come. */
  poll(): void {
    this.heard = Atomics.load(this.bell, 0);
    for (const worker of this.all) worker.collect();
    while (this.watchman) {
      const received = receiveMessageOnPort(this.watchman);
      if (!received) break;
      // The watchman sends nothing else.
      this.bury(received.message as Death);
    }
    const now = performance.now();
    const due = this.reprieves.findIndex(({ until }) => until > now);
    for (const { worker, run } of this.reprieves.splice(0, due < 0 ? Infinity : due))
      // The exchange settles the race with a worker that is just finishing.
      if (Atomics.compareExchange(worker.state, BUSY_WITH, run, CONDEMNED) === run)
        this.dismiss(worker, 'it was stopped');
    for (const worker of this.all)
      if (now - worker.since > START_MS && !worker.hasStarted)
        this.dismiss(worker, `it did not start within ${START_MS} ms`);
  }

  wait(limit: number): void {
    const started = performance.now();
    const hasNews = Atomics.wait(this.bell, 0, this.heard, this.sleepFor(limit)) !== 'timed-out';
    this.silence = hasNews ? 0 : this.silence + performance.now() - started;
    if (this.silence >= TICK_MS || this.watchman) this.watchLifelines();
  }

  async waitAsync(limit: number): Promise<void> {
    // `waitAsync` alone would let the process exit in the middle of a run.
    const timer = setTimeout(() => this.wake(), this.sleepFor(limit));
    const { value } = Atomics.waitAsync(this.bell, 0, this.heard);
    // Even with news waiting, timers and I/O get their turn.
    await (value instanceof Promise ? value : new Promise((resolve) => setImmediate(resolve)));
    clearTimeout(timer);
  }

  wake(): void {
    ring(this.bell);
  }

  get all(): PooledWorker[] {
    return this.aside.length ? [...this.workers, ...this.aside] : this.workers;
  }

  private sleepFor(limit: number): number {
    const now = performance.now();
    return Math.max(0, Math.min(limit, TICK_MS, ...this.all.map(({ deadline }) => deadline - now)));
  }

  private start(): PooledWorker {
    const id = ++this.spawned;
    if (id === 1) hostProcess().once('exit', () => this.awaitNativeWork());
    return new PooledWorker(id, this.bell, this.environment(), (reason) => this.bury({ worker: id, reason }));
  }

  private dismiss(worker: PooledWorker, reason: string): void {
    if (worker.isDead) return;
    worker.stop();
    this.leaving = [...this.leaving, worker].filter(({ state }) => Atomics.load(state, NATIVE_WORK));
    this.bury({ worker: worker.id, reason });
  }

  private watchLifelines(): void {
    for (const worker of this.all) {
      if (!worker.lifeline) continue;
      this.watchman ??= this.startWatchman();
      this.watchman.postMessage(worker.lifeline, [worker.lifeline.port]);
      worker.lifeline = undefined;
    }
  }

  private startWatchman(): MessagePort {
    const { port1, port2 } = new MessageChannel();
    const workerData: WatchmanData = { port: port2, bell: this.bell };
    // Without the user's flags and environment, no preloaded module can bring it down.
    const bare = mustInherit() ? {} : { env: {}, execArgv: [] };
    try {
      new Worker(watchmanProgram, { eval: true, workerData, transferList: [port2], ...bare })
        .on('error', () => {})
        .unref();
    } catch (error) {
      throw cannotStart(error);
    }
    return port1;
  }

  /** Node stops every thread as the process exits. */
  private awaitNativeWork(): void {
    const deadline = performance.now() + NATIVE_WORK_MS;
    const busy = [...this.all, ...this.leaving].filter(({ state }) => Atomics.load(state, BUSY_WITH));
    for (const worker of busy) {
      Atomics.store(worker.hurry, 0, 1);
      // It must not start more work in the moment that it has none.
      if (!worker.isDead) worker.stop();
    }
    for (const { state } of busy) {
      let count = Atomics.load(state, NATIVE_WORK);
      while (count && performance.now() < deadline) {
        Atomics.wait(state, NATIVE_WORK, count, TICK_MS);
        count = Atomics.load(state, NATIVE_WORK);
      }
    }
  }

  private bury({ worker: id, reason }: Death): void {
    const worker = this.all.find((candidate) => candidate.id === id);
    if (!worker) return;
    worker.collect();
    this.workers = this.workers.filter((other) => other !== worker);
    this.aside = this.aside.filter((other) => other !== worker);
    worker.bury(reason);
    this.wake();
  }
}
