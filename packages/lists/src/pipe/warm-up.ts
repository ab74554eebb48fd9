// When a pipe is worth a generated loop.
import { canGenerate } from '@rakuish/containers/internal';
import type { Operation } from '../everyday/operation';
import { isOrdinaryArray } from '../feeds/feed';
import { LoopCache, MOST_IN_SHORT_ARRAY, MOST_STAGES, textOf } from '../loops/loop-cache';
import { Shapes, type Shape } from '../loops/shape';
import { ShortLoop } from '../loops/short-loop';
import { generateLoop, type Loop } from './generate-loop';

const shapes = /* @__PURE__ */ new Shapes<Loop>();
const loops = /* @__PURE__ */ new LoopCache<Loop>();

function keyFor(operations: readonly Operation[]): string {
  const kinds = operations.map(({ kind, callbacks }) => kind.name + callbacks.length);
  // The kinds come first, so that no text of a callback can pass for them.
  return `${kinds.join()}\n${operations.map(({ callbacks }) => callbacks.map(textOf)).join()}`;
}

function shapeOf(operations: readonly Operation[]): Shape<Loop> | undefined {
  let shape: Shape<Loop> | undefined = shapes.empty;
  for (const { kind, callbacks } of operations) {
    shape = shape?.followedBy(kind);
    if (callbacks.length > 1) shape = shape?.followedBy(callbacks.length);
  }
  return shape;
}

function sample(short: ShortLoop<Loop>, operations: readonly Operation[]): void {
  short.sample(keyFor(operations), () => generateLoop(operations, true));
}

function cachedLoopFor(source: Iterable<unknown>, operations: readonly Operation[]): Loop | undefined {
  if (operations.length > MOST_STAGES) return undefined;
  const isIndexed = isOrdinaryArray(source);
  const sized: Iterable<unknown> & { length?: number; size?: number } = source;
  // A run stays on the path that it starts on, so one that may be long gets its loop at once.
  const length = sized.length ?? sized.size ?? Infinity;
  const key = `${isIndexed},${keyFor(operations)}${source.constructor?.name}`;
  return loops.get(key, length, () => generateLoop(operations, isIndexed));
}

/** The generated loop that such pipes have earned. */
export function loopFor(source: Iterable<unknown>, operations: readonly Operation[]): Loop | undefined {
  if (!canGenerate()) return undefined;
  const shape = isOrdinaryArray(source) && source.length <= MOST_IN_SHORT_ARRAY && shapeOf(operations);
  if (!shape) return cachedLoopFor(source, operations);
  const short = (shape.shortLoops[0] ??= new ShortLoop());
  if (--short.countdown === 0) sample(short, operations);
  return short.loop;
}
