// What this package asks of whatever carries a run to other machines. Only bytes go through it.
/** It also has the own key `Symbol.for('rakuish.transport')`, by which no callback can take it along. */
export interface Transport {
  /** Secrets and passwords, which no callback may find in its environment. */
  readonly hidden: readonly string[];
  /** `version` is that of the messages, which only a host of the same one can read. */
  open(version: string, onNews: () => void): Channel;
}

/** One run. */
export interface Channel {
  /** How many threads the workers have now. */
  readonly threads: number;
  readonly roundTripMs: number;
  /** Adds a part of the captured values. A worker fetches each once, before the first batch that was sent after it. */
  share(part: Uint8Array): void;
  /** Settles once, though the batch may run more often. It rejects if the run cannot go on. */
  send(batch: Uint8Array): Promise<Uint8Array>;
  /** Stops the work, and removes what was stored. It never rejects. */
  close(): Promise<void>;
}
