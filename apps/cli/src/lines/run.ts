// Runs the segments, each on this thread or on others, and keeps track of the line behind each item.
import { availableParallelism } from 'node:os';
import { hyper, race, type Destination, type HyperSeq } from '@rakuish/hyper';
import { trace, type Screen } from '@rakuish/hyper/internal';
import { seq } from '@rakuish/lists';
import type { Inputs } from './inputs';
import type { LineScreen } from './screen';
import type { Segment, Step } from './stages';
import type { Items } from './summaries';

export interface Threading {
  hyper?: boolean;
  race?: boolean;
  degree?: number;
  batch?: number;
  on?: Destination;
}

/** A line by its index among those that were pulled, or one that a worker has read for itself; nothing after a summary. */
type Origin = number | { name: string; number: number } | undefined;

/** More batches than a thread is ever ahead by, and the most items in one that is sized by itself. */
const MOST_BATCHES = 40;
const MOST_ITEMS = 4096;
/** On a cluster with more, an error after an earlier stage on it might name the wrong line. */
const CLUSTER_THREADS = 64;

const through = (items: Items, steps: Step[]): Items =>
  steps.reduce((so, { kind, fn }) => (kind === 'map' ? so.map(fn) : so.grep(fn)), items);

function numbering(): Step {
  let index = 0;
  return { kind: 'map', fn: (item) => [item, index++] };
}

export class Run {
  private items: Items;
  /** Of the latest item, or of the error that was just thrown. */
  private origin: () => Origin;
  private isSummarised = false;

  constructor(
    private readonly inputs: Inputs,
    /** Until a segment has taken it. */
    private screen: LineScreen | undefined,
    private readonly threading: Threading,
  ) {
    this.items = seq(inputs);
    this.origin = () => inputs.count - 1;
  }

  /** The file and line that an error comes from. */
  get place(): string | undefined {
    const origin = this.origin();
    return typeof origin === 'number'
      ? this.inputs.placeOf(origin)
      : origin && `${origin.name}:${origin.number}`;
  }

  async through(segments: Segment[]): Promise<Items> {
    for (const [i, segment] of segments.entries()) {
      const { summary, limit } = segment;
      const later = summary ? undefined : segments[i + 1];
      const isShared = this.isForThreads(segment, !!later);
      // Where no thread will read from it, an AsyncSeq awaits what a plain function promises.
      const isAlone = !segments.slice(i).some((each, k) => this.isForThreads(each, !!segments[i + k + 1]));
      if (isAlone) this.items = this.items.toAsync();
      if (segment.isNumbered) this.add([numbering()]);
      if (isShared) this.share(segment, i === 0, !!later);
      else this.add([...this.takeScreen(), ...segment.steps]);
      if (summary?.streaming && !isShared) this.add(summary.streaming());
      else if (summary) {
        this.items = seq(await summary.of(this.items));
        this.origin = () => undefined;
        this.isSummarised = true;
      } else if (limit < Infinity) this.items = this.items.head(limit);
    }
    return this.items;
  }

  private add(steps: Step[]): void {
    this.items = through(this.items, steps);
  }

  private isForThreads({ steps, summary, isAsync }: Segment, feedsAnother: boolean): boolean {
    // Only a thread can wait for an async function while this one blocks.
    if (isAsync) return true;
    const hasWork = steps.length > 0 || !!summary || !feedsAnother;
    return !!(this.threading.hyper ?? this.threading.race) && hasWork && !this.isSummarised;
  }

  private takeScreen(): Step[] {
    const { screen } = this;
    this.screen = undefined;
    // Its items are lines.
    return screen ? [{ kind: 'map', fn: (line) => screen.fn(line as never, screen.note) }] : [];
  }

  private share({ steps }: Segment, isFirst: boolean, feedsAnother: boolean): void {
    const { threading, origin: upstream } = this;
    const { batch, on } = threading;
    const degree = (threading.hyper ?? threading.race) ? threading.degree : 1;
    const screen: Screen | undefined = this.screen;
    this.screen = undefined;
    // Threads read ahead, so the line of each item that may still be under way is noted as it goes in.
    const room =
      (degree ?? (on ? CLUSTER_THREADS : availableParallelism())) * MOST_BATCHES * (batch ?? MOST_ITEMS);
    const origins: Origin[] = [];
    let count = 0;
    const note = (): boolean => {
      origins[count++ % room] = upstream();
      return true;
    };
    // Indices, and that window, need the order.
    const start = threading.race && isFirst && !feedsAnother ? race : hyper;
    const source = start(isFirst ? this.inputs : this.items.grep(note), { degree, batch, on });
    // `map` and `grep` of a HyperSeq give another, and the steps are nothing else.
    const shared = through(source, steps) as HyperSeq;
    const position = trace(shared, feedsAnother, screen);
    if (on) this.items = shared.toAsync();
    else this.items = feedsAnother ? shared.serial() : shared;
    this.origin = () => {
      if (position.index < 0) return upstream();
      return position.line ?? (isFirst ? position.index : origins[position.index % room]);
    };
  }
}
