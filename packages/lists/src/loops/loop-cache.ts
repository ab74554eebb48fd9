import type { Elements } from '../elements';
import { ArrayIterator, CollectionIterator } from '../iterators/sources';
import { generateLoop, type Loop, type LoopRequest } from './generate-loop';
import { readingCodeFor } from './reading-code';

const MOST_LOOPS = 512;
/** Longer chains would make functions too large for engines to optimise. */
const MOST_STAGES = 32;
/** Generating costs as much as some thousands of elements, so a chain must first show that it is used. */
const REQUESTS_BEFORE_GENERATING = 4;

const loops = /* @__PURE__ */ new Map<string, Loop | number>();

const textOf = (fn: unknown): string => Function.prototype.toString.call(fn);

function kindOfSource(source: Elements): string {
  if (source instanceof CollectionIterator) return Object.prototype.toString.call(source.native);
  return (source instanceof ArrayIterator ? source.storage.items : source).constructor.name;
}

/**
 * The callbacks' text is in the key, though never in the loop: each call site then sees one function, which the
 * engine can inline, and closures made afresh on every call still share a loop.
 */
export function keyFor({ state, ending, reducer, isNumeric }: LoopRequest): string | undefined {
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

/** The loop for this chain and these callbacks, once it is worth having. */
export function cachedLoopFor(request: LoopRequest): Loop | undefined {
  const key = keyFor(request);
  if (!key) return undefined;
  const known = loops.get(key) ?? 1;
  if (typeof known === 'function') return known;
  const loop = known < REQUESTS_BEFORE_GENERATING ? undefined : generateLoop(request);
  if (loops.size >= MOST_LOOPS) {
    const [oldest = ''] = loops.keys();
    loops.delete(oldest);
  }
  loops.set(key, loop ?? known + 1);
  return loop;
}
