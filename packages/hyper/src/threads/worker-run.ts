import { setCodeGeneration } from '@rakuish/containers';
import { linesIn } from '@rakuish/lists/internal/node';
import { lengthOf, type Copies } from '../closures/copies';
import { capturedWrite, workerDied } from '../errors';
import type { Lines } from '../execute/run-batch';
import { emptyOutcome } from '../executor';
import { releasePerThread } from '../per-thread';
import { takeOutputFailure } from './output';
import { applyProcessState, changedVariable } from './process-state';
import type { BatchRequest, Reply, ThreadSetup } from './protocol';

/** Items that come in batches this large are so cheap that `hurry` is read only once a stride. */
const LEAST_UNCHECKED = 2 ** 16;

/** One run, as a worker sees it. */
export class WorkerRun {
  private running: BatchRequest | undefined;
  /** Once the captured values have failed to load, no batch can run. */
  private broken: { error: unknown } | undefined;

  /** Another thread sets `hurry[0]` to end a batch before its next item. Reading that is far cheaper than reading a clock. */
  constructor(
    private readonly setup: ThreadSetup,
    readonly copies: Copies,
    private readonly hurry: Int32Array,
  ) {}

  async serve(request: BatchRequest): Promise<Reply> {
    const { setup, copies } = this;
    if (Atomics.load(setup.cancelled, 0) || this.broken) return copies.reportOf(emptyOutcome(this.broken));
    try {
      setCodeGeneration(setup.work.generatesCode);
      releasePerThread(request.released);
      if (setup.process) applyProcessState(setup.process);
      await copies.load(request.captured);
      return await this.run(request);
    } catch (error) {
      this.broken = { error };
      return copies.reportOf(emptyOutcome(this.broken));
    } finally {
      this.running = undefined;
      process.exitCode = undefined;
    }
  }

  /** The results so far of a batch that will not go on. */
  interrupted(reason: string): Reply | undefined {
    return this.running && this.copies.interrupted(workerDied(reason), this.running.numbers);
  }

  private async run(request: BatchRequest): Promise<Reply> {
    const { setup, hurry } = this;
    const { input, numbers, mayPresum, isStarted } = request;
    const spoiled = (): Error | undefined => {
      const variable = setup.process && changedVariable(setup.process, setup.work.assignedVariables);
      return takeOutputFailure() ?? (variable ? capturedWrite(`process.env.${variable}`) : undefined);
    };
    this.running = request;
    const reply = await this.copies.serve('descriptor' in input ? this.linesOf(input) : input, {
      numbers,
      mayPresum,
      isStarted,
      spoiled,
      // Getting ready may itself have outlasted the batch's budget.
      onStart: () => Atomics.store(hurry, 0, Atomics.load(setup.cancelled, 0)),
      isHurried: () => hurry[0] !== 0,
      isCheap: !('descriptor' in input) && lengthOf(input) >= LEAST_UNCHECKED,
    });
    if (setup.process && process.exitCode !== setup.process.exitCode) reply.exitCode = [process.exitCode];
    return reply;
  }

  private linesOf(range: Parameters<typeof linesIn>[0]): Lines {
    const lines = linesIn(range);
    return {
      nextLines: () => {
        const read = lines.nextLines();
        // Once the run is cancelled its file is closed, and the descriptor may be another's.
        return Atomics.load(this.setup.cancelled, 0) ? undefined : read;
      },
    };
  }
}
