// Where a run's batches go: to workers, to the calling thread, or to both. It may change as the run goes on.
import { RakuError } from '@rakuish/containers';
import { CallingThread } from '../execute/calling-thread';
import type { Cost, Costly, Executor, Input, Outcome, Promising, Session, Work } from '../executor';
import { expectPresent } from '../invariants';
import type { Plan } from '../plan';
import { cores } from '../realm';
import { propertyOf } from '../reflection';
import { messageOf } from '../thrown';
import { Freight } from './freight';
import { Investment } from './investment';
import { trace, warnIfSlow, warnOfSerial, warnOfUntested, type Account } from './notices';

/** A shorter run is over before its items can prove cheap. */
const LEAST_MEASURED = 256;

const isSession = (opened: Session | Costly): opened is Session => 'run' in opened;

const isRefusal = (error: unknown): boolean => propertyOf(error, 'code') === 'X::Hyper::NotSendable';

export class Placement {
  where: 'workers' | 'here' | 'both' = 'here';
  session: Session | undefined;
  /** Set once the workers are not to be trusted with this run. It ends the run if the calling thread cannot go on either. */
  distrust: { error: unknown } | undefined;
  private made: CallingThread | undefined;
  private investment: Investment | undefined;
  private freight: Freight | undefined;
  /** Whether the workers were this class's choice, and not the program's. */
  private isChosen = false;
  private withWorkers: 'workers' | 'both' = 'workers';
  private hasAsyncCallbacks = false;
  private readonly account: Account = { here: 0, onWorkers: 0, reasons: [], elapsed: 0, packages: [] };

  /** `length` is `Infinity` where it is unknown. */
  constructor(
    private readonly plan: Plan,
    private readonly work: Work,
    private readonly isBlocking: boolean,
    length: number,
  ) {
    const { executor, degree, batch, signal, timeout } = plan;
    if (!executor) this.goTo('here', "inside another run's callback");
    else if (!executor.openWithin || (degree ?? batch ?? signal ?? timeout)) this.useWorkers('asked for');
    else executor.atOnce(() => this.choose(executor, length));
  }

  get here(): CallingThread {
    this.made ??= this.makeCallingThread();
    return this.made;
  }

  /** After a batch on the calling thread. `remaining` is the number of items that have not been started. */
  noteHere(input: Input, outcome: Outcome, remaining: number): void {
    this.account.here += outcome.consumed;
    if (outcome.isAbandoned) return this.leaveCallingThread();
    if (this.where !== 'here' || this.distrust || outcome.failure) return;
    if (this.freight?.isWorthwhile(outcome)) return this.goTo(this.withWorkers, 'sending was tried again');
    const allowance = this.investment?.allowanceAfter(input, outcome, remaining);
    if (allowance) this.callWorkers(allowance);
  }

  /** After a batch on a worker: whether it is to be run again on the calling thread. */
  takesBack(outcome: Outcome, hasDelivered: boolean): boolean {
    const { doubt, failure, hasActed, isLate } = outcome;
    this.hasAsyncCallbacks ||= !!outcome.isAsync;
    const mayRepeat = !hasActed && !(isLate && hasDelivered) && this.mayLeaveWorkers;
    if (doubt && !failure) this.heedDoubt(doubt, mayRepeat);
    else if (failure && mayRepeat) this.heedFailure(failure, doubt);
    return !!this.distrust && mayRepeat;
  }

  /** For a batch from a worker that stands. */
  noteWorkers(outcome: Outcome, waitedMs: number): void {
    this.account.onWorkers += outcome.consumed;
    const isTooDear = this.where !== 'here' && this.freight?.isTooDear(outcome, waitedMs);
    if (isTooDear && this.mayLeaveWorkers && !this.here.guard?.hasTask)
      this.goTo('here', 'items cost more to send than to compute');
  }

  close(): void {
    this.session?.close();
    if (this.plan.executor) trace(this.account);
  }

  /** Nothing could stop a callback on the calling thread, and a blocking read could not wait for it there. */
  private get mayLeaveWorkers(): boolean {
    return !this.plan.timeout && !this.plan.signal && !(this.isBlocking && this.hasAsyncCallbacks);
  }

  /** The results stand, but a trial could not show that they are the serial ones. */
  private heedDoubt(doubt: string, mayRepeat: boolean): void {
    if (!this.distrust && !(this.isChosen && mayRepeat)) warnOfUntested(doubt);
    if (!this.isChosen || !this.mayLeaveWorkers) return;
    this.distrust ??= { error: undefined };
    this.stayHere(doubt);
  }

  /** For a batch that has failed, and that the calling thread could run again. */
  private heedFailure(failure: { error: unknown }, doubt: string | undefined): void {
    if (doubt) {
      this.distrust ??= failure;
      return this.stayHere(doubt);
    }
    // Workers that have joined unasked must not make a run fail that would have done without them.
    if (this.where !== 'both') return;
    this.distrust = failure;
    if (isRefusal(failure.error)) this.stayHere(reasonOf(failure.error));
    else this.goTo('here', 'a callback threw on a worker');
  }

  private choose(executor: Executor, length: number): void {
    this.isChosen = true;
    const opened = expectPresent(executor.openWithin?.(this.work, 'cheap'), 'an executor that can decline');
    if (isSession(opened)) {
      this.adopt(opened, 'workers', 'the capture was cheap');
      if (length >= LEAST_MEASURED) this.measureFreight();
      return;
    }
    const { guard } = this.here;
    this.noteCost({ elapsed: opened.elapsed, packages: [...(guard?.packages ?? []), ...opened.packages] });
    if (guard?.hasTask) this.useWorkers('a callback is a task');
    else if (!this.isBlocking || !this.leaveToWorkers(guard?.givesPromises() ?? 'no')) {
      this.goTo('here', 'a capture would be costly');
      this.investment = new Investment(opened);
    }
  }

  /** Under a blocking read: whether the run has gone to the workers, which alone can wait for a promise. */
  private leaveToWorkers(promising: Promising): boolean {
    if (promising === 'no') return false;
    try {
      this.useWorkers(
        `a blocking read cannot wait for ${promising === 'yes' ? 'async callbacks' : 'the network'}`,
      );
      return true;
    } catch (error) {
      if (promising === 'yes' || !isRefusal(error)) throw error;
      return false;
    }
  }

  /** Items may have to come back to the calling thread, whose guard must know the state as it is now. */
  private measureFreight(): void {
    this.made ??= this.makeCallingThread();
    this.freight = new Freight();
  }

  private makeCallingThread(): CallingThread {
    return new CallingThread(this.work, this.plan.executor?.guardFor(this.work));
  }

  private callWorkers(allowance: number): void {
    const work = { ...this.work, degree: cores() - 1 };
    const opened = this.here.asAtStart(() => this.plan.executor?.openWithin?.(work, allowance));
    if (!opened) return;
    if (isSession(opened)) {
      this.investment = undefined;
      this.freight = new Freight();
      return this.adopt(opened, 'both', 'the work that was left could repay it');
    }
    this.noteCost(opened);
    this.investment?.noteGivenUp(opened, allowance);
    if (!opened.refusal) return this.goTo('here', 'the work that was left could not repay it');
    this.investment = undefined;
    this.stayHere(reasonOf(opened.refusal));
  }

  private leaveCallingThread(): void {
    this.hasAsyncCallbacks = true;
    const message =
      "Inside another run's callback, a hyper with async callbacks cannot be read by blocking; await its toArrayAsync()";
    if (!this.plan.executor) throw new RakuError('X::Hyper::AsyncSource', message);
    const { distrust } = this;
    if (distrust?.error instanceof Error) throw distrust.error;
    this.here.asAtStart(() => this.useWorkers('a blocking read cannot wait for async callbacks'));
  }

  private useWorkers(reason: string): void {
    if (this.session) return this.goTo('workers', reason);
    const session = expectPresent(this.plan.executor, 'an executor').open(this.work);
    warnIfSlow(session.capture);
    this.adopt(session, 'workers', reason);
  }

  private adopt(session: Session, where: 'workers' | 'both', reason: string): void {
    this.session = session;
    this.withWorkers = where;
    this.noteCost(session.capture);
    this.goTo(where, reason);
  }

  private stayHere(reason: string): void {
    if (this.where !== 'here' || !this.session) warnOfSerial(reason);
    this.goTo('here', reason.split('. ')[0] ?? reason);
  }

  private goTo(where: Placement['where'], reason: string): void {
    this.where = where;
    if (!this.account.reasons.includes(reason)) this.account.reasons.push(reason);
  }

  private noteCost({ elapsed, packages }: Cost): void {
    this.account.elapsed += elapsed;
    this.account.packages.push(...packages);
  }
}

const reasonOf = (refusal: unknown): string => messageOf(refusal).replace(/^Cannot/, 'it cannot');
