import { isRakuValue } from '@rakuish/containers/internal';
import { feedOf, isThenable, type Feed, type Polled } from './feed';
import { isAsyncSource, openSource, type AsyncSource, type Opened } from './open-source';

class StreamFeed implements Feed {
  value: unknown = undefined;
  private state: 'idle' | 'has value' | 'ended' = 'idle';
  private pending: Promise<{ done?: boolean; value?: unknown }> | undefined = undefined;

  constructor(private readonly opened: Opened) {}

  poll(): Polled {
    const { state } = this;
    if (state === 'ended') return false;
    this.state = 'idle';
    if (state === 'has value') return true;
    this.pending = Promise.resolve(this.opened.iterator.next());
    return this.pending.then(this.onStep, this.onError);
  }

  close(): Promise<unknown> | undefined {
    const { state } = this;
    this.state = 'ended';
    return state === 'ended' ? undefined : this.opened.close(this.pending);
  }

  private readonly onStep = (step: { done?: boolean; value?: unknown }): void => {
    this.pending = undefined;
    if (this.state === 'ended') return;
    this.state = step.done ? 'ended' : 'has value';
    this.value = step.value;
    if (step.done) this.opened.release?.();
  };

  private readonly onError = (error: unknown): never => {
    this.onStep({ done: true });
    throw error;
  };
}

/** As `for await` does, it awaits a value that is a promise. */
class AwaitingFeed implements Feed {
  value: unknown = undefined;
  private isAwaiting = false;

  constructor(private readonly feed: Feed) {}

  poll(): Polled {
    if (this.isAwaiting) {
      this.isAwaiting = false;
      return true;
    }
    if (!this.feed.poll()) return false;
    const { value } = this.feed;
    this.value = value;
    if (!isThenable(value)) return true;
    this.isAwaiting = true;
    return Promise.resolve(value).then((arrived) => (this.value = arrived));
  }

  close(): unknown {
    return this.feed.close();
  }
}

/** One of this library's, which can show the array or Set that it will read from. */
const isList = (value: unknown): value is { rakuHeld(): unknown } =>
  isRakuValue(value) && 'rakuHeld' in value;

/** A promise in a collection may reject before its turn, which would otherwise end the process. */
export function holdRejections(given: unknown): void {
  const collection = isList(given) ? given.rakuHeld() : given;
  if (!Array.isArray(collection) && !(collection instanceof Set)) return;
  for (const element of collection) if (element instanceof Promise) element.catch(() => undefined);
}

export const streamFeedOf = (source: AsyncSource): Feed => new StreamFeed(openSource(source));

export function asyncFeedOf(source: Iterable<unknown> | AsyncSource): Feed {
  if (isAsyncSource(source)) return streamFeedOf(source);
  holdRejections(source);
  return new AwaitingFeed(feedOf(source));
}

/** Closes `feed` on the way out of `error`, which matters more than any error from closing. */
export async function abandonFeed(feed: Pick<Feed, 'close'>, error: unknown): Promise<never> {
  try {
    await feed.close();
  } catch {
    throw error;
  }
  throw error;
}
