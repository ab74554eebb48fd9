// eslint-disable-next-line @typescript-eslint/triple-slash-reference
/// <reference path="../bundled.d.ts" />
/// <reference lib="es2024.sharedmemory" />
import supervisorProgram from './supervisor?bundled';
import workerProgram from './worker?bundled';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { RakuError } from '@rakuish/containers';
import { cannotStart, workerDied, workerFailedToStart } from '../errors';
import { hostProcess } from '../realm';
import { loaderFlags, mustInherit } from './flags';
import {
  BUSY_WITH,
  CONDEMNED,
  NATIVE_WORK,
  ring,
  sharedCells,
  STARTED,
  STATE_CELLS,
  type Death,
  type Order,
  type Reply,
  type Request,
  type SupervisorData,
  type WorkerData,
} from './protocol';

const SUPERVISOR_START_MS = 20_000;
/** No sleep is longer, so that a supervisor that never starts is noticed. */
const TICK_MS = 1000;
/** How long an exiting process waits for the native work of callbacks that were cut short. */
const NATIVE_WORK_MS = 60_000;

/** A request that a worker has yet to answer. */
export interface Errand {
  run: number;
  /** Milliseconds after which the worker is told to hurry. */
  budget: number;
  answered(reply: Reply): void;
  /** The worker died. Without an error, it had not begun this errand, which another worker can take. */
  lost(error?: RakuError): void;
}

export class PooledWorker {
  readonly state = sharedCells(STATE_CELLS);
  readonly errands: Errand[] = [];
  readonly hurry = sharedCells(1);
  /** A thread learns its time zone only as it starts. */
  readonly zone = hostProcess().env.TZ;
  /** The runs whose captured values it holds. */
  readonly runs = new Set<number>();
  /** The `perThread` values that it has yet to be told to let go. */
  readonly released: number[] = [];
  isDead = false;
  /** When to tell it to hurry with its first errand. */
  deadline = Infinity;

  constructor(
    readonly id: number,
    readonly port: MessagePort,
  ) {}

  send(request: Request, errand?: Errand): void {
    this.port.postMessage(request);
    if (!errand) return;
    this.errands.push(errand);
    if (this.errands.length === 1) this.startClock();
  }

  collect(): void {
    while (this.errands.length) {
      const received = receiveMessageOnPort(this.port);
      if (!received) break;
      const errand = this.errands.shift();
      this.startClock();
      // A worker sends nothing else on this port.
      errand?.answered(received.message as Reply);
    }
    if (performance.now() < this.deadline) return;
    Atomics.store(this.hurry, 0, 1);
    this.startClock();
  }

  private startClock(): void {
    this.deadline = performance.now() + (this.errands[0]?.budget ?? Infinity);
  }
}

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
  private spawned = 0;
  private supervisor: { port: MessagePort; alive: Int32Array; since: number } | undefined;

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

  /** Takes the workers of another time zone out of the pool. Each ends once it has no run left. */
  followTimeZone(): void {
    const { TZ } = hostProcess().env;
    const stale = this.workers.filter(({ zone }) => zone !== TZ);
    if (!stale.length) return;
    this.workers = this.workers.filter(({ zone }) => zone === TZ);
    this.aside.push(...stale);
    for (const worker of stale) this.dismissIfDone(worker);
  }

  dismissIfDone(worker: PooledWorker): void {
    if (!worker.runs.size && this.aside.includes(worker)) this.order({ dismiss: worker.id });
  }

  dismissAll(): void {
    for (const { id } of this.all) this.order({ dismiss: id });
  }

  private start(): PooledWorker {
    const { port1, port2 } = new MessageChannel();
    const worker = new PooledWorker(++this.spawned, port1);
    const data: WorkerData = {
      isHyperWorker: true,
      program: workerProgram,
      port: port2,
      state: worker.state,
      hurry: worker.hurry,
      bell: this.bell,
    };
    const execArgv = mustInherit() ? undefined : loaderFlags();
    this.order({ spawn: worker.id, data, env: this.environment(), execArgv }, [port2]);
    return worker;
  }

  /** Ends `worker` unless it soon stops working for `run`. */
  reap(worker: PooledWorker, run: number): void {
    if (Atomics.load(worker.state, BUSY_WITH) === run) Atomics.store(worker.hurry, 0, 1);
    this.order({ reap: worker.id, run });
  }

  /** Hands out the replies and the deaths that have come. */
  poll(): void {
    this.heard = Atomics.load(this.bell, 0);
    for (const worker of this.all) worker.collect();
    const { supervisor } = this;
    if (!supervisor) return;
    for (;;) {
      const received = receiveMessageOnPort(supervisor.port);
      if (!received) break;
      // The supervisor sends nothing else.
      this.bury(received.message as Death);
    }
    if (Atomics.load(supervisor.alive, 0) || performance.now() - supervisor.since < SUPERVISOR_START_MS)
      return;
    this.supervisor = undefined;
    for (const { id } of this.all) this.bury({ worker: id, reason: 'no thread could be started' });
  }

  wait(limit: number): void {
    Atomics.wait(this.bell, 0, this.heard, this.sleepFor(limit));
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

  private get all(): PooledWorker[] {
    return this.aside.length ? [...this.workers, ...this.aside] : this.workers;
  }

  private sleepFor(limit: number): number {
    const now = performance.now();
    return Math.max(0, Math.min(limit, TICK_MS, ...this.all.map(({ deadline }) => deadline - now)));
  }

  private order(order: Order, transfer?: MessagePort[]): void {
    this.supervisor ??= this.startSupervisor();
    this.supervisor.port.postMessage(order, transfer);
  }

  private startSupervisor(): NonNullable<Pool['supervisor']> {
    const { port1, port2 } = new MessageChannel();
    const workerData: SupervisorData = { port: port2, alive: sharedCells(1), bell: this.bell };
    try {
      // Without the user's flags and environment, no preloaded module can bring it down.
      const bare = mustInherit() ? {} : { env: {}, execArgv: [] };
      const thread = new Worker(supervisorProgram, {
        eval: true,
        workerData,
        transferList: [port2],
        ...bare,
      });
      thread.on('error', () => Atomics.store(workerData.alive, 0, 0)).unref();
    } catch (error) {
      throw cannotStart(error);
    }
    hostProcess().once('exit', () => this.awaitNativeWork());
    return { port: port1, alive: workerData.alive, since: performance.now() };
  }

  /** Node stops every thread as the process exits. */
  private awaitNativeWork(): void {
    const deadline = performance.now() + NATIVE_WORK_MS;
    const busy = [...this.all, ...this.leaving].filter(({ state }) => Atomics.load(state, BUSY_WITH));
    for (const { hurry } of busy) Atomics.store(hurry, 0, 1);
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
    worker.isDead = true;
    worker.port.close();
    this.workers = this.workers.filter((other) => other !== worker);
    this.aside = this.aside.filter((other) => other !== worker);
    const busyWith = Atomics.load(worker.state, BUSY_WITH);
    if (busyWith === CONDEMNED)
      this.leaving = [...this.leaving, worker].filter(({ state }) => Atomics.load(state, NATIVE_WORK));
    const hadStarted = Atomics.load(worker.state, STARTED) !== 0;
    worker.errands.forEach((errand, i) => {
      const isToBlame = !hadStarted || (i === 0 && busyWith !== 0 && busyWith !== CONDEMNED);
      if (!isToBlame) errand.lost();
      else errand.lost(hadStarted ? workerDied(reason) : workerFailedToStart(reason));
    });
  }
}
