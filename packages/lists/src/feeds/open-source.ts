// How each kind of async source is read and closed. They are known by their shapes, as this runs in browsers too.
declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** A web `ReadableStream`, which not every browser makes iterable. */
export interface WebStream<T> {
  readonly getReader: () => {
    read(): Promise<{ done: false; value: T } | { done: true; value?: unknown }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/**
 * The values of a web stream, whose `getReader` has overloads that plain inference would trip over.
 * @hidden
 */
export type StreamValue<S> = S extends { getReader: () => infer Reader }
  ? Reader extends { read: () => Promise<infer Step> }
    ? Step extends { done: false; value: infer Value }
      ? Value
      : never
    : never
  : never;

export type AsyncSource = AsyncIterable<unknown> | WebStream<unknown>;

export const isAsyncSource = (value: unknown): value is AsyncSource =>
  typeof value === 'object' && value !== null && (Symbol.asyncIterator in value || 'getReader' in value);

export interface Opened {
  iterator: { next(): PromiseLike<{ done?: boolean; value?: unknown }> };
  /** Closes it early. `pending` is a `next` that has yet to settle. */
  close(pending?: PromiseLike<unknown>): Promise<unknown>;
  /** For once it has ended by itself, or failed. */
  release?(): void;
}

/** A generator closes only once its `next` has settled, which may be never. So it gets this long, and is then left to it. */
const BUSY_GRACE_MS = 250;

async function withinGrace(closed: Promise<unknown>): Promise<unknown> {
  let timer;
  const late = new Promise<void>((resolve) => (timer = setTimeout(resolve, BUSY_GRACE_MS)));
  try {
    return await Promise.race([closed, late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Once `pending` has settled, the generator is closing, and that gets all the time that it needs. */
async function afterPending(returned: Promise<unknown>, pending: PromiseLike<unknown>): Promise<unknown> {
  const isSettled = (): boolean => true;
  const settled = Promise.race([pending, returned]).then(isSettled, isSettled);
  return (await withinGrace(settled)) && returned;
}

function openWebStream(stream: WebStream<unknown>): Opened {
  const reader = stream.getReader();
  const release = (): void => reader.releaseLock();
  return { iterator: { next: () => reader.read() }, close: () => reader.cancel().finally(release), release };
}

interface NodeStream {
  pipe: unknown;
  closed?: boolean;
  destroy(): void;
  on(event: 'error' | 'close', listener: () => void): void;
}

const isNodeStream = (source: object): source is NodeStream =>
  'pipe' in source && 'destroy' in source && 'on' in source;

const isReadline = (source: object): source is { close(): void } => 'question' in source && 'close' in source;

/** Destroying one would take the response's socket with it. Its iterator takes care not to. */
const isServerRequest = (stream: object): boolean =>
  'httpVersion' in stream && 'method' in stream && typeof stream.method === 'string';

/** Its iterator destroys it only if that has been started, and does not wait for its descriptor to be closed. */
function destroy(stream: NodeStream): Promise<unknown> | undefined {
  if (stream.closed || isServerRequest(stream)) return undefined;
  const closed = new Promise<void>((resolve) => stream.on('close', resolve));
  stream.destroy();
  return withinGrace(closed);
}

/** The iterator is taken at once, as `readline` drops the lines that come before that. */
export function openSource(source: AsyncSource): Opened {
  if ('getReader' in source) return openWebStream(source);
  const iterator = source[Symbol.asyncIterator]();
  // An error before the first read would be uncaught. The iterator reports it all the same.
  if (isNodeStream(source)) source.on('error', () => undefined);
  return {
    iterator,
    async close(pending) {
      const returned = Promise.resolve(iterator.return?.());
      if (isReadline(source)) source.close();
      await Promise.all([
        pending ? afterPending(returned, pending) : returned,
        isNodeStream(source) && destroy(source),
      ]);
    },
  };
}
