// Every message is signed, for its kind and its place in one run, and is checked before any of it is decoded.
import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';

/** `ticket` is the job in the queue, which leads to a `batch` and the `part`s of the captured values. */
export type Kind = 'ticket' | 'part' | 'batch' | 'reply';

export interface Label {
  kind: Kind;
  run: string;
  /** Which batch, or which part. */
  index: number;
}

export interface Opened extends Label {
  content: Buffer;
}

/** Long enough for clocks that differ by minutes. What a ticket leads to is of no use without one, and does not expire. */
export const VALID_MS = 600_000;

// The layout: a signature of all that follows it; the run; the index; the time of expiry; the content.
const RUN = 32;
const INDEX = RUN + 16;
const EXPIRY = INDEX + 6;
const CONTENT = EXPIRY + 6;

export const newId = (): string => randomBytes(INDEX - RUN).toString('hex');

export class Seal {
  constructor(private readonly secret: string) {}

  /** Tells secrets apart, and gives nothing of one away that a signature would not. */
  get fingerprint(): string {
    return createHmac('sha256', this.secret).update('rakuish fingerprint').digest('hex').slice(0, 12);
  }

  close({ kind, run, index }: Label, content: Uint8Array, now = Date.now()): Buffer {
    const message = Buffer.concat([Buffer.alloc(CONTENT), content]);
    message.write(run, RUN, INDEX - RUN, 'hex');
    message.writeUIntBE(index, INDEX, EXPIRY - INDEX);
    if (kind === 'ticket' || kind === 'reply') message.writeUIntBE(now + VALID_MS, EXPIRY, CONTENT - EXPIRY);
    this.signatureOf(kind, message).copy(message);
    return message;
  }

  /** The message, or what is wrong with it. Where its run or index is `expected`, no other will do. */
  open(
    expected: Pick<Label, 'kind'> & Partial<Label>,
    message: Buffer,
  ): Opened | 'unsigned' | 'altered' | 'expired' {
    const { kind } = expected;
    if (message.length < CONTENT) return 'unsigned';
    if (!timingSafeEqual(message.subarray(0, RUN), this.signatureOf(kind, message))) return 'altered';
    const run = message.toString('hex', RUN, INDEX);
    const index = message.readUIntBE(INDEX, EXPIRY - INDEX);
    if (run !== (expected.run ?? run) || index !== (expected.index ?? index)) return 'altered';
    const expiry = message.readUIntBE(EXPIRY, CONTENT - EXPIRY);
    return expiry && expiry < Date.now()
      ? 'expired'
      : { kind, run, index, content: message.subarray(CONTENT) };
  }

  private signatureOf(kind: Kind, message: Buffer): Buffer {
    return createHmac('sha256', this.secret)
      .update(`rakuish ${kind}\n`)
      .update(message.subarray(RUN))
      .digest();
  }
}

export const FAULTS = {
  unsigned: 'it is not signed',
  altered: 'it was altered, or signed with another secret',
  expired: 'it has expired; if it is new, check the clocks',
};
