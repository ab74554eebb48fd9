import { RakuError } from '@rakuish/containers';
import { hasCode, messageOf } from './thrown';

/** Thrown while describing a value that cannot travel. Its message is the reason. */
export class Refusal extends Error {
  constructor(
    reason: string,
    readonly remedy?: string,
  ) {
    super(reason);
  }
}

const TASK = 'move the code into a module and pass task(moduleUrl, exportName)';

export const REMEDIES = {
  perThread: `Make it on each thread with perThread(() => …) and use its .value in the callback, or ${TASK}`,
  plainData: `Pass plain data. To make it on each thread, use perThread(() => …), or ${TASK}`,
  plainResult: 'Return plain data, such as its fields or its text',
  setUp: `Have each thread load it, with setUp(() => …), and use its .value in the callback, or ${TASK}`,
  inPackage: `Make it on each thread with perThread(() => …) or await setUp(() => …), and use its .value in the callback, or ${TASK}`,
  unshared: 'Use a copy of it, and return results from the callback',
  copy: 'Copy what the callback needs of it to a variable, and use that',
  task: `To have each worker import it instead, ${TASK}`,
};

export function notSendable(what: string, reason: string, remedy = REMEDIES.perThread): RakuError {
  return new RakuError('X::Hyper::NotSendable', `Cannot send ${what} between threads: ${reason}. ${remedy}`);
}

const FOR_STATE =
  'For a cache or other state that each thread may keep for itself, use perThread(() => …) and its .value. ' +
  'To collect something, return it from the callback, or share a SharedArrayBuffer';

export function capturedWrite(what: string, remedy = FOR_STATE): RakuError {
  return new RakuError(
    'X::Hyper::CapturedWrite',
    `A callback changed ${what}, and on a worker that would change only a copy. ${remedy}`,
  );
}

export const itemWrite = (): RakuError => capturedWrite('an item', 'Use map, and return the changed item');

export function workerDied(reason: string): RakuError {
  return new RakuError(
    'X::Hyper::WorkerDied',
    `A worker thread died: ${reason}. Check that the callback does not exit, leave an error uncaught or run out of memory. The next run will start a new worker`,
  );
}

export function workerFailedToStart(reason: string): RakuError {
  return new RakuError(
    'X::Hyper::WorkerDied',
    `A worker thread failed to start (${reason}). Check that what --require, --import and NODE_OPTIONS preload can run on a worker thread. The next run will try again`,
  );
}

export function cannotStart(cause: unknown): RakuError {
  const reason = hasCode(cause, 'ERR_ACCESS_DENIED')
    ? "Node's permission model forbids it; add --allow-worker"
    : messageOf(cause);
  return new RakuError('X::Hyper::WorkerDied', `Cannot start a thread: ${reason}`, { cause });
}
