import type { Feed, Polled } from './feed';

declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** Arrays of `size` values, or of fewer once the first of them has waited for `within` milliseconds. */
export class TimedChunks implements Feed {
  value: unknown = undefined;
  private chunk: unknown[] = [];
  private timer: unknown = undefined;
  private isDue = false;
  private isPulling = false;
  private failure: { error: unknown } | undefined = undefined;
  private wake: (() => void) | undefined = undefined;

  constructor(
    private readonly upstream: Feed,
    private readonly size: number,
    private readonly within: number,
  ) {}

  poll(): Polled {
    while (!this.isDue && !this.failure && this.chunk.length < this.size) {
      if (this.isPulling) return new Promise<void>((wake) => (this.wake = wake));
      if (!this.pull()) break;
    }
    // The values that came before an error go on first.
    if (this.failure && !this.chunk.length) throw this.failure.error;
    const { chunk } = this;
    clearTimeout(this.timer);
    this.isDue = false;
    this.chunk = [];
    this.value = chunk;
    return chunk.length > 0;
  }

  close(): unknown {
    clearTimeout(this.timer);
    this.wake?.();
    return this.upstream.close();
  }

  private readonly onDue = (): void => {
    this.isDue = true;
    this.wake?.();
  };

  /** Whether there may be more. */
  private pull(): boolean {
    try {
      const polled = this.upstream.poll();
      if (typeof polled === 'object') this.await(polled);
      else if (polled && this.chunk.push(this.upstream.value) === 1)
        this.timer = setTimeout(this.onDue, this.within);
      return !!polled;
    } catch (error) {
      this.failure = { error };
      return false;
    }
  }

  private await(arrival: PromiseLike<unknown>): void {
    this.isPulling = true;
    const goOn = (): void => {
      this.isPulling = false;
      this.wake?.();
    };
    arrival.then(goOn, (error: unknown) => {
      this.failure = { error };
      goOn();
    });
  }
}
