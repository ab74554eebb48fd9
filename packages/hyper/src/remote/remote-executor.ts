// The caller's side of a run on other machines.
import { RakuError } from '@rakuish/containers';
import { invalidArgument } from '@rakuish/containers/internal';
import {
  emptyOutcome,
  isLineRange,
  isSpan,
  sliceInput,
  type Batch,
  type Executor,
  type Items,
  type Outcome,
  type Pace,
  type Session,
  type Work,
} from '../executor';
import type { Capture } from '../closures';
import { brokenInvariant } from '../invariants';
import { isObject, propertyOf } from '../reflection';
import type { Home } from '../threads/home';
import { processState, type ProcessState } from '../threads/process-state';
import { namesIn, toShare } from './environment';
import { expectationsOf } from './expectations';
import { localeFor } from './locale';
import { decode, encode, WIRE_VERSION, type RemoteReply } from './messages';
import { arriving, leaving, withFiles, withNodes } from './places';
import type { Channel, Transport } from './transport';

/** A batch lasts this many round trips, or comparisons of the captured values, so that those cost little. */
const ROUND_TRIPS = 50;
const COMPARISONS = 10;
/** Even nearby, a batch costs the caller, the queue and the worker a millisecond or two. */
const LEAST_BATCH_MS = 100;
const MOST_BATCH_MS = 2000;
const LAST_BATCH_SHARE = 0.1;

/** More items than fill this go in another batch. */
const BATCH_BYTES = 2 ** 23;

/** `setTimeout` takes no more. */
const LONGEST_WAIT_MS = 2 ** 30;

class RemoteSession implements Session {
  readonly mayEndEarly: boolean;
  readonly capture: Capture;
  private readonly process: ProcessState | undefined;
  private readonly channel: Channel;
  /** How many of the captured values the channel has. */
  private shared: number | undefined;
  private mostItems = Infinity;
  private checkMs = 0;
  private isCancelled = false;
  private hasNews = false;
  private onWake: (() => void) | undefined;

  constructor(
    home: Home,
    private readonly transport: Transport,
    private readonly work: Work,
  ) {
    this.capture = home.closures.capture(work, true);
    this.process = this.capture.usesProcess ? processState() : undefined;
    this.mayEndEarly = this.capture.mayEndEarly;
    this.channel = transport.open(WIRE_VERSION, () => this.wake());
  }

  get pace(): Pace {
    const { threads, roundTripMs } = this.channel;
    const wanted = Math.max(LEAST_BATCH_MS, ROUND_TRIPS * roundTripMs, COMPARISONS * this.checkMs);
    const batchMs = Math.min(MOST_BATCH_MS, wanted);
    return {
      threads: Math.max(1, Math.min(threads, this.work.degree ?? Infinity)),
      batchMs,
      leastMs: LAST_BATCH_SHARE * batchMs,
      leastItems: this.capture.leastItems,
    };
  }

  run(batch: Batch, done: (outcome: Outcome) => void): void {
    void this.outcomeOf(batch)
      .catch((error: unknown) => emptyOutcome({ error }))
      .then((outcome) => {
        if (!this.isCancelled) done(outcome);
        this.wake();
      });
  }

  cancel(done: () => void): void {
    this.isCancelled = true;
    void this.channel.close().then(() => {
      done();
      this.wake();
    });
  }

  close(): void {
    this.isCancelled = true;
    void this.channel.close();
  }

  async waitAsync(limit: number): Promise<void> {
    let timer;
    if (!this.hasNews)
      await new Promise<void>((resolve) => {
        this.onWake = resolve;
        timer = setTimeout(resolve, Math.min(limit, LONGEST_WAIT_MS));
      });
    clearTimeout(timer);
    // Replies, timers and an async source get their turn.
    await new Promise((resolve) => setImmediate(resolve));
    this.hasNews = false;
  }

  wake(): void {
    this.hasNews = true;
    this.onWake?.();
  }

  private async outcomeOf({ input, ...terms }: Batch): Promise<Outcome> {
    if (isLineRange(input)) throw brokenInvariant('the caller to read the lines for other machines');
    const message = this.messageFor(sliceInput(input), terms);
    this.shareCaptured();
    const reply = decode<RemoteReply>(await this.channel.send(message));
    if ('refusal' in reply) {
      const { code, message: problem } = reply.refusal;
      if (code !== 'X::Cluster::TooLarge' || input.length === 1) throw new RakuError(code, problem);
      // Fewer items give fewer results.
      return this.outcomeOf({ input: sliceInput(input, 0, input.length >> 1), ...terms });
    }
    this.checkMs = (this.checkMs + (reply.checkMs ?? 0)) / 2;
    return this.capture.outcomeOf(withFiles(reply, arriving), this.capture.judge(reply));
  }

  /** Of too many bytes, or with an item that cannot travel, only the first items go. The scheduler sends the rest again. */
  private messageFor(input: Items, terms: Omit<Batch, 'input'>): Uint8Array {
    if (isSpan(input)) return encode({ input, ...terms });
    const items = input.length > this.mostItems ? sliceInput(input, 0, this.mostItems) : input;
    // A slice of items is no span.
    const { values, count, failure } = this.capture.packItems(items as unknown[]);
    if (!count) throw failure?.error;
    const message = encode({ input: withNodes(values, leaving), ...terms });
    this.mostItems = Math.max(1, Math.floor((count * BATCH_BYTES) / message.length));
    return message.length > 2 * BATCH_BYTES && count > 1 ? this.messageFor(input, terms) : message;
  }

  private shareCaptured(): void {
    const { capture, shared } = this;
    const { nodes } = capture;
    if (shared === nodes.length) return;
    const flat = capture.nodesFrom(shared ?? 0);
    const captured = { ...flat, heads: leaving(flat.heads) };
    this.shared = nodes.length;
    if (shared !== undefined) return this.channel.share(encode({ captured, expected: [], locale: {} }));
    const { process: seen } = this;
    const { all: expected, texts } = expectationsOf(nodes);
    const setup = {
      work: capture.work,
      process: seen && toShare(seen, namesIn(texts, nodes), this.transport.hidden),
    };
    const locale = localeFor(texts, (builtIn) => capture.holds(builtIn));
    this.channel.share(encode({ setup, captured, expected, locale }));
  }
}

const isTransport = (value: unknown): value is Transport =>
  isObject(value) && 'open' in value && 'hidden' in value;

/** `destination` is the `on` option. */
export function remoteExecutor(home: Home, destination: unknown): Executor {
  const transport = propertyOf(destination, '~transport');
  if (!isTransport(transport))
    throw invalidArgument(
      'The on option',
      'a cluster, from await connect(…) of @rakuish/cluster',
      destination,
    );
  return {
    open: (work) => new RemoteSession(home, transport, work),
    guardFor: (work) => home.closures.guard(work),
    atOnce: (body) => body(),
    readsFiles: false,
    blockingRefusal:
      'Results from a cluster come by the network, so a blocking read such as toArray() or for…of cannot wait for them',
  };
}
