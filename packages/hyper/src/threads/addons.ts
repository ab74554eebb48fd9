// Stopping a thread while a native addon has work pending aborts the whole process, so a worker counts that work.
import { parentPort } from 'node:worker_threads';
import { HAS_ADDON, NATIVE_WORK } from './protocol';

const JAVASCRIPT_RESOURCES = new Set(['Timeout', 'Immediate', 'TickObject', 'Microtask']);

function countNativeWork(state: Int32Array): void {
  const hooks = process.getBuiltinModule('node:async_hooks');
  const pending = new Set<number>();
  let mustLeave = false;

  const leaveIfIdle = (): void => {
    if (mustLeave && !pending.size) process.exit();
  };
  const publish = (): void => {
    Atomics.store(state, NATIVE_WORK, pending.size);
    Atomics.notify(state, NATIVE_WORK);
  };
  const finish = (id: number): void => {
    if (!pending.has(id)) return;
    // What awaited this work may be about to start more.
    setImmediate(() => {
      pending.delete(id);
      publish();
      leaveIfIdle();
    });
  };
  const start = (id: number, type: string, _trigger: number, resource: object): void => {
    const isNodes = type in hooks.asyncWrapProviders || JAVASCRIPT_RESOURCES.has(type);
    if (isNodes || resource instanceof hooks.AsyncResource) return;
    pending.add(id);
    publish();
  };

  hooks.createHook({ init: start, after: finish, destroy: finish }).enable();
  // The pool's only message is to leave.
  parentPort?.once('message', () => {
    mustLeave = true;
    leaveIfIdle();
  });
}

/** Starts counting when the first addon loads, since the hooks slow promises down. */
export function watchAddons(state: Int32Array): void {
  const dlopen = process.dlopen.bind(process);
  process.dlopen = (...given) => {
    if (!Atomics.exchange(state, HAS_ADDON, 1)) countNativeWork(state);
    dlopen(...given);
  };
}
