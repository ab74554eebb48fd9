// eslint-disable-next-line @typescript-eslint/triple-slash-reference
/// <reference path="../bundled.d.ts" />
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { RakuError } from '@rakuish/containers';
import { cannotStart, workerDied, workerFailedToStart } from '../errors';
import { hostProcess } from '../realm';
import { messageOf } from '../thrown';
import { loaderFlags, mustInherit } from './flags';
import {
  BUSY_WITH,
  CONDEMNED,
  HAS_ADDON,
  NATIVE_WORK,
  sharedCells,
  STARTED,
  STATE_CELLS,
  type Lifeline,
  type Reply,
  type Request,
  type WorkerData,
} from './protocol';
import loadWorkerText from './worker-text?lazy';

/** Node parses the text that it is given twice, so the long program comes as data. Only this text may use `import()`. */
const LOADER = `{
  const data = process.getBuiltinModule('worker_threads').workerData;
  data.importModule = (url) => import(url);
  process.getBuiltinModule('vm').runInThisContext(data.program, { filename: 'hyper-worker' });
}`;

/** How long a worker that has loaded an addon gets to leave by itself, as it may be inside a native call. */
const ADDON_GRACE_MS = 5000;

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

  readonly since = performance.now();
  /** Until the watchman has it. */
  lifeline: Lifeline | undefined;
  private readonly port: MessagePort;
  private readonly thread: Worker;

  /** `onDeath` is called by the event loop. */
  constructor(
    readonly id: number,
    bell: Int32Array,
    env: NodeJS.ProcessEnv,
    onDeath: (reason: string) => void,
  ) {
    const { state, hurry } = this;
    const [messages, lifeline] = [new MessageChannel(), new MessageChannel()];
    const execArgv = mustInherit() ? undefined : loaderFlags();
    const { text: program } = loadWorkerText<{ text: string }>();
    // Node refuses an `env` option whose NODE_OPTIONS has a per-process flag, so the worker sets its variables itself.
    const workerData: WorkerData = {
      isHyperWorker: true,
      program,
      port: messages.port2,
      lifeline: lifeline.port2,
      env,
      state,
      hurry,
      bell,
    };
    this.port = messages.port1;
    this.lifeline = { worker: id, port: lifeline.port1, state, env, execArgv };
    try {
      this.thread = new Worker(LOADER, {
        eval: true,
        workerData,
        transferList: [messages.port2, lifeline.port2],
        execArgv,
      });
    } catch (error) {
      throw cannotStart(error);
    }
    let reason: string | undefined;
    this.thread.on('error', (error) => (reason = messageOf(error)));
    this.thread.on('exit', (code) => {
      Atomics.store(state, NATIVE_WORK, 0);
      onDeath(reason ?? `it exited with code ${code}`);
    });
    this.thread.unref();
  }

  get hasStarted(): boolean {
    return Atomics.load(this.state, STARTED) !== 0;
  }

  send(request: Request, errand?: Errand): void {
    this.port.postMessage(request);
    if (!errand) return;
    this.errands.push(errand);
    if (this.errands.length === 1) this.startClock();
  }

  collect(): void {
    while (this.errands.length) {
      const started = performance.now();
      const received = receiveMessageOnPort(this.port);
      if (!received) break;
      const errand = this.errands.shift();
      this.startClock();
      // A worker sends nothing else on this port.
      errand?.answered({ ...(received.message as Reply), receivingMs: performance.now() - started });
    }
    if (performance.now() < this.deadline) return;
    Atomics.store(this.hurry, 0, 1);
    this.startClock();
  }

  stop(): void {
    const { thread, state } = this;
    const terminate = (): void => {
      void thread.terminate();
      thread.unref();
    };
    if (!Atomics.load(state, HAS_ADDON)) return terminate();
    thread.postMessage('leave');
    const timer = setInterval(() => Atomics.load(state, NATIVE_WORK) || terminate(), ADDON_GRACE_MS).unref();
    thread.on('exit', () => clearInterval(timer));
  }

  /** Tells its errands that it has died, once it is out of the pool. */
  bury(reason: string): void {
    const { hasStarted } = this;
    const busyWith = Atomics.load(this.state, BUSY_WITH);
    this.isDead = true;
    this.port.close();
    this.lifeline?.port.close();
    this.errands.splice(0).forEach((errand, i) => {
      const isToBlame = !hasStarted || (i === 0 && busyWith !== 0 && busyWith !== CONDEMNED);
      if (!isToBlame) errand.lost();
      else errand.lost(hasStarted ? workerDied(reason) : workerFailedToStart(reason));
    });
  }

  private startClock(): void {
    this.deadline = performance.now() + (this.errands[0]?.budget ?? Infinity);
  }
}
