// What is kept in Redis.

export const PREFIX = 'rakuish';

/** Each release and secret has its own, so a worker never takes what it could only refuse. */
export const queueName = (version: string, fingerprint: string): string =>
  `batches-${version}-${fingerprint}`;

/** A hash of a run's captured values, and of its batches under way. The run lives for as long as this does. */
export const runKey = (run: string): string => `${PREFIX}:run:${run}`;
export const partField = (index: number): string => `part:${index}`;
export const batchField = (index: number): string => `batch:${index}`;

/** A list of the replies to all the runs of one connection. */
export const repliesKey = (caller: string): string => `${PREFIX}:replies:${caller}`;

/** A sorted set of the workers, by the time of their last sign of life. */
export const WORKERS_KEY = `${PREFIX}:workers`;

/** Each end renews its keys this often. */
export const BEAT_MS = 500;

/** Keys that are not renewed expire after this long. */
export const LEASE_MS = 10_000;

/** The content of a ticket. */
export interface Ticket {
  caller: string;
  /** How many parts of the captured values its batch needs. */
  parts: number;
}

/** A job's data: the sealed ticket, in base64. */
export interface JobData {
  ticket: string;
}

/** BullMQ keeps a stream of events for each queue, which nothing here reads. */
export const FEW_EVENTS = { events: { maxLen: 10 } };
