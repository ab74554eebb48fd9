// The program of a worker. It is bundled with its own copy of the library, signatures included.
import * as signatures from '@rakuish/signatures';
import * as signaturesInternal from '@rakuish/signatures/internal';
import { pathToFileURL } from 'node:url';
import { workerData } from 'node:worker_threads';
import type { Survey } from '../closures';
import { AddressBook, Copies, surveyOf } from '../closures/copies';
import { emptyOutcome } from '../executor';
import { HyperSeq } from '../hyper-seq';
import { expectPresent } from '../invariants';
import { nodeModule } from '../modules/require';
import { perThread, setUp } from '../per-thread';
import { planFor, type HyperOptions } from '../plan';
import { task } from '../task';
import { messageOf } from '../thrown';
import { watchAddons } from './addons';
import { replaceEnvironment } from './environment';
import { writeDirectly } from './output';
import { applyProcessState } from './process-state';
import { BUSY_WITH, ring, STARTED, type LoadedWorkerData, type Reply, type Request } from './protocol';
import { WorkerRun } from './worker-run';

// Node does not type what a thread is started with; the pool's loader passes this.
const { port, lifeline, env, state, hurry, bell, importModule } = workerData as LoadedWorkerData;
const serially = (): unknown => (source: unknown, options?: HyperOptions) =>
  new HyperSeq(planFor(source, true, options, undefined));
const addressBook = new AddressBook({
  hyper: { hyper: serially(), race: serially(), task, perThread, setUp, HyperSeq },
  signatures: { ...signatures, ...signaturesInternal },
});
const runs = new Map<number, WorkerRun>();
let current: { id: number; run: WorkerRun } | undefined;

/** False if the pool has condemned this worker meanwhile. */
function answer(id: number, reply: Reply): boolean {
  current = undefined;
  port.postMessage(reply);
  const isSpared = Atomics.compareExchange(state, BUSY_WITH, id, 0) === id;
  ring(bell);
  return isSpared;
}

async function survey({
  file,
  isImported,
  process: seen,
  isMainThread,
  threadId,
}: Extract<Request, { type: 'survey' }>): Promise<Survey | undefined> {
  try {
    applyProcessState(seen);
    // A module that asks must not look changed for the answer alone.
    Object.assign(process.getBuiltinModule('node:worker_threads'), { isMainThread, threadId });
    nodeModule().syncBuiltinESMExports();
    if (isImported) await importModule(pathToFileURL(file).href);
    return surveyOf(file);
  } catch {
    return undefined;
  }
}

async function serve(request: Request): Promise<void> {
  const id = request.run;
  if (request.type === 'forget') {
    if (request.keeps) runs.get(id)?.copies.keep();
    runs.delete(id);
    return;
  }
  Atomics.store(state, BUSY_WITH, id);
  if (request.type === 'survey') {
    answer(id, { ...emptyOutcome(), values: undefined, survey: await survey(request) });
    return;
  }
  if (request.type === 'batch' && request.setup) {
    const copies = new Copies(request.setup.work, { addressBook, importModule });
    runs.set(id, new WorkerRun(request.setup, copies, hurry));
  }
  const run = expectPresent(runs.get(id), "a run's setup to come with its first batch");
  current = { id, run };
  const reply = request.type === 'batch' ? await run.serve(request) : run.copies.verify();
  if (!answer(id, reply)) await new Promise(() => {});
}

let lastWords: string | undefined;
process.on('uncaughtExceptionMonitor', (error) => (lastWords = messageOf(error)));

// A callback that calls `process.exit` still lets the results before it get out.
process.on('exit', (code) => {
  const reason = lastWords ?? `it exited with code ${code}`;
  lifeline.postMessage(reason);
  const reply = current?.run.interrupted(reason);
  if (current && reply) answer(current.id, reply);
});

replaceEnvironment(env);
watchAddons(state);
writeDirectly(process.stdout, 1);
writeDirectly(process.stderr, 2);
let queue = Promise.resolve();
port.on('message', (request: Request) => {
  queue = queue.then(() => serve(request));
});
Atomics.store(state, STARTED, 1);
