// From a thread's reply to a batch's outcome, on whichever machine that thread is.
import { RakuError } from '@rakuish/containers';
import type { Verdict } from '../closures/capture/ownership';
import { emptyOutcome, type Outcome } from '../executor';
import { unpack } from '../closures/transfer/pack';
import type { Reply } from './protocol';
import type { RunCapture } from './run-capture';

/** Results that cannot leave a worker as they are. */
function verdictOnResults({ doubt }: Reply): Verdict | undefined {
  if (!doubt) return undefined;
  const error = new RakuError(
    'X::Hyper::NotSendable',
    `Cannot finish on the threads: ${doubt}, or call serial() first`,
  );
  return { error, doubt };
}

export class Replies {
  /** Whether running a batch again could show. */
  private hasShown = false;

  constructor(private readonly capture: RunCapture) {}

  /** What a reply says of the worker's copies. */
  examine({ writes, hasPrinted }: Reply): Verdict | undefined {
    this.hasShown ||= !writes || !!hasPrinted;
    return this.capture.judge(writes);
  }

  /** `onWrites` is what `examine` gave. `numbers` is the room that the request had for results. */
  outcomeOf(reply: Reply, onWrites: Verdict | undefined, numbers?: Float64Array): Outcome {
    const verdict = onWrites ?? verdictOnResults(reply);
    if (verdict) return this.outcomeAfter(verdict);
    const { values, error, ...rest } = reply;
    const { snapshot } = this.capture;
    try {
      return {
        ...rest,
        values: values ? unpack(values, snapshot) : (numbers ?? []),
        failure: error && { error: unpack(error, snapshot)[0] },
      };
    } catch (problem) {
      return emptyOutcome({ error: problem });
    }
  }

  /** After a write, none of the batch's results can be trusted. */
  private outcomeAfter({ error, doubt }: Verdict): Outcome {
    const mayRunAgain = !this.hasShown && !this.capture.hasEffects;
    return { ...emptyOutcome({ error }), consumed: 1, doubt: mayRunAgain ? doubt : undefined };
  }
}
