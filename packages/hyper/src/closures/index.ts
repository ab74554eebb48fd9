// The calling thread's way into this folder, which is loaded when the first run starts. A worker's is `copies.ts`.
import { RakuError } from '@rakuish/containers';
import type { Allowance, Costly, Guard, Work } from '../executor';
import { Meter, TooCostly } from './capture/allowance';
import { StateGuard } from './guard/guard';
import { inspecting } from './inspect/inspector';
import type { FreshSurvey } from './packages/loading-policy';
import { Capture } from './run-capture';
import { AddressBook } from './transfer/address-book';

export type { Verdict } from './capture/ownership';
export type { CopiedWork, Report } from './messages';
export type { FreshSurvey, ReferenceThread } from './packages/loading-policy';
export type { Survey } from './packages/survey';
export type { Capture } from './run-capture';
export type { FlatNodes } from './transfer/flat-nodes';
export type { ModuleLink, Node, Packed } from './transfer/wire';

export class Closures {
  private readonly addressBook: AddressBook;

  /** `own` is this package's exports, which workers have their own of. */
  constructor(
    own: object,
    private readonly surveyOf: FreshSurvey,
  ) {
    this.addressBook = new AddressBook({ hyper: own });
  }

  /** Copies the callbacks and all that they name, whatever it costs. */
  capture(work: Work, isRemote: boolean): Capture {
    return this.captureWith(work, new Meter('any'), { isForced: true, isJoining: false, isRemote });
  }

  /** The same, unless it would cost more than `allowance`. */
  captureWithin(work: Work, allowance: Exclude<Allowance, 'any'>): Capture | Costly {
    const meter = new Meter(allowance);
    const isJoining = allowance !== 'cheap';
    try {
      return this.captureWith(work, meter, { isForced: false, isJoining, isRemote: false });
    } catch (error) {
      const { elapsed, expectedMs } = meter;
      const packages = Array.from(meter.packages, ({ name }) => name);
      if (error instanceof TooCostly) return { expectedMs, elapsed, packages };
      if (!isJoining || !(error instanceof RakuError)) throw error;
      return { expectedMs, elapsed, packages, refusal: error };
    }
  }

  /** Watches what the callbacks name, for running them on this thread. */
  guard(work: Work): Guard {
    return inspecting(() => new StateGuard(work, this.addressBook));
  }

  /** Runs `body`, whose captures and guards then share one start of the debugger. */
  atOnce<R>(body: () => R): R {
    return inspecting(body);
  }

  private captureWith(
    work: Work,
    meter: Meter,
    terms: { isForced: boolean; isJoining: boolean; isRemote: boolean },
  ): Capture {
    return inspecting(
      () => new Capture(work, this.addressBook, { ...terms, meter, surveyOf: this.surveyOf }),
    );
  }
}
