// While an async callback waits on the calling thread, the rest of the program runs, and other runs too. This tells
// whose turn it is. One run's turn must end before the next begins, as each has the program's state in its own form.
import type { AsyncHook } from 'node:async_hooks';
import type { Guard } from '../executor';

/** Missing while it is the turn of the rest of the program. */
let current: Turns | undefined;
/** The runs that have an async batch under way, each with what its callbacks have started. */
const following = new Map<Turns, Set<number>>();
let hook: AsyncHook | undefined;

export const isInCallback = (): boolean => !!current;

function switchTo(next: Turns | undefined): void {
  if (next === current) return;
  const last = current;
  current = next;
  last?.tellGuard('leave');
  next?.tellGuard('enter');
}

function ownerOf(id: number): Turns | undefined {
  for (const [turns, started] of following) if (started.has(id)) return turns;
  return undefined;
}

export class Turns {
  /** Milliseconds that the guard has taken. */
  guardMs = 0;
  /** What the guard has thrown, as a getter of the program's may. */
  failure: { error: unknown } | undefined;

  /** A run without a guard is inside another's callback, and shares its turns. */
  constructor(private readonly guard: Guard | undefined) {}

  /** Runs `body` as the callbacks' turn. */
  take<R>(body: () => R): R {
    if (!this.guard) return body();
    const before = current;
    switchTo(this);
    try {
      return body();
    } finally {
      switchTo(before);
    }
  }

  /** The same, for all that `body` starts. */
  async follow<R>(body: () => Promise<R>): Promise<R> {
    if (!this.guard) return body();
    hook ??= process.getBuiltinModule('node:async_hooks').createHook({
      init: (id) => void (current && following.get(current)?.add(id)),
      before: (id) => switchTo(ownerOf(id)),
    });
    following.set(this, new Set());
    hook.enable();
    switchTo(this);
    try {
      return await body();
    } finally {
      following.delete(this);
      if (!following.size) hook.disable();
      switchTo(undefined);
    }
  }

  tellGuard(event: 'enter' | 'leave'): void {
    const started = performance.now();
    try {
      this.guard?.[event]();
    } catch (error) {
      // An error in a hook would end the process.
      this.failure ??= { error };
    }
    this.guardMs += performance.now() - started;
  }
}
