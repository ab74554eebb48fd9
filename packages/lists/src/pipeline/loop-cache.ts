import { ArrayIterator, CountingIterator } from '../iterators/sources';
import { CALL, generateLoop, type Chain, type Ending, type Loop } from './generate-loop';

const MOST_LOOPS = 512;
/** Longer chains would make functions too large for engines to optimise. */
const MOST_STAGES = 32;
/** Generating costs as much as some thousands of elements, so a chain must first show that it is used. */
const REQUESTS_BEFORE_GENERATING = 4;

const loops = /* @__PURE__ */ new Map<string, Loop | number>();

const textOf = (fn: unknown): string => (fn ? Function.prototype.toString.call(fn) : '');

/**
 * The callbacks' text is in the key, though never in the loop: each call site then sees one function, which the
 * engine can inline, and closures made afresh on every call still share a loop.
 */
export function keyFor({ source, first }: Chain, ending: Ending, fn: unknown): string | undefined {
  let kinds = '';
  let callbacks = ending.code === CALL ? textOf(fn) : '';
  for (let stage = first; stage; stage = stage.next) {
    if (stage.position >= MOST_STAGES) return undefined;
    kinds += stage.kind;
    callbacks += textOf(stage.fn);
  }
  const isArray = source instanceof ArrayIterator;
  const flags =
    +isArray +
    32 * +(isArray && source.moves) +
    2 * +(source instanceof CountingIterator) +
    4 * +ending.raw +
    8 * +ending.untilLazy +
    16 * +ending.numeric;
  return `${flags} ${kinds}${ending.code}\n${(isArray ? source.storage.items : source).constructor.name}${callbacks}`;
}

/** The loop for this chain and these callbacks, once it is worth having. */
export function loopFor(chain: Chain, ending: Ending, fn: unknown): Loop | undefined {
  const key = keyFor(chain, ending, fn);
  if (!key) return undefined;
  const known = loops.get(key) ?? 1;
  if (typeof known === 'function') return known;
  const loop = known < REQUESTS_BEFORE_GENERATING ? undefined : generateLoop(chain, ending);
  if (loops.size >= MOST_LOOPS) loops.delete(loops.keys().next().value as string);
  loops.set(key, loop ?? known + 1);
  return loop;
}
