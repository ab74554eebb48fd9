import { setCodeGeneration } from '@rakuish/containers';
import { EACH } from '@rakuish/lists/internal';
import { ContextDecoder } from '../closures/context-decoder';
import { WriteGuard } from '../closures/write-guard';
import { workerDied } from '../errors';
import { BatchRunner } from '../execute/run-batch';
import { emptyOutcome, type Input, type Outcome } from '../schedule/executor';
import type { Library } from '../transfer/library';
import { pack, packError, unpack } from '../transfer/pack';
import { replaceEnvironment } from './environment';
import { takeOutputReport } from './output';
import type { BatchRequest, Reply, Setup } from './protocol';

/** Comparing captured state may take up to one part in this many of the time, or else this many milliseconds. */
const CHECK_SHARE = 20;
const FREE_CHECK_MS = 0.02;

/** One run, as a worker sees it. */
export class WorkerRun {
  private readonly context: ContextDecoder;
  private runner: BatchRunner | undefined;
  private running: BatchRequest | undefined;
  /** Once the captured values have failed to load, no batch can run. */
  private broken: { error: unknown } | undefined;
  private nextCheck = 0;

  constructor(
    private readonly setup: Setup,
    library: Library,
    private readonly hurry: Int32Array,
  ) {
    this.context = new ContextDecoder(library);
  }

  async serve(request: BatchRequest): Promise<Reply> {
    const { setup, context } = this;
    if (Atomics.load(setup.cancelled, 0) || this.broken) return this.replyWith(emptyOutcome(this.broken));
    let input: Input;
    try {
      setCodeGeneration(setup.generatesCode);
      if (request.setup?.env) replaceEnvironment(request.setup.env);
      if (request.captured.length) await context.load(request.captured);
      this.runner ??= new BatchRunner(
        { ...setup, steps: setup.steps.map(({ kind, fn }) => ({ kind, fn: context.resolve(fn) })) },
        this.hurry,
      );
      input = 'first' in request.input ? request.input : (unpack(request.input, context) as Input);
    } catch (error) {
      return this.replyWith(emptyOutcome((this.broken = { error })));
    }
    // `forEach` has no results, so a change to its item could only be meant for the original.
    const items =
      setup.steps[0]?.kind === EACH && Array.isArray(input) ? WriteGuard.overItems(input) : undefined;
    this.running = request;
    // Getting ready may itself have outlasted the batch's budget.
    Atomics.store(this.hurry, 0, Atomics.load(setup.cancelled, 0));
    const steps = this.runner.run(input, request.numbers, request.mayPresum);
    let step;
    while (!(step = steps.next()).done) await step.value;
    this.running = undefined;

    const isDue = performance.now() >= this.nextCheck || !!step.value.failure;
    const error =
      takeOutputReport().error ??
      context.touched ??
      items?.findWrite() ??
      (isDue ? this.findWrite() : undefined);
    // After a write, none of the batch's results can be trusted. A refused value is reported even if the callback caught its error.
    if (error && error !== step.value.failure?.error)
      return this.replyWith({ ...emptyOutcome({ error }), consumed: 1 });
    return { ...this.replyWith(step.value, request), isUnverified: !isDue };
  }

  verify(): Reply {
    const error = this.findWrite();
    return this.replyWith(emptyOutcome(error && { error }));
  }

  /** The results so far of a batch that will not go on. */
  interrupted(reason: string): Reply | undefined {
    return (
      this.running &&
      this.runner &&
      this.replyWith(this.runner.soFar({ error: workerDied(reason) }), this.running)
    );
  }

  private findWrite(): Error | undefined {
    const started = performance.now();
    const error = this.context.guard.findWrite();
    const cost = performance.now() - started;
    this.nextCheck = cost < FREE_CHECK_MS ? 0 : started + cost * CHECK_SHARE;
    return error;
  }

  private replyWith({ values, failure, ...outcome }: Outcome, request?: BatchRequest): Reply {
    const reply: Reply = outcome;
    if (values !== request?.numbers && values.length) {
      const packed = pack(values as unknown[], this.context, 'a result');
      reply.values = packed.values;
      reply.count = packed.count;
      failure = packed.failure ?? failure;
    }
    return { ...reply, error: failure && packError(failure.error, this.context) };
  }
}
