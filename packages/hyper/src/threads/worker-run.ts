import { setCodeGeneration } from '@rakuish/containers';
import { linesIn } from '@rakuish/lists/internal/node';
import { capturedWrite, workerDied } from '../errors';
import { BatchRunner, type Lines } from '../execute/run-batch';
import { callbacksOf, emptyOutcome, withCallbacks, type Items, type Outcome } from '../executor';
import { releasePerThread } from '../per-thread';
import type { Replica } from '../closures/rebuild/replica';
import { takeTouched } from '../closures/rebuild/stand-ins';
import { WriteGuard } from '../closures/rebuild/write-guard';
import { pack, packError, unpack } from '../closures/transfer/pack';
import { takeOutputReport } from './output';
import { applyProcessState, changedVariable } from './process-state';
import { MOST_CHECKED, type BatchRequest, type Reply, type ThreadSetup } from './protocol';

/** Comparing captured state may take up to one part in this many of the time, or else this many milliseconds. */
const CHECK_SHARE = 20;
const FREE_CHECK_MS = 0.02;
const FIRST_CHECK_MS = 1000;

/** One run, as a worker sees it. */
export class WorkerRun {
  private runner: BatchRunner | undefined;
  private running: BatchRequest | undefined;
  /** Once the captured values have failed to load, no batch can run. */
  private broken: { error: unknown } | undefined;
  private nextCheck = 0;

  constructor(
    private readonly setup: ThreadSetup,
    readonly replica: Replica,
    private readonly hurry: Int32Array,
  ) {}

  async serve(request: BatchRequest): Promise<Reply> {
    const { setup, replica } = this;
    if (Atomics.load(setup.cancelled, 0) || this.broken) return this.replyWith(emptyOutcome(this.broken));
    let runner: BatchRunner;
    let input: Items | Lines;
    try {
      runner = await this.prepare(request);
      input = this.inputOf(request);
    } catch (error) {
      this.broken = { error };
      return this.replyWith(emptyOutcome(this.broken));
    }
    // `forEach` has no results, so a change to its item could only be meant for the original.
    const isCaptured = (value: object): boolean => replica.idOf(value) !== undefined;
    const items =
      setup.steps[0]?.kind === 'each' && Array.isArray(input)
        ? WriteGuard.overItems(input, isCaptured)
        : undefined;
    const outcome = await this.run(runner, request, input);

    const output = takeOutputReport();
    const variable = setup.process && changedVariable(setup.process, setup.assignedVariables);
    let error = takeTouched() ?? output.error;
    if (variable) error ??= capturedWrite(`process.env.${variable}`);
    if (items?.findWrites().length) error ??= capturedWrite('an item');
    // After a write, none of the batch's results can be trusted. A refused value is reported even if the callback caught its error.
    const isSpoiled = error && error !== outcome.failure?.error;
    const reply = isSpoiled
      ? this.replyWith({ ...emptyOutcome({ error }), consumed: 1 })
      : this.replyWith(outcome, request);
    if (setup.process && process.exitCode !== setup.process.exitCode) reply.exitCode = [process.exitCode];
    process.exitCode = undefined;
    const isDue =
      setup.checksEveryBatch || performance.now() >= this.nextCheck || !!outcome.failure || !!outcome.doubt;
    return { ...reply, hasPrinted: output.hasPrinted, ...(isDue && this.findWrites()) };
  }

  verify(): Reply {
    return { ...this.replyWith(emptyOutcome()), ...this.findWrites() };
  }

  /** The results so far of a batch that will not go on. */
  interrupted(reason: string): Reply | undefined {
    return (
      this.running &&
      this.runner &&
      this.replyWith(this.runner.soFar({ error: workerDied(reason) }), this.running)
    );
  }

  private inputOf({ input }: BatchRequest): Items | Lines {
    if ('first' in input) return input;
    if (!('descriptor' in input)) return unpack(input, this.replica);
    const lines = linesIn(input);
    return {
      nextLines: () => {
        const read = lines.nextLines();
        // Once the run is cancelled its file is closed, and the descriptor may be another's.
        return Atomics.load(this.setup.cancelled, 0) ? undefined : read;
      },
    };
  }

  private async prepare({ captured, released }: BatchRequest): Promise<BatchRunner> {
    const { setup, replica } = this;
    setCodeGeneration(setup.generatesCode);
    releasePerThread(released);
    if (setup.process) applyProcessState(setup.process);
    for (const part of captured) if (part.layout.length) await replica.load(part);
    // Comparing so many takes long enough to be put off, even the first time.
    if (replica.size >= MOST_CHECKED) this.nextCheck ||= performance.now() + FIRST_CHECK_MS;
    if (!this.runner) {
      const steps = setup.steps.map(({ kind, fn }) => ({ kind, fn: replica.resolve(fn) }));
      const ending = withCallbacks(
        setup.ending,
        callbacksOf(setup.ending).map((fn) => replica.resolve(fn)),
      );
      const keepsIdentity = (value: object): boolean =>
        replica.idOf(value) !== undefined || replica.addressBook.isEverywhere(value);
      this.runner = new BatchRunner({ ...setup, steps, ending }, this.hurry, keepsIdentity);
    }
    return this.runner;
  }

  private async run(runner: BatchRunner, request: BatchRequest, input: Items | Lines): Promise<Outcome> {
    this.running = request;
    // Getting ready may itself have outlasted the batch's budget.
    Atomics.store(this.hurry, 0, Atomics.load(this.setup.cancelled, 0));
    const removePatches = this.replica.applyPatches();
    const steps = runner.run(input, request.numbers, request.mayPresum);
    let step = steps.next();
    while (!step.done) {
      await step.value;
      step = steps.next();
    }
    removePatches();
    this.running = undefined;
    return step.value;
  }

  private findWrites(): Pick<Reply, 'writes' | 'checkMs'> {
    const started = performance.now();
    const writes = this.replica.guard.findWrites();
    const cost = performance.now() - started;
    this.nextCheck = cost < FREE_CHECK_MS ? 0 : started + cost * CHECK_SHARE;
    return { writes, checkMs: cost };
  }

  private replyWith({ values, failure, ...outcome }: Outcome, request?: BatchRequest): Reply {
    const reply: Reply = outcome;
    if (values !== request?.numbers && values.length) {
      const packed = pack(values, this.replica, 'a result');
      reply.values = packed.values;
      reply.count = packed.count;
      failure = packed.failure ?? failure;
    }
    return { ...reply, error: failure && packError(failure.error, this.replica) };
  }
}
