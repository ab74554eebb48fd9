// While an async callback waits on the calling thread, the rest of the program runs. This tells whose turn it is.
import type { Guard } from '../executor';

/** How many runs have a callback running on this thread just now. */
let depth = 0;

export const isInCallback = (): boolean => depth > 0;

export class Turns {
  /** Milliseconds that the guard has taken. */
  guardMs = 0;
  /** What the guard has thrown, as a getter of the program's may. */
  failure: { error: unknown } | undefined;
  private isOurs = false;

  constructor(private readonly guard: Guard | undefined) {}

  /** Runs `body` as the callbacks' turn. */
  take<R>(body: () => R): R {
    this.switchTo(true);
    try {
      return body();
    } finally {
      this.switchTo(false);
    }
  }

  /** The same, for all that `body` starts. Whatever else runs before it has settled is the program's. */
  async follow<R>(body: () => Promise<R>): Promise<R> {
    const ours = new Set<number>();
    const hook = process.getBuiltinModule('node:async_hooks').createHook({
      init: (id) => void (this.isOurs && ours.add(id)),
      before: (id) => this.switchTo(ours.has(id)),
    });
    hook.enable();
    this.switchTo(true);
    try {
      return await body();
    } finally {
      hook.disable();
      this.switchTo(false);
    }
  }

  private switchTo(isOurs: boolean): void {
    if (isOurs === this.isOurs) return;
    this.isOurs = isOurs;
    depth += isOurs ? 1 : -1;
    const started = performance.now();
    try {
      if (isOurs) this.guard?.enter();
      else this.guard?.leave();
    } catch (error) {
      // An error in a hook would end the process.
      this.failure ??= { error };
    }
    this.guardMs += performance.now() - started;
  }
}
