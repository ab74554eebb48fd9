import { isMainThread, threadId } from 'node:worker_threads';
import type { ReferenceThread, Survey } from '../closures';
import type { Pool } from './pool';
import type { PooledWorker } from './pooled-worker';
import { processState } from './process-state';

/** A module that takes longer to load is copied. */
const SURVEY_MS = 30_000;
/** No run has this number. */
const SURVEY_RUN = 2 ** 30 + 1;

/** Threads that load modules and never run them, and so can say what a module is like before anyone has configured it. */
export class ReferenceThreads {
  private readonly threads: Partial<Record<ReferenceThread, PooledWorker>> = {};
  private readonly surveys = new Map<string, Survey | undefined>();

  constructor(private readonly pool: Pool) {}

  /** It waits for the answer, the first time. Nothing if the module cannot be loaded on a thread. */
  readonly surveyOf = (file: string, thread: ReferenceThread): Survey | undefined => {
    const key = `${thread} ${file}`;
    if (!this.surveys.has(key)) this.surveys.set(key, this.ask(file, thread));
    return this.surveys.get(key);
  };

  private ask(file: string, thread: ReferenceThread): Survey | undefined {
    const { pool, threads } = this;
    const known = threads[thread];
    const worker = known && !known.isDead ? known : pool.spawnAside();
    threads[thread] = worker;
    let answer: { survey?: Survey } | undefined;
    worker.send(
      {
        type: 'survey',
        run: SURVEY_RUN,
        file,
        isImported: thread === 'importing',
        process: processState(),
        isMainThread,
        threadId,
      },
      {
        run: SURVEY_RUN,
        budget: Infinity,
        answered(reply) {
          answer = reply;
        },
        lost() {
          answer = {};
        },
      },
    );
    const deadline = performance.now() + SURVEY_MS;
    pool.poll();
    while (!answer && performance.now() < deadline) {
      pool.wait(deadline - performance.now());
      pool.poll();
    }
    if (!answer) {
      pool.reap(worker, SURVEY_RUN);
      threads[thread] = undefined;
    }
    return answer?.survey;
  }
}
