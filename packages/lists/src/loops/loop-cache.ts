const MOST_LOOPS = 512;
/** Generating costs as much as some thousands of elements, so a chain must first show that it is used. */
const ELEMENTS_BEFORE_GENERATING = 512;

/** Longer chains would make functions too large for engines to optimise. */
export const MOST_STAGES = 32;
/** For an array that is no longer, working out a key would cost more than the work. */
export const MOST_IN_SHORT_ARRAY = 128;

/**
 * The callbacks' text is in a loop's key, though never in the loop: each call site then sees one function, which the
 * engine can inline, and closures made afresh on every call still share a loop.
 */
export const textOf = (fn: unknown): string => Function.prototype.toString.call(fn);

export class LoopCache<Loop extends object> {
  /** For a chain that has no loop yet, the number of its elements so far. */
  private readonly loops = new Map<string, Loop | number>();

  /** The loop for `key`, once it is worth having. The caller is about to run `elements` more. */
  get(key: string, elements: number, generate: () => Loop | undefined): Loop | undefined {
    const { loops } = this;
    const known = loops.get(key) ?? 0;
    if (typeof known !== 'number') return known;
    const loop = known + elements < ELEMENTS_BEFORE_GENERATING ? undefined : generate();
    if (loops.size >= MOST_LOOPS) {
      const [oldest = ''] = loops.keys();
      loops.delete(oldest);
    }
    loops.set(key, loop ?? known + elements);
    return loop;
  }
}
