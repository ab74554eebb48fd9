// What a worker does with one job.
import { refusalFor } from '@rakuish/hyper/internal';
import { WaitingError, type Job } from 'bullmq';
import { batchField, LEASE_MS, repliesKey, type JobData, type Ticket } from '../common/keys';
import { commit, LEAST_LIMIT, tooLarge, valueLimitOf } from '../common/redis';
import { FAULTS, type Opened } from '../common/seal';
import { fetchSealed, type Guests, type Surroundings } from './guests';

export class Jobs {
  /** For each that is under way, the function that gives it up. */
  private readonly underWay = new Set<() => void>();

  constructor(
    private readonly around: Surroundings,
    private readonly guests: Guests,
  ) {}

  /** A callback's error is a reply like any other, so BullMQ does not try it again. */
  readonly process = async (job: Job<Partial<JobData> | null>, token?: string): Promise<void> => {
    const given = job.data?.ticket;
    const ticket = this.around.seal.open(
      { kind: 'ticket' },
      Buffer.from(typeof given === 'string' ? given : '', 'base64'),
    );
    if (typeof ticket === 'string') return this.around.log(`dropped a job: ${FAULTS[ticket]}`);
    if (await this.isDoneInTime(this.answer(ticket))) return;
    await job.moveToWait(token);
    throw new WaitingError();
  };

  /** Puts the jobs under way back in the queue. */
  handBack(): void {
    for (const giveUp of this.underWay) giveUp();
  }

  private isDoneInTime(work: Promise<void>): Promise<boolean> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => resolve(false);
      this.underWay.add(giveUp);
      void work.then(() => resolve(true), reject).finally(() => this.underWay.delete(giveUp));
    });
  }

  /** With no batch or captured values there is no reply. If the run is still wanted, its caller sends them again. */
  private async answer({ run, index, content }: Opened): Promise<void> {
    const { around } = this;
    // It is signed, so a caller wrote it.
    const { caller, parts } = JSON.parse(content.toString()) as Ticket;
    const batch = await fetchSealed(around, { kind: 'batch', run, index }, batchField(index));
    const guest = batch && this.guests.get(run);
    if (!batch || !guest || !(await guest.prepare(parts))) return;
    const { reply, items } = await guest.hosted.serve(batch);
    if (guest.isClosed) return;
    guest.noteBatch(items);
    const valueLimit = reply.length < LEAST_LIMIT ? Infinity : await valueLimitOf(around.redis);
    const remedy = 'Return less, or store it elsewhere and return its name';
    const fitting =
      reply.length > valueLimit
        ? refusalFor(tooLarge("An item's results are", reply.length, valueLimit, remedy))
        : reply;
    const message = around.seal.close({ kind: 'reply', run, index }, fitting);
    await commit(
      around.redis.multi().rpush(repliesKey(caller), message).pexpire(repliesKey(caller), LEASE_MS),
    );
  }
}
