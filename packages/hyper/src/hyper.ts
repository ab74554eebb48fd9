import { isMainThread, workerData } from 'node:worker_threads';
import type { Decont } from '@rakuish/containers';
import { isInCallback } from './execute/turns';
import type { Executor } from './executor';
import { HyperSeq } from './hyper-seq';
import { noteCallerOf } from './modules/callers';
import { perThread, setUp } from './per-thread';
import { planFor, type HyperOptions } from './plan';
import { checkIsNode } from './realm';
import { propertyOf } from './reflection';
import type * as Remote from './remote/remote-executor';
import loadRemote from './remote/remote-executor?lazy';
import { task } from './task';
import { Home } from './threads/home';
import { threadExecutor } from './threads/thread-executor';

let home: Home | undefined;

function chooseExecutor(options: HyperOptions | undefined): Executor | undefined {
  checkIsNode();
  // A task's module may import this package inside one of the pool's own workers.
  if (isInCallback() || (!isMainThread && propertyOf(workerData, 'isHyperWorker'))) return undefined;
  home ??= new Home({ hyper, race, task, perThread, setUp, HyperSeq });
  return options?.on === undefined
    ? threadExecutor(home)
    : loadRemote<typeof Remote>().remoteExecutor(home, options.on);
}

/**
 * Runs the `map`, `grep`, `flatMap` and `forEach` that follow on worker threads, and keeps the order. Callbacks
 * take along what they use from around them, as a read-only snapshot.
 * @example
 * const factor = 3;
 * hyper(range(1, 4)).map((n) => n * factor).toArray(); // => (3 6 9 12)
 */
export function hyper<T>(
  source: Iterable<T> | AsyncIterable<T>,
  options?: HyperOptions,
): HyperSeq<Decont<T>> {
  const executor = chooseExecutor(options);
  noteCallerOf(hyper);
  return new HyperSeq(planFor(source, true, options, executor));
}

/**
 * Like `hyper`, but results come as they are ready, in any order.
 * @example
 * race(range(1, 1000)).grep((n) => n % 7 === 0).elems(); // => 142
 */
export function race<T>(source: Iterable<T> | AsyncIterable<T>, options?: HyperOptions): HyperSeq<Decont<T>> {
  const executor = chooseExecutor(options);
  noteCallerOf(race);
  return new HyperSeq(planFor(source, false, options, executor));
}
