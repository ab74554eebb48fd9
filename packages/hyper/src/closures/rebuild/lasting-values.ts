import { RakuError } from '@rakuish/containers';
import { holderOf, lazily, type Holder, type PerThread } from '../../per-thread';
import type { Lasting } from '../transfer/kinds/kind';

function notReady(): never {
  throw new RakuError(
    'X::Hyper::NotSendable',
    'A factory has used the value of a later setUp; call that setUp first',
  );
}

/** The `perThread` and `setUp` values among a worker's copies. */
export class LastingValues {
  private readonly all: (Lasting & { holder: Holder; factory: () => unknown })[] = [];

  /** With `arePrivate`, they are not the thread's, and last only as long as these copies. */
  constructor(private readonly arePrivate: boolean) {}

  adopt(which: Lasting, factory: () => unknown): PerThread<unknown> {
    const holder = this.arePrivate ? {} : holderOf(which.id);
    this.all.push({ ...which, holder, factory });
    return lazily(holder, which.isSetUp ? notReady : factory);
  }

  /** Runs the factories of `setUp` that this thread has not, in the order that the calling thread did. */
  async setUp(): Promise<void> {
    const due = this.all.filter(({ isSetUp, holder }) => isSetUp && !holder.made);
    for (const { holder, factory } of due.sort((a, b) => a.id - b.id))
      holder.made = { value: await factory() };
  }

  forget(): void {
    for (const { holder } of this.all) holder.made = undefined;
  }
}
