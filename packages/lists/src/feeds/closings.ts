/** The sources that are being closed. A result or an error is held back until they are. */
export class Closings {
  private readonly underWay = new Set<Promise<void>>();
  private failure: { error: unknown } | undefined = undefined;

  /** `closed` is what a `close` has given. */
  note(closed: unknown): void {
    if (closed === undefined) return;
    const settled: Promise<void> = Promise.resolve(closed)
      .then(undefined, (error: unknown) => (this.failure ??= { error }))
      .then(() => void this.underWay.delete(settled));
    this.underWay.add(settled);
  }

  /** Rejects if any has failed to close. */
  async settled(): Promise<void> {
    await Promise.all(this.underWay);
    if (this.failure) throw this.failure.error;
  }
}
