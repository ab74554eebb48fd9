// The program of a thread that watches the workers' lifelines. A blocked thread gets no events, so it would never hear of a death.
import { Worker, workerData } from 'node:worker_threads';
import { messageOf } from '../thrown';
import { replaceEnvironment } from './environment';
import { ring, STARTED, type Death, type Lifeline, type WatchmanData } from './protocol';

// Node does not type what a thread is started with; the pool passes this.
const { port, bell } = workerData as WatchmanData;

function report(death: Death): void {
  port.postMessage(death);
  ring(bell);
}

/** Only its parent hears why a thread has failed to start, so another is started in the same way. */
function findOutWhy({ worker, env, execArgv }: Lifeline): void {
  let reason = 'it ended at once';
  replaceEnvironment(env);
  new Worker('', { eval: true, execArgv })
    .on('error', (error) => (reason = messageOf(error)))
    .on('exit', () => report({ worker, reason }));
}

port.on('message', (lifeline: Lifeline) => {
  // A worker says why it ends, unless it has no time to.
  let reason = 'it ran out of memory';
  lifeline.port.on('message', (said: string) => (reason = said));
  lifeline.port.on('close', () => {
    if (Atomics.load(lifeline.state, STARTED)) report({ worker: lifeline.worker, reason });
    else findOutWhy(lifeline);
  });
});
