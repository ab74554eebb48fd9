import { RakuError } from '@rakuish/containers';
import { isLineRange, type Executor, type Outcome, type Session, type Work } from '../executor';
import { BatchRunner } from './run-batch';

/** Runs each batch on the calling thread, as a `hyper` inside a worker does. */
export const inlineExecutor: Executor = { open, readsFiles: true };

function open(work: Work): Session {
  let wake = (): void => {};

  const drive = (steps: Generator<Promise<void>, Outcome>, done: (outcome: Outcome) => void): void => {
    const step = steps.next();
    if (step.done) done(step.value);
    else {
      void step.value.then(() => {
        drive(steps, done);
        wake();
      });
    }
  };

  return {
    pace: { threads: 1, batchMs: 16, leastMs: 16 },
    mayEndEarly: true,
    run: ({ input }, done) =>
      drive(new BatchRunner(work).run(isLineRange(input) ? input.read() : input), done),
    cancel: (done) => done(),
    close() {},
    wait() {
      throw new RakuError(
        'X::Hyper::AsyncSource',
        'Inside a worker, a hyper with async callbacks cannot be read by blocking; await its toArrayAsync()',
      );
    },
    waitAsync: () =>
      new Promise((resolve) => {
        wake = resolve;
      }),
    wake: () => wake(),
  };
}
