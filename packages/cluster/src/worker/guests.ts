// The runs that a worker is serving.
import type { Host, HostedRun } from '@rakuish/hyper/internal';
import type { Redis } from 'ioredis';
import { partField, runKey } from '../common/keys';
import { FAULTS, type Label, type Seal } from '../common/seal';

export interface Surroundings {
  redis: Redis;
  seal: Seal;
  host: Host;
  log: (line: string) => void;
}

/** The content of a field of a run. Nothing if the run has ended, or if the message is not what it should be. */
export async function fetchSealed(
  { redis, seal, log }: Surroundings,
  label: Label,
  field: string,
): Promise<Buffer | undefined> {
  const message = await redis.hgetBuffer(runKey(label.run), field);
  const opened = message ? seal.open(label, message) : undefined;
  if (typeof opened !== 'string') return opened?.content;
  log(`dropped ${field} of run ${label.run.slice(0, 8)}: ${FAULTS[opened]}`);
  // The caller then stores it again.
  await redis.hdel(runKey(label.run), field, partField(0));
  return undefined;
}

export class Guest {
  readonly hosted: HostedRun;
  isClosed = false;
  private parts = 0;
  private fetching: Promise<unknown> = Promise.resolve();
  private readonly since = performance.now();
  private lastReply = this.since;
  private batches = 0;
  private items = 0;

  constructor(
    private readonly id: string,
    private readonly around: Surroundings,
  ) {
    this.hosted = around.host.open();
    this.log('started');
  }

  /** Whether it has the first `count` parts of the captured values. Each is fetched once, however many batches ask. */
  prepare(count: number): Promise<boolean> {
    const fetched = this.fetching.then(() => this.fetch(count));
    this.fetching = fetched.catch(() => undefined);
    return fetched;
  }

  noteBatch(items: number): void {
    this.batches++;
    this.items += items;
    this.lastReply = performance.now();
  }

  close(): void {
    this.isClosed = true;
    this.hosted.close();
    this.log(
      `ended: ${this.items} items in ${this.batches} batches, ${((this.lastReply - this.since) / 1000).toFixed(1)} s`,
    );
  }

  private async fetch(count: number): Promise<boolean> {
    for (; this.parts < count; this.parts++) {
      const part = await fetchSealed(
        this.around,
        { kind: 'part', run: this.id, index: this.parts },
        partField(this.parts),
      );
      if (!part) return false;
      this.hosted.add(part);
    }
    return true;
  }

  private log(text: string): void {
    this.around.log(`run ${this.id.slice(0, 8)} ${text}`);
  }
}

export class Guests {
  private readonly byId = new Map<string, Guest>();

  constructor(private readonly around: Surroundings) {}

  get(id: string): Guest {
    const guest = this.byId.get(id) ?? new Guest(id, this.around);
    this.byId.set(id, guest);
    return guest;
  }

  /** Stops the work of the runs whose keys have been removed, or have expired. */
  async sweep(): Promise<void> {
    const check = async (id: string): Promise<void> => {
      if (!(await this.around.redis.exists(runKey(id)))) this.close(id);
    };
    await Promise.all([...this.byId.keys()].map(check));
  }

  closeAll(): void {
    for (const id of this.byId.keys()) this.close(id);
  }

  private close(id: string): void {
    this.byId.get(id)?.close();
    this.byId.delete(id);
  }
}
