// When a run is worth a generated loop.
import { canGenerate } from '@rakuish/containers/internal';
import type { Elements } from '../elements';
import { ArrayIterator, CollectionIterator, IndexedIterator } from '../iterators/sources';
import { LoopCache, MOST_IN_SHORT_ARRAY, MOST_STAGES, textOf } from '../loops/loop-cache';
import { Shapes, type Shape } from '../loops/shape';
import { ShortLoop } from '../loops/short-loop';
import type { Ending, Reducer } from './endings';
import { generateLoop, type Loop, type LoopRequest } from './generate-loop';
import { readingCodeFor } from './reading-code';
import type { PipelineState } from './state';

/** Looking up a generated loop costs about as much as interpreting this many elements. */
export const WARM_UP = 32;

export const shapes = /* @__PURE__ */ new Shapes<Loop>();
const loops = /* @__PURE__ */ new LoopCache<Loop>();

function kindOfSource(source: Elements): string {
  if (source instanceof CollectionIterator) return Object.prototype.toString.call(source.native);
  return (source instanceof ArrayIterator ? source.storage.items : source).constructor.name;
}

function keyFor({ state, ending, reducer, isNumeric }: LoopRequest): string | undefined {
  const { source } = state;
  let kinds = '';
  let callbacks = ending.code === undefined ? textOf(reducer) : '';
  for (let stage = state.first; stage; stage = stage.next) {
    if (stage.position >= MOST_STAGES) return undefined;
    kinds += `${stage.kind.name},`;
    callbacks += textOf(stage.fn) + (stage.memo?.constructor.name ?? '');
  }
  const plan = `${readingCodeFor(state, ending).name},${kinds}${ending.id},${isNumeric}`;
  return `${plan}\n${kindOfSource(source)}${callbacks}`;
}

/** The generated loop, if there is one yet; otherwise grants the plain path some more elements. */
export function warmUp(request: LoopRequest): Loop | undefined {
  const { state } = request;
  const isNearlyDone = state.source instanceof IndexedIterator && state.source.countOnly() < WARM_UP;
  const key = canGenerate() && !isNearlyDone ? keyFor(request) : undefined;
  const loop = key ? loops.get(key, 4 * WARM_UP, () => generateLoop(request)) : undefined;
  if (!loop) state.fuel = key ? 4 * WARM_UP : 2 ** 20;
  return loop;
}

function sample(short: ShortLoop<Loop>, request: LoopRequest): void {
  short.sample(keyFor(request), () => generateLoop(request));
}

/** For a short array that has not been started on, the generated loop that such runs have earned. */
export function shortLoopFor(
  state: PipelineState,
  shape: Shape<Loop>,
  ending: Ending,
  reducer: Reducer,
  isNumeric: boolean,
): Loop | undefined {
  const { source } = state;
  const isShort = source instanceof ArrayIterator && source.storage.items.length <= MOST_IN_SHORT_ARRAY;
  if (!isShort || state.done || state.frame !== undefined || !canGenerate()) return undefined;
  const variant = 4 * ending.id + (source.moves ? 2 : 0) + (isNumeric ? 1 : 0);
  const short = (shape.shortLoops[variant] ??= new ShortLoop());
  if (--short.countdown === 0) sample(short, { state, ending, reducer, isNumeric });
  return short.loop;
}
